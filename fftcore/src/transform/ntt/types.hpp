#pragma once

#include <cstddef>
#include <cstdint>

namespace fftcore::detail::ntt {

using Word = std::uint32_t;
using Size = std::size_t;

/// The transform stops at factors x^16 - w and multiplies modulo them directly, which needs no
/// shuffles and carries a prime with roots of order 2^k to length 2^(k + 4).
constexpr Size leaf_size = 16;

/// A multiplier w < p with Shoup's quotient floor(w * 2^32 / p).
struct Twiddle {
  Word value, quotient;
};

/// Arithmetic modulo an odd p < 2^30. Node 0 of the tree of factors is x^n - 1; node j, with
/// r = roots[j], is x^s - r^2 and splits into nodes 2j and 2j + 1: x^(s/2) - r and x^(s/2) + r.
struct Field {
  Word p, p_inverse;  // p * p_inverse = 1 mod 2^32
  const Twiddle* roots;
  const Twiddle* inverse_roots;
};

/// `size` arbitrary words, each times `scale`, followed by zeros.
struct Source {
  const Word* data;
  Size size;
  Twiddle scale;
};

/// Receives the coefficients first, ..., first + size - 1.
struct Sink {
  Word* data;
  Size first, size;
};

/// A row of arbitrary words and its weight in a linear combination.
struct Term {
  const Word* data;
  Twiddle weight;
};

}  // namespace fftcore::detail::ntt
