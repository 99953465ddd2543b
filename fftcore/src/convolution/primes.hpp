#pragma once

// The primes that a product is taken modulo when its own modulus, if it has one, lacks the roots.

#include <array>
#include <cstdint>
#include <utility>

#include "convolution/kernels/kernels.hpp"

namespace fftcore::detail {

/// The largest primes below 2^30 with roots of order 2^23.
inline constexpr std::array<std::uint32_t, 7> crt_primes = {
    998244353, 897581057, 880803841, 754974721, 645922817, 595591169, 469762049};
/// Six exceed 2^176, which covers 64-bit values in any list that fits memory.
constexpr Size most_narrow_primes = 6;
inline constexpr Size crt_longest_transform = Size{1} << 27;

/// The largest primes k·2^s + 1 that pass ntt::is_sparse: from 2^47.9 down to 2^41.9.
inline constexpr auto wide_primes = [] {
  constexpr std::pair<std::uint64_t, int> forms[most_wide_primes] = {
      {15, 44},  {11, 43},  {9, 43},   {57, 40},  {23, 41},  {21, 41},  {81, 39},  {9, 42},
      {27, 40},  {105, 38}, {85, 38},  {153, 37}, {141, 37}, {63, 38},  {213, 36}, {89, 37},
      {175, 36}, {311, 35}, {305, 35}, {63, 37},  {251, 35}, {117, 36}, {457, 34}, {227, 35},
      {225, 35}, {439, 34}, {197, 35}, {3, 41},   {179, 35}, {355, 34}, {85, 36},  {81, 36},
      {623, 33}, {307, 34}, {605, 33}, {149, 35}, {593, 33}, {289, 34}, {555, 33}, {135, 35},
      {539, 33}, {267, 34}, {513, 33}, {509, 33}, {125, 35}, {249, 34}, {495, 33}, {247, 34}};
  std::array<std::uint64_t, most_wide_primes> primes{};
  for (Size i = 0; i < primes.size(); ++i) primes[i] = (forms[i].first << forms[i].second) + 1;
  return primes;
}();

/// The first `count` narrow or wide primes, or else the product's own modulus alone.
struct Basis {
  bool wide = false;
  Size count = 0;
  std::uint64_t own_modulus = 0;

  /// Six narrow primes leave out the largest, since their sum must fit 32 bits.
  constexpr std::uint64_t prime(Size i) const {
    if (own_modulus != 0) return own_modulus;
    return wide ? wide_primes[i] : crt_primes[i + count / most_narrow_primes];
  }
  bool operator==(const Basis&) const = default;
};

/// What is known of a product's terms before it is computed.
struct TermBound {
  /// The binary logarithm of a bound on the magnitudes, or of twice that if they have signs.
  double bits = 0;
  bool is_signed = false;

  /// |c[k]| ≤ Σ|a[i]|·max|b[j]|, and the other way round.
  static double magnitude(const Norms& a, const Norms& b);
  static TermBound of(const Norms& a, const Norms& b);

  /// Enough to hold a term in two's complement, and one only if it is well within that.
  Size limbs() const { return static_cast<Size>(bits + (is_signed ? 0.1 : 1.1)) / 64 + 1; }
};

/// The fewest primes of a kind that determine such terms; none if all of them do not.
Basis least_basis(bool wide, const TermBound& bound);

}  // namespace fftcore::detail
