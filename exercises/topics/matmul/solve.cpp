// Hands the problem to the library's product for its kind of cells.

#include <fftcore/internal/estimates.hpp>

#include "topics/matmul/problem.hpp"

#include <string>
#include <utility>

#include "text/error.hpp"
#include "topics/algebra.hpp"

namespace fftcore::exercises {
namespace {

Rows read_matrix(const Operand& operand, const PolynomialOptions& options) {
  Rows rows = read_rows(operand, options.domain, options.list);
  if (rows.cells.size() == 0) throw Error({rows.file}, "there are no numbers");
  return rows;
}

std::string shape_of(const Rows& rows) {
  return std::to_string(rows.height()) + "×" + std::to_string(rows.width);
}

using Cells = Matrix<Numbers>;

Cells cells_of(Rows& rows) { return {rows.height(), rows.width, std::move(rows.cells)}; }

void require_room(const Cells& a, const Cells& b, const std::optional<mpz_class>& modulus,
                  const Context& context) {
  const internal::MatrixShapes shapes{a.rows, a.columns, b.columns};
  require_terms(static_cast<double>(shapes.rows) * static_cast<double>(shapes.columns), 0,
                "the product", context);
  const Numbers &x = a.cells, &y = b.cells;
  context.require_memory(
      x.floating || y.floating
          ? floating_matrix_bytes(shapes, !x.imaginary.empty() || !y.imaginary.empty())
          : matrix_bytes(shapes, x.exact.numerators, y.exact.numerators, modulus),
      "the product");
}

ComplexMatrix complex_matrix(const Cells& a, const Context& context) {
  return {a.rows, a.columns, a.cells.to_complex(context)};
}

RealMatrix real_matrix(const Cells& a, const Context& context) {
  return {a.rows, a.columns, a.cells.to_real(context)};
}

RationalMatrix exact_matrix(Cells& a) { return {a.rows, a.columns, std::move(a.cells.exact)}; }

Numbers product_cells(Cells a, Cells b, const std::optional<mpz_class>& modulus,
                      const MatrixOptions& options, const Context& context) {
  require_room(a, b, modulus, context);
  if (!a.cells.imaginary.empty() || !b.cells.imaginary.empty()) {
    return floating_numbers(
        multiply(complex_matrix(a, context), complex_matrix(b, context), options).cells, context);
  }
  if (a.cells.floating || b.cells.floating) {
    return floating_numbers(
        multiply(real_matrix(a, context), real_matrix(b, context), options).cells);
  }
  const RationalMatrix x = exact_matrix(a), y = exact_matrix(b);
  RationalMatrix product =
      modulus ? multiply_mod(x, y, *modulus, options) : multiply(x, y, options);
  return {.exact = std::move(product.cells), .decimal = a.cells.decimal || b.cells.decimal};
}

/// How many factors go left of the last product. Every partial product keeps the chain's shortest
/// side, so that A·B·v multiplies no two square matrices; among equal sides the tree is balanced.
std::size_t chain_split(std::span<const Rows> chain) {
  const auto rank = [&](std::size_t k) {
    return std::pair(chain[k].height(), std::max(k, chain.size() - k));
  };
  std::size_t best = 1;
  for (std::size_t k = 2; k < chain.size(); ++k) best = rank(k) < rank(best) ? k : best;
  const std::size_t rows = chain.front().height(), columns = chain.back().width;
  if (chain[best].height() <= std::min(rows, columns)) return best;
  return rows <= columns ? chain.size() - 1 : 1;
}

Cells chain_product(std::span<Rows> chain, const std::optional<mpz_class>& modulus,
                    const MatrixOptions& options, const Context& context) {
  if (chain.size() == 1) return cells_of(chain[0]);
  const std::size_t split = chain_split(chain);
  Cells left = chain_product(chain.first(split), modulus, options, context);
  Cells right = chain_product(chain.subspan(split), modulus, options, context);
  return {left.rows, right.columns,
          product_cells(std::move(left), std::move(right), modulus, options, context)};
}

Numbers power_cells(Cells a, const mpz_class& exponent, const std::optional<mpz_class>& modulus,
                    MatrixOptions options, const Context& context) {
  require_room(a, a, modulus, context);
  if (!a.cells.imaginary.empty())
    return floating_numbers(matrix_power(complex_matrix(a, context), exponent, options).cells,
                            context);
  if (a.cells.floating)
    return floating_numbers(matrix_power(real_matrix(a, context), exponent, options).cells);
  RationalMatrix power =
      within_memory(context, "the power", [&](std::optional<std::uint64_t> limit) {
        options.memory_limit = limit;
        return modulus ? matrix_power_mod(exact_matrix(a), exponent, *modulus, options)
                       : matrix_power(exact_matrix(a), exponent, options);
      });
  return {.exact = std::move(power.cells), .decimal = a.cells.decimal};
}

}  // namespace

void read_operands(MatrixProblem& problem, std::span<const Operand> operands) {
  std::vector<Rows>& factors = problem.factors;
  for (const Operand& operand : operands) factors.push_back(read_matrix(operand, problem));
  if (problem.exponent && factors[0].width != factors[0].height()) {
    throw Error("--power needs a square matrix, and this is " + shape_of(factors[0]));
  }
  for (std::size_t k = 1; k < factors.size(); ++k) {
    const Rows &a = factors[k - 1], &b = factors[k];
    if (a.width == b.height()) continue;
    const auto name = [&](std::size_t place) {
      return factors.size() == 2 ? std::string(1, "AB"[place]) : filled("matrix {}", place + 1);
    };
    const bool is_row_for_column = b.height() == 1 && b.width == a.width;
    throw Error(
        filled("cannot multiply {} by {}: {} needs as many columns as {} has rows{}", shape_of(a),
               shape_of(b), name(k - 1), name(k),
               is_row_for_column ? "; write a column as '1; 2; 3' or a number a line" : ""));
  }
}

MatrixAnswer solve(MatrixProblem problem, const Context& context) {
  const Advance task = context.start_task("multiplying");
  std::vector<Rows>& factors = problem.factors;
  MatrixAnswer answer{{factors.front().height(), factors.back().width}};
  const MatrixOptions options{problem.method, problem.threads, &answer.method, context.stop};
  answer.cells = problem.exponent ? power_cells(cells_of(factors[0]), *problem.exponent,
                                                problem.modulus, options, context)
                                  : chain_product(factors, problem.modulus, options, context).cells;
  return answer;
}

}  // namespace fftcore::exercises
