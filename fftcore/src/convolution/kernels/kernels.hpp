#pragma once

// The vector code around the transforms. Each kernel is documented where it is defined.

#include <array>
#include <cstdint>
#include <span>

#include "convolution/input.hpp"
#include "convolution/slice.hpp"
#include "transform/ntt/modulus.hpp"

namespace fftcore::detail {

/// Kernels read and write whole groups of vectors, so their rows have room for a multiple of this.
constexpr Size row_group = 32;

constexpr Size round_up_to(Size value, Size unit) { return (value + unit - 1) / unit * unit; }

/// So many values are converted to residues at a time, and used while they are in cache.
constexpr Size conversion_tile = 512;

/// Multi-limb integers meet the doubles in digits of so many bits.
constexpr int digit_bits = 47;
/// The most rows in a sum of digits' products, by the limits of ExactSum.
constexpr Size most_wide_primes = 48, most_input_digits = 32;

/// Terms within so much of zero, or from zero to twice that, can share a residue: see `unpack`.
constexpr std::uint32_t packed_term_limit = 14000;
/// A square root of −1 modulo 998244353.
constexpr std::uint32_t packed_root = 911660635;

/// Some terms of a product modulo each prime: words, or doubles if `wide`. Row i is `stride` values
/// after row i − 1.
struct ResidueRows {
  const void* data;
  bool wide;
  Size stride;
  Size begin, count;

  ResidueRows part(Size first, Size size) const {
    return {static_cast<const char*>(data) + first * (wide ? 8 : 4), wide, stride, begin + first,
            size};
  }
};

/// The sum Σ y_i·W_i − u·W_k over the rows y_i of k wide primes, where u = round(shift + Σ
/// y_i/p_i).
struct WideSum {
  Size primes;
  const double* reciprocals;
  double shift;
  /// For each of `columns` digits, that digit of W_0, …, W_k.
  const double* weights;
  Size columns;
};

/// The sum Σ y_i·W_i + u·W_k over k narrow primes, where u = ⌊(shift + Σ y_i·⌊2^60/p_i⌋) / 2^60⌋.
struct NarrowSum {
  Size primes;
  const std::uint64_t* reciprocals;
  std::uint64_t shift;
  /// For each 32-bit digit, that digit of W_0, …, W_k. Past `columns`, only W_k has any.
  const std::uint64_t* weights;
  Size columns;
};

/// A modulus m, and the weights modulo it, each with its ratio to m. For narrow primes that is
/// ⌊2^32·W/m⌋, and for wide ones the weights are within m/2 of zero, in two's complement.
struct ModularWeights {
  std::uint64_t modulus;
  std::array<std::uint64_t, 7> values, high_halves, fixed_ratios;
  std::array<double, 7> ratios;
};

/// Residues in 64 bits, or in 32 if `words`.
struct ResidueSink {
  void* data;
  bool words;
};

/// Integers by limb: limb l of integer i is data[l·stride + i].
template <class Limb>
struct LimbRows {
  Limb* data;
  Size stride, limbs;
};

template <class T>
using ShortProduct = void (*)(const Slice<T>&, T* out, std::uint64_t modulus, bool packed);

struct ConvolutionKernels {
  Norms (*word_norms)(std::span<const std::uint32_t>);
  Norms (*limb_norms)(std::span<const std::uint64_t>);
  Norms (*signed_norms)(std::span<const std::int64_t>);
  void (*narrow_residues)(const Input&, const ntt::WordModulus&, std::uint32_t* to);
  void (*wide_residues)(const Input&, double p, double* to);
  void (*reduce_limbs)(LimbRows<const std::uint64_t> magnitudes, const double* signs, Size count,
                       const double* table, Size primes, Size digits, double* to, Size stride);

  void (*lift)(const ResidueRows&, std::uint64_t prime, bool is_signed, std::uint64_t* to);
  void (*unpack)(const std::uint32_t* residues, Size count, bool is_signed, bool upper,
                 std::uint32_t* to);
  void (*wide_sum_to_limbs)(const ResidueRows&, const WideSum&, LimbRows<std::uint64_t> to);
  void (*wide_sum_modulo)(const ResidueRows&, const WideSum&, const ModularWeights&,
                          ResidueSink to);
  void (*narrow_sum_to_limbs)(const ResidueRows&, const NarrowSum&, LimbRows<std::uint64_t> to);
  void (*narrow_sum_modulo)(const ResidueRows&, const NarrowSum&, const ModularWeights&,
                            ResidueSink to);
  void (*to_magnitudes)(LimbRows<const std::uint64_t> terms, Size count, std::int64_t least_word,
                        LimbRows<std::uint64_t> to);

  ShortProduct<std::uint32_t> short_words;
  ShortProduct<std::uint64_t> short_limbs;
  ShortProduct<std::int64_t> short_signed;
};

const ConvolutionKernels& convolution_kernels();

inline Norms norms_of(Words values) { return convolution_kernels().word_norms(values); }
inline Norms norms_of(std::span<const std::uint64_t> values) {
  return convolution_kernels().limb_norms(values);
}
inline Norms norms_of(std::span<const std::int64_t> values) {
  return convolution_kernels().signed_norms(values);
}

}  // namespace fftcore::detail
