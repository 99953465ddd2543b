#include "numtheory/factor_base.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>

#include "numtheory/sieve.hpp"
#include "numtheory/word_prime.hpp"
#include "transform/ntt/modulus.hpp"

namespace fftcore::detail {
namespace {

/// Knuth and Schroeppel's choice: the most expected logarithm from small primes, less that of √k.
std::uint32_t best_multiplier(const mpz_class& n) {
  constexpr std::array<std::uint32_t, 20> multipliers = {1,  3,  5,  7,  11, 13, 15, 17, 19, 21,
                                                         23, 29, 31, 33, 35, 37, 39, 41, 43, 47};
  std::array<double, multipliers.size()> scores{};
  for (std::size_t i = 0; i < scores.size(); ++i) {
    const auto rest = multipliers[i] * mpz_fdiv_ui(n.get_mpz_t(), 8) % 8;
    const double twos = rest == 1 ? 2 : rest == 5 ? 1 : 0.5;
    scores[i] = twos * std::numbers::ln2 - std::log(multipliers[i]) / 2;
  }
  for_each_odd_prime(300, [&](std::uint32_t p) {
    const int symbol = mpz_kronecker_ui(n.get_mpz_t(), p);
    const double share = std::log(p) / p;
    for (std::size_t i = 0; i < scores.size(); ++i) {
      scores[i] += share * (1 + symbol * jacobi_symbol(multipliers[i], p));
    }
  });
  return multipliers[std::ranges::max_element(scores) - scores.begin()];
}

/// Tonelli and Shanks's root of a square modulo an odd prime.
std::uint32_t square_root_modulo(std::uint32_t square, std::uint32_t prime) {
  const ntt::WordModulus p(prime);
  const int twos = std::countr_zero(prime - 1);
  const std::uint32_t odd = (prime - 1) >> twos;
  // root² = square·error, and each step at least halves the order of the error.
  std::uint32_t root = p.power(square, odd / 2 + 1), error = p.power(square, odd);
  if (error <= 1) return root;
  std::uint32_t non_square = 2;
  while (jacobi_symbol(non_square, prime) == 1) ++non_square;
  std::uint32_t fix = p.power(non_square, odd);
  for (int bit = twos - 2; bit >= 0; --bit) {
    const bool needed = p.power(error, std::uint64_t{1} << bit) != 1;
    if (needed) root = p.multiply(root, fix);
    fix = p.multiply(fix, fix);
    if (needed) error = p.multiply(error, fix);
  }
  return root;
}

}  // namespace

FactorBase::FactorBase(const mpz_class& n, std::size_t size) : kn(n * best_multiplier(n)) {
  for (std::uint32_t p = 3; primes.size() < size; p += 2) {
    if (!is_prime_word(p) || mpz_kronecker_ui(kn.get_mpz_t(), p) < 0) continue;
    primes.push_back(p);
    roots.push_back(
        square_root_modulo(static_cast<std::uint32_t>(mpz_fdiv_ui(kn.get_mpz_t(), p)), p));
  }
}

}  // namespace fftcore::detail
