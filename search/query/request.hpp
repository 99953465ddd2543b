#pragma once

// What to search for, and where.

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <fftcore/hamming.hpp>

#include "sequences/reader.hpp"
#include "streams/spool.hpp"
#include "text/context.hpp"

namespace fftcore::search {

using namespace formats;

struct Input {
  std::string name{};
  /// Is called when its turn comes, by any thread.
  std::function<StreamPointer()> open{};
  /// The stream's bytes, if they are known: the measure of progress.
  std::optional<std::uint64_t> size{};
};

Input input_in_memory(std::string name, std::string bytes);

/// A pattern before any alphabet has been applied.
struct Pattern {
  std::string text{};
  /// For tables, and the whole FASTA header where there is one.
  std::string name{};
  std::string title{};
  /// For messages; empty if it was typed. A record of that file is known by its name.
  Location origin{};
  bool is_record = false;
  /// Whether it is written as one would type it, and not yet decoded as a file is.
  bool is_spelled = true;
};

/// A file of patterns that is not of FASTA records. For text, each line is a pattern; for
/// sequences, and always if it is a spreadsheet or a column is named, it is a table.
struct PatternSheet {
  std::string name{};
  std::string bytes{};
  Reading reading{};
  /// A heading, or a number from 1.
  std::string column{};
};

enum class Strands { unstated, both, forward, reverse };

constexpr auto names_of(Strands /*tag*/) {
  using enum Strands;
  return std::to_array<Named<Strands>>(
      {{both, "both"}, {forward, "forward"}, {reverse, "reverse"}});
}

/// Which of its optional members a Hit is to have.
struct HitDetail {
  bool match = true;
  /// Needs `match`.
  bool mismatches = false;
  bool line = false;
  bool cigar = false;
};

inline constexpr std::uint32_t longest_product_limit = 1 << 24;
inline constexpr std::size_t longest_edited_ring = 1 << 24;

struct Request {
  std::vector<Pattern> patterns{};
  /// In place of `patterns`.
  std::shared_ptr<const PatternSheet> sheet{};
  std::vector<Input> inputs{};
  Reading reading{};
  bool ignore_case = false;
  bool text_n_matches = false;
  bool circular = false;
  Strands strands = Strands::unstated;

  /// A hit has at most `k` mismatches, and is among the `best` of least distance.
  std::optional<std::uint32_t> k{};
  std::optional<std::uint64_t> best{};
  /// Whether `k` counts insertions and deletions too.
  bool edits = false;
  /// Of each pattern, along its own strand.
  ExactEnds exact{};
  /// What must follow a pattern, and precede it.
  std::string pam{}, pam5{};
  Anchor anchor = Anchor::none;
  bool best_per_record = false;
  /// Whether the patterns are pairs of primers, forward first, and the hits their products.
  bool pcr = false;
  std::uint32_t longest_product = 5000;
  /// Whether each line of plain text is a record.
  bool by_line = false;
  HitDetail detail{};
  /// Whether profiles are taken besides hits.
  bool with_profiles = false;

  HammingMethod method = HammingMethod::automatic;
  unsigned threads = 1;
  /// If set, hears the name of the method that did most of the work.
  std::function<void(std::string_view)> on_method{};
  /// If set, hears in its turn of each file that cannot be read, and the others are searched.
  std::function<void(const Error&)> on_unreadable{};
  /// For what must wait for the end of a long record; without one it waits in memory.
  Store* store = nullptr;

  bool wants_hits() const { return k || best; }
};

/// The option of the first job that makes hits more than the low places of profiles, or nothing.
std::string_view first_job_of(const Request& request);

/// Throws, with their options' names, on jobs that do not go together.
void check_request(const Request& request);

inline std::uint32_t most_distance(const Request& request) {
  return request.k.value_or(longest_hamming_pattern);
}

}  // namespace fftcore::search
