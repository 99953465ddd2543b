#pragma once

// Two lists as polynomials: a value becomes an exponent, and its repeats the coefficient.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace fftcore::detail::sumset {

using Int128 = __int128_t;
/// Weighted 64-bit values span up to 128 bits.
using Exponent = __uint128_t;

/// The different values of a list, ascending, and how often each occurs.
struct Multiset {
  Multiset() = default;
  /// With `complemented`, of the values −1 − x: the reverse order, and never an overflow.
  explicit Multiset(std::span<const std::int64_t> list, bool complemented = false);

  std::uint64_t count_of(Int128 value) const;

  std::vector<std::int64_t> values;
  std::vector<std::uint32_t> counts;
};

/// A polynomial's non-zero terms, ascending from exponent 0.
struct Terms {
  std::size_t size() const { return offsets.size(); }
  Exponent operator[](std::size_t index) const { return stride * offsets[index]; }
  Exponent last() const { return (*this)[size() - 1]; }
  /// The exponent modulo 2^64.
  std::uint64_t low(std::size_t index) const {
    return static_cast<std::uint64_t>(stride) * offsets[index];
  }
  /// How many exponents are below `bound`.
  std::size_t count_below(Exponent bound) const;

  Exponent stride = 1;
  std::vector<std::uint64_t> offsets;
  std::vector<std::uint32_t> coefficients;
};

/// Some of a Multiset's values, at least one, each times `weight`.
struct WeightedValues {
  std::span<const std::int64_t> values;
  /// If empty, each is 1.
  std::span<const std::uint32_t> counts;
  std::int64_t weight = 1;
};

/// The factors whose product counts the sums, shifted to start at 0 and divided by their common
/// step.
class Summands {
 public:
  Summands(WeightedValues first, WeightedValues second);

  /// a() has no more terms than b().
  const Terms& a() const { return a_; }
  const Terms& b() const { return is_square() ? a_ : b_; }
  bool is_square() const { return b_.offsets.empty(); }

  /// One more than the product's degree.
  Exponent length() const { return a().last() + b().last() + 1; }
  /// How many pairs of terms there are, counting those of a square once for both orders.
  double pairs() const;

  Int128 sum_at(Exponent exponent) const {
    return static_cast<Int128>(static_cast<Exponent>(origin_) + step_ * exponent);
  }
  /// The inverse of sum_at(), or length() if no exponent of the product stands for this sum.
  Exponent exponent_of(Int128 sum) const;

 private:
  Terms a_;
  Terms b_;
  Int128 origin_;
  Exponent step_;
};

}  // namespace fftcore::detail::sumset
