// Arithmetic on single residues.
#ifndef FFTCORE_CONTEST_WORDS
#define FFTCORE_CONTEST_WORDS

#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace fftcore::internal {

using Word = std::uint32_t;
using Limb = std::uint64_t;

template <class T>
using IfInteger = std::enable_if_t<std::numeric_limits<T>::is_integer, std::vector<T>>;

/// Whether a modint says that it is nothing but its residue, in a word.
template <class Mint, class = void>
inline constexpr bool is_plain_word = false;
template <class Mint>
inline constexpr bool is_plain_word<Mint, typename Mint::PlainWord> = true;

/// For x, y < m.
constexpr Limb add_mod(Limb x, Limb y, Limb m) { return x >= m - y ? x - (m - y) : x + y; }

constexpr Limb mul_mod(Limb x, Limb y, Limb m) {
  if ((x | y) >> 32 == 0) return x * y % m;
#ifdef __SIZEOF_INT128__
  return static_cast<Limb>(__uint128_t{x} * y % m);
#else
  Limb sum = 0;
  for (x %= m; y > 0; y /= 2, x = add_mod(x, x, m)) sum = y % 2 ? add_mod(sum, x, m) : sum;
  return sum;
#endif
}

constexpr Limb power(Limb x, Limb n, Limb m) {
  Limb result = 1 % m;
  for (; n > 0; n /= 2, x = mul_mod(x, x, m)) result = n % 2 ? mul_mod(result, x, m) : result;
  return result;
}

/// Any integer's residue in [0, m).
template <class T>
constexpr Limb residue(T x, Limb m) {
  using Wide = std::conditional_t<(sizeof(T) > 8), T, Limb>;
  const bool negative = x < T(0);
  const auto value = static_cast<Wide>(negative ? -1 - x : x);
  const auto rest = static_cast<Limb>(value < Wide(m) ? value : value % Wide(m));
  return negative ? m - 1 - rest : rest;
}

}  // namespace fftcore::internal

#endif
