// Exact convolution modulo any number.
#ifndef FFTCORE_CONTEST_CONVOLUTION
#define FFTCORE_CONTEST_CONVOLUTION
#include "internal/hide_macros.hpp"

#include <cmath>
#include <limits>
#include <stdexcept>
#include <vector>

#include "internal/product.hpp"

namespace fftcore {
inline namespace contest {

// Each convolution is c[k] = the sum of a[i] * b[k - i], for k < n + m - 1 <= 2^27, in
// O((n + m) log(n + m)); it is empty if an operand is.

/// c[k] in [0, mod), for any mod >= 1 whose residues fit T. Inputs may be negative or unreduced.
template <class T>
internal::IfInteger<T> convolution(const std::vector<T>& a, const std::vector<T>& b,
                                   unsigned long long mod) {
  using namespace internal;
  if (mod == 0 || mod - 1 > Limb(std::numeric_limits<T>::max())) {
    throw std::invalid_argument("the modulus is 0, or too large for the element type");
  }
  if (a.empty() || b.empty()) return {};
  if constexpr (sizeof(T) <= 8) {
    if (is_direct(a.size(), b.size(), mod) ||
        std::max(largest(operand(a)), largest(operand(b))) < mod) {
      auto c = new_list<T>(a.size() + b.size() - 1);
      multiply_mod(operand(a), operand(b), mod, c.data());
      return c;
    }
  }
  const auto reduced = [mod](const std::vector<T>& list) {
    std::vector<Limb> result(list.size());
    for (Size i = 0; i < list.size(); ++i) result[i] = residue(list[i], mod);
    return result;
  };
  const auto c = contest::convolution(reduced(a), reduced(b), mod);
  return std::vector<T>(c.begin(), c.end());
}

template <unsigned long long mod = 998244353, class T>
internal::IfInteger<T> convolution(const std::vector<T>& a, const std::vector<T>& b) {
  return contest::convolution(a, b, mod);
}

/// For a modint: any type with a static mod(), val(), and a constructor from an integer.
template <class Mint, class = decltype(Mint::mod(), std::declval<const Mint&>().val())>
std::vector<Mint> convolution(const std::vector<Mint>& a, const std::vector<Mint>& b) {
  using namespace internal;
  if constexpr (is_plain_word<Mint>) {
    if (a.empty() || b.empty()) return {};
    auto c = new_list<Mint>(a.size() + b.size() - 1);
    multiply_mod<Word>({(const Word*)a.data(), a.size()}, {(const Word*)b.data(), b.size()},
                       Mint::mod(), (Word*)c.data());
    return c;
  } else {
    const auto values = [](const std::vector<Mint>& list) {
      auto result = new_list<std::decay_t<decltype(list[0].val())>>(list.size());
      for (Size i = 0; i < list.size(); ++i) result[i] = list[i].val();
      return result;
    };
    const auto c = contest::convolution(values(a), values(b), Mint::mod());
    return std::vector<Mint>(c.begin(), c.end());
  }
}

/// c[k] modulo 2^64, for an unsigned 64-bit T.
template <class T>
std::vector<T> convolution_mod_2_64(const std::vector<T>& a, const std::vector<T>& b) {
  static_assert(std::is_unsigned_v<T> && sizeof(T) == 8);
  using namespace internal;
  if (a.empty() || b.empty()) return {};
  if (std::min(a.size(), b.size()) <= 64) return wrapping_schoolbook(operand(a), operand(b));
  Buffer memory;
  const Rows digits = exact_product(operand(a), operand(b), memory);
  auto c = new_list<T>(digits.size);
  for (Size k = 0; k < c.size(); ++k) c[k] = digits.value<T>(k);
  return c;
}

/// c[k] exactly. Throws std::overflow_error if one does not fit.
inline std::vector<long long> convolution_ll(const std::vector<long long>& a,
                                             const std::vector<long long>& b) {
  using namespace internal;
  if (a.empty() || b.empty()) return {};
  const auto x = operand(a), y = operand(b);
  if (std::min(x.size, y.size) <= 32 && product_bound(x, y) < 9e18) {
    return wrapping_schoolbook(x, y);
  }
  Buffer memory;
  const Rows digits = exact_product(x, y, memory);
  auto c = new_list<long long>(digits.size);
  for (Size k = 0; k < c.size(); ++k) {
    c[k] = static_cast<long long>(digits.value<Limb>(k));
    // Centred digits cannot cancel, so the double errs by a relative 2^-48, and a wrap by 2^64.
    if (digits.count > 2 && std::abs(digits.value<double>(k) - double(c[k])) > 0x1p62) {
      throw std::overflow_error("a term does not fit 64 bits");
    }
  }
  return c;
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
