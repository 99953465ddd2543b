#pragma once

#include <fftcore/integer_list.hpp>
#include <fftcore/matrix.hpp>

#include "matrix/strassen.hpp"

namespace fftcore::detail {

/// The exact product of integer matrices, none of whose sides is 0.
IntegerList multiply_integer_matrices(const IntegerList& a, const IntegerList& b,
                                      ProductShape shape, const MatrixOptions& options);

}  // namespace fftcore::detail
