#include "methods/value.hpp"

#include <map>
#include <numbers>
#include <numeric>
#include <stdexcept>

namespace fftcore::textbook {
namespace {

/// The minimal polynomial of e^(2πi/n): x^n − 1 over those of n's proper divisors.
const std::vector<long>& cyclotomic(std::size_t n) {
  thread_local std::map<std::size_t, std::vector<long>> known;
  if (known.contains(n)) return known[n];
  std::vector<long> rest(n + 1);
  rest.front() = -1;
  rest.back() = 1;
  for (std::size_t d = 1; d < n; ++d) {
    if (n % d != 0) continue;
    const std::vector<long>& divisor = cyclotomic(d);
    std::vector<long> quotient(rest.size() - divisor.size() + 1);
    for (std::size_t k = quotient.size(); k-- > 0;) {
      quotient[k] = rest[k + divisor.size() - 1];
      for (std::size_t j = 0; j < divisor.size(); ++j) rest[k + j] -= quotient[k] * divisor[j];
    }
    rest = quotient;
  }
  return known[n] = rest;
}

}  // namespace

Value::Value(const mpq_class& value, bool decimal) : coordinates_{value}, decimal_(decimal) {}

Value Value::residue(const mpq_class& value, const mpz_class& modulus) {
  Value result(value);
  result.modulus_ = modulus;
  result.normalize();
  return result;
}

Value Value::root_of_unity(std::size_t n, long k) {
  const auto order = static_cast<long>(n);
  Value root;
  root.order_ = n;
  root.coordinates_.resize(n);
  root.coordinates_[(k % order + order) % order] = 1;
  root.normalize();
  return root;
}

void Value::normalize() {
  if (modulus_ != 0) {
    mpq_class& value = coordinates_.front();
    mpz_class least;
    if (mpz_invert(least.get_mpz_t(), value.get_den_mpz_t(), modulus_.get_mpz_t()) == 0) {
      throw std::domain_error(value.get_den().get_str() + " has no inverse modulo " +
                              modulus_.get_str());
    }
    least = least * value.get_num() % modulus_;
    value = least < 0 ? mpz_class(least + modulus_) : least;
    return;
  }
  const std::vector<long>& minimal = cyclotomic(order_);
  const std::size_t degree = minimal.size() - 1;
  for (std::size_t top = coordinates_.size(); top-- > degree;) {
    for (std::size_t j = 0; j < degree && coordinates_[top] != 0; ++j) {
      if (minimal[j] != 0) coordinates_[top - degree + j] -= coordinates_[top] * minimal[j];
    }
  }
  coordinates_.resize(degree);
  if (is_rational()) {
    order_ = 1;
    coordinates_.resize(1);
  }
}

bool Value::is_rational() const {
  for (std::size_t k = 1; k < coordinates_.size(); ++k) {
    if (coordinates_[k] != 0) return false;
  }
  return true;
}

Value Value::common_zero(const Value& a, const Value& b) {
  Value zero;
  zero.order_ = std::lcm(a.order_, b.order_);
  zero.coordinates_.resize(zero.order_);
  zero.modulus_ = a.modulus_ != 0 ? a.modulus_ : b.modulus_;
  zero.decimal_ = a.decimal_ || b.decimal_;
  return zero;
}

Value operator+(const Value& a, const Value& b) {
  Value sum = Value::common_zero(a, b);
  for (const Value* term : {&a, &b}) {
    for (std::size_t k = 0; k < term->coordinates_.size(); ++k) {
      sum.coordinates_[k * (sum.order_ / term->order_)] += term->coordinates_[k];
    }
  }
  sum.normalize();
  return sum;
}

Value operator-(const Value& a, const Value& b) { return a + Value(-1) * b; }

Value operator*(const Value& a, const Value& b) {
  Value product = Value::common_zero(a, b);
  const std::size_t n = product.order_;
  for (std::size_t i = 0; i < a.coordinates_.size(); ++i) {
    for (std::size_t j = 0; j < b.coordinates_.size() && a.coordinates_[i] != 0; ++j) {
      product.coordinates_[(i * (n / a.order_) + j * (n / b.order_)) % n] +=
          a.coordinates_[i] * b.coordinates_[j];
    }
  }
  product.normalize();
  return product;
}

Value operator/(const Value& a, const Value& b) {
  if (b.modulus_ == 1) return b;
  if (b == 0) throw std::domain_error("division by zero");
  if (b.is_rational()) {
    Value reciprocal = b;
    reciprocal.coordinates_.front() = 1 / b.rational();
    if (b.modulus_ == 0) reciprocal.modulus_ = a.modulus_;
    reciprocal.normalize();
    return a * reciprocal;
  }
  // The product of b and all its conjugates is rational.
  Value others = 1;
  for (std::size_t k = 2; k < b.order_; ++k) {
    if (std::gcd(k, b.order_) == 1) others = others * b.with_root_power(k);
  }
  return a * others / (b * others);
}

bool operator==(const Value& a, const Value& b) {
  const Value difference = a - b;
  return difference.is_rational() && difference.rational() == 0;
}

Value Value::power(std::size_t exponent) const {
  Value result = *this * 0 + 1;
  for (std::size_t k = 0; k < exponent; ++k) result = result * *this;
  return result;
}

Value Value::with_root_power(std::size_t k) const {
  Value image = common_zero(*this, *this);
  for (std::size_t j = 0; j < coordinates_.size(); ++j)
    image.coordinates_[j * k % order_] = coordinates_[j];
  image.normalize();
  return image;
}

Value Value::conjugate() const { return with_root_power(order_ - 1); }

std::complex<double> Value::approximate() const {
  const double angle = 2 * std::numbers::pi / static_cast<double>(order_);
  std::complex<double> sum = 0;
  for (std::size_t k = 0; k < coordinates_.size(); ++k) {
    sum += coordinates_[k].get_d() * std::polar(1.0, angle * static_cast<double>(k));
  }
  return sum;
}

}  // namespace fftcore::textbook
