#include <fftcore/internal/estimates.hpp>
#include <fftcore/internal/expansion.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace fftcore::internal {
namespace {

using Term = SparsePolynomial::Term;

void check_degree(const mpz_class& degree) {
  if (degree > largest_exponent) throw std::domain_error("the degree passes the limit of 10^18");
}

void check_bits(double bits) {
  if (bits > most_computed_bits) {
    throw std::domain_error("the value would pass the limit of 2^28 bits (80 million digits)");
  }
}

// An upper bound on the size of a product, built up factor by factor.
class Forecast {
 public:
  void multiply_by(const Expansion& factor, double times = 1) {
    const auto count = static_cast<double>(factor.term_count());
    if (count == 0) return;
    std::uint64_t lowest = factor.degree();
    mpz_class denominator = 1;
    double largest = -HUGE_VAL;
    for (const SparsePolynomial* part : {&factor.real, &factor.imaginary}) {
      for (const auto& [exponent, value] : part->terms()) {
        lowest = std::min(lowest, exponent);
        stride_ = std::gcd(stride_, factor.degree() - exponent);
        if (value.get_den() != 1) denominator = lcm(denominator, value.get_den());
        largest =
            std::max(largest, log2_magnitude(value.get_num()) - log2_magnitude(value.get_den()));
      }
    }
    extent_ += times * static_cast<double>(factor.degree() - lowest);
    bits_ += times * (std::max(0.0, largest + std::log2(count) + log2_magnitude(denominator)) +
                      log2_magnitude(denominator));
    // The ways to choose `times` of the terms, with repetition.
    for (int i = 1; i < std::min(count, times + 1) && choices_ < 1e30; ++i) {
      choices_ *= (std::max(count - 1, times) + i) / i;
    }
  }

  void require_room(const std::optional<mpz_class>& modulus,
                    const MemoryCheck& require_memory) const {
    const double stride = static_cast<double>(std::max<std::uint64_t>(stride_, 1));
    const double terms = std::min(choices_, extent_ / stride + 1);
    const double bits = modulus ? std::min(bits_, 2 * log2_magnitude(*modulus) + 64) : bits_;
    check_bits(bits);
    if (terms > most_terms)
      throw std::domain_error("the result would pass the limit of 2^30 terms");
    // Each term is a hash entry and a GMP rational; a transform takes several times the digits.
    require_memory(terms * (320 + bits), "expanding the expression");
  }

 private:
  double extent_ = 0;
  double choices_ = 1;
  double bits_ = 0;
  std::uint64_t stride_ = 0;
};

bool is_real_monomial(const Expansion& value) {
  return value.imaginary.terms().empty() && value.real.terms().size() == 1;
}

double bits_of(const mpq_class& value) {
  return static_cast<double>(mpz_sizeinbase(value.get_num_mpz_t(), 2) +
                             mpz_sizeinbase(value.get_den_mpz_t(), 2) - 2);
}

}  // namespace

Expansion Expansion::monomial(mpq_class coefficient, std::uint64_t exponent) {
  std::vector<Term> terms(1);
  terms[0].exponent = exponent;
  terms[0].coefficient.swap(coefficient);
  return {SparsePolynomial(std::move(terms))};
}

std::uint64_t Expansion::degree() const {
  const auto of = [](const SparsePolynomial& part) {
    return part.terms().empty() ? 0 : part.terms().back().exponent;
  };
  return std::max(of(real), of(imaginary));
}

std::optional<mpq_class> Expansion::constant() const {
  if (degree() > 0 || !imaginary.terms().empty()) return std::nullopt;
  return real.terms().empty() ? mpq_class(0) : real.terms()[0].coefficient;
}

void ExpansionSum::add(Expansion addend, bool negated) {
  const auto append = [&](std::vector<Term>& sum, SparsePolynomial& part) {
    for (Term& term : std::move(part).terms()) {
      if (negated) term.coefficient = -term.coefficient;
      sum.push_back(std::move(term));
    }
  };
  append(real_, addend.real);
  append(imaginary_, addend.imaginary);
  reduced_ |= addend.reduced;
}

Expansion ExpansionSum::total() && {
  return {SparsePolynomial(std::move(real_)), SparsePolynomial(std::move(imaginary_)), reduced_};
}

Expansion Expander::product(std::span<Expansion> factors) const {
  if (factors.size() == 1) return std::move(factors[0]);
  if (std::ranges::any_of(factors, [](const Expansion& f) { return f.term_count() == 0; })) {
    return {.reduced = std::ranges::any_of(factors, &Expansion::reduced)};
  }
  mpz_class degree;
  for (const Expansion& factor : factors) degree += factor.degree();
  check_degree(degree);
  if (std::ranges::all_of(factors, is_real_monomial)) {
    double bits = 0;
    for (const Expansion& factor : factors) bits += bits_of(factor.real.terms()[0].coefficient);
    check_bits(bits);
  } else {
    Forecast forecast;
    for (const Expansion& factor : factors) forecast.multiply_by(factor);
    forecast.require_room(modulus_, require_memory_);
  }
  return multiply_tree(factors);
}

