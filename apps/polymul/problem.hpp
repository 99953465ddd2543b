#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "common/polynomial.hpp"
#include "common/program.hpp"

namespace fftcore::app {

/// `count` terms of the full product, from the degree `first`.
struct TermRange {
  std::uint64_t first = 0;
  std::uint64_t count = 0;
};

/// What polymul is asked, whichever method answers it.
struct ProductProblem {
  /// At least two. Under --correlate the second is reversed already.
  std::vector<Polynomial> factors{};
  /// The factors' letter; empty if all are lists.
  std::string variable{};
  /// The factors are not reduced yet, and may hold fractions.
  std::optional<mpz_class> modulus{};
  /// The N of x^N − 1.
  std::optional<std::uint64_t> cyclic{};
  /// What --mode keeps, unless that is everything.
  std::optional<TermRange> kept{};
  /// Whether any factor is floating, and whether any was written with a decimal.
  bool floating = false;
  bool decimal = false;
};

ProductProblem read_problem(const Arguments& arguments);

}  // namespace fftcore::app
