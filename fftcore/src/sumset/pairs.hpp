#pragma once

// The quadratic method. Costs, here and for the other methods, are estimated nanoseconds.

#include <cstddef>
#include <cstdint>

#include "sumset/search.hpp"

namespace fftcore::detail::sumset {

/// Returns whether the search was settled.
bool search_pairs(const Summands& summands, const Search& search, const SumOptions& options);
double pair_search_cost(const Summands& summands, const Search& search);

/// Searches on one thread for as long as `budget` lasts, and returns how many exponents need no
/// more work: all of them if the search was settled.
std::size_t probe_pairs(const Summands& summands, const Search& search, double budget);

std::uint64_t count_sums_of_pairs(const Summands& summands, const SumOptions& options);
void list_sums_of_pairs(const Summands& summands, const SumReader& reader,
                        const SumOptions& options);
double pair_sweep_cost(const Summands& summands, bool with_counts);

}  // namespace fftcore::detail::sumset
