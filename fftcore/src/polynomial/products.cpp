#include <fftcore/products.hpp>

#include <algorithm>
#include <span>
#include <stdexcept>
#include <utility>

#include "platform/call_scope.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"

namespace fftcore {
namespace {

// Splits where the two sides' lengths are closest, so that one long factor is multiplied once.
template <class List>
std::size_t balanced_split(std::span<List> factors) {
  std::size_t left = factors.front().size();
  std::size_t right = factors.back().size();
  std::size_t low = 1;
  for (std::size_t high = factors.size() - 1; low < high;) {
    if (left < right) {
      left += factors[low++].size();
    } else {
      right += factors[--high].size();
    }
  }
  return low;
}

// Depth first, so that a subtree's lists stay in the cache. Consumes the factors.
template <class List, class Multiply>
List multiply_subtree(std::span<List> factors, const ProductOptions& options, Multiply multiply) {
  if (factors.size() == 1) return std::move(factors.front());
  const std::size_t split = balanced_split(factors);
  const ProductOptions inner{options.method, options.threads};
  const List left = multiply_subtree(factors.first(split), inner, multiply);
  const List right = multiply_subtree(factors.subspan(split), inner, multiply);
  detail::throw_if_stopped();
  return multiply(left, left == right ? left : right, options);  // a square saves a transform
}

// With fewer than two factors the unit joins them, so that the result is always reduced.
template <class List, class Multiply>
List multiply_all(std::vector<List> factors, const List& unit, const ProductOptions& options,
                  Multiply multiply) {
  const detail::CallScope scope(options);
  if (std::ranges::any_of(factors, &List::empty)) return multiply(List{}, unit, options);
  while (factors.size() < 2) factors.push_back(unit);
  return multiply_subtree(std::span(factors), options, multiply);
}

template <class List>
List unit_list() {
  if constexpr (std::same_as<List, RationalList>) {
    return {unit_list<IntegerList>()};
  } else {
    List unit;
    unit.push_back(1);
    return unit;
  }
}

template <class List>
List residue_product_of(std::vector<List> factors, typename List::value_type modulus,
                        const ProductOptions& options) {
  return multiply_all(std::move(factors), unit_list<List>(), options,
                      [&](const List& a, const List& b, const ProductOptions& how) {
                        return convolve_mod(a, b, modulus, how);
                      });
}

// The list of values[index_of(0)], …, values[index_of(count − 1)].
template <class List, class IndexOf>
List gathered(const List& values, std::size_t count, IndexOf index_of) {
  if constexpr (std::same_as<List, RationalList>) {
    return reduced({gathered(values.numerators, count, index_of), values.denominator});
  } else {
    List result;
    result.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t index = index_of(i);
      if constexpr (!std::same_as<List, IntegerList>) {
        result.push_back(values[index]);
      } else if (values.is_word(index)) {
        result.push_back(values.word(index));
      } else {
        result.push_back(values.view(index).get_mpz_t());
      }
    }
    return result;
  }
}

// The polynomial modulo x^length − 1, or if it `alternates` modulo x^length + 1.

template <class T>
std::vector<T> fold(const std::vector<T>& values, std::size_t length, bool alternates) {
  std::vector<T> sums(length);
  bool negated = false;
  for (std::size_t start = 0; start < values.size(); start += length, negated ^= alternates) {
    const std::size_t count = std::min(length, values.size() - start);
    for (std::size_t k = 0; k < count; ++k)
      sums[k] += negated ? -values[start + k] : values[start + k];
  }
  return sums;
}

IntegerList fold(const IntegerList& values, std::size_t length, bool alternates) {
  IntegerList sums;
  sums.reserve(length);
  mpz_class sum;
  for (std::size_t k = 0; k < length; ++k) {
    std::int64_t word = 0;
    std::size_t i = k;
    bool negated = false;
    for (std::int64_t next = 0; i < values.size() && values.is_word(i);
         i += length, word = next, negated ^= alternates) {
      // The least 64-bit value is no word, so the negation cannot wrap.
      if (__builtin_add_overflow(word, negated ? -values.word(i) : values.word(i), &next)) break;
    }
    if (i >= values.size()) {
      sums.push_back(word);
      continue;
    }
    for (sum = word; i < values.size(); i += length, negated ^= alternates) {
      (negated ? mpz_sub : mpz_add)(sum.get_mpz_t(), sum.get_mpz_t(), values.view(i).get_mpz_t());
    }
    sums.push_back(sum);
  }
  return sums;
}

RationalList fold(const RationalList& values, std::size_t length, bool alternates) {
  return reduced({fold(values.numerators, length, alternates), values.denominator});
}

std::vector<std::uint32_t> narrow_residues(const IntegerList& values, std::uint32_t modulus) {
  auto words = detail::reserved_vector<std::uint32_t>(values.size());
  words.assign(values.words().begin(), values.words().end());
  // A sign bit for any value outside [0, modulus); no early exit, so that the loop is vectorised.
  std::uint64_t outside = 0;
  for (const std::uint64_t word : values.words()) outside |= word | (modulus - 1 - word);
  if (outside >> 63 == 0) return words;
  for (std::size_t i = 0; i < words.size(); ++i) {
    std::int64_t word = values.word(i);
    if (word < 0 || word >= modulus) {
      word = values.is_word(i)
                 ? word % modulus
                 : static_cast<std::int64_t>(mpz_fdiv_ui(values.view(i).get_mpz_t(), modulus));
    }
    words[i] = static_cast<std::uint32_t>(word < 0 ? word + modulus : word);
  }
  return words;
}

// The whole tree runs on 32-bit words, which halves its memory.
IntegerList narrow_product(std::vector<IntegerList> factors, std::uint32_t modulus,
                           const ProductOptions& options) {
  std::vector<std::vector<std::uint32_t>> narrow;
  narrow.reserve(factors.size());
  for (IntegerList& factor : factors) {
    narrow.push_back(narrow_residues(std::exchange(factor, {}), modulus));
  }
  const std::vector<std::uint32_t> words = product_mod(std::move(narrow), modulus, options);
  auto values = detail::reserved_vector<std::int64_t>(words.size());
  values.assign(words.begin(), words.end());
  return IntegerList(std::move(values));
}

}  // namespace

