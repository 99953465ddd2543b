#pragma once

// A request to its hit records. All selection is done here, so a sink takes what it is given.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

#include "scan/scan.hpp"

namespace fftcore::search {

/// The part of a hit that is no text.
struct HitFacts {
  /// Of a product, the forward primer on its strand.
  const Query* query = nullptr;
  /// In the record, in symbols from 0.
  std::uint64_t start = 0;
  std::uint32_t size = 0;
  /// Of a product, the sum for both primers.
  std::uint32_t distance = 0;
  std::uint32_t reverse_distance = 0;
  /// How much of it lies past the end of a ring.
  std::uint32_t wrapped = 0;
  /// Which of the request's inputs, and which of that file's records.
  std::size_t input = 0;
  std::uint64_t record_number = 0;

  // With HitDetail::line.
  LinePlace place{};
  /// Whether the line goes on beyond `before` and `after`.
  bool cut_before = false, cut_after = false;

  std::uint64_t end() const { return start + size; }
};

/// What it points to lasts only for the call that it is passed to.
struct Hit : HitFacts {
  std::string_view file{};
  std::string_view record{};

  // The rest as the request's HitDetail asks.

  /// Along the strand, with sequences in upper case and tokens one space apart. With the line, it
  /// is the text as it stands between `before` and `after`.
  std::string_view match{};
  /// For each symbol of `match`, 1 if it is a mismatch or has no partner, and else 0.
  std::string_view mismatches{};
  /// As in SAM: from left to right along the text.
  std::string_view cigar{};
  std::string_view before{}, after{};
};

/// Takes hits in parcels, so that the costly part of its work runs on the threads of the search.
class HitSink {
 public:
  class Parcel {
   public:
    virtual ~Parcel() = default;
    /// One thread fills it, while others fill theirs. Returns the bytes that it now holds.
    virtual std::size_t add(const Hit& hit) = 0;
    /// Is called for one parcel at a time, in the order of the hits. False stops the search.
    virtual bool deliver() = 0;
  };

  virtual ~HitSink() = default;
  /// Any thread may call it.
  virtual std::unique_ptr<Parcel> open_parcel() = 0;
};

/// Hands the sink the hits by input, record, start and query, or with `best` by distance first, and
/// returns how many it has delivered. `also` gets every batch first.
std::uint64_t find_hits(const Request& request, HitSink& sink, const Context& context,
                        const Process& also = {});

/// The same for a function that takes one hit after another, until it returns false.
void for_each_hit(const Request& request, const Context& context,
                  const std::function<bool(const Hit&)>& visit);

std::uint64_t count_hits(const Request& request, const Context& context, const Process& also = {});

}  // namespace fftcore::search
