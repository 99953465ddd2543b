#include <fftcore/convolver.hpp>

#include <type_traits>

#include "convolution/floating/prepared.hpp"
#include "convolution/output.hpp"
#include "convolution/word_product.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace detail {
namespace {

/// A kernel of machine integers; unsigned ones have a modulus.
template <class T>
class ExactKernel final : public PreparedKernel<T> {
 public:
  ExactKernel(std::span<const T> kernel, T modulus)
      : kernel_(kernel.begin(), kernel.end()), modulus_(modulus) {
    if constexpr (std::is_unsigned_v<T>) {
      for (T& value : kernel_) value %= modulus;
    }
    kept_.norms = norms_of(std::span<const T>(kernel_));
  }

  void slice_into(std::span<T> out, Size first, std::span<const T> signal,
                  const ProductOptions& options) const override {
    const Slice<T> slice{signal, kernel_, first, out.size()};
    const KeptOperand* const kept = gains(slice, options.method) ? &kept_ : nullptr;
    if constexpr (std::is_unsigned_v<T>) {
      multiply_modulo(slice, out.data(), modulus_, options, kept);
    } else {
      multiply_signed(slice, out.data(), true, options, kept);
    }
  }

 private:
  /// A short signal or a narrow slice may need less than the whole kernel's transform.
  static bool gains(const Slice<T>& slice, ProductMethod method) {
    if (method == ProductMethod::schoolbook || method == ProductMethod::karatsuba) return false;
    const SliceShape prepared = slice.with_a_trimmed().shape(), plain = slice.trimmed().shape();
    if (prepared.n == plain.n && prepared.m == plain.m) return true;
    return plan_transforms(prepared, method, crt_longest_transform, true).cost <
           plan_transforms(plain, method, crt_longest_transform).cost;
  }

  std::vector<T> kernel_;
  T modulus_;
  KeptOperand kept_;
};

/// Only unsigned values use the modulus. An empty kernel is never asked for a term.
template <class T>
std::unique_ptr<PreparedKernel<T>> prepare(std::span<const T> kernel, std::uint64_t modulus) {
  const DefaultRounding rounding;
  if constexpr (std::is_integral_v<T>) {
    require_modulus(modulus);
    return std::make_unique<ExactKernel<T>>(
        kernel, static_cast<T>(sizeof(T) == 4 ? word_modulus(modulus) : modulus));
  } else {
    return kernel.empty() ? nullptr : prepare_floating(kernel);
  }
}

}  // namespace
}  // namespace detail

template <class T>
Convolver<T>::Convolver(std::span<const T> kernel) requires(!std::unsigned_integral<T>)
    : size_(kernel.size()), kernel_(detail::prepare(kernel, 1)) {}

template <class T>
Convolver<T>::Convolver(std::span<const T> kernel,
                        std::uint64_t modulus) requires std::unsigned_integral<T>
    : size_(kernel.size()), kernel_(detail::prepare(kernel, modulus)) {}

template <class T>
std::vector<T> Convolver<T>::operator()(std::span<const T> signal, ConvolutionMode mode,
                                        const ProductOptions& options) const {
  const TermRange range = terms_of(mode, signal.size(), size_);
  std::vector<T> terms = detail::zero_vector<T>(range.count, options.threads);
  slice(terms, range.first, signal, options);
  return terms;
}

template <class T>
void Convolver<T>::slice(std::span<T> out, std::size_t first, std::span<const T> signal,
                         const ProductOptions& options) const {
  detail::require_slice(first, out.size(), signal.size(), size_);
  detail::require_apart(out, signal);
  if (out.empty()) return;
  const detail::CallScope scope(options);
  kernel_->slice_into(out, first, signal, options);
}

template class Convolver<std::uint32_t>;
template class Convolver<std::uint64_t>;
template class Convolver<std::int64_t>;
template class Convolver<float>;
template class Convolver<double>;
template class Convolver<std::complex<float>>;
template class Convolver<std::complex<double>>;

}  // namespace fftcore
