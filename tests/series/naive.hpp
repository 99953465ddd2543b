#pragma once

// Polynomials modulo a 64-bit number, by their definitions.

#include <algorithm>
#include <cstdint>
#include <vector>

#include <fftcore/polynomial.hpp>

#include "support/random.hpp"

namespace fftcore::testing::series {

using Limb = std::uint64_t;
using Poly = std::vector<Limb>;
using Size = std::size_t;

// With long roots; with roots that end at length 512; without; each side of the vector code's
// limit and of a word's; the largest of 31 bits, of 63 and of 64; a wide one with long roots.
constexpr Limb large_primes[] = {
    998244353,           1000033,    1000000007, 1073741789,          1073741827,
    4294967291,          4294967311, 2147483647, 9223372036854775783, 18446744073709551557U,
    (Limb{15} << 44) + 1};
constexpr Limb small_moduli[] = {2, 3, 4, 6, 45, 257, Limb{1} << 31, Limb{3} << 61};

// Each side of the cut-offs of Newton's iterations and of the blocks of a quotient.
constexpr Size lengths[] = {0,   1,   2,   3,   16,  17,  32,  33,  64,   129,  256,
                            257, 352, 353, 512, 513, 640, 768, 769, 1024, 1025, 1300};

inline RationalList list_of(const Poly& a) {
  RationalList list;
  for (const Limb term : a) list.numerators.push_back(term);
  return list;
}

inline Poly poly_of(const RationalList& list) {
  Poly a(list.size());
  for (Size i = 0; i < a.size(); ++i) a[i] = list.numerators[i].get_ui();
  return a;
}

inline Poly cut(Poly a, Size size) {
  a.resize(size);
  return a;
}

inline Poly stripped(Poly a) {
  while (!a.empty() && a.back() == 0) a.pop_back();
  return a;
}

/// Long runs of zeros give quotients of high degree, which random terms never do.
inline Poly sparse(Random& random, Size size, Limb m) {
  Poly a(size);
  for (int k = 0; k < 4 && size > 0; ++k) a[random() % size] = random() % m;
  if (size > 0) a.back() = 1;
  return a;
}

struct Naive {
  Limb m;
  AlgebraOptions options{.modulus = m};

  Limb plus(Limb x, Limb y) const { return x >= m - y ? x - (m - y) : x + y; }
  Limb minus(Limb x, Limb y) const { return plus(x, y == 0 ? 0 : m - y); }
  Limb times(Limb x, Limb y) const { return static_cast<Limb>(__uint128_t{x} * y % m); }

  /// A quarter of the time, every term is the largest.
  Poly draw(Random& random, Size size) const {
    return random_values<Limb>(random, size, random() % 4 == 0 ? m - 1 : 0, m - 1);
  }
  Poly draw(Random& random, Size size, Limb first) const {
    Poly a = draw(random, std::max<Size>(size, 1));
    a[0] = first;
    return a;
  }

  Poly times(const Poly& a, const Poly& b, Size terms) const {
    Poly c(terms);
    for (Size i = 0; i < std::min(a.size(), terms); ++i) {
      for (Size j = 0; a[i] != 0 && j < b.size() && i + j < terms; ++j) {
        c[i + j] = plus(c[i + j], times(a[i], b[j]));
      }
    }
    return c;
  }
  Poly times(const Poly& a, const Poly& b) const {
    return stripped(times(a, b, a.size() + b.size()));
  }

  Poly power(const Poly& a, const mpz_class& exponent, Size terms) const {
    if (exponent == 0) return cut({1 % m}, terms);
    const Poly half = power(a, exponent / 2, terms), square = times(half, half, terms);
    return exponent % 2 == 0 ? square : times(square, a, terms);
  }

  /// x·a′.
  Poly times_index(Poly a) const {
    for (Size k = 0; k < a.size(); ++k) a[k] = times(a[k], k);
    return a;
  }

  Poly compose(const Poly& a, const Poly& b, Size terms) const {
    Poly f(terms);
    for (Size k = a.size(); k-- > 0 && terms > 0;) {
      f = times(b, f, terms);
      f[0] = plus(f[0], a[k]);
    }
    return f;
  }

  Limb value_at(const Poly& a, Limb x) const { return compose(a, {x}, 1)[0]; }

  Limb inverse(Limb x) const {
    mpz_class y;
    mpz_invert(y.get_mpz_t(), mpz_class(x).get_mpz_t(), mpz_class(m).get_mpz_t());
    return y.get_ui();
  }

  Poly remainder(Poly a, const Poly& b) const {
    const Limb scale = inverse(b.back());
    for (; a.size() >= b.size(); a.pop_back()) {
      const Limb q = times(a.back(), scale);
      for (Size j = 0, at = a.size() - b.size(); j < b.size(); ++j) {
        a[at + j] = minus(a[at + j], times(q, b[j]));
      }
    }
    return stripped(a);
  }

  Poly gcd(Poly a, Poly b) const {
    for (a = stripped(a), b = stripped(b); !b.empty(); std::swap(a, b)) a = remainder(a, b);
    return a.empty() ? a : times(a, {inverse(a.back())});
  }
};

}  // namespace fftcore::testing::series
