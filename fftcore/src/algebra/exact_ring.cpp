#include "algebra/exact_ring.hpp"

#include <stdexcept>

#include <fftcore/numtheory.hpp>

#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

bool is_whole(const mpq_class& x) { return x.get_den() == 1; }

/// Writes the values from `first` on, with zeros past their end.
void unpack(const IntegerList& numerators, const mpz_class& denominator, std::size_t first,
            ExactRing::Out out) {
  for (mpq_class& value : out) {
    throw_if_stopped();
    value = 0;
    if (first >= numerators.size()) continue;
    mpz_set(value.get_num_mpz_t(), numerators.view(first++).get_mpz_t());
    if (denominator == 1 || value.get_num() == 0) continue;
    value.get_den() = denominator;
    value.canonicalize();
  }
}

ExactRing::List unpacked(const IntegerList& numerators, const mpz_class& denominator) {
  ExactRing::List values(numerators.size());
  unpack(numerators, denominator, 0, values);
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
  multiply_add_rows(&product, &x, &y, &product, 1);
  return product;
}

ExactRing::Value ExactRing::multiply_add(const Value& x, const Value& y, const Value& z) const {
  Value result;
  multiply_add_rows(&result, &x, &y, &z, 1);
  return result;
}

ExactRing::Value ExactRing::inverse(const Value& x) const {
  if (modulus_) return inverse_mod(x.get_num(), *modulus_);
  if (x == 0) throw std::domain_error("0 has no inverse");
  return 1 / x;
}

void ExactRing::multiply_add_rows(Value* out, const Value* x, const Value* y, const Value* z,
                                  std::size_t count) const {
  for (std::size_t i = 0; i < count; ++i) {
    set_multiply_add(out[i], x[i], y[i], z[i]);
    reduce(out[i]);
  }
}

bool ExactRing::inverts_up_to(std::size_t n) const {
  for (std::size_t k = 2; modulus_ && k <= n; ++k) {
    if (mpz_divisible_ui_p(modulus_->get_mpz_t(), k) != 0) return false;
  }
  return true;
}

ExactRing::Value ExactRing::dot(const Value* x, const Value* y, std::size_t count) const {
  Value sum;
  for (std::size_t i = 0; i < count; ++i) {
    if (x[i] != 0) set_multiply_add(sum, x[i], y[count - 1 - i], sum);
  }
  reduce(sum);
  return sum;
}

// Only the terms that are wanted are brought to lowest terms, which is much of the work.
void ExactRing::convolve_part(In a, In b, Out out, std::size_t first) const {
  const std::size_t end = first + out.size();
  const RationalList x = to_rational_list(generic::trimmed(a.first(end)));
  const RationalList y = to_rational_list(generic::trimmed(b.first(end)));
  const ProductOptions options{.threads = threads()};
  unpack(modulus_ ? convolve_mod(x.numerators, y.numerators, *modulus_, options)
                  : fftcore::convolve(x.numerators, y.numerators, options),
         x.denominator * y.denominator, first, out);
}

ExactRing::List ExactRing::convolve(In a, In b) const {
  if (a.empty() || b.empty()) return {};
  return generic::short_product(*this, a, b, a.size() + b.size() - 1);
}

ExactRing::Value ExactRing::clear_denominators(List& values) {
  const RationalList list = to_rational_list(values);
  if (list.denominator != 1) values = unpacked(list.numerators, 1);
  return list.denominator;
}

}  // namespace fftcore::detail
