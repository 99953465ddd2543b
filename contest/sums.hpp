// What one convolution gives: products that wrap around, and the sums of two lists.
#ifndef FFTCORE_CONTEST_SUMS
#define FFTCORE_CONTEST_SUMS
#include "internal/hide_macros.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

#include "convolution.hpp"
#include "modint.hpp"

namespace fftcore::internal {

template <class Mint>
std::vector<Mint> wrapped_product(const std::vector<Mint>& a, const std::vector<Mint>& b,
                                  Size length, bool negates) {
  static_assert(std::is_class_v<Mint>, "the coefficients must be modints");
  if (length == 0) throw std::invalid_argument("the length is 0");
  const auto wrapped = [&](std::vector<Mint> list) {
    for (Size k = list.size(); k-- > length;) list[k - length] += negates ? -list[k] : list[k];
    list.resize(std::min(list.size(), length));
    return list;
  };
  std::vector<Mint> c = wrapped(contest::convolution(wrapped(a), wrapped(b)));
  c.resize(length);
  return c;
}

template <class T>
std::vector<long long> histogram(const std::vector<T>& values, T low, T high) {
  std::vector<long long> counts(Limb(high) - Limb(low) + 1);
  for (const T value : values) ++counts[Limb(value) - Limb(low)];
  return counts;
}

}  // namespace fftcore::internal

namespace fftcore {
inline namespace contest {

/// The product of two lists of modints modulo x^length - 1. O(n log n).
template <class Mint>
std::vector<Mint> convolution_cyclic(const std::vector<Mint>& a, const std::vector<Mint>& b,
                                     std::size_t length) {
  return internal::wrapped_product(a, b, length, false);
}

/// The same modulo x^length + 1.
template <class Mint>
std::vector<Mint> convolution_negacyclic(const std::vector<Mint>& a, const std::vector<Mint>& b,
                                         std::size_t length) {
  return internal::wrapped_product(a, b, length, true);
}

/// Each a[i] + b[j], ascending, with its number of pairs. If the sums span r values, O(r log r) or
/// O(nm log nm), whichever is less. Throws std::overflow_error if a sum does not fit.
template <class T>
std::vector<std::pair<long long, long long>> pair_sums(const std::vector<T>& a,
                                                       const std::vector<T>& b) {
  if (a.empty() || b.empty()) return {};
  const auto [a_low, a_high] = std::minmax_element(a.begin(), a.end());
  const auto [b_low, b_high] = std::minmax_element(b.begin(), b.end());
  long long low = 0, high = 0;
  if (__builtin_add_overflow(*a_low, *b_low, &low) ||
      __builtin_add_overflow(*a_high, *b_high, &high)) {
    throw std::overflow_error("a sum does not fit 64 bits");
  }
  std::vector<std::pair<long long, long long>> sums;
  if (internal::Limb(high) - internal::Limb(low) < internal::Limb{a.size()} * b.size()) {
    const auto counts = contest::convolution_ll(internal::histogram(a, *a_low, *a_high),
                                                internal::histogram(b, *b_low, *b_high));
    for (long long k = 0; k <= high - low; ++k) {
      if (counts[k] != 0) sums.emplace_back(low + k, counts[k]);
    }
    return sums;
  }
  std::vector<long long> each;
  for (const long long x : a) {
    for (const long long y : b) each.push_back(x + y);
  }
  std::sort(each.begin(), each.end());
  for (const long long sum : each) {
    if (sums.empty() || sums.back().first != sum) sums.emplace_back(sum, 0);
    ++sums.back().second;
  }
  return sums;
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
