#pragma once

#include <cstdint>
#include <vector>

#include <gmpxx.h>

#include <fftcore/sumset.hpp>

#include "common/program.hpp"

namespace fftcore::app {

/// Points (a/denominator, −depth) and (b/denominator, height), each of the first joined to each of
/// the second.
struct Figure {
  std::vector<std::int64_t> a;
  std::vector<std::int64_t> b;
  std::int64_t denominator = 1;
  mpq_class depth = 1;
  mpq_class height = 1;
  /// Whether a number was written as a decimal.
  bool decimal = false;

  /// A segment crosses the axis at (height·a + depth·b)/(height + depth): one of these sums, over
  /// crossing_denominator().
  Sumset sumset() const;
  mpz_class crossing_denominator() const;
};

Figure read_figure(const Arguments& arguments);

}  // namespace fftcore::app
