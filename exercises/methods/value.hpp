#pragma once

// The one kind of number that the algebra is done in, so that each method is written once.

#include <complex>
#include <cstddef>
#include <string>
#include <vector>

#include <gmpxx.h>

namespace fftcore::textbook {

/// An exact residue, rational, or rational combination of roots of unity (which takes in a + bi).
/// A rational that meets a residue becomes one, and a result is written as a decimal if an operand
/// was.
class Value {
 public:
  Value(long value = 0) : Value(mpq_class(value)) {}
  explicit Value(const mpq_class& value, bool decimal = false);
  /// Throws std::domain_error if the denominator has no inverse.
  static Value residue(const mpq_class& value, const mpz_class& modulus);
  /// e^(2πik/n).
  static Value root_of_unity(std::size_t n, long k);

  friend Value operator+(const Value& a, const Value& b);
  friend Value operator-(const Value& a, const Value& b);
  friend Value operator*(const Value& a, const Value& b);
  /// Throws std::domain_error if b has no inverse.
  friend Value operator/(const Value& a, const Value& b);
  friend bool operator==(const Value& a, const Value& b);
  Value power(std::size_t exponent) const;
  Value conjugate() const;

  /// 0 unless it is a residue.
  const mpz_class& modulus() const { return modulus_; }
  bool is_rational() const;
  /// Needs is_rational(). A residue gives its least value from 0.
  const mpq_class& rational() const { return coordinates_.front(); }
  std::complex<double> approximate() const;

  /// Exact if it can be written with i and one square root, like √2/2+(√2/2)i; otherwise rounded,
  /// like ≈0.9239+0.3827i.
  std::string get_str() const;

 private:
  /// Zero, in a ring that holds both.
  static Value common_zero(const Value& a, const Value& b);
  void normalize();
  /// With ζ^k in the place of ζ, for a k that is coprime to the order.
  Value with_root_power(std::size_t k) const;
  /// Of a real value; empty unless it is a + b√d.
  std::string real_text() const;

  // Σ coordinates_[k]·ζ^k for ζ = e^(2πi/order_), reduced by ζ's minimal polynomial.
  std::vector<mpq_class> coordinates_;
  std::size_t order_ = 1;
  mpz_class modulus_ = 0;
  bool decimal_ = false;
};

/// Coefficients, lowest degree first, or any other list.
using Values = std::vector<Value>;

}  // namespace fftcore::textbook
