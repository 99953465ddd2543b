#pragma once

#include "transform/ntt/types.hpp"

namespace fftcore::detail::ntt {

/// The least transform: split_from needs a leaf in each quarter.
constexpr Size least_length = 4 * widest_leaf;

/// The kernels of one arithmetic on one vector target. Each is documented where it is defined, in
/// butterfly-inl.hpp or walk-inl.hpp.
template <class W>
struct KernelsOf {
  using Field = FieldOf<W>;

  void (*combine)(W* out, Size size, const TermOf<W>* terms, Size count, W offset, W p);
  void (*split)(Field, W* x, Size quarter, Size columns, Size node, Size count);
  void (*join)(Field, W* x, Size quarter, Size columns, Size node, Size count);
  void (*split_from)(Field, SourceOf<W>, W* x, Size quarter, Size node, Size begin, Size end);
  void (*join_to)(Field, SinkOf<W>, const W* x, Size quarter, Size node, Size begin, Size end);
  void (*walk)(const Field&, const WalkOf<W>&, Size at, Size size, Size node, Size count);
  /// The two sizes that a field's leaf may have. The lesser is faster.
  Size least_leaf, most_leaf;
};

/// The steps of x = x·y, which overwrite y. It may be x.
template <class W>
WalkOf<W> whole_product(W* x, W* y) {
  return {x, y, x, y, x, false, x};
}

/// The steps of x = x·y for a y that is a spectrum already.
template <class W>
WalkOf<W> product_by_spectrum(W* x, const W* y) {
  return {x, nullptr, x, y, x, false, x};
}

const KernelsOf<Word>& kernels();
const KernelsOf<double>& wide_kernels(bool sparse);

}  // namespace fftcore::detail::ntt
