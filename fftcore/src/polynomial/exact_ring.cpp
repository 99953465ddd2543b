#include "polynomial/exact_ring.hpp"

#include <stdexcept>

#include <fftcore/numtheory.hpp>

#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

bool is_whole(const mpq_class& x) { return x.get_den() == 1; }

ExactRing::List unpacked(const IntegerList& numerators, const mpz_class& denominator) {
  ExactRing::List values(numerators.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    throw_if_stopped();
    mpz_set(values[i].get_num_mpz_t(), numerators.view(i).get_mpz_t());
    if (denominator == 1) continue;
    values[i].get_den() = denominator;
    values[i].canonicalize();
  }
  return values;
}

/// out = x·y + z. Integers skip the gcds of rational arithmetic.
void set_multiply_add(mpq_class& out, const mpq_class& x, const mpq_class& y, const mpq_class& z) {
  if (!is_whole(x) || !is_whole(y) || !is_whole(z)) {
    out = x * y + z;
  } else if (&out == &z) {
    mpz_addmul(out.get_num_mpz_t(), x.get_num_mpz_t(), y.get_num_mpz_t());
  } else {
    out.get_num() = x.get_num() * y.get_num();
    out.get_num() += z.get_num();
    out.get_den() = 1;
  }
}

}  // namespace

/// Every operation ends here, so that any loop over this ring can be stopped.
void ExactRing::reduce(Value& x) const {
  throw_if_stopped();
  if (modulus_) mpz_mod(x.get_num_mpz_t(), x.get_num_mpz_t(), modulus_->get_mpz_t());
}

ExactRing::Value ExactRing::value_of(std::uint64_t x) const {
  Value value = x;
  reduce(value);
  return value;
}

ExactRing::Value ExactRing::value_of(const mpq_class& x) const {
  return list_of(to_rational_list({&x, 1})).front();
}

ExactRing::List ExactRing::list_of(const RationalList& values) const {
  if (modulus_) return unpacked(residues(values, *modulus_), 1);
  if (values.denominator <= 0) throw std::invalid_argument("the denominator must be positive");
  return unpacked(values.numerators, values.denominator);
}

std::string ExactRing::to_string(const Value& x) {
  constexpr std::size_t longest = 40;
  const std::string text = x.get_str();
  return text.size() > longest ? text.substr(0, longest) + "…" : text;
}

ExactRing::Value ExactRing::add(const Value& x, const Value& y) const {
  Value sum = x + y;
  reduce(sum);
  return sum;
}

ExactRing::Value ExactRing::subtract(const Value& x, const Value& y) const {
  Value difference = x - y;
  reduce(difference);
  return difference;
}

ExactRing::Value ExactRing::multiply(const Value& x, const Value& y) const {
  Value product;
  multiply_add(&product, &x, &y, &product, 1);
  return product;
}

ExactRing::Value ExactRing::multiply_add(const Value& x, const Value& y, const Value& z) const {
  Value result;
  multiply_add(&result, &x, &y, &z, 1);
  return result;
}

ExactRing::Value ExactRing::inverse(const Value& x) const {
  if (modulus_) return inverse_mod(x.get_num(), *modulus_);
  if (x == 0) throw std::domain_error("0 has no inverse");
  return 1 / x;
}

void ExactRing::multiply_add(Value* out, const Value* x, const Value* y, const Value* z,
                             std::size_t count) const {
  for (std::size_t i = 0; i < count; ++i) {
    set_multiply_add(out[i], x[i], y[i], z[i]);
    reduce(out[i]);
  }
}

void ExactRing::subtract_from(Span minuend, std::span<Value> values) const {
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = -values[i];
    if (i < minuend.size()) values[i] += minuend[i];
    reduce(values[i]);
  }
}

ExactRing::List ExactRing::convolve(Span a, Span b) const {
  const RationalList x = to_rational_list(a), y = to_rational_list(b);
  const ProductOptions options{.threads = threads_};
  return unpacked(modulus_ ? convolve_mod(x.numerators, y.numerators, *modulus_, options)
                           : fftcore::convolve(x.numerators, y.numerators, options),
                  x.denominator * y.denominator);
}

ExactRing::Value ExactRing::clear_denominators(List& values) {
  const RationalList list = to_rational_list(values);
  if (list.denominator != 1) values = unpacked(list.numerators, 1);
  return list.denominator;
}

}  // namespace fftcore::detail
