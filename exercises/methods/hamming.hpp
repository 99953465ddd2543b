#pragma once

// Hamming distances at every alignment, on paper.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "methods/steps.hpp"

namespace fftcore::textbook {

struct Matching {
  /// The symbols as they are to be shown. Those of the pattern that look alike must match alike.
  std::vector<std::string> text{};
  std::vector<std::string> pattern{};
  /// Whether text[i] matches pattern[j].
  std::function<bool(std::size_t i, std::size_t j)> matches{};
};

enum class MatchingMethod {
  compare,    ///< slide the pattern along and count
  correlate,  ///< one correlation of indicator vectors a symbol (Fischer–Paterson)
  split,      ///< the same for frequent symbols, and votes for rare ones (Abrahamson)
};

/// d[i] = |{ j : text[i + j] does not match pattern[j] }|. The pattern must not be empty.
std::vector<std::uint32_t> hamming_distances(const Matching& problem, MatchingMethod method,
                                             Steps& steps);

}  // namespace fftcore::textbook
