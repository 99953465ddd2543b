#include <fftcore/internal/shaped_product.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace fftcore::internal {
namespace {

Expansion fitted(Expansion expansion, const ProductShape& shape) {
  if (!shape.cyclic && !shape.kept) return expansion;
  for (SparsePolynomial* part : {&expansion.real, &expansion.imaginary}) {
    std::vector<SparsePolynomial::Term> terms = std::move(*part).terms();
    for (SparsePolynomial::Term& term : terms) {
      if (shape.is_negacyclic && term.exponent / *shape.cyclic % 2 == 1)
        term.coefficient = -term.coefficient;
      term.exponent =
          shape.cyclic ? term.exponent % *shape.cyclic : term.exponent - shape.kept->first;
      if (shape.kept && term.exponent >= shape.kept->count) term.coefficient = 0;
    }
    *part = SparsePolynomial(std::move(terms));
  }
  return expansion;
}

template <class List>
List wrapped_to(const List& list, const ProductShape& shape) {
  return shape.is_negacyclic ? detail::wrapped_with_signs(list, *shape.cyclic)
                             : wrapped(list, *shape.cyclic);
}

// Each partial product is wrapped, so that none is longer than 2N.
template <class List, class Multiply>
List cyclic_product(std::span<List> factors, const ProductShape& shape, Multiply multiply) {
  const auto within = [&](List list) {
    return list.size() > *shape.cyclic ? wrapped_to(list, shape) : std::move(list);
  };
  if (factors.size() == 1) return within(std::move(factors[0]));
  std::vector<List> halves;
  halves.push_back(cyclic_product(factors.first(factors.size() / 2), shape, multiply));
  halves.push_back(cyclic_product(factors.subspan(factors.size() / 2), shape, multiply));
  return within(multiply(std::move(halves)));
}

// The kept terms of a·b alone, where the library has a slice for such values.

template <class Value>
std::optional<std::vector<Value>> kept_terms(const std::vector<Value>& a,
                                             const std::vector<Value>& b, TermRange kept,
                                             const ProductOptions& options) {
  std::vector<Value> terms(kept.count);
  convolve_slice(std::span(terms), kept.first, a, b, options);
  return terms;
}

std::optional<RationalList> kept_terms(const RationalList& a, const RationalList& b, TermRange kept,
                                       const ProductOptions& options) {
  const auto bits_of = [](const IntegerList& list) -> std::uint64_t {
    std::uint64_t all = list.all_words() ? 0 : UINT64_MAX;
    for (const std::int64_t word : list.words())
      all |= word < 0 ? 0 - static_cast<std::uint64_t>(word) : word;
    return std::bit_width(all);
  };
  // A term is a sum of at most min(n, m) products, so it fits a word.
  if (bits_of(a.numerators) + bits_of(b.numerators) + std::bit_width(std::min(a.size(), b.size())) >
      63)
    return std::nullopt;
  std::vector<std::int64_t> terms(kept.count);
  convolve_slice(terms, kept.first, a.numerators.words(), b.numerators.words(), options);
  return reduced({IntegerList(std::move(terms)), a.denominator * b.denominator});
}

/// For a modulus that a Word holds, and that is below 2^63.
template <class Word>
IntegerList kept_residues(std::span<IntegerList> factors, std::uint64_t modulus, TermRange kept,
                          const ProductOptions& options) {
  const auto words_of = [&](IntegerList& list) {
    const auto is_word = [](std::int64_t value) { return std::in_range<Word>(value); };
    if (!std::ranges::all_of(list.words(), is_word)) list = residues({std::move(list)}, modulus);
    return std::vector<Word>(list.words().begin(), list.words().end());
  };
  std::vector<Word> terms(kept.count);
  convolve_mod_slice(terms, kept.first, words_of(factors[0]), words_of(factors[1]),
                     static_cast<Word>(modulus), options);
  return IntegerList(std::vector<std::int64_t>(terms.begin(), terms.end()));
}

template <class List, class Multiply>
List dense_product(std::vector<List> factors, const ProductShape& shape, Multiply multiply) {
  if (shape.cyclic) return wrapped_to(cyclic_product(std::span(factors), shape, multiply), shape);
  List full = multiply(std::move(factors));
  if (shape.kept) return slice(full, shape.kept->first, shape.kept->count);
  return full;
}

}  // namespace

bool is_sparse_product(std::span<const FactorSize> factors, const ProductShape& shape) {
  // A term of a sparse product costs about as much as this many of a dense one.
  constexpr double term_cost = 32;
  auto length = static_cast<double>(shape.cyclic.value_or(0));
  double terms = 0;
  for (const FactorSize& factor : factors) {
    length += static_cast<double>(factor.length);
    terms += static_cast<double>(factor.terms);
  }
  return length > term_cost * terms;
}

double longest_list(std::span<const FactorSize> factors, const ProductShape& shape) {
  const double cycle = shape.cyclic ? static_cast<double>(*shape.cyclic) : HUGE_VAL;
  double length = 1;
  for (const FactorSize& factor : factors)
    length += std::min(static_cast<double>(factor.length), cycle) - 1;
  return shape.cyclic ? std::clamp(length, cycle, 2 * cycle) : length;
}

std::uint64_t shaped_length(std::span<const FactorSize> factors, const ProductShape& shape) {
  mpz_class length = 1;
  for (const FactorSize& factor : factors) length += factor.length - 1;
  if (shape.cyclic || shape.kept) length = shape.kept ? shape.kept->count : *shape.cyclic;
  if (length > largest_exponent + 1)
    throw std::domain_error("the degree passes the limit of 10^18");
  return length.get_ui();
}

Expansion shaped_product(std::vector<Expansion> factors, const ProductShape& shape,
                         const Expander& expander) {
  for (Expansion& factor : factors)
    factor =
        fitted(std::move(factor), {.cyclic = shape.cyclic, .is_negacyclic = shape.is_negacyclic});
  return fitted(expander.product(factors), shape);
}

template <CoefficientList List>
List shaped_product(std::vector<List> factors, const ProductShape& shape,
                    const ProductOptions& options) {
  if (shape.kept && factors.size() == 2) {
    if (auto terms = kept_terms(factors[0], factors[1], *shape.kept, options))
      return std::move(*terms);
  }
  return dense_product(std::move(factors), shape,
                       [&](std::vector<List> lists) { return product(std::move(lists), options); });
}

IntegerList shaped_product_mod(std::vector<IntegerList> factors, const mpz_class& modulus,
                               const ProductShape& shape, const ProductOptions& options) {
  if (shape.kept && factors.size() == 2 && modulus > 0 && modulus.fits_slong_p()) {
    return modulus.fits_uint_p()
               ? kept_residues<std::uint32_t>(factors, modulus.get_ui(), *shape.kept, options)
               : kept_residues<std::uint64_t>(factors, modulus.get_ui(), *shape.kept, options);
  }
  IntegerList values =
      dense_product(std::move(factors), shape, [&](std::vector<IntegerList> lists) {
        return product_mod(std::move(lists), modulus, options);
      });
  if (shape.cyclic) values = residues({std::move(values)}, modulus);
  return values;
}

using Reals = std::vector<double>;
using Complexes = std::vector<std::complex<double>>;
template RationalList shaped_product(std::vector<RationalList>, const ProductShape&,
                                     const ProductOptions&);
template Reals shaped_product(std::vector<Reals>, const ProductShape&, const ProductOptions&);
template Complexes shaped_product(std::vector<Complexes>, const ProductShape&,
                                  const ProductOptions&);

}  // namespace fftcore::internal
