#pragma once

// What follows from convolution: products of many factors, correlation, and products that wrap
// around.

#include <complex>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include <fftcore/convolution.hpp>
#include <fftcore/integer_list.hpp>
#include <fftcore/options.hpp>
#include <fftcore/rational_list.hpp>

namespace fftcore {

template <class List>
concept CoefficientList = std::same_as<List, IntegerList> || std::same_as<List, RationalList> ||
    std::same_as<List, std::vector<double>> ||
    std::same_as<List, std::vector<std::complex<double>>>;

/// The convolution of all factors: {1} if there are none, empty if one is. A tree that is balanced
/// by length makes it O(n log n log k) for k factors of n terms in all. `method_used` is that of
/// the last and largest product.
template <CoefficientList List>
List product(std::vector<List> factors, const ProductOptions& options = {});

/// The same in [0, modulus). Throws std::invalid_argument if the modulus is below 1.
IntegerList product_mod(std::vector<IntegerList> factors, const mpz_class& modulus,
                        const ProductOptions& options = {});
std::vector<std::uint32_t> product_mod(std::vector<std::vector<std::uint32_t>> factors,
                                       std::uint32_t modulus, const ProductOptions& options = {});

/// The values from last to first.
template <CoefficientList List>
List reversed(const List& values);

/// values[first], …, values[first + count − 1]. Throws std::out_of_range past the end.
template <CoefficientList List>
List slice(const List& values, std::size_t first, std::size_t count);

/// The polynomial modulo x^length − 1: c[k] = Σ values[k + j·length], for 0 ≤ k < length.
/// Throws std::invalid_argument if the length is 0.
template <CoefficientList List>
List wrapped(const List& values, std::size_t length);

/// c[k] = Σ a[i + k − (m − 1)]·b[i], for b of m terms and 0 ≤ k < n + m − 1: the convolution with b
/// reversed. Complex values are not conjugated.
template <CoefficientList List>
List correlate(const List& a, const List& b, const ProductOptions& options = {}) {
  return convolve(a, reversed(b), options);
}

/// c[k] = Σ a[i]·b[j] over i + j ≡ k (mod length), in O(n + m + length·log length).
template <CoefficientList List>
List convolve_cyclic(const List& a, const List& b, std::size_t length,
                     const ProductOptions& options = {}) {
  // A short operand is not padded, which would spread a NaN to terms that it has no part in.
  const auto fitted = [&](const List& list) {
    return list.size() > length ? wrapped(list, length) : list;
  };
  return wrapped(convolve(fitted(a), fitted(b), options), length);
}

namespace detail {

/// wrapped() modulo x^length + 1: every other turn is subtracted.
template <CoefficientList List>
List wrapped_with_signs(const List& values, std::size_t length);

}  // namespace detail

/// The product modulo x^length + 1: c[k] = Σ (−1)^t·a[i]·b[j] over i + j = k + t·length, in
/// O(n + m + length·log length). Throws std::invalid_argument if the length is 0.
template <CoefficientList List>
List convolve_negacyclic(const List& a, const List& b, std::size_t length,
                         const ProductOptions& options = {}) {
  const auto fitted = [&](const List& list) {
    return list.size() > length ? detail::wrapped_with_signs(list, length) : list;
  };
  return detail::wrapped_with_signs(convolve(fitted(a), fitted(b), options), length);
}

// The same products on spans of words. The exact ones throw std::overflow_error if, and only if, a
// term of the result does not fit 64 bits. The modular ones take unreduced values, give values in
// [0, modulus), and throw std::invalid_argument if the modulus is 0.

std::vector<std::int64_t> correlate(std::span<const std::int64_t> a,
                                    std::span<const std::int64_t> b,
                                    const ProductOptions& options = {});
std::vector<std::uint32_t> correlate_mod(std::span<const std::uint32_t> a,
                                         std::span<const std::uint32_t> b, std::uint64_t modulus,
                                         const ProductOptions& options = {});
std::vector<std::uint64_t> correlate_mod(std::span<const std::uint64_t> a,
                                         std::span<const std::uint64_t> b, std::uint64_t modulus,
                                         const ProductOptions& options = {});

std::vector<std::int64_t> convolve_cyclic(std::span<const std::int64_t> a,
                                          std::span<const std::int64_t> b, std::size_t length,
                                          const ProductOptions& options = {});
std::vector<std::uint32_t> convolve_cyclic_mod(std::span<const std::uint32_t> a,
                                               std::span<const std::uint32_t> b, std::size_t length,
                                               std::uint64_t modulus,
                                               const ProductOptions& options = {});
std::vector<std::uint64_t> convolve_cyclic_mod(std::span<const std::uint64_t> a,
                                               std::span<const std::uint64_t> b, std::size_t length,
                                               std::uint64_t modulus,
                                               const ProductOptions& options = {});

std::vector<std::int64_t> convolve_negacyclic(std::span<const std::int64_t> a,
                                              std::span<const std::int64_t> b, std::size_t length,
                                              const ProductOptions& options = {});
std::vector<std::uint32_t> convolve_negacyclic_mod(std::span<const std::uint32_t> a,
                                                   std::span<const std::uint32_t> b,
                                                   std::size_t length, std::uint64_t modulus,
                                                   const ProductOptions& options = {});
std::vector<std::uint64_t> convolve_negacyclic_mod(std::span<const std::uint64_t> a,
                                                   std::span<const std::uint64_t> b,
                                                   std::size_t length, std::uint64_t modulus,
                                                   const ProductOptions& options = {});

namespace detail {

template <class Factors, class Word>
concept RangeOfSpans = std::convertible_to<decltype(*std::begin(std::declval<const Factors&>())),
                                           std::span<const Word>>;

template <class Word, class Factors>
std::vector<std::vector<Word>> copies_of(const Factors& factors) {
  std::vector<std::vector<Word>> copies;
  copies.reserve(std::distance(std::begin(factors), std::end(factors)));
  for (const auto& factor : factors) copies.emplace_back(std::begin(factor), std::end(factor));
  return copies;
}

std::vector<std::int64_t> product_of_words(std::vector<std::vector<std::int64_t>> factors,
                                           const ProductOptions& options);
std::vector<std::uint64_t> product_of_words(std::vector<std::vector<std::uint64_t>> factors,
                                            std::uint64_t modulus, const ProductOptions& options);

}  // namespace detail

/// `factors` is any container of spans, vectors or arrays of words. (These are templates so that a
/// braced list of factors still has one meaning.)
template <detail::RangeOfSpans<std::int64_t> Factors>
std::vector<std::int64_t> product(const Factors& factors, const ProductOptions& options = {}) {
  return detail::product_of_words(detail::copies_of<std::int64_t>(factors), options);
}
template <detail::RangeOfSpans<std::uint32_t> Factors>
std::vector<std::uint32_t> product_mod(const Factors& factors, std::uint64_t modulus,
                                       const ProductOptions& options = {}) {
  return product_mod(detail::copies_of<std::uint32_t>(factors), detail::word_modulus(modulus),
                     options);
}
template <detail::RangeOfSpans<std::uint64_t> Factors>
std::vector<std::uint64_t> product_mod(const Factors& factors, std::uint64_t modulus,
                                       const ProductOptions& options = {}) {
  return detail::product_of_words(detail::copies_of<std::uint64_t>(factors), modulus, options);
}

}  // namespace fftcore
