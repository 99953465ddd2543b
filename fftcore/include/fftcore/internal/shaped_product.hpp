#pragma once

// A product of many polynomials that is wrapped around, or of which only some terms are kept.

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <fftcore/internal/expansion.hpp>
#include <fftcore/products.hpp>

namespace fftcore::internal {

/// At most one of `cyclic` and `kept` is set.
struct ProductShape {
  /// The N of x^N − 1.
  std::optional<std::uint64_t> cyclic{};
  /// From terms_of(), for a mode that does not keep all.
  std::optional<TermRange> kept{};
  /// Whether the product is taken modulo x^N + 1 instead.
  bool is_negacyclic = false;
};

struct FactorSize {
  /// With the zeros, and the terms that are stored.
  std::uint64_t length, terms;
};

/// Whether the product of Expansions is estimated to be faster than that of lists.
bool is_sparse_product(std::span<const FactorSize> factors, const ProductShape& shape);
/// The terms of the longest list that the product of lists builds.
double longest_list(std::span<const FactorSize> factors, const ProductShape& shape);
/// The terms of the result, zeros too. Throws std::domain_error past the limit on the degree.
std::uint64_t shaped_length(std::span<const FactorSize> factors, const ProductShape& shape);

/// Of at least one factor. Exponents count from the first term that is kept.
Expansion shaped_product(std::vector<Expansion> factors, const ProductShape& shape,
                         const Expander& expander);
/// For RationalList and vectors of real or complex doubles.
template <CoefficientList List>
List shaped_product(std::vector<List> factors, const ProductShape& shape,
                    const ProductOptions& options);
IntegerList shaped_product_mod(std::vector<IntegerList> factors, const mpz_class& modulus,
                               const ProductShape& shape, const ProductOptions& options);

}  // namespace fftcore::internal
