#pragma once

// Printing numbers and polynomials so that they can be read back.

#include <complex>
#include <cstddef>
#include <string>

#include <gmpxx.h>

#include "common/numbers.hpp"
#include "common/output.hpp"
#include "common/polynomial.hpp"

namespace fftcore::app {

struct NumberStyle {
  /// Significant digits of a floating value, from 1 to 17.
  int digits = 12;
  /// If positive, floating values are first rounded to a multiple of this power of ten.
  double resolution = 0;
  /// As JSON values: exact, complex and non-finite numbers are strings.
  bool json = false;
};

/// The resolution that shows `digits` significant digits of the largest finite value.
double resolution_of_largest(const Numbers& numbers, int digits);

/// `p`, `p/q`, or if `decimal` and it terminates, `0.25`. The value must be in lowest terms.
std::string format_rational(const mpq_class& value, bool decimal = false);
/// Like `1.5`, `1e+20`, `nan`, `-2+2i` and `i`. There is no negative zero.
std::string format_complex(std::complex<double> value, const NumberStyle& style = {});

/// numbers[first], …, with `separator` between them and no line end. Numbers::decimal decides
/// between decimals and fractions.
void write_numbers(Output& output, const Numbers& numbers, char separator,
                   const NumberStyle& style = {}, std::size_t first = 0,
                   std::size_t count = any_number);

/// A JSON array, without a line end.
void write_json_array(Output& output, const Numbers& numbers, NumberStyle style = {});

/// Like `6x^4 - (1/2)x + 3`, in x if it has no letter, without a line end.
void write_expression(Output& output, const Polynomial& polynomial, const NumberStyle& style = {});

enum class PolynomialFormat { list, expression, json };

/// What --format list|expr|json says; without one of these, an expression if `any_expression`.
PolynomialFormat polynomial_format(const Arguments& arguments, bool any_expression);

/// One line. JSON is {"order":"ascending","coefficients":[…]}.
void write_polynomial(Output& output, Polynomial polynomial, PolynomialFormat format,
                      bool descending = false, const NumberStyle& style = {});

}  // namespace fftcore::app
