#pragma once

#include <optional>

#include <gmpxx.h>

#include "common/program.hpp"
#include "common/rows.hpp"

namespace fftcore::app {

/// What matmul is asked, whichever method answers it.
struct MatrixProblem {
  /// Neither is empty, and a is as wide as b is high. They are not reduced by the modulus yet.
  Rows a{}, b{};
  std::optional<mpz_class> modulus{};

  bool floating() const { return a.cells.floating || b.cells.floating; }
};

MatrixProblem read_problem(const Arguments& arguments);

}  // namespace fftcore::app
