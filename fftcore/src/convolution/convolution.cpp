#include <fftcore/convolution.hpp>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "convolution/crt.hpp"
#include "convolution/limb_modulus.hpp"
#include "convolution/word_product.hpp"
#include "platform/parallel.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore {
namespace {

using detail::CrtProduct;
using detail::Int192;
using detail::Plan;
using detail::WordOperand;

void require_modulus(std::uint64_t modulus) {
  if (modulus == 0) throw std::invalid_argument("the modulus must be at least 1");
}

/// The exact product, with `convert` applied to each term.
template <class T, class Convert>
std::vector<T> converted_product(const WordOperand& a, const WordOperand& b,
                                 const ProductOptions& options, Convert convert) {
  std::vector<T> result = detail::zero_vector<T>(a.size() + b.size() - 1);
  multiply_words(a, b, options, detail::ReadOrder::concurrent,
                 [&](std::size_t begin, std::span<const Int192> terms) {
                   std::ranges::transform(terms, &result[begin], convert);
                 });
  return result;
}

/// Calls product(x, y) with operands whose values are below the modulus, so that it alone decides
/// the number of primes. Only an unreduced operand is copied.
template <class T, class Product>
std::vector<T> with_reduced(std::span<const T> a, std::span<const T> b, T modulus,
                            Product product) {
  const auto reduced = [modulus](std::span<const T> values, std::vector<T>& copy) {
    const WordOperand operand(values);
    if (operand.span() < modulus) return operand;
    const detail::LimbModulus divisor(modulus);
    copy = detail::reserved_vector<T>(values.size());
    for (const T value : values) copy.push_back(static_cast<T>(divisor.reduce(0, value)));
    return WordOperand(std::span<const T>(copy));
  };
  std::vector<T> a_copy, b_copy;
  const WordOperand x = reduced(a, a_copy);
  return product(x, detail::same_span(a, b) ? x : reduced(b, b_copy));
}

template <class T>
std::vector<T> product_modulo_limb(std::span<const T> a, std::span<const T> b, T modulus,
                                   const ProductOptions& options) {
  return with_reduced(a, b, modulus, [&](const WordOperand& x, const WordOperand& y) {
    std::vector<T> result = detail::zero_vector<T>(x.size() + y.size() - 1);
    multiply_words(x, y, options, modulus, [&](std::size_t begin, auto terms) {
      std::ranges::transform(terms, &result[begin],
                             [](std::uint64_t term) { return static_cast<T>(term); });
    });
    return result;
  });
}

std::vector<std::uint32_t> product_in_modulus(detail::Words a, detail::Words b,
                                              std::uint32_t modulus, const Plan& plan,
                                              const ProductOptions& options) {
  auto result = detail::zero_vector<std::uint32_t>(a.size() + b.size() - 1);
  multiply_residues(a, b, result, detail::ntt::WordModulus(modulus), plan, options.threads);
  detail::report_method(options, plan.method);
  return result;
}

/// For a modulus below 2^30 that lacks the roots.
std::vector<std::uint32_t> product_through_primes(const WordOperand& a, const WordOperand& b,
                                                  std::uint32_t modulus, const Plan& plan,
                                                  const ProductOptions& options) {
  const CrtProduct product(a, b, plan, options.threads);
  auto result = detail::zero_vector<std::uint32_t>(a.size() + b.size() - 1);
  const detail::ntt::WordModulus divisor(modulus);
  detail::parallel_ranges(
      result.size(), 128 * CrtProduct::tile, options.threads, [&](std::size_t at, std::size_t end) {
        for (; at < end; at += CrtProduct::tile) {
          product.read_modulo(at, {&result[at], std::min(CrtProduct::tile, end - at)}, divisor);
        }
      });
  detail::report_method(options, plan.method);
  return result;
}

/// A plan in the modulus itself, if one is cheaper than running `plan` modulo three primes.
std::optional<Plan> plan_without_primes(std::size_t n, std::size_t m, std::uint32_t modulus,
                                        ProductMethod asked, const Plan& plan) {
  if (plan.method != ProductMethod::fft && plan.method != ProductMethod::blocks) return plan;
  const std::size_t longest = detail::ntt::longest_transform(modulus);
  if (longest == detail::crt_longest_transform) return plan;
  const Plan own =
      detail::plan_product(n, m, longest > 0 ? asked : ProductMethod::schoolbook, longest);
  const bool allowed = asked == ProductMethod::automatic || own.method == plan.method;
  return allowed && own.cost < 3 * plan.cost ? std::optional(own) : std::nullopt;
}

}  // namespace

std::vector<std::uint32_t> convolve_mod(std::span<const std::uint32_t> a,
                                        std::span<const std::uint32_t> b, std::uint32_t modulus,
                                        const ProductOptions& options) {
  require_modulus(modulus);
  if (a.empty() || b.empty()) return {};
  if (modulus >= detail::ntt::modulus_limit) return product_modulo_limb(a, b, modulus, options);

  const Plan plan =
      detail::plan_product(a.size(), b.size(), options.method, detail::crt_longest_transform);
  if (const auto own = plan_without_primes(a.size(), b.size(), modulus, options.method, plan)) {
    return product_in_modulus(a, b, modulus, *own, options);
  }
  return with_reduced(a, b, modulus, [&](const WordOperand& x, const WordOperand& y) {
    return product_through_primes(x, y, modulus, plan, options);
  });
}

std::vector<std::uint64_t> convolve_mod(std::span<const std::uint64_t> a,
                                        std::span<const std::uint64_t> b, std::uint64_t modulus,
                                        const ProductOptions& options) {
  require_modulus(modulus);
  if (a.empty() || b.empty()) return {};
  if (modulus >= detail::ntt::modulus_limit) return product_modulo_limb(a, b, modulus, options);

  const auto narrow = [divisor = detail::ntt::WordModulus(static_cast<std::uint32_t>(modulus))](
                          std::span<const std::uint64_t> values) {
    auto words = detail::reserved_vector<std::uint32_t>(values.size());
    for (const std::uint64_t value : values) words.push_back(divisor.reduce(value));
    return words;
  };
  const bool square = detail::same_span(a, b);
  const std::vector<std::uint32_t> x = narrow(a), y = narrow(square ? b.first(0) : b);
  const auto product =
      convolve_mod(x, square ? x : y, static_cast<std::uint32_t>(modulus), options);
  return {product.begin(), product.end()};
}

std::vector<std::uint64_t> convolve_mod_2_64(std::span<const std::uint64_t> a,
                                             std::span<const std::uint64_t> b,
                                             const ProductOptions& options) {
  if (a.empty() || b.empty()) return {};
  // Read as signed, values near 2^64 are small too, and need few primes.
  const auto as_signed = [](std::span<const std::uint64_t> values) {
    return WordOperand(
        std::span(reinterpret_cast<const std::int64_t*>(values.data()), values.size()));
  };
  return converted_product<std::uint64_t>(as_signed(a), as_signed(b), options,
                                          [](const Int192& term) { return term.low; });
}

std::vector<std::int64_t> convolve(std::span<const std::int64_t> a, std::span<const std::int64_t> b,
                                   const ProductOptions& options) {
  if (a.empty() || b.empty()) return {};
  return converted_product<std::int64_t>(
      WordOperand(a), WordOperand(b), options, [](const Int192& term) {
        if (!term.fits_int64()) throw std::overflow_error("a term does not fit 64 bits");
        return static_cast<std::int64_t>(term.low);
      });
}

}  // namespace fftcore
