#pragma once

// Roots, exponentials and factorials of constants. A fault is thrown as std::domain_error.

#include <optional>
#include <string_view>

#include <gmpxx.h>

#include <fftcore/internal/expansion.hpp>

namespace fftcore::formats {

/// If it is not exact, `value` is a rational with at least the precision of a double.
struct FunctionValue {
  internal::Expansion value;
  bool is_exact = false;
};

enum class Function { sqrt, exp, cos, sin };

/// In any case, and with or without LaTeX's backslash.
std::optional<Function> function_named(std::string_view name);

bool is_pi(std::string_view name);

/// Like `Fraction` or `np.float64`: a call that only wraps a number, or divides one by another.
bool is_number_constructor(std::string_view name);

/// What to add to the refusal of a name that some program prints, like "; apply lift() first".
std::string_view remedy_for(std::string_view name);

/// Of a constant, which is real except for exp.
FunctionValue apply(Function function, const internal::Expansion& argument);

/// The root of a degree up to 64. Only a square root may be of a negative number.
FunctionValue root_of(const mpq_class& radicand, const mpz_class& degree);

internal::Expansion approximate_pi();

mpz_class factorial_of(const mpq_class& number);

}  // namespace fftcore::formats
