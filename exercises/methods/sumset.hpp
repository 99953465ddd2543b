#pragma once

// Sums of two lists as a product of polynomials: 3SUM and the crossings of segments.

#include <map>
#include <optional>
#include <vector>

#include <gmpxx.h>

#include "methods/steps.hpp"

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

/// For each a + b, its number of pairs.
using Sums = std::map<mpz_class, std::size_t>;
Sums sums_by_polynomials(const std::vector<mpz_class>& a, const std::vector<mpz_class>& b,
                         Steps& steps);
Sums sums_by_table(const std::vector<mpz_class>& a, const std::vector<mpz_class>& b, Steps& steps);

/// Segments from each (a, −below) to each (b, above). The heights must be positive.
struct Segments {
  std::vector<mpq_class> a{}, b{};
  mpq_class below = 1, above = 1;
};

/// Where they cross the x axis, and how many do at each place. Repeated points count once.
using Crossings = std::map<mpq_class, std::size_t>;
Crossings crossings_by_polynomials(const Segments& segments, Steps& steps);
Crossings crossings_by_table(const Segments& segments, Steps& steps);

}  // namespace fftcore::textbook
