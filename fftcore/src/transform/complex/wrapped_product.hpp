#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <variant>
#include <vector>

#include "platform/workspace.hpp"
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

/// Makes coefficients a run at a time, so that they need not lie in one array. Threads may call it
/// at once, for different runs.
template <class T>
using CoefficientSource = std::function<void(std::size_t first, std::span<T> run)>;
/// Takes them in the same way.
template <class T>
using CoefficientSink = std::function<void(std::size_t first, std::span<const T> run)>;

using InputWindow =
    std::variant<Window<const float>, Window<const double>, Window<const std::complex<float>>,
                 Window<const Complex>, const CoefficientSource<double>*,
                 const CoefficientSource<Complex>*>;
using OutputWindow =
    std::variant<Window<float>, Window<double>, Window<std::complex<float>>, Window<Complex>,
                 const CoefficientSink<double>*, const CoefficientSink<Complex>*>;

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

  /// Whether every term of a product of real integers is within 1/2 of the exact one, given bounds
  /// on their 2-norms. It assumes rounding to nearest, as under a CallScope.
  ///
  /// Let u = 2^−53. A level has a radix r ≤ 8, and there are at most 24. In one level an input
  /// meets at most 8 roundings, each of at most 2√2·u of its size, and two constants that are off
  /// by at most 8u. So each output is off by at most 40u times the sum of its inputs' sizes, and
  /// all of them by at most 40√r·u < 114u of their 2-norm. The two spectra A and B, of P packs, are
  /// thus off by at most 24·114u of their norms, √P‖a‖ and √P‖b‖. A term is the mean of P numbers,
  /// each at most ‖A[k]‖‖B[k]‖, so by Cauchy and Schwarz each spectrum's error moves it by at most
  /// 24·114u·‖a‖‖b‖, and the packs' products, the inverse levels and the scale by 26·40u·‖a‖‖b‖.
  /// That is 6,512u·‖a‖‖b‖, which is 0.4 at the limit; the rest covers the terms in u² and norms
  /// that are a few per cent too low.
  static bool rounds_to_exact(double a_norm, double b_norm) { return a_norm * b_norm <= 0x1p39; }

  explicit WrappedProduct(std::size_t length);

  std::size_t length() const { return transform_.length(); }
  std::size_t bytes() const { return transform_.bytes() + leaf_roots_.size() * sizeof(Complex); }

  /// Working memory for one polynomial.
  struct Memory : Workspace<double> {
    explicit Memory(const WrappedProduct& plan) : Workspace(plan.doubles()) {}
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
