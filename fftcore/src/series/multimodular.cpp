#include "series/multimodular.hpp"

#include <vector>

#include "generic/find_recurrence.hpp"
#include "generic/gcd.hpp"
#include "generic/numtheory/primality.hpp"
#include "generic/recurrence.hpp"

namespace fftcore::detail {
namespace {

/// A list that is known modulo ever more primes.
class Images {
 public:
  static std::uint32_t prime_below(std::uint32_t bound) {
    while (!generic::is_prime_word(--bound)) throw_if_stopped();
    return bound;
  }

  Size size() const { return values_.size(); }

  /// Returns whether the primes have grown by half since it last said so.
  bool add(const WordRing& ring, const WordRing::List& image) {
    const std::uint32_t p = ring.modulus();
    const auto residue = [p](const mpz_class& x) {
      return static_cast<std::uint32_t>(mpz_fdiv_ui(x.get_mpz_t(), p));
    };
    values_.resize(image.size());
    const std::uint32_t inverse = ring.inverse(residue(modulus_));
    for (Size i = 0; i < image.size(); ++i) {
      const std::uint32_t digit =
          ring.multiply(ring.subtract(image[i], residue(values_[i])), inverse);
      mpz_addmul_ui(values_[i].get_mpz_t(), modulus_.get_mpz_t(), digit);
    }
    modulus_ *= p;
    if (2 * ++primes_ < 3 * tried_) return false;
    tried_ = primes_;
    return true;
  }

  /// Fractions that have these images, if some have short numerators and a short common
  /// denominator.
  std::optional<ExactRing::List> fractions() const {
    const mpz_class bound = sqrt(modulus_ / 2);
    mpz_class denominator = 1;
    ExactRing::List list;
    for (const mpz_class& value : values_) {
      // Each remainder is congruent to its cofactor times the scaled value.
      mpz_class before = modulus_, rest = value * denominator % modulus_, earlier = 0, cofactor = 1;
      while (rest > bound) {
        throw_if_stopped();
        const mpz_class quotient = before / rest;
        earlier -= quotient * cofactor, before -= quotient * rest;
        earlier.swap(cofactor), before.swap(rest);
      }
      denominator *= abs(cofactor);
      if (denominator > bound) return std::nullopt;
      list.emplace_back(rest * sgn(cofactor), denominator).canonicalize();
    }
    return list;
  }

 private:
  std::vector<mpz_class> values_;
  mpz_class modulus_ = 1;
  Size primes_ = 0, tried_ = 0;
};

}  // namespace

ExactRing::List rational_inverse(const ExactRing& ring, ExactRing::In a, ExactRing::In b) {
  const RationalList f = to_rational_list(a), g{to_rational_list(b).numerators};
  Images images;
  for (std::uint32_t p = ntt::modulus_limit;;) {
    const WordRing field(p = Images::prime_below(p), 1);
    const WordRing::List divisor = field.list_of(g);
    if (divisor.back() == 0 || f.denominator % p == 0) continue;
    const auto image = generic::polynomial_inverse(field, field.list_of(f), divisor);
    if (!image || !images.add(field, generic::resized(field, *image, b.size() - 1))) continue;
    std::optional<ExactRing::List> inverse = images.fractions();
    if (!inverse) continue;
    generic::trim(*inverse);
    if (generic::remainder(ring, ring.convolve(a, *inverse), b) == ExactRing::List{1})
      return *inverse;
  }
}

// A shortest rule of d ≤ (n + 1)/2 terms modulo a prime shows that the Hankel determinant of order
// d is not 0. So no rule over Q is shorter, and with 2d terms there is only one.
std::optional<ExactRing::List> short_rational_rule(const ExactRing& ring, ExactRing::In terms) {
  const RationalList integers{to_rational_list(terms).numerators};
  Images images;
  for (std::uint32_t p = ntt::modulus_limit;;) {
    const WordRing field(p = Images::prime_below(p), 1);
    const WordRing::List sequence = field.list_of(integers);
    WordRing::List image = generic::find_recurrence(field, sequence);
    if (2 * image.size() > terms.size() + 1) return std::nullopt;
    if (image.size() < images.size()) continue;
    if (image.size() > images.size()) images = {};
    if (2 * image.size() > terms.size()) {
      image = generic::find_recurrence(field, generic::resized(field, sequence, terms.size() + 1));
    }
    if (!images.add(field, image)) continue;
    std::optional<ExactRing::List> rule = images.fractions();
    if (!rule) continue;
    ExactRing::List errors(terms.size() - rule->size());
    ring.convolve_part(terms, generic::denominator_of(ring, *rule), errors, rule->size());
    if (generic::trimmed(ExactRing::In(errors)).empty()) return rule;
  }
}

}  // namespace fftcore::detail
