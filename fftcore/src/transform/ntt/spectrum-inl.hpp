// The steps of a product one at a time, for operands whose transform (spectrum) is kept.
#if defined(FFTCORE_NTT_SPECTRUM_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_SPECTRUM_INL
#undef FFTCORE_NTT_SPECTRUM_INL
#else
#define FFTCORE_NTT_SPECTRUM_INL
#endif

#include "transform/ntt/product-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// Walks `count` adjacent nodes depth first: splits x if `splits`, calls
/// `at_leaves(offset, words, first_leaf)` while those words are in cache, and joins x if `joins`.
template <bool splits, bool joins, class AtLeaves>
void traverse(const Field& field, Word* x, Size offset, Size size, Size count,
              const AtLeaves& at_leaves) {
  if (size * count <= cached_size) {
    if (splits) forward_cached(field, x + offset, size, offset / size, count);
    at_leaves(offset, size * count, offset / leaf_size);
    if (joins) inverse_cached(field, x + offset, size, offset / size, count);
    return;
  }
  for (const Size quarter = size / 4; count > 0; --count, offset += size) {
    if (splits) split(field, x + offset, quarter, quarter, offset / size, 1);
    traverse<splits, joins>(field, x, offset, quarter, 4, at_leaves);
    if (joins) join(field, x + offset, quarter, quarter, offset / size, 1);
  }
}

// In what follows, x holds the four quarters of node 0 as split_from leaves and join_to takes them.

/// x becomes its spectrum, in [0, p).
inline void forward(const Field& field, Word* x, Size quarter) {
  traverse<true, false>(field, x, 0, quarter, 4, [&](Size offset, Size words, Size /*leaf*/) {
    normalize_all(field, x + offset, words);
  });
}

inline void inverse(const Field& field, Word* x, Size quarter) {
  traverse<false, true>(field, x, 0, quarter, 4, [](Size, Size, Size) {});
}

/// sum (+)= x * y for `words` of two spectra, starting at `leaf`.
inline void multiply_spectra(const Field& field, Word* sum, const Word* x, const Word* y,
                             Size words, Size leaf, bool accumulate) {
  if (accumulate) {
    multiply_leaves<true>(field, sum, x, y, leaf, words / leaf_size);
  } else {
    multiply_leaves<false>(field, sum, x, y, leaf, words / leaf_size);
  }
}

/// sum (+)= the spectrum of x times the spectrum y. x is overwritten; it may be the sum.
inline void forward_multiply(const Field& field, Word* sum, Word* x, const Word* y, Size quarter,
                             bool accumulate) {
  traverse<true, false>(field, x, 0, quarter, 4, [&](Size offset, Size words, Size leaf) {
    multiply_spectra(field, sum + offset, x + offset, y + offset, words, leaf, accumulate);
  });
}

/// forward_multiply into x itself, and then inverse, in one walk.
inline void multiply_by_spectrum(const Field& field, Word* x, const Word* y, Size quarter) {
  traverse<true, true>(field, x, 0, quarter, 4, [&](Size offset, Size words, Size leaf) {
    multiply_spectra(field, x + offset, x + offset, y + offset, words, leaf, false);
  });
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
