#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <span>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>

namespace fftcore {
namespace detail {
class ListAccess;
}

/// A sequence of integers of any size, with no allocation for each: a word-sized value takes eight
/// bytes, and the limbs of larger ones share one array.
class IntegerList {
 public:
  /// A read-only GMP integer that is valid until it or its list changes or ends.
  class View {
   public:
    View(const IntegerList& list, std::size_t index);
    View(const View&) = delete;
    View& operator=(const View&) = delete;
    mpz_srcptr get_mpz_t() const { return value_; }

   private:
    mp_limb_t word_ = 0;
    mpz_t value_;
  };

  IntegerList() = default;
  explicit IntegerList(std::vector<std::int64_t> values);
  IntegerList(std::initializer_list<mpz_class> values);

  std::size_t size() const { return slots_.size(); }
  bool empty() const { return slots_.empty(); }
  /// Makes room for `count` values, each of `limbs` limbs if they are larger than words.
  void reserve(std::size_t count, std::size_t limbs = 0);

  void push_back(std::int64_t value) {
    if (value >= least_word) {
      slots_.push_back(value);
    } else {
      push_back(mpz_class(value));
    }
  }
  /// Without this, an unsigned value from 2^63 would wrap on its way to the call above.
  template <std::unsigned_integral Limb>
  requires(sizeof(Limb) == 8) void push_back(Limb value) {
    if (value >> 63 == 0) {
      slots_.push_back(static_cast<std::int64_t>(value));
    } else {
      push_back(mpz_class(static_cast<unsigned long>(value)));
    }
  }
  void push_back(const mpz_class& value) { push_back(value.get_mpz_t()); }
  /// `value` must not be a View of this list. (A template, so that a literal 0 is an integer.)
  template <std::convertible_to<mpz_srcptr> Pointer>
  void push_back(const Pointer& value) {
    append(value);
  }

  mpz_class operator[](std::size_t index) const { return mpz_class(view(index).get_mpz_t()); }
  View view(std::size_t index) const { return View(*this, index); }

  /// Whether word(index) holds the value: true at least for −2^62 ≤ value < 2^63.
  bool is_word(std::size_t index) const { return slots_[index] >= least_word; }
  std::int64_t word(std::size_t index) const { return slots_[index]; }

  /// Whether is_word() holds throughout, so that words() is the whole list. O(1).
  bool all_words() const { return limbs_.empty(); }
  std::span<const std::int64_t> words() const { return slots_; }

  bool operator==(const IntegerList&) const = default;

 private:
  friend class detail::ListAccess;

  // A slot below least_word is an offset into limbs_, where a signed limb count and the limbs lie.
  static constexpr std::int64_t first_offset = std::numeric_limits<std::int64_t>::min();
  static constexpr std::int64_t least_word = first_offset + (std::int64_t{1} << 40);

  void append(mpz_srcptr value);

  std::vector<std::int64_t> slots_;
  std::vector<mp_limb_t> limbs_;
};

/// c[k] = Σ a[i]·b[k − i] exactly, for 0 ≤ k < n + m − 1; empty if an operand is.
/// Softly linear in the bits of the result.
IntegerList convolve(const IntegerList& a, const IntegerList& b,
                     const ProductOptions& options = {});

/// The same modulo any integer from 1, in [0, modulus). Inputs may be negative or unreduced.
/// Throws std::invalid_argument if the modulus is below 1.
IntegerList convolve_mod(const IntegerList& a, const IntegerList& b, const mpz_class& modulus,
                         const ProductOptions& options = {});

}  // namespace fftcore
