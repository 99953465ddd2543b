#pragma once

#include <cstddef>
#include <span>
#include <variant>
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

template <class T>
Window(std::span<T>, std::ptrdiff_t = 0, const Complex* = nullptr) -> Window<T>;

using InputWindow = std::variant<Window<const float>, Window<const double>,
                                 Window<const std::complex<float>>, Window<const Complex>>;
using OutputWindow =
    std::variant<Window<float>, Window<double>, Window<std::complex<float>>, Window<Complex>>;

/// Products of complex polynomials modulo x^N − i, where N is `length()` packs' worth.
///
/// Since x^2N + 1 = (x^N − i)(x^N + i), and a real polynomial's second residue is the conjugate of
/// its first, they are also products of real polynomials modulo x^2N + 1: coefficient N + j is the
/// imaginary part of coefficient j. So real data cost half. The windows of one product are all
/// real or all complex; the arithmetic is in doubles whatever they hold.
class WrappedProduct {
 public:
  /// The least efficient length that is at least `packs`; never more than a quarter above it.
  static std::size_t length_for(std::size_t packs);

  /// How many coefficients of type T a pack holds.
  template <class T>
  static std::size_t terms_per_pack() {
    return complex_kernels().lanes * (std::is_floating_point_v<T> ? 2 : 1);
  }

  explicit WrappedProduct(std::size_t length);

  std::size_t length() const { return transform_.length(); }
  std::size_t bytes() const { return transform_.bytes() + leaf_roots_.size() * sizeof(Complex); }

  /// Working memory for one polynomial: on the stack if it is small.
  class Memory {
   public:
    explicit Memory(const WrappedProduct& plan) {
      if (plan.doubles() > std::size(local_)) heap_ = Scratch<double>(plan.doubles());
    }
    double* data() { return heap_.size() > 0 ? heap_.data() : local_; }

   private:
    alignas(64) double local_[2048];
    Scratch<double> heap_;
  };

  /// Transforms b once for many calls of multiply_prepared().
  Scratch<double> prepare(const InputWindow& b, unsigned threads) const;

  /// The product may overwrite a's values.
  void multiply_prepared(const InputWindow& a, const double* b, const OutputWindow& product,
                         Memory& memory, unsigned threads) const;

  void multiply(const InputWindow& a, const InputWindow& b, const OutputWindow& product,
                unsigned threads) const;

  void square(const InputWindow& a, const OutputWindow& product, unsigned threads) const;

 private:
  struct Factors {
    double* a;
    const double* b;
    /// b again, if it has yet to be transformed.
    double* untransformed_b;
  };

  std::size_t doubles() const { return length() * 2 * kernels_.lanes; }

  /// The levels that run across the whole array before its blocks are handed out.
  std::size_t outer_levels(unsigned threads) const;
  std::size_t blocks_at(std::size_t level) const;
  template <class Task>
  void for_each_strip(std::size_t level, unsigned threads, const Task& task) const;

  /// Fills the packs and splits the outer levels; `finish` is the reverse, after the product.
  void start(const InputWindow& window, double* packs, unsigned threads) const;
  void finish(const Factors& factors, const OutputWindow& window, unsigned threads) const;
  void multiply_block(const Factors& factors, std::size_t level, std::size_t block) const;

  const ComplexKernels& kernels_;
  LaneTransform transform_;
  std::vector<Complex> leaf_roots_;
};

}  // namespace fftcore::detail
