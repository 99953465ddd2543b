#include <fftcore/rational_list.hpp>

#include <stdexcept>
#include <utility>

#include "platform/call_scope.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"

namespace fftcore {
namespace {

IntegerList word_residues(std::span<const std::int64_t> values, std::int64_t modulus) {
  std::vector<std::int64_t> result = detail::reserved_vector<std::int64_t>(values.size());
  for (std::int64_t value : values) {
    if (value < 0 || value >= modulus) value %= modulus;
    result.push_back(value < 0 ? value + modulus : value);
  }
  return IntegerList(std::move(result));
}

}  // namespace

mpq_class RationalList::operator[](std::size_t index) const {
  mpq_class value(numerators[index], denominator);
  value.canonicalize();
  return value;
}

RationalList to_rational_list(std::span<const mpq_class> values) {
  RationalList list;
  for (const mpq_class& value : values) {
    detail::throw_if_stopped();
    list.denominator = lcm(list.denominator, value.get_den());
  }
  list.numerators.reserve(values.size());
  mpz_class scaled;
  for (const mpq_class& value : values) {
    detail::throw_if_stopped();
    scaled = list.denominator / value.get_den() * value.get_num();
    list.numerators.push_back(scaled);
  }
  return list;
}

RationalList reduced(RationalList values) {
  if (values.denominator <= 0) throw std::invalid_argument("the denominator must be positive");
  mpz_class common = values.denominator;
  for (std::size_t i = 0; i < values.size() && common != 1; ++i) {
    detail::throw_if_stopped();
    mpz_gcd(common.get_mpz_t(), common.get_mpz_t(), values.numerators.view(i).get_mpz_t());
  }
  if (common == 1) return values;
  RationalList result{{}, values.denominator / common};
  result.numerators.reserve(values.size());
  mpz_class quotient;
  for (std::size_t i = 0; i < values.size(); ++i) {
    detail::throw_if_stopped();
    mpz_divexact(quotient.get_mpz_t(), values.numerators.view(i).get_mpz_t(), common.get_mpz_t());
    result.numerators.push_back(quotient);
  }
  return result;
}

IntegerList residues(const RationalList& values, const mpz_class& modulus) {
  if (modulus < 1) throw std::invalid_argument("the modulus must be at least 1");
  if (values.denominator == 1 && values.numerators.all_words() && modulus.fits_slong_p()) {
    return word_residues(values.numerators.words(), modulus.get_si());
  }
  const RationalList lowest = reduced(values);
  mpz_class inverse;
  if (mpz_invert(inverse.get_mpz_t(), lowest.denominator.get_mpz_t(), modulus.get_mpz_t()) == 0) {
    throw std::domain_error("a denominator has no inverse: it shares a factor with the modulus");
  }
  IntegerList result;
  result.reserve(lowest.size());
  mpz_class residue;
  for (std::size_t i = 0; i < lowest.size(); ++i) {
    detail::throw_if_stopped();
    mpz_mul(residue.get_mpz_t(), lowest.numerators.view(i).get_mpz_t(), inverse.get_mpz_t());
    mpz_mod(residue.get_mpz_t(), residue.get_mpz_t(), modulus.get_mpz_t());
    result.push_back(residue);
  }
  return result;
}

RationalList convolve(const RationalList& a, const RationalList& b, const ProductOptions& options) {
  const detail::CallScope scope(options);
  return reduced({convolve(a.numerators, b.numerators, options), a.denominator * b.denominator});
}

}  // namespace fftcore
