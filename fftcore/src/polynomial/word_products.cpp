// Correlation, products that wrap around and many factors, on spans of machine words.

#include <fftcore/products.hpp>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "platform/scratch.hpp"

namespace fftcore {
namespace {

template <class Word>
std::vector<Word> reversed_words(std::span<const Word> words) {
  auto result = detail::reserved_vector<Word>(words.size());
  result.assign(words.rbegin(), words.rend());
  return result;
}

IntegerList list_of_words(std::span<const std::int64_t> words) {
  auto copy = detail::reserved_vector<std::int64_t>(words.size());
  copy.assign(words.begin(), words.end());
  return IntegerList(std::move(copy));
}

std::vector<std::int64_t> words_of_list(const IntegerList& list) {
  auto words = detail::reserved_vector<std::int64_t>(list.size());
  words.assign(list.words().begin(), list.words().end());
  for (std::size_t k = 0; !list.all_words() && k < list.size(); ++k) {
    if (list.is_word(k)) continue;
    const IntegerList::View term = list.view(k);
    if (mpz_fits_slong_p(term.get_mpz_t()) == 0) {
      throw std::overflow_error("a term of the product does not fit 64 bits");
    }
    words[k] = mpz_get_si(term.get_mpz_t());
  }
  return words;
}

enum class Wrap { cyclic, negacyclic };

/// The polynomial modulo x^length ∓ 1 and the modulus, as `length` reduced terms.
template <class Word>
std::vector<Word> wrapped_residues(std::span<const Word> words, std::size_t length, Word modulus,
                                   Wrap wrap) {
  auto sums = detail::zero_vector<Word>(length);
  for (std::size_t start = 0; start < words.size(); start += length) {
    const std::size_t count = std::min(length, words.size() - start);
    const bool negated = wrap == Wrap::negacyclic && start / length % 2 == 1;
    for (std::size_t k = 0; k < count; ++k) {
      const Word word = words[start + k], residue = word < modulus ? word : word % modulus;
      const Word taken = negated ? residue : modulus - residue;
      sums[k] += (sums[k] < taken ? modulus : 0) - taken;
    }
  }
  return sums;
}

template <class Word>
std::vector<Word> wrapped_product(std::span<const Word> a, std::span<const Word> b,
                                  std::size_t length, Word modulus, Wrap wrap,
                                  const ProductOptions& options) {
  if (length == 0) throw std::invalid_argument("the cyclic length must be at least 1");
  if (modulus == 0) throw std::invalid_argument("the modulus must be at least 1");
  const bool is_square = a.data() == b.data() && a.size() == b.size();
  std::vector<Word> short_a, short_b;
  if (a.size() > length) a = short_a = wrapped_residues(a, length, modulus, wrap);
  if (is_square) b = a;
  if (b.size() > length) b = short_b = wrapped_residues(b, length, modulus, wrap);
  return wrapped_residues<Word>(convolve_mod(a, b, modulus, options), length, modulus, wrap);
}

}  // namespace

std::vector<std::int64_t> correlate(std::span<const std::int64_t> a,
                                    std::span<const std::int64_t> b,
                                    const ProductOptions& options) {
  return convolve(a, reversed_words(b), options);
}

std::vector<std::uint32_t> correlate_mod(std::span<const std::uint32_t> a,
                                         std::span<const std::uint32_t> b, std::uint64_t modulus,
                                         const ProductOptions& options) {
  return convolve_mod(a, reversed_words(b), detail::word_modulus(modulus), options);
}

std::vector<std::uint64_t> correlate_mod(std::span<const std::uint64_t> a,
                                         std::span<const std::uint64_t> b, std::uint64_t modulus,
                                         const ProductOptions& options) {
  return convolve_mod(a, reversed_words(b), modulus, options);
}

// This, the negacyclic product and product_of_words() work on integers of any size: a value on the
// way may pass 64 bits and cancel later.
std::vector<std::int64_t> convolve_cyclic(std::span<const std::int64_t> a,
                                          std::span<const std::int64_t> b, std::size_t length,
                                          const ProductOptions& options) {
  return words_of_list(convolve_cyclic(list_of_words(a), list_of_words(b), length, options));
}

std::vector<std::uint32_t> convolve_cyclic_mod(std::span<const std::uint32_t> a,
                                               std::span<const std::uint32_t> b, std::size_t length,
                                               std::uint64_t modulus,
                                               const ProductOptions& options) {
  return wrapped_product(a, b, length, detail::word_modulus(modulus), Wrap::cyclic, options);
}

std::vector<std::uint64_t> convolve_cyclic_mod(std::span<const std::uint64_t> a,
                                               std::span<const std::uint64_t> b, std::size_t length,
                                               std::uint64_t modulus,
                                               const ProductOptions& options) {
  return wrapped_product(a, b, length, modulus, Wrap::cyclic, options);
}

std::vector<std::int64_t> convolve_negacyclic(std::span<const std::int64_t> a,
                                              std::span<const std::int64_t> b, std::size_t length,
                                              const ProductOptions& options) {
  return words_of_list(convolve_negacyclic(list_of_words(a), list_of_words(b), length, options));
}

std::vector<std::uint32_t> convolve_negacyclic_mod(std::span<const std::uint32_t> a,
                                                   std::span<const std::uint32_t> b,
                                                   std::size_t length, std::uint64_t modulus,
                                                   const ProductOptions& options) {
  return wrapped_product(a, b, length, detail::word_modulus(modulus), Wrap::negacyclic, options);
}

std::vector<std::uint64_t> convolve_negacyclic_mod(std::span<const std::uint64_t> a,
                                                   std::span<const std::uint64_t> b,
                                                   std::size_t length, std::uint64_t modulus,
                                                   const ProductOptions& options) {
  return wrapped_product(a, b, length, modulus, Wrap::negacyclic, options);
}

std::vector<std::int64_t> detail::product_of_words(std::vector<std::vector<std::int64_t>> factors,
                                                   const ProductOptions& options) {
  std::vector<IntegerList> lists;
  lists.reserve(factors.size());
  for (std::vector<std::int64_t>& factor : factors) lists.emplace_back(std::move(factor));
  return words_of_list(product(std::move(lists), options));
}

}  // namespace fftcore
