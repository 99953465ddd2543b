#pragma once

#include "transform/ntt/types.hpp"

namespace fftcore::detail::ntt {

/// The least transform: split_from needs a leaf in each quarter.
constexpr Size least_length = 4 * leaf_size;

/// The kernels of one vector target. Each is documented where it is defined, in an -inl.hpp file.
struct Kernels {
  void (*combine)(Word* out, Size size, const Term* terms, Size count, Word offset, Word p);
  void (*split)(const Field&, Word* x, Size quarter, Size columns, Size node, Size count);
  void (*join)(const Field&, Word* x, Size quarter, Size columns, Size node, Size count);
  void (*split_from)(const Field&, Source, Word* x, Size quarter, Size node, Size begin, Size end);
  void (*join_to)(const Field&, Sink, const Word* x, Size quarter, Size node, Size begin, Size end);
  void (*multiply_nodes)(const Field&, Word* x, Word* y, Size size, Size node, Size count);
  void (*forward)(const Field&, Word* x, Size quarter);
  void (*inverse)(const Field&, Word* x, Size quarter);
  void (*multiply_spectra)(const Field&, Word* sum, const Word* x, const Word* y, Size words,
                           Size leaf, bool accumulate);
  void (*forward_multiply)(const Field&, Word* sum, Word* x, const Word* y, Size quarter,
                           bool accumulate);
  void (*multiply_by_spectrum)(const Field&, Word* x, const Word* y, Size quarter);
};

const Kernels& kernels();

}  // namespace fftcore::detail::ntt
