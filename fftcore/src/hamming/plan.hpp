#pragma once

// The cost model. Costs are nanoseconds on the machine of docs/performance/hamming.md, scaled to
// the active vector width; only their ratios matter.

#include <cstddef>
#include <cstdint>

#include <fftcore/hamming.hpp>

#include "hamming/symbol_classes.hpp"

namespace fftcore::detail {

/// Who counts the matches of each symbol: ranks below `correlated` go through the FFT, the rest
/// below `sliced` through bit planes, and the others are counted pair by pair.
struct Division {
  std::size_t correlated = 0;
  std::size_t sliced = 0;
  std::size_t fft_length = 0;
  double cost = 0;
};

/// The cheapest division that `method` allows: planes, fft, split or mixed.
Division divide_symbols(const SymbolClasses& classes, std::size_t code_bytes,
                        std::size_t alignments, HammingMethod method);

/// The narrowest name for what a division does.
HammingMethod method_of(const Division& division, std::size_t classes);

/// The alignments that one set of planes covers.
std::size_t plane_tile(std::size_t pattern_size);

double direct_cost(std::size_t pattern_size, std::size_t code_bytes, std::size_t alignments);

/// Below this, no division can win, and the symbols need not be sorted into classes.
double least_division_cost(std::size_t pattern_size, std::size_t code_bytes,
                           std::size_t alignments);

/// Costs for each alignment, by which a search chooses its way and knows when to give it up.
namespace search_cost {
/// Roughly that of the best method, whatever the symbols are.
double profile(std::size_t pattern_size, std::size_t code_bytes);
double direct_sieve(std::size_t probes, std::size_t code_bytes);
double plane_sieve(std::size_t probes);
double plane_building(std::size_t planes);
inline constexpr double seed_lookup = 4.5;
/// For each candidate, and for each entry of the index.
double verification(std::size_t compared, std::size_t code_bytes);
inline constexpr double seed_candidate = 70;
inline constexpr double seed_entry = 40;
}  // namespace search_cost

/// How many symbols that each match with probability `chance` must be compared before few
/// alignments in a vector are left with at most k mismatches.
std::size_t probes_needed(std::uint32_t k, double chance);

}  // namespace fftcore::detail
