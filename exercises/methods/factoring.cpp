// Trial division and Pollard's rho.

#include <algorithm>
#include <bit>
#include <span>
#include <stdexcept>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {
namespace {

/// Whether there is anything to do.
bool start_factoring(std::string_view title, const mpz_class& n, Steps& steps) {
  if (n < 0) throw std::invalid_argument("cannot factor a negative number");
  limits::require_digits(n);
  steps.heading(title, n);
  if (n < 2) steps.say("${}$ has no factorization into primes.", n);
  return n >= 2;
}

std::vector<unsigned long> primes_up_to(unsigned long limit) {
  std::vector<bool> struck(limit + 1);
  std::vector<unsigned long> primes;
  for (unsigned long n = 2; n <= limit; ++n) {
    if (struck[n]) continue;
    primes.push_back(n);
    for (unsigned long multiple = n * n; multiple <= limit; multiple += n) struck[multiple] = true;
  }
  return primes;
}

/// A run of trials that failed. The middle of a long one is left out.
void add_failures(Table& table, unsigned long n, std::span<const unsigned long> primes) {
  constexpr std::size_t first_shown = 25, last_shown = 2;
  for (std::size_t k = 0; k < primes.size(); ++k) {
    if (k == first_shown && primes.size() > k + last_shown + 1) {
      table.add({math("…"), words("{} more primes", primes.size() - k - last_shown), "no"});
      k = primes.size() - last_shown;
    }
    table.add(
        {primes[k], math("{} = {} × {} + {}", n, primes[k], n / primes[k], n % primes[k]), "no"});
  }
}

/// One walk, until a gcd is above 1. That gcd may be n.
mpz_class walk_rho(const mpz_class& n, const RhoWalk& walk, std::size_t& rows, Steps& steps) {
  const auto next = [&](const mpz_class& x) { return least_residue(x * x + walk.constant, n); };
  const std::string map =
      filled("x^2 {} {}", walk.constant < 0 ? "-" : "+", mpz_class(abs(walk.constant)));
  mpz_class x = least_residue(walk.start, n), y = x, divisor = 1;
  std::size_t i = walk.saves ? 1 : 0;
  steps.say("Start from $x_{} = {}$, and go from each $x$ to ${}$ modulo ${}$. {}", i, x, map, n,
            walk.saves ? "Compare each value with the last one that was saved, and save it if its "
                         "index is a power of two."
                       : "Compare each value with the one that has twice its index.");
  Table table{
      {"$i$", "$x_i$", walk.saves ? "saved $y$" : "$y = x_(2i)$", math("gcd(x_i - y, {})", n)}};
  while (divisor == 1) {
    limits::rho_steps.require(++rows);
    x = next(x);
    if (!walk.saves) y = next(next(y));
    divisor = gcd(x - y, n);
    table.add({++i, x, y, divisor});
    if (walk.saves && std::has_single_bit(i)) y = x;
  }
  steps.table(std::move(table));
  return divisor;
}

/// A proper divisor of a composite n.
mpz_class split_on_paper(const mpz_class& n, RhoWalk walk, std::size_t& rows, Steps& steps) {
  if (n % 2 == 0) {
    steps.say("${}$ is even.", n);
    return 2;
  }
  mpz_class divisor;
  for (unsigned long k = 2; mpz_perfect_power_p(n.get_mpz_t()) != 0; ++k) {
    if (mpz_root(divisor.get_mpz_t(), n.get_mpz_t(), k) == 0) continue;
    steps.say("${} = {}^{}$ is a power.", n, divisor, k);
    return divisor;
  }
  while ((divisor = walk_rho(n, walk, rows, steps)) == n) {
    steps.say("The gcd is ${}$ itself, so this walk fails. Take another constant.", n);
    // x² and x² − 2 do not walk at random.
    walk.constant += walk.constant == -1 || walk.constant == -3 ? 2 : 1;
  }
  return divisor;
}

}  // namespace

std::vector<mpz_class> factor(const mpz_class& n, Steps& steps) {
  if (!start_factoring("Trial division of ${}$", n, steps)) return {};
  limits::trial_division.require(n.get_str().size());
  const std::vector<unsigned long> trials = primes_up_to(mpz_class(sqrt(n)).get_ui());
  if (!trials.empty()) {
    steps.say("Try the primes in turn, and divide by each for as long as it goes in.");
  }
  Table table{{"$p$", "division", "goes in"}};
  std::vector<mpz_class> primes;
  unsigned long rest = n.get_ui();
  for (auto first = trials.begin();;) {
    const auto ends_run = [&](unsigned long p) { return p * p > rest || rest % p == 0; };
    const auto last = std::find_if(first, trials.end(), ends_run);
    add_failures(table, rest, {first, last});
    if (last == trials.end() || *last * *last > rest) break;
    table.add({*last, math("{} = {} × {}", rest, *last, rest / *last), "yes"});
    primes.emplace_back(*last);
    rest /= *last;
    first = last;
  }
  steps.table(std::move(table));
  steps.say("No prime up to $√{}$ divides ${}$, so it is prime.", rest, rest);
  primes.emplace_back(rest);
  if (primes.size() > 1) steps.show("{} = {}", n, joined(primes, " × "));
  return primes;
}

std::vector<mpz_class> factor_by_rho(const mpz_class& n, const RhoWalk& walk, Steps& steps) {
  if (!start_factoring("Pollard's rho on ${}$", n, steps)) return {};
  limits::require_digits(walk.constant);
  std::vector<mpz_class> primes, pending{n};
  for (std::size_t rows = 0; !pending.empty();) {
    const mpz_class part = pending.back();
    pending.pop_back();
    if (mpz_probab_prime_p(part.get_mpz_t(), 25) != 0) {
      primes.push_back(part);
      continue;
    }
    const mpz_class divisor = split_on_paper(part, walk, rows, steps), rest = part / divisor;
    steps.show("{} = {} × {}", part, divisor, rest);
    pending.insert(pending.end(), {rest, divisor});
  }
  std::ranges::sort(primes);
  if (primes.size() == 1) {
    steps.say("${}$ passes the primality test, so there is no factor to find.", n);
  } else {
    steps.say("Each part passes the primality test, so ${} = {}$.", n, joined(primes, " × "));
  }
  return primes;
}

std::vector<Factor> state_factors(const mpz_class& n, Steps& steps) {
  Steps aside;
  std::vector<Factor> factors;
  for (const mpz_class& prime : factor(n, aside)) {
    if (factors.empty() || factors.back().prime != prime) factors.push_back({prime, 0, 1});
    ++factors.back().exponent;
    factors.back().power *= prime;
  }
  std::string product;
  for (const Factor& part : factors) {
    append(product, " × ",
           spell(part.prime) + (part.exponent > 1 ? '^' + spell(part.exponent) : ""));
  }
  if (product == spell(n)) {
    steps.say("${}$ is prime.", n);
  } else if (!factors.empty()) {
    steps.show("{} = {}", n, product);
  }
  return factors;
}

}  // namespace fftcore::textbook