Expansion Expander::multiply_tree(std::span<Expansion> factors) const {
  if (factors.size() == 1) return std::move(factors[0]);
  const Expansion left = multiply_tree(factors.first(factors.size() / 2));
  return multiply(left, multiply_tree(factors.subspan(factors.size() / 2)));
}

Expansion Expander::multiply(const Expansion& a, const Expansion& b) const {
  if (is_real_monomial(a) && is_real_monomial(b) && options_.method == ProductMethod::automatic) {
    const Term& left = a.real.terms()[0];
    const Term& right = b.real.terms()[0];
    Expansion result =
        Expansion::monomial(left.coefficient * right.coefficient, left.exponent + right.exponent);
    result.reduced = a.reduced || b.reduced;
    if (options_.method_used != nullptr) *options_.method_used = ProductMethod::schoolbook;
    return result;
  }
  const auto times = [&](const SparsePolynomial& left, const SparsePolynomial& right) {
    return modulus_ ? multiply_mod(left, right, *modulus_, options_)
                    : fftcore::multiply(left, right, options_);
  };
  if (a.imaginary.terms().empty() && b.imaginary.terms().empty()) {
    return {times(a.real, b.real), {}, modulus_.has_value()};
  }
  ExpansionSum sum;
  sum.add({times(a.imaginary, b.imaginary)}, true);
  sum.add({{}, times(a.imaginary, b.real)});
  sum.add({times(a.real, b.real), times(a.real, b.imaginary), modulus_.has_value()});
  return std::move(sum).total();
}

Expansion Expander::monomial_power(const Term& term, const mpz_class& exponent) const {
  const mpq_class& base = term.coefficient;
  const std::uint64_t degree = term.exponent == 0 ? 0 : term.exponent * exponent.get_ui();
  if (base == 1 || base == -1) {
    return Expansion::monomial(mpz_tstbit(exponent.get_mpz_t(), 0) == 1 ? base : 1, degree);
  }
  const double times = exponent.fits_ulong_p() ? exponent.get_d() : HUGE_VAL;
  const double bits = times * (log2_magnitude(base.get_num()) + log2_magnitude(base.get_den()));
  mpq_class value;
  constexpr double cheap_bits = 4096;
  if (modulus_ && bits > cheap_bits && base.get_den() == 1) {
    mpz_powm(value.get_num_mpz_t(), base.get_num_mpz_t(), exponent.get_mpz_t(),
             modulus_->get_mpz_t());
    return {Expansion::monomial(value, degree).real, {}, true};
  }
  check_bits(bits);
  require_memory_(bits, "the power");
  mpz_pow_ui(value.get_num_mpz_t(), base.get_num_mpz_t(), exponent.get_ui());
  mpz_pow_ui(value.get_den_mpz_t(), base.get_den_mpz_t(), exponent.get_ui());
  return Expansion::monomial(std::move(value), degree);
}

Expansion Expander::power(Expansion base, const mpz_class& exponent) const {
  if (exponent == 0) return Expansion::monomial(1);
  if (exponent < 0) {
    if (base.degree() > 0) throw std::domain_error("a polynomial has no negative powers");
    return power(reciprocal(base, base.reduced), -exponent);
  }
  if (base.term_count() == 0) return base;
  check_degree(exponent * base.degree());
  if (is_real_monomial(base)) {
    Expansion result = monomial_power(base.real.terms()[0], exponent);
    result.reduced |= base.reduced;
    return result;
  }
  check_degree(exponent);
  Forecast forecast;
  forecast.multiply_by(base, exponent.get_d());
  forecast.require_room(modulus_, require_memory_);
  Expansion result = base;
  for (std::size_t bit = mpz_sizeinbase(exponent.get_mpz_t(), 2) - 1; bit-- > 0;) {
    result = multiply(result, result);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) == 1) result = multiply(result, base);
  }
  return result;
}

// A residue cannot be divided, only multiplied by an inverse.
Expansion Expander::reciprocal(const Expansion& divisor, bool modular) const {
  if (divisor.degree() > 0) throw std::domain_error("only a number can divide here");
  const auto part = [](const SparsePolynomial& of) { return *Expansion{of}.constant(); };
  const mpq_class real = part(divisor.real);
  const mpq_class imaginary = part(divisor.imaginary);
  const mpq_class norm = real * real + imaginary * imaginary;
  if (norm == 0) throw std::domain_error("division by zero");
  if (modular && gcd(norm.get_num(), *modulus_) != 1) {
    throw std::domain_error("the divisor has no inverse: it shares a factor with the modulus");
  }
  return {Expansion::monomial(real / norm).real, Expansion::monomial(-imaginary / norm).real,
          divisor.reduced};
}

Expansion Expander::quotient(Expansion dividend, const Expansion& divisor) const {
  const bool reduced = dividend.reduced || divisor.reduced;
  std::array factors{std::move(dividend), reciprocal(divisor, reduced)};
  Expansion result = Expander(require_memory_).product(factors);
  result.reduced = reduced;
  return result;
}

}  // namespace fftcore::internal
