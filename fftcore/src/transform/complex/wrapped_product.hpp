#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "platform/scratch.hpp"
#include "transform/complex/lane_transform.hpp"

namespace fftcore::detail {

/// Places a run of values among a polynomial's coefficients: value j is coefficient j + offset.
/// Coefficients without a value are zero, and values without a coefficient are left out.
template <class T>
struct Window {
  std::span<T> values;
  std::ptrdiff_t offset = 0;
  /// If set, complex value j is multiplied by factors[j] on its way.
  const Complex* factors = nullptr;
};

/// Products of complex polynomials modulo x^N − i, where N is `length()` packs' worth.
///
/// Since x^2N + 1 = (x^N − i)(x^N + i), and a real polynomial's second residue is the conjugate of
/// its first, they are also products of real polynomials modulo x^2N + 1: coefficient N + j is the
/// imaginary part of coefficient j. So T is double or Complex, and real data cost half.
class WrappedProduct {
 public:
  /// The least efficient length that is at least `packs`; never more than a quarter above it.
  static std::size_t length_for(std::size_t packs);

  /// How many coefficients of type T a pack holds.
  template <class T>
  static std::size_t terms_per_pack() {
    return complex_kernels().lanes * sizeof(Complex) / sizeof(T);
  }

  explicit WrappedProduct(std::size_t length);

  std::size_t length() const { return transform_.length(); }
  std::size_t bytes() const { return transform_.bytes() + leaf_roots_.size() * sizeof(Complex); }

  /// Working memory for one polynomial.
  Scratch<double> allocate() const { return Scratch<double>(length() * 2 * kernels_.lanes); }

  /// Transforms b once for many calls of multiply_prepared().
  template <class T>
  Scratch<double> prepare(const Window<const T>& b, unsigned threads) const;

  /// The product may overwrite a's values.
  template <class T>
  void multiply_prepared(const Window<const T>& a, const double* b, const Window<T>& product,
                         double* memory, unsigned threads) const;

  template <class T>
  void multiply(const Window<const T>& a, const Window<const T>& b, const Window<T>& product,
                unsigned threads) const;

  template <class T>
  void square(const Window<const T>& a, const Window<T>& product, unsigned threads) const;

 private:
  struct Factors {
    double* a;
    const double* b;
    /// b again, if it has yet to be transformed.
    double* untransformed_b;
  };

  /// The levels that run across the whole array before its blocks are handed out.
  std::size_t outer_levels(unsigned threads) const;
  std::size_t blocks_at(std::size_t level) const;
  template <class Task>
  void for_each_strip(std::size_t level, unsigned threads, const Task& task) const;

  /// Fills the packs and splits the outer levels; `finish` is the reverse, after the product.
  template <class T>
  void start(const Window<const T>& window, double* packs, unsigned threads) const;
  template <class T>
  void finish(const Factors& factors, const Window<T>& window, unsigned threads) const;
  void multiply_block(const Factors& factors, std::size_t level, std::size_t block) const;

  const ComplexKernels& kernels_;
  LaneTransform transform_;
  std::vector<Complex> leaf_roots_;
};

}  // namespace fftcore::detail
