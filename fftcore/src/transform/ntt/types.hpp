#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace fftcore::detail::ntt {

// A transform works on narrow residues, W = Word, or on wide ones, W = double.
using Word = std::uint32_t;
using Size = std::size_t;

/// The transform stops at factors x^leaf - w and multiplies modulo them directly, which needs no
/// shuffles and carries a prime with roots of order 2^k to length 2^k * leaf.
constexpr Size widest_leaf = 16;

/// A multiplier w < p with Shoup's quotient floor(w * 2^32 / p).
struct Twiddle {
  Word value, quotient;
};

/// A wide multiplier is an integer within p / 2 of zero.
template <class W>
using TwiddleOf = std::conditional_t<std::is_same_v<W, Word>, Twiddle, W>;

/// Arithmetic modulo an odd p. Node 0 of the tree of factors is x^n - 1; node j, with r = roots[j],
/// is x^s - r^2 and splits into nodes 2j and 2j + 1: x^(s/2) - r and x^(s/2) + r.
template <class W>
struct FieldOf {
  W p, p_inverse;  // their product is 1, for words modulo 2^32
  const TwiddleOf<W>* roots;
  Size leaf;
};

/// The index of -1 / roots[node]: the node's reflection within its level. Node 0 reflects to -1,
/// so a table also has roots[-1] = -1 and roots[-2] = roots[1].
inline std::ptrdiff_t mirror(Size node) {
  if (node == 0) return -1;
  return static_cast<std::ptrdiff_t>(node ^ (~0ULL >> 1 >> __builtin_clzll(node)));
}

/// `size` arbitrary words, or doubles within p of zero, each times `scale`, followed by zeros.
template <class W>
struct SourceOf {
  const W* data;
  Size size;
  TwiddleOf<W> scale;
};

/// Receives the coefficients first, ..., first + size - 1.
template <class W>
struct SinkOf {
  W* data;
  Size first, size;
};

/// A row of values as in a source, and its weight in a linear combination.
template <class W>
struct TermOf {
  const W* data;
  TwiddleOf<W> weight;
};

/// The steps that one walk over a subtree takes, in this order. A null pointer skips its step.
template <class W>
struct WalkOf {
  W* x = nullptr;  // is split down to its leaves
  W* y = nullptr;  // the same, and reduced: it becomes a spectrum. It may be x.
  const W* left = nullptr;
  const W* right = nullptr;  // a spectrum
  W* product = nullptr;      // becomes left * right at the leaves; it may be either
  bool accumulates = false;
  W* joined = nullptr;  // is joined up from its leaves
};

using Field = FieldOf<Word>;
using Term = TermOf<Word>;

}  // namespace fftcore::detail::ntt
