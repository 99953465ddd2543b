#pragma once

#include <cstdint>

#include "transform/ntt/types.hpp"

namespace fftcore::detail::ntt {

/// A modulus of k bits, 2 ≤ k ≤ 30, with shift = k − 2 and reciprocal = ⌊2^(k + 30) / modulus⌋.
struct BarrettModulus {
  Word modulus, reciprocal;
  int shift;
};

/// The rows of generic::RingBase, on reduced values. Each takes as many whole vectors as `count`
/// holds, and returns how many values that is.
struct RowKernels {
  Size (*add)(Word* out, const Word* x, const Word* y, Size count, Word m);
  Size (*subtract)(Word* out, const Word* x, const Word* y, Size count, Word m);
  Size (*butterfly)(Word* x, Word* y, Size count, Word m);
  /// A null z stands for zeros.
  Size (*multiply_add)(Word* out, const Word* x, const Word* y, const Word* z, Size count,
                       BarrettModulus m);
  Size (*scale)(Word* out, Twiddle a, const Word* x, Size count, Word m);
  /// This one also takes a modulus of 31 bits.
  Size (*combine)(Word* out, Twiddle a, const Word* x, Twiddle b, const Word* y, Size count,
                  Word m);
};

const RowKernels& row_kernels();

}  // namespace fftcore::detail::ntt
