// Products of exact lists and matrices.

#include <fftcore/internal/estimates.hpp>
#include <fftcore/matrix.hpp>
#include <fftcore/products.hpp>
#include <fftcore/sparse.hpp>

#include "binding/exact.hpp"

namespace fftcore::python {
namespace {

void require_room_for_product(const Operands& o, std::size_t least_length = 0) {
  std::vector<internal::ExactFactor> factors;
  double length = 1;
  for (const RationalList& list : o.lists) {
    if (list.empty()) return;
    factors.push_back({list.numerators, list.size()});
    length += static_cast<double>(list.size() - 1);
  }
  const double each = o.options.modulus ? internal::modular_term_bytes(*o.options.modulus)
                                        : internal::exact_term_bytes(factors, length);
  o.context.require_memory(length * each + 16 * static_cast<double>(least_length), "this product");
}

RationalList in_modulus(RationalList list, const Operands& o) {
  if (o.options.modulus) return {residues(list, *o.options.modulus)};
  return list;
}

Lists multiply_lists(Operands& o) {
  require_room_for_product(o);
  if (!o.options.modulus) return only(product(std::move(o.lists), o.product_options()));
  std::vector<IntegerList> factors;
  for (const RationalList& list : o.lists) factors.push_back(residues(list, *o.options.modulus));
  return only(product_mod(std::move(factors), *o.options.modulus, o.product_options()));
}

template <auto Convolve>
Lists multiply_wrapped(Operands& o) {
  require_room_for_product(o, o.size(0));
  const RationalList a = in_modulus(o.lists.at(0), o), b = in_modulus(o.lists.at(1), o);
  return only(in_modulus(Convolve(a, b, o.size(0), o.product_options()), o));
}

/// Each operand, and the result, is its exponents and then its coefficients.
Lists multiply_sparse(Operands& o) {
  const auto operand = [&](std::size_t first) {
    std::vector<SparsePolynomial::Term> terms;
    for (const std::int64_t exponent : o.words(first)) {
      if (exponent < 0) throw std::invalid_argument("an exponent cannot be negative");
      terms.push_back({static_cast<std::uint64_t>(exponent), o.lists.at(first + 1)[terms.size()]});
    }
    return SparsePolynomial(std::move(terms));
  };
  const auto& modulus = o.options.modulus;
  const SparsePolynomial result =
      modulus ? multiply_mod(operand(0), operand(2), *modulus, o.product_options())
              : multiply(operand(0), operand(2), o.product_options());
  IntegerList exponents;
  std::vector<mpq_class> coefficients;
  for (const auto& [exponent, coefficient] : result.terms()) {
    exponents.push_back(exponent);
    coefficients.push_back(coefficient);
  }
  return {RationalList{exponents}, to_rational_list(coefficients)};
}

MatrixOptions matrix_options(const Operands& o) {
  return {
      .threads = o.options.threads, .stop = o.options.stop, .memory_limit = o.options.memory_limit};
}

Lists multiply_matrices(Operands& o) {
  const RationalMatrix a{o.size(0), o.size(1), std::move(o.lists.at(0))};
  const RationalMatrix b{o.size(2), o.size(3), std::move(o.lists.at(1))};
  const auto& modulus = o.options.modulus;
  o.context.require_memory(internal::matrix_bytes({a.rows, a.columns, b.columns},
                                                  a.cells.numerators, b.cells.numerators, modulus),
                           "this product");
  return only(modulus ? multiply_mod(a, b, *modulus, matrix_options(o)).cells
                      : multiply(a, b, matrix_options(o)).cells);
}

Lists raise_matrix(Operands& o) {
  const RationalMatrix a{o.size(0), o.size(1), std::move(o.lists.at(0))};
  const auto& modulus = o.options.modulus;
  return only(modulus ? matrix_power_mod(a, o.integer(2), *modulus, matrix_options(o)).cells
                      : matrix_power(a, o.integer(2), matrix_options(o)).cells);
}

}  // namespace

void add_products(ExactCalls& calls) {
  calls["multiply"] = {multiply_lists, true};
  calls["cyclic"] = {multiply_wrapped<convolve_cyclic<RationalList>>, true};
  calls["negacyclic"] = {multiply_wrapped<convolve_negacyclic<RationalList>>, true};
  calls["multiply_sparse"] = {multiply_sparse};
  calls["matmul"] = {multiply_matrices, true};
  calls["matrix_power"] = {raise_matrix};
}

}  // namespace fftcore::python