template <CoefficientList List>
List product(std::vector<List> factors, const ProductOptions& options) {
  return multiply_all(
      std::move(factors), unit_list<List>(), options,
      [](const List& a, const List& b, const ProductOptions& how) { return convolve(a, b, how); });
}

IntegerList product_mod(std::vector<IntegerList> factors, const mpz_class& modulus,
                        const ProductOptions& options) {
  const detail::CallScope scope(options);
  if (modulus > 0 && modulus.fits_uint_p()) {
    return narrow_product(std::move(factors), static_cast<std::uint32_t>(modulus.get_ui()),
                          options);
  }
  return multiply_all(std::move(factors), unit_list<IntegerList>(), options,
                      [&](const IntegerList& a, const IntegerList& b, const ProductOptions& how) {
                        return convolve_mod(a, b, modulus, how);
                      });
}

std::vector<std::uint32_t> product_mod(std::vector<std::vector<std::uint32_t>> factors,
                                       std::uint32_t modulus, const ProductOptions& options) {
  return residue_product_of(std::move(factors), modulus, options);
}

std::vector<std::uint64_t> detail::product_of_words(std::vector<std::vector<std::uint64_t>> factors,
                                                    std::uint64_t modulus,
                                                    const ProductOptions& options) {
  return residue_product_of(std::move(factors), modulus, options);
}

template <CoefficientList List>
List reversed(const List& values) {
  return gathered(values, values.size(), [&](std::size_t i) { return values.size() - 1 - i; });
}

template <CoefficientList List>
List slice(const List& values, std::size_t first, std::size_t count) {
  if (first > values.size() || count > values.size() - first) {
    throw std::out_of_range("the slice passes the end of the list");
  }
  return gathered(values, count, [&](std::size_t i) { return first + i; });
}

template <CoefficientList List>
List wrapped(const List& values, std::size_t length) {
  if (length == 0) throw std::invalid_argument("the cyclic length must be at least 1");
  return fold(values, length, false);
}

template <CoefficientList List>
List detail::wrapped_with_signs(const List& values, std::size_t length) {
  if (length == 0) throw std::invalid_argument("the cyclic length must be at least 1");
  return fold(values, length, true);
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define FFTCORE_INSTANTIATE_PRODUCTS(List)                         \
  template List product(std::vector<List>, const ProductOptions&); \
  template List reversed(const List&);                             \
  template List slice(const List&, std::size_t, std::size_t);      \
  template List wrapped(const List&, std::size_t);                 \
  template List detail::wrapped_with_signs(const List&, std::size_t);
// NOLINTEND(bugprone-macro-parentheses)

FFTCORE_INSTANTIATE_PRODUCTS(IntegerList)
FFTCORE_INSTANTIATE_PRODUCTS(RationalList)
FFTCORE_INSTANTIATE_PRODUCTS(std::vector<double>)
FFTCORE_INSTANTIATE_PRODUCTS(std::vector<std::complex<double>>)

}  // namespace fftcore
