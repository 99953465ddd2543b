#pragma once

#include <complex>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include <fftcore/convolution.hpp>
#include <fftcore/options.hpp>

namespace fftcore {
namespace detail {
template <class T>
class PreparedKernel;
}

/// Convolves many signals with one kernel: c[k] = Σ signal[i]·kernel[k − i], with the results and
/// the exceptions of the calls in <fftcore/convolution.hpp>. T is uint32_t or uint64_t, with a
/// modulus; int64_t; float or double; or a complex number of those.
///
/// The kernel is copied. It is transformed when a signal first needs a length, and the latest few
/// transforms are kept, which saves a third of a product's work. Any number of threads may call one
/// Convolver at once, and its copies share the transforms.
template <class T>
class Convolver {
 public:
  explicit Convolver(std::span<const T> kernel) requires(!std::unsigned_integral<T>);
  /// Throws std::invalid_argument if the modulus is 0, or does not fit T.
  Convolver(std::span<const T> kernel, std::uint64_t modulus) requires std::unsigned_integral<T>;

  // A Convolver is never left empty, so it has no move of its own.
  Convolver(const Convolver&) = default;
  Convolver& operator=(const Convolver&) = default;

  std::size_t kernel_size() const { return size_; }

  /// The terms that terms_of(mode, signal.size(), kernel_size()) names.
  std::vector<T> operator()(std::span<const T> signal, ConvolutionMode mode = ConvolutionMode::full,
                            const ProductOptions& options = {}) const;

  /// out[i] = c[first + i], as by convolve_slice.
  void slice(std::span<T> out, std::size_t first, std::span<const T> signal,
             const ProductOptions& options = {}) const;

 private:
  std::size_t size_;
  std::shared_ptr<const detail::PreparedKernel<T>> kernel_;
};

template <class Kernel, class... Modulus>
Convolver(const Kernel&, Modulus...) -> Convolver<typename Kernel::value_type>;

}  // namespace fftcore
