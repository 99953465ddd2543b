#pragma once

// Products of lists of machine integers: exactly, and modulo a machine integer.

#include <cstdint>
#include <span>

#include <fftcore/options.hpp>

#include "convolution/prime_product.hpp"

namespace fftcore::detail {

inline void report_method(const ProductOptions& options, ProductMethod method) {
  if (options.method_used != nullptr) *options.method_used = method;
}

/// What is kept of an operand that serves many products as b.
struct KeptOperand {
  Norms norms;
  mutable SpectrumCache spectra;
};

/// Exact terms in two's complement, from term `begin` of a slice.
struct Terms {
  Size begin, count;
  LimbRows<const std::uint64_t> rows;

  /// Any limb, also past the last that is stored.
  std::uint64_t limb(Size index, Size term) const {
    if (index < rows.limbs) return rows.data[index * rows.stride + term];
    return -(rows.data[(rows.limbs - 1) * rows.stride + term] >> 63);
  }
};

/// The exact product of two lists of uint32_t, uint64_t or int64_t.
template <class T>
class WordProduct {
 public:
  /// `kept` is b's, if it is set. Only the terms' low `most_limbs` limbs are wanted.
  WordProduct(const Slice<T>& slice, const ProductOptions& options,
              const KeptOperand* kept = nullptr, Size most_limbs = 3);

  const TermBound& bound() const { return bound_; }
  /// How many limbs each term comes in.
  Size limbs() const { return limbs_; }

  /// Passes every term to `reader`, at most crt_tile at a time.
  void read(ReadOrder order, Callback<const Terms&> reader) const;

  /// Writes every term, if limbs() is 1.
  void write(std::uint64_t* out) const;

 private:
  void multiply(ReadOrder order, Callback<const ResidueRows&> reader) const;
  void read_sums(Size begin, Size end, Callback<const Terms&> reader) const;

  Slice<T> slice_;
  const KeptOperand* kept_;
  unsigned threads_;
  Norms a_norms_, b_norms_;
  TermBound bound_;
  Size limbs_;
  Summation summation_;
  Route route_;
};

/// out = the slice modulo a number from 1, for uint32_t or uint64_t. If `kept` is set, it is b's,
/// and b is reduced.
template <class T>
void multiply_modulo(const Slice<T>& slice, T* out, T modulus, const ProductOptions& options,
                     const KeptOperand* kept = nullptr);

/// out = the slice. Throws std::overflow_error if a term does not fit; if `spares_out`, it then has
/// written nothing.
void multiply_signed(const Slice<std::int64_t>& slice, std::int64_t* out, bool spares_out,
                     const ProductOptions& options, const KeptOperand* kept = nullptr);

}  // namespace fftcore::detail
