#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

namespace fftcore::detail {

using Size = std::size_t;
using Words = std::span<const std::uint32_t>;
using MutableWords = std::span<std::uint32_t>;

/// Whether two operands are one, so that their product is a square.
template <class T>
bool same_span(std::span<T> a, std::span<T> b) {
  return a.data() == b.data() && a.size() == b.size();
}

/// A view of an operand, in any of the forms that a transform reads its residues from.
struct Input {
  enum class Kind { words, limbs, signed_limbs, wide_residues };

  Input(Words values) : Input(Kind::words, values.data(), values.size(), 32) {}
  Input(std::span<const std::uint64_t> values)
      : Input(Kind::limbs, values.data(), values.size(), 64) {}
  Input(std::span<const std::int64_t> values)
      : Input(Kind::signed_limbs, values.data(), values.size(), 64) {}
  /// One row of reduced residues for each wide prime, `stride` apart.
  Input(const double* rows, Size count, Size stride) : Input(Kind::wide_residues, rows, count, 0) {
    prime_stride = stride;
  }

  Input part(Size first, Size count) const {
    Input view = *this;
    view.data = static_cast<const char*>(data) + first * (kind == Kind::words ? 4 : 8);
    view.size = count;
    return view;
  }
  Input for_prime(Size index) const { return part(index * prime_stride, size); }
  bool same_as(const Input& other) const { return data == other.data && size == other.size; }

  Kind kind;
  const void* data;
  Size size;
  /// Every magnitude is below 2^bits.
  int bits;
  Size prime_stride = 0;

 private:
  Input(Kind form, const void* values, Size count, int value_bits)
      : kind(form), data(values), size(count), bits(value_bits) {}
};

/// What bounds the products of a list of machine integers.
struct Norms {
  std::uint64_t largest = 0;  ///< max |x|
  double total = 0;           ///< Σ |x|, to a relative 2^−48
  bool negative = false;      ///< whether any x is
};

/// A view that knows how small its values are.
template <class T>
Input input_of(std::span<const T> values, const Norms& norms) {
  Input input(values);
  input.bits = static_cast<int>(std::bit_width(norms.largest));
  return input;
}

}  // namespace fftcore::detail
