#include <fftcore/convolution.hpp>

#include "convolution/output.hpp"
#include "convolution/word_product.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace {

using detail::Slice;

/// Whether there is anything to write.
template <class T>
bool check_slice(std::span<T> out, std::size_t first, std::span<const T> a, std::span<const T> b) {
  detail::require_slice(first, out.size(), a.size(), b.size());
  detail::require_apart(out, a);
  detail::require_apart(out, b);
  return !out.empty();
}

template <class T>
void write_modular(std::span<T> out, std::size_t first, std::span<const T> a, std::span<const T> b,
                   T modulus, const ProductOptions& options) {
  detail::require_modulus(modulus);
  if (!check_slice(out, first, a, b)) return;
  const detail::CallScope scope(options);
  detail::multiply_modulo<T>({a, b, first, out.size()}, out.data(), modulus, options);
}

template <class T>
std::vector<T> modular_product(std::span<const T> a, std::span<const T> b, T modulus,
                               const ProductOptions& options) {
  std::vector<T> product =
      detail::zero_vector<T>(detail::product_size(a.size(), b.size()), options.threads);
  write_modular<T>(product, 0, a, b, modulus, options);
  return product;
}

}  // namespace

std::uint32_t detail::word_modulus(std::uint64_t modulus) {
  if (modulus >> 32 == 0) return static_cast<std::uint32_t>(modulus);
  throw std::invalid_argument(
      "a modulus for 32-bit operands must be from 1 to 2^32 - 1; use 64-bit operands for a larger "
      "one");
}

std::vector<std::uint32_t> convolve_mod(std::span<const std::uint32_t> a,
                                        std::span<const std::uint32_t> b, std::uint32_t modulus,
                                        const ProductOptions& options) {
  return modular_product(a, b, modulus, options);
}

std::vector<std::uint64_t> convolve_mod(std::span<const std::uint64_t> a,
                                        std::span<const std::uint64_t> b, std::uint64_t modulus,
                                        const ProductOptions& options) {
  return modular_product(a, b, modulus, options);
}

void convolve_mod_into(std::span<std::uint32_t> out, std::span<const std::uint32_t> a,
                       std::span<const std::uint32_t> b, std::uint64_t modulus,
                       const ProductOptions& options) {
  detail::require_whole(out.size(), a.size(), b.size());
  write_modular(out, 0, a, b, detail::word_modulus(modulus), options);
}

void convolve_mod_into(std::span<std::uint64_t> out, std::span<const std::uint64_t> a,
                       std::span<const std::uint64_t> b, std::uint64_t modulus,
                       const ProductOptions& options) {
  detail::require_whole(out.size(), a.size(), b.size());
  write_modular(out, 0, a, b, modulus, options);
}

void convolve_mod_slice(std::span<std::uint32_t> out, std::size_t first,
                        std::span<const std::uint32_t> a, std::span<const std::uint32_t> b,
                        std::uint64_t modulus, const ProductOptions& options) {
  write_modular(out, first, a, b, detail::word_modulus(modulus), options);
}

void convolve_mod_slice(std::span<std::uint64_t> out, std::size_t first,
                        std::span<const std::uint64_t> a, std::span<const std::uint64_t> b,
                        std::uint64_t modulus, const ProductOptions& options) {
  write_modular(out, first, a, b, modulus, options);
}

std::vector<std::uint64_t> convolve_mod_2_64(std::span<const std::uint64_t> a,
                                             std::span<const std::uint64_t> b,
                                             const ProductOptions& options) {
  if (a.empty() || b.empty()) return {};
  const detail::CallScope scope(options);
  // Read as signed, values near 2^64 are small too, and need few primes.
  const auto as_signed = [](std::span<const std::uint64_t> values) {
    return std::span(reinterpret_cast<const std::int64_t*>(values.data()), values.size());
  };
  const auto slice = Slice<std::int64_t>::whole(as_signed(a), as_signed(b));
  auto product = detail::zero_vector<std::uint64_t>(slice.count, options.threads);
  detail::WordProduct(slice, options, nullptr, 1).write(product.data());
  return product;
}

std::vector<std::int64_t> convolve(std::span<const std::int64_t> a, std::span<const std::int64_t> b,
                                   const ProductOptions& options) {
  if (a.empty() || b.empty()) return {};
  const detail::CallScope scope(options);
  auto product = detail::zero_vector<std::int64_t>(a.size() + b.size() - 1, options.threads);
  multiply_signed(Slice<std::int64_t>::whole(a, b), product.data(), false, options);
  return product;
}

void convolve_into(std::span<std::int64_t> out, std::span<const std::int64_t> a,
                   std::span<const std::int64_t> b, const ProductOptions& options) {
  detail::require_whole(out.size(), a.size(), b.size());
  convolve_slice(out, 0, a, b, options);
}

void convolve_slice(std::span<std::int64_t> out, std::size_t first, std::span<const std::int64_t> a,
                    std::span<const std::int64_t> b, const ProductOptions& options) {
  if (!check_slice(out, first, a, b)) return;
  const detail::CallScope scope(options);
  detail::multiply_signed({a, b, first, out.size()}, out.data(), true, options);
}

}  // namespace fftcore
