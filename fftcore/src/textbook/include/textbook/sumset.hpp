#pragma once

// Sums of two lists as a product of polynomials: 3SUM and the crossings of segments.

#include <map>
#include <optional>
#include <vector>

#include <gmpxx.h>

#include "textbook/steps.hpp"

namespace fftcore::textbook {

struct ThreeSum {
  std::vector<mpz_class> a{}, b{}, c{};
  /// The three lists are one, and the positions must differ.
  bool distinct = false;
  /// x + y + z = target, instead of x + y = z.
  std::optional<mpz_class> target{};
};

/// For each z that is reached, its number of ordered triples of positions.
using Triples = std::map<mpz_class, std::size_t>;
Triples triples_by_polynomials(const ThreeSum& problem, Steps& steps);
Triples triples_by_table(const ThreeSum& problem, Steps& steps);

/// Where the segments from (a, −below) to (b, above) cross the x axis, and how many do at each
/// place. Repeated points count once. The heights must be positive.
std::map<mpq_class, std::size_t> crossings(const std::vector<mpq_class>& a,
                                           const std::vector<mpq_class>& b, const mpq_class& below,
                                           const mpq_class& above, Steps& steps);

}  // namespace fftcore::textbook
