#include "numbers/functions.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <stdexcept>
#include <utility>

#include "text/ascii.hpp"

namespace fftcore::formats {
namespace {

using internal::Expansion;

// Two doubles carry the whole of a long double.
long double widened(const SparsePolynomial& constant) {
  if (constant.terms().empty()) return 0;
  const mpq_class& value = constant.terms().front().coefficient;
  if (abs(value) > 700) throw std::domain_error("the argument passes the limit of 700");
  const double high = value.get_d();
  return static_cast<long double>(high) + mpq_class(value - high).get_d();
}

Expansion as_constant(long double value) {
  const auto high = static_cast<double>(value);
  return Expansion::monomial(mpq_class(high) + static_cast<double>(value - high));
}

// cos(π/2) is 0, not the rounding error of π.
std::complex<long double> on_unit_circle(long double angle) {
  const auto cleaned = [&](long double part) {
    return std::abs(part) < 1e-17L * std::abs(angle) ? 0 : part;
  };
  return {cleaned(std::cos(angle)), cleaned(std::sin(angle))};
}

}  // namespace

std::optional<Function> function_named(std::string_view name) {
  constexpr std::array names{"sqrt", "exp", "cos", "sin"};
  take(name, "\\");
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (equals_without_case(name, names[k])) return static_cast<Function>(k);
  }
  return std::nullopt;
}

bool is_pi(std::string_view name) {
  return name == "pi" || name == "Pi" || name == "\\pi" || name == "π";
}

bool is_number_constructor(std::string_view name) {
  const auto starts_name = [&](const char* type) { return name.starts_with(type); };
  if (take(name, "np.") || take(name, "numpy.")) {
    return std::ranges::any_of(std::array{"int", "uint", "float", "complex"}, starts_name);
  }
  constexpr std::array names{"Fraction", "Rational", "Decimal", "Integer", "mpz", "mpq"};
  return std::ranges::count(names, name) > 0;
}

std::string_view remedy_for(std::string_view name) {
  if (name == "Mod") return "; print lift() of it, and give --mod";
  if (name == "poly") return "; print a poly1d with print(), or give its coef with --descending";
  if (name == "Polynomial") return "; give its convert().coef";
  return {};
}

FunctionValue apply(Function function, const Expansion& argument) {
  if (function == Function::exp) {
    const auto value =
        std::exp(widened(argument.real)) * on_unit_circle(widened(argument.imaginary));
    return {{as_constant(value.real()).real, as_constant(value.imag()).real}};
  }
  const std::optional<mpq_class> real = argument.constant();
  if (!real) throw std::domain_error("the argument must be real");
  if (function == Function::sqrt) return root_of(*real, 2);
  const auto point = on_unit_circle(widened(argument.real));
  return {as_constant(function == Function::cos ? point.real() : point.imag())};
}

FunctionValue root_of(const mpq_class& radicand, const mpz_class& degree) {
  constexpr unsigned long guard_bits = 128;
  if (degree < 1 || degree > 64) throw std::domain_error("a root's degree must be from 1 to 64");
  if (radicand < 0 && degree != 2) throw std::domain_error("the radicand must not be negative");
  const unsigned long n = degree.get_ui();
  FunctionValue result{.value = {}, .is_exact = true};
  const auto scaled_root = [&](const mpz_class& value) {
    mpz_class root = abs(value) << guard_bits * n;
    result.is_exact &= mpz_root(root.get_mpz_t(), root.get_mpz_t(), n) != 0;
    return mpq_class(root);
  };
  result.value =
      Expansion::monomial(scaled_root(radicand.get_num()) / scaled_root(radicand.get_den()));
  if (radicand < 0) std::swap(result.value.real, result.value.imaginary);
  return result;
}

Expansion approximate_pi() {
  return Expansion::monomial(mpq_class(std::numbers::pi) + 1.2246467991473532e-16);
}

mpz_class factorial_of(const mpq_class& number) {
  if (number < 0 || number.get_den() != 1) {
    throw std::domain_error("a factorial is of a whole number from 0 on");
  }
  constexpr unsigned long largest = 12'000'000;  // its factorial has just under 2^28 bits
  if (number > largest) throw std::domain_error("a factorial passes the limit of 12,000,000!");
  mpz_class value;
  mpz_fac_ui(value.get_mpz_t(), number.get_num().get_ui());
  return value;
}

}  // namespace fftcore::formats
