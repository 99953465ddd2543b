#pragma once

// Runs the method that the options force, or else the cheapest that fits.

#include <cstdint>

#include "sumset/search.hpp"

namespace fftcore::detail::sumset {

/// Reports the method of a question that needs no work.
void report_trivial(const SumOptions& options);

/// `presence_settles` promises that the first non-zero count settles the search.
void search_product(const Summands& summands, const Search& search, bool presence_settles,
                    const SumOptions& options);

/// Every coefficient of the factors must be 1.
std::uint64_t count_product_terms(const Summands& summands, const SumOptions& options);

void list_product_terms(const Summands& summands, const SumReader& reader,
                        const SumOptions& options);

}  // namespace fftcore::detail::sumset
