#pragma once

#include <cstddef>
#include <span>

#include <gmpxx.h>

#include <fftcore/integer_list.hpp>
#include <fftcore/options.hpp>

namespace fftcore {

/// A sequence of rationals over one positive denominator, so that its arithmetic is that of
/// integers. Every function here returns the least denominator, and accepts any positive one.
struct RationalList {
  IntegerList numerators{};
  mpz_class denominator = 1;

  std::size_t size() const { return numerators.size(); }
  bool empty() const { return numerators.empty(); }
  /// In lowest terms.
  mpq_class operator[](std::size_t index) const;

  bool operator==(const RationalList&) const = default;
};

RationalList to_rational_list(std::span<const mpq_class> values);

/// The same values over their least common denominator. O(n) gcds at most.
/// Throws std::invalid_argument if the denominator is not positive.
RationalList reduced(RationalList values);

/// Each p/q as p·q⁻¹ in [0, modulus). Throws std::invalid_argument if the modulus is below 1, and
/// std::domain_error if some q, in lowest terms, shares a factor with it.
IntegerList residues(const RationalList& values, const mpz_class& modulus);

/// c[k] = Σ a[i]·b[k − i] exactly, at the cost of convolving the numerators.
RationalList convolve(const RationalList& a, const RationalList& b,
                      const ProductOptions& options = {});

}  // namespace fftcore
