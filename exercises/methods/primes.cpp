// Primality tests and Korselt's criterion.

#include <algorithm>
#include <array>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"

namespace fftcore::textbook {
namespace {

bool fermat_passes(const mpz_class& n, const mpz_class& a, Steps& working, Steps& steps) {
  const mpz_class exponent = n - 1, value = power(a, exponent, n, working);
  steps.say("Base ${}$: ${f}^{} ≡ {} (mod {})$, {}.", a, a, exponent, value, n,
            value == 1 ? "so it passes" : "which is not 1");
  return value == 1;
}

bool euler_passes(const mpz_class& n, const mpz_class& a, Steps& working, Steps& steps) {
  const mpz_class exponent = (n - 1) / 2, value = power(a, exponent, n, working);
  std::vector<JacobiStep> symbols;
  const int symbol = jacobi(a, n, symbols);
  std::string chain;
  for (const JacobiStep& step : symbols) append(chain, " = ", step.symbol);
  const bool agree = symbol != 0 && (value - symbol) % n == 0;
  const char* failure = symbol == 0 ? "the symbol is 0" : "the two differ";
  steps.say("Base ${}$: {}.", a, agree ? "the two agree, so it passes" : failure);
  steps.show("{f}^{} ≡ {}{} (mod {})", a, exponent, value, value == n - 1 ? " ≡ -1" : "", n);
  steps.show("{} = {}", chain, symbol);
  return agree;
}

bool strong_passes(const mpz_class& n, const mpz_class& a, Steps& working, Steps& steps) {
  const mpz_class minus_one = n - 1;
  mpz_class exponent = minus_one >> mpz_scan1(minus_one.get_mpz_t(), 0);
  std::vector<mpz_class> chain{power(a, exponent, n, working)};
  Table table{{"$k$", math("{f}^k mod {}", a, n)}, {{exponent, chain.back()}}};
  while (exponent < minus_one && chain.back() != 1 && chain.back() != minus_one) {
    exponent *= 2;
    chain.emplace_back(chain.back() * chain.back() % n);
    table.add({exponent, math("{}^2 ≡ {}", chain.end()[-2], chain.back())});
  }
  steps.say("The chain of base ${}$:", a);
  steps.table(std::move(table));
  if (chain.front() == 1) {
    steps.say("It starts at 1, so it passes.");
    return true;
  }
  if (chain.back() == minus_one && exponent < minus_one) {
    steps.say("It reaches ${} ≡ -1 (mod {})$, so it passes.", minus_one, n);
    return true;
  }
  if (chain.back() == 1) {
    const mpz_class& root = chain.end()[-2];
    steps.say(
        "It reaches 1 from ${}$, but modulo a prime only $1$ and $-1$ square to 1. That even "
        "gives a factor: $gcd({} - 1, {}) = {}$.",
        root, root, n, mpz_class(gcd(root - 1, n)));
  } else {
    steps.say("Its last value, the Fermat value, is not 1.");
  }
  return false;
}

void state_test(PrimeTest test, const mpz_class& n, Steps& steps) {
  const mpz_class even = n - 1;
  if (test == PrimeTest::fermat) {
    steps.say("If ${}$ is prime, then $a^{} ≡ 1$ for every base $a$ that it does not divide.", n,
              even);
  } else if (test == PrimeTest::solovay_strassen) {
    steps.say(
        "If ${}$ is prime, then $a^{}$ is congruent to the Jacobi symbol $J(a, {})$, which is $1$ "
        "or $-1$. The symbol comes from reducing, taking out twos and quadratic reciprocity.",
        n, mpz_class(even / 2), n);
  } else {
    const auto twos = mpz_scan1(even.get_mpz_t(), 0);
    const mpz_class odd = even >> twos;
    steps.say(
        "Take out the twos: ${} - 1 = 2^{} × {}$. For a base $a$, start at $a^{}$ and square up to "
        "the Fermat value $a^{}$. If ${}$ is prime, this chain starts at $1$, or reaches $-1$ "
        "before its end.",
        n, twos, odd, odd, even, n);
  }
}

// The least composites that pass Miller–Rabin for the first 1, 2, 3, … primes (OEIS A014233).
constexpr std::array least_deceivers{"2047",
                                     "1373653",
                                     "25326001",
                                     "3215031751",
                                     "2152302898747",
                                     "3474749660383",
                                     "341550071728321",
                                     "341550071728321",
                                     "3825123056546413051",
                                     "3825123056546413051",
                                     "3825123056546413051",
                                     "318665857834031151167461"};

}  // namespace

bool passes(PrimeTest test, const mpz_class& n, const std::vector<mpz_class>& bases, Steps& steps) {
  limits::require_digits(n);
  limits::bases.require(bases.size());
  constexpr std::array names{"Fermat", "Solovay–Strassen", "Miller–Rabin"};
  constexpr std::array tests{fermat_passes, euler_passes, strong_passes};
  steps.heading("The {} test of ${}$", names.at(static_cast<std::size_t>(test)), n);
  if (n < 2) {
    steps.say("No number below 2 is prime.");
    return false;
  }
  if (n % 2 == 0 && test != PrimeTest::fermat) {
    steps.say(n == 2 ? "${}$ is the one even prime." : "${}$ is even, and so composite.", n);
    return n == 2;
  }
  state_test(test, n, steps);
  // One power is worked in full; the others would look the same.
  Steps aside;
  Steps* working = &steps;
  for (const mpz_class& a : bases) {
    if (a % n == 0) {
      steps.say("Base ${}$ is a multiple of ${}$, and proves nothing.", a, n);
      continue;
    }
    if (!tests.at(static_cast<std::size_t>(test))(n, a, *std::exchange(working, &aside), steps)) {
      steps.say("So ${}$ is a witness that ${}$ is composite.", a, n);
      return false;
    }
  }
  steps.say("No base here is a witness against ${}$.", n);
  return true;
}

bool passes_small_bases(const mpz_class& n, Steps& steps) {
  std::vector<mpz_class> bases{2};
  const auto decided = [&] {
    return bases.size() <= least_deceivers.size() &&
           n < mpz_class(least_deceivers.at(bases.size() - 1));
  };
  for (mpz_class next = 3; !decided() && bases.size() < limits::bases.most; ++next) {
    const auto divides = [&](const mpz_class& prime) { return next % prime == 0; };
    if (std::ranges::none_of(bases, divides)) bases.push_back(next);
  }
  const bool passed = passes(PrimeTest::miller_rabin, n, bases, steps);
  if (passed && n > 2 && decided()) {
    steps.say("The least composite that gets this far is known to be ${}$, so ${}$ is prime.",
              least_deceivers.at(bases.size() - 1), n);
  }
  return passed;
}

bool is_carmichael(const mpz_class& n, Steps& steps) {
  const std::vector<mpz_class> primes = n < 2 ? std::vector<mpz_class>() : factor(n, steps);
  steps.heading("Korselt's criterion");
  steps.say(
      "A Carmichael number $n$ is composite, has no prime twice, and $p - 1$ divides $n - 1$ for "
      "each of its primes $p$.");
  if (primes.size() < 2) {
    steps.say("${}$ is not composite.", n);
    return false;
  }
  if (const auto twice = std::ranges::adjacent_find(primes); twice != primes.end()) {
    steps.say("${}$ has the prime ${}$ more than once.", n, *twice);
    return false;
  }
  Table table{{"$p$", "$n - 1$ by $p - 1$", "divides"}};
  const mpz_class dividend = n - 1;
  bool all = true;
  for (const mpz_class& p : primes) {
    const mpz_class divisor = p - 1, quotient = dividend / divisor, remainder = dividend % divisor;
    table.add({p, math("{} = {} × {} + {}", dividend, quotient, divisor, remainder),
               remainder == 0 ? "yes" : "no"});
    all = all && remainder == 0;
  }
  steps.table(std::move(table));
  return all;
}

}  // namespace fftcore::textbook
