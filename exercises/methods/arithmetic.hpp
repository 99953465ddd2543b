#pragma once

// The small sums that a person does without writing them down.

#include <cstddef>
#include <string>

#include "methods/algebra.hpp"

namespace fftcore::textbook {

/// As long as the longer operand.
Values operator+(const Values& a, const Values& b);
Values operator-(const Values& a, const Values& b);
Values operator*(const Values& a, const Values& b);
Values operator*(const Value& factor, const Values& a);

/// a[first], …, a[first + count − 1], with zeros past the end.
Values part(const Values& a, std::size_t first, std::size_t count);
/// A·x^places.
Values shifted(const Values& a, std::size_t places);
/// Without leading zeros; zero is {0}.
Values trimmed(Values a);
/// x − root.
Values linear(const Value& root);
/// Shows the product by a leading coefficient, unless that is 1.
Values with_leading(const Values& monic, const Value& leading, Steps& steps);

/// Throws std::length_error if a value that the work has built is too long to read.
void require_short(const Values& values);

/// Like [1, 2; 3, 4].
std::string bracketed(const Matrix& a);
/// Like x^3, x and 1.
std::string power_of_x(std::size_t exponent);
/// A header: `label`, then 0 … count − 1.
Row indices(Text label, std::size_t count);

}  // namespace fftcore::textbook
