#pragma once

// What to search for, and where.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <fftcore/hamming.hpp>

#include "sequences/reader.hpp"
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
};

struct Request {
  std::vector<Pattern> patterns{};
  std::vector<Input> inputs{};
  Reading reading{};
  bool ignore_case = false;
  bool text_n_matches = false;
  bool circular = false;
  Strands strands = Strands::unstated;

  /// A hit has at most `k` mismatches, and is among the `best` of least distance.
  std::optional<std::uint32_t> k{};
  std::optional<std::uint64_t> best{};
  HitDetail detail{};
  /// Whether profiles are taken besides hits.
  bool with_profiles = false;

  HammingMethod method = HammingMethod::automatic;
  unsigned threads = 1;
  /// If set, hears the name of the method that did most of the work.
  std::function<void(std::string_view)> on_method{};

  bool wants_hits() const { return k || best; }
};

}  // namespace fftcore::search
