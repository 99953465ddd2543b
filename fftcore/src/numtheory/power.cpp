#include "numtheory/power.hpp"

#include <array>

#include "numtheory/word.hpp"

namespace fftcore::detail {
namespace {

/// Four bits of the exponent at a time, with a check before each product.
mpz_class power_in_steps(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
                         const Deadline& deadline) {
  mpz_class product;
  const auto multiply = [&](mpz_class& out, const mpz_class& a, const mpz_class& b) {
    deadline.check();
    product = a * b;
    mpz_mod(out.get_mpz_t(), product.get_mpz_t(), modulus.get_mpz_t());
  };
  std::array<mpz_class, 16> powers{1};
  for (std::size_t k = 1; k < powers.size(); ++k) multiply(powers[k], powers[k - 1], base);
  mpz_class result = 1;
  for (auto digit = static_cast<mp_size_t>((bit_length(exponent) + 3) / 4); digit-- > 0;) {
    for (int bit = 0; bit < 4; ++bit) multiply(result, result, result);
    const mp_limb_t limb = mpz_getlimbn(exponent.get_mpz_t(), digit / 16);
    multiply(result, result, powers[limb >> digit % 16 * 4 & 15]);
  }
  return result;
}

}  // namespace

bool is_long_power(const mpz_class& exponent, const mpz_class& modulus) {
  // A product takes about a nanosecond for each pair of limbs.
  const auto limbs = static_cast<double>(mpz_size(modulus.get_mpz_t()) + 2);
  return static_cast<double>(bit_length(exponent)) * limbs * limbs > 1.4e8;
}

mpz_class power_until(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
                      const Deadline& deadline) {
  deadline.check();
  if (modulus == 1) return 0;
  if (fits_word(modulus) && fits_word(exponent) && modulus.get_ui() % 2 == 1) {
    const generic::Montgomery64 ring(modulus.get_ui());
    const std::uint64_t residue = mpz_fdiv_ui(base.get_mpz_t(), ring.modulus());
    return ring.decode(generic::power_word(ring, ring.encode(residue), exponent.get_ui()));
  }
  if (deadline.can_interrupt() && is_long_power(exponent, modulus)) {
    return power_in_steps(base % modulus, exponent, modulus, deadline);
  }
  mpz_class power;
  mpz_powm(power.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
  return power;
}

}  // namespace fftcore::detail
