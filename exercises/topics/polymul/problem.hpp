#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <fftcore/internal/shaped_product.hpp>

#include "numbers/polynomial.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

/// A product of polynomials. They are not reduced by the modulus yet, and may hold fractions.
struct ProductProblem : PolynomialOptions {
  /// The mode and the correlation need two factors.
  ConvolutionMode mode = ConvolutionMode::full;
  bool correlates = false;
  /// Its cycle is given, and its kept terms follow from the mode.
  internal::ProductShape shape{};
  /// Steps are the schoolbook's unless it names another.
  ProductMethod method = ProductMethod::automatic;
  /// Of the steps by `fft`: ω is e^(sign·2πi/n), or with a modulus root^sign.
  int sign = +1;
  std::optional<mpz_class> root{};
  unsigned threads = 1;
  /// To which a floating answer is judged.
  int digits = 12;

  // read_operands() sets the rest.

  /// At least one. For a correlation the second is reversed already.
  std::vector<Polynomial> factors{};
  /// The text of a lone factor that is a short expression: its steps multiply out the brackets.
  std::string written{};
  /// The factors' letter; empty if all are lists.
  std::string variable{};
  /// Whether any factor is floating, and whether any was written with a decimal.
  bool floating = false;
  bool decimal = false;
};

void read_operands(ProductProblem& problem, std::span<const Operand> operands);

struct ProductAnswer {
  Polynomial polynomial{};
  /// Of the largest product that was taken.
  ProductMethod method = ProductMethod::schoolbook;
  /// A power of ten below which the digits of floating values are rounding error, or 0.
  double resolution = 0;
};

/// Refuses a product that passes the limits or the memory before it starts on it.
ProductAnswer solve(ProductProblem problem, const Context& context);
Steps explain(const ProductProblem& problem, const Context& context);
Verdict check(const ProductProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
