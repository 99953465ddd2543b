#pragma once

// Printing numbers and polynomials so that they can be read back.

#include <complex>
#include <cstddef>
#include <string>

#include <gmpxx.h>

#include "numbers/numbers.hpp"
#include "numbers/polynomial.hpp"
#include "streams/sink.hpp"
#include "text/json.hpp"

namespace fftcore::formats {

struct NumberStyle {
  /// Significant digits of a floating value, from 1 to 17, or of an exact one that is rounded.
  int digits = 12;
  /// If positive, floating values are first rounded to a multiple of this power of ten.
  double resolution = 0;
  bool rounds_exact = false;
};

/// The resolution that shows `digits` significant digits of the largest finite value.
double resolution_of_largest(const Numbers& numbers, int digits);

/// `p`, `p/q`, or if `decimal` and it terminates, `0.25`. The value must be in lowest terms.
std::string format_rational(const mpq_class& value, bool decimal = false);
/// Like `1.5`, `1e+20`, `nan`, `-2+2i` and `i`. There is no negative zero.
std::string format_complex(std::complex<double> value, const NumberStyle& style = {});

/// numbers[first], …, with `separator` between them and no line end. Numbers::decimal decides
/// between decimals and fractions.
void write_numbers(Sink& output, const Numbers& numbers, char separator,
                   const NumberStyle& style = {}, std::size_t first = 0,
                   std::size_t count = SIZE_MAX);
/// The same as an array, in which exact, complex and non-finite numbers are strings.
void write_json_array(JsonWriter& json, const Numbers& numbers, const NumberStyle& style = {},
                      std::size_t first = 0, std::size_t count = SIZE_MAX);

/// Like `6x^4 - (1/2)x + 3`, in x if it has no letter, without a line end.
void write_expression(Sink& output, const Polynomial& polynomial, const NumberStyle& style = {});

enum class PolynomialFormat { list, expression, json };

/// One line. JSON is {"order":"ascending","coefficients":[…]}.
void write_polynomial(Sink& output, Polynomial polynomial, PolynomialFormat format, bool descending,
                      const NumberStyle& style, const Context& context);

}  // namespace fftcore::formats
