#include <fftcore/internal/shaped_product.hpp>

#include <algorithm>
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
      term.exponent =
          shape.cyclic ? term.exponent % *shape.cyclic : term.exponent - shape.kept->first;
      if (shape.kept && term.exponent >= shape.kept->count) term.coefficient = 0;
    }
    *part = SparsePolynomial(std::move(terms));
  }
  return expansion;
}

// Each partial product is wrapped, so that none is longer than 2N.
template <class List, class Multiply>
List cyclic_product(std::span<List> factors, std::size_t length, Multiply multiply) {
  const auto within = [&](List list) {
    return list.size() > length ? wrapped(list, length) : std::move(list);
  };
  if (factors.size() == 1) return within(std::move(factors[0]));
  std::vector<List> halves;
  halves.push_back(cyclic_product(factors.first(factors.size() / 2), length, multiply));
  halves.push_back(cyclic_product(factors.subspan(factors.size() / 2), length, multiply));
  return within(multiply(std::move(halves)));
}

template <class List, class Multiply>
List dense_product(std::vector<List> factors, const ProductShape& shape, Multiply multiply) {
  if (shape.cyclic)
    return wrapped(cyclic_product(std::span(factors), *shape.cyclic, multiply), *shape.cyclic);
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
  for (Expansion& factor : factors) factor = fitted(std::move(factor), {.cyclic = shape.cyclic});
  return fitted(expander.product(factors), shape);
}

template <CoefficientList List>
List shaped_product(std::vector<List> factors, const ProductShape& shape,
                    const ProductOptions& options) {
  return dense_product(std::move(factors), shape,
                       [&](std::vector<List> lists) { return product(std::move(lists), options); });
}

IntegerList shaped_product_mod(std::vector<IntegerList> factors, const mpz_class& modulus,
                               const ProductShape& shape, const ProductOptions& options) {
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
