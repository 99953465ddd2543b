// Char, Geddes and Gonnet's method. If X is over twice the coefficients of primitive a and b, and
// the balanced digits of gcd(a(X), b(X)), made primitive, divide both, then they are the gcd. A
// factor that the values share by chance divides a resultant, so a large enough X succeeds.

#include "series/rational_gcd.hpp"

#include <algorithm>

#include "generic/gcd.hpp"
#include "series/growth.hpp"

namespace fftcore::detail {
namespace {

/// Divides out the coefficients' gcd, and leaves the last one positive.
IntegerList primitive_part(const IntegerList& terms) {
  mpz_class content;
  for (Size i = 0; i < terms.size() && content != 1; ++i) content = fftcore::gcd(content, terms[i]);
  content *= sgn(terms[terms.size() - 1]);
  IntegerList part;
  for (Size i = 0; i < terms.size(); ++i) part.push_back(mpz_class(terms[i] / content));
  return part;
}

/// The value of terms [begin, end) at 2^(64·limbs).
mpz_class packed(const IntegerList& terms, Size begin, Size end, Size limbs) {
  if (end - begin == 1) return terms[begin];
  throw_if_stopped();
  const Size middle = (begin + end) / 2;
  return packed(terms, begin, middle, limbs) +
         (packed(terms, middle, end, limbs) << 64 * limbs * (middle - begin));
}

/// The digits of a positive value, each within half the base of zero.
IntegerList balanced_digits(const mpz_class& value, Size limbs) {
  const mpz_class base = mpz_class(1) << 64 * limbs, half = base / 2;
  const generic::Span<const mp_limb_t> all(mpz_limbs_read(value.get_mpz_t()),
                                           mpz_size(value.get_mpz_t()));
  IntegerList digits;
  int carry = 0;
  for (Size at = 0; at < all.size() || carry != 0; at += limbs) {
    const auto part = all.part(at, limbs);
    mpz_t view;
    mpz_class digit(mpz_roinit_n(view, part.data(), static_cast<mp_size_t>(part.size())));
    digit += carry;
    carry = digit > half ? 1 : 0;
    digits.push_back(mpz_class(digit - carry * base));
  }
  return digits;
}

/// A common factor keeps its degree modulo a prime that spares one leading coefficient.
bool are_coprime_modulo_a_prime(const IntegerList& a, const IntegerList& b) {
  const WordRing ring(crt_primes[0], 1);
  const WordRing::List x = ring.list_of(RationalList{a});
  return x.back() != 0 &&
         generic::polynomial_gcd(ring, x, ring.list_of(RationalList{b})).size() == 1;
}

}  // namespace

ExactRing::List rational_gcd(ExactRing::In a, ExactRing::In b, const AlgebraOptions& options) {
  const IntegerList f = primitive_part(to_rational_list(a).numerators);
  const IntegerList g = primitive_part(to_rational_list(b).numerators);
  if (are_coprime_modulo_a_prime(f, g)) return {1};
  Size limbs = static_cast<Size>(std::max(common_width(a), common_width(b)) + 16) / 64 + 1;
  for (;; limbs *= 2) {
    require_values(options, static_cast<double>(f.size() + g.size()) * copies::product,
                   64 * static_cast<double>(limbs));
    const mpz_class x = packed(f, 0, f.size(), limbs), y = packed(g, 0, g.size(), limbs);
    const IntegerList common = primitive_part(balanced_digits(fftcore::gcd(x, y), limbs));
    const mpz_class value = packed(common, 0, common.size(), limbs);
    if (convolve(common, balanced_digits(x / value, limbs)) == f &&
        convolve(common, balanced_digits(y / value, limbs)) == g) {
      return ExactRing({}, 1).list_of({common, common[common.size() - 1]});
    }
  }
}

}  // namespace fftcore::detail
