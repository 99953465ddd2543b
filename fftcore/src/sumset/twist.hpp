#pragma once

// The modular arithmetic around the pieces of a product.

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "platform/scratch.hpp"
#include "platform/stop.hpp"
#include "sumset/kernels.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::detail::sumset {

inline std::size_t padded_to_groups(std::size_t size) {
  return (size + word_group - 1) / word_group * word_group;
}

inline Word inverse_of(const ntt::WordModulus& prime, Word x) {
  return prime.power(x, prime.value() - 2);
}

/// x·2^32: a factor that multiply_pointwise() applies as x.
inline Word montgomery_form(const ntt::WordModulus& prime, Word x) {
  return prime.reduce(std::uint64_t{x} << 32);
}

/// first, first·ratio, first·ratio², …
inline std::vector<Word> geometric(const ntt::WordModulus& prime, Word first, Word ratio,
                                   std::size_t count) {
  std::vector<Word> terms(count, first);
  for (std::size_t i = 1; i < count; ++i) terms[i] = prime.multiply(terms[i - 1], ratio);
  return terms;
}

/// The substitution of base^k·x for x in a sparse polynomial, for k = 0, 1, 2, … in turn. Arrays of
/// its coefficients are padded to whole word groups.
class Twist {
 public:
  /// exponent_at(i) ≤ largest, for i < size.
  template <class ExponentAt>
  Twist(const ntt::RootTable& roots, Word base, std::size_t size, std::uint64_t largest,
        const ExponentAt& exponent_at)
      : field_(roots.field()), size_(size), ratios_(padded_to_groups(size)) {
    const ntt::WordModulus& prime = roots.modulus();
    const int bits = static_cast<int>(std::bit_width(largest)) / 2;
    const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
    const auto low = geometric(prime, montgomery_form(prime, 1), base, mask + 1);
    const auto high = geometric(prime, 1, prime.power(base, mask + 1), (largest >> bits) + 1);
    stoppable_for(size, [&](std::size_t i) {
      const std::uint64_t exponent = exponent_at(i);
      ratios_[i] = prime.multiply(low[exponent & mask], high[exponent >> bits]);
    });
    std::ranges::fill(ratios_.span().subspan(size), 0);
  }

  /// The coefficients at step k, of those that are first_at(i) at step 0.
  template <class FirstAt>
  Scratch<Word> at(std::size_t k, const FirstAt& first_at) const {
    Scratch<Word> values(ratios_.size());
    stoppable_for(size_, [&](std::size_t i) { values[i] = first_at(i); });
    std::ranges::fill(values.span().subspan(size_), 0);
    for (std::size_t i = 0; k > 0 && i < values.size(); i += chunk) {
      throw_if_stopped();
      const std::size_t size = std::min(chunk, values.size() - i);
      Word power[chunk];
      std::copy_n(&ratios_[i], size, power);
      for (std::size_t rest = k; rest > 0; rest /= 2) {
        if (rest % 2 == 1) multiply_pointwise(field_, &values[i], &values[i], power, size);
        multiply_pointwise(field_, power, power, power, size);
      }
    }
    return values;
  }

  /// Takes the coefficients [begin, end) one step further.
  void advance(Word* values, std::size_t begin, std::size_t end) const {
    multiply_pointwise(field_, values + begin, values + begin, &ratios_[begin], end - begin);
  }

  /// As many words as stay in the first-level cache between two passes.
  static constexpr std::size_t chunk = 1024;

 private:
  const ntt::Field& field_;
  std::size_t size_;
  Scratch<Word> ratios_;
};

/// Lagrange's basis for the `count` points 1, ratio, ratio², …, which must differ. O(count²).
class LagrangeBasis {
 public:
  LagrangeBasis(const ntt::WordModulus& prime, Word ratio, std::size_t count)
      : prime_(prime), points_(geometric(prime, 1, ratio, count)), vanishing_(count + 1) {
    vanishing_[0] = 1;
    for (std::size_t k = 0; k < count; ++k) {
      for (std::size_t i = k + 1; i > 0; --i) {
        vanishing_[i] = multiply_add(vanishing_[i - 1], prime.negate(points_[k]), vanishing_[i]);
      }
    }
  }

  /// The coefficients, lowest first, of the polynomial that is `value` at point k and 0 at the
  /// others.
  std::vector<Word> polynomial(std::size_t k, Word value) const {
    std::vector<Word> quotient(points_.size());
    Word term = 0;
    Word at_point = 0;
    for (std::size_t i = 0; i < quotient.size(); ++i) {
      term = quotient[quotient.size() - 1 - i] = multiply_add(term, points_[k], vanishing_[i]);
      at_point = multiply_add(at_point, points_[k], term);
    }
    const Word scale = prime_.multiply(value, inverse_of(prime_, at_point));
    for (Word& coefficient : quotient) coefficient = prime_.multiply(coefficient, scale);
    return quotient;
  }

 private:
  Word multiply_add(Word x, Word y, Word z) const {
    return prime_.reduce(std::uint64_t{x} * y + z);
  }

  ntt::WordModulus prime_;
  std::vector<Word> points_;
  /// Π (y − point), highest coefficient first.
  std::vector<Word> vanishing_;
};

}  // namespace fftcore::detail::sumset
