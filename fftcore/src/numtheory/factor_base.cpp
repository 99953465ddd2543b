#include "numtheory/factor_base.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "generic/numtheory/primality.hpp"
#include "generic/numtheory/square_root.hpp"
#include "numtheory/sieve.hpp"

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
      scores[i] += share * (1 + symbol * generic::jacobi_symbol(multipliers[i], p));
    }
  });
  return multipliers[std::ranges::max_element(scores) - scores.begin()];
}

}  // namespace

FactorBase::FactorBase(const mpz_class& n, std::size_t size) : kn(n * best_multiplier(n)) {
  for (std::uint32_t p = 3; primes.size() < size; p += 2) {
    if (!generic::is_prime_word(p)) continue;
    const auto root = generic::sqrt_mod_prime_word(mpz_fdiv_ui(kn.get_mpz_t(), p), p);
    if (!root) continue;
    primes.push_back(p);
    roots.push_back(static_cast<std::uint32_t>(*root));
  }
}

}  // namespace fftcore::detail
