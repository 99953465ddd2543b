#include "numtheory/factor.hpp"

#include <algorithm>
#include <array>

#include <fftcore/numtheory.hpp>

#include "generic/numtheory/factor.hpp"
#include "numtheory/primality.hpp"
#include "numtheory/sieve.hpp"
#include "numtheory/split.hpp"
#include "numtheory/word.hpp"
#include "platform/call_scope.hpp"
#include "platform/stop.hpp"

namespace fftcore {
namespace detail {
namespace {

struct Power {
  mpz_class base;
  std::size_t exponent;
};

/// n as a power with the least exponent above 1, or else as n¹.
Power as_power(const mpz_class& n) {
  if (mpz_perfect_power_p(n.get_mpz_t()) == 0) return {n, 1};
  mpz_class root;
  std::size_t exponent = 2;
  while (!is_prime(exponent) || mpz_root(root.get_mpz_t(), n.get_mpz_t(), exponent) == 0) {
    throw_if_stopped();
    ++exponent;
  }
  return {root, exponent};
}

/// Tries 2, 3, 5, and then the numbers that are coprime to 30, for n ≥ 2.
Factorization factor_by_trial(mpz_class n, const Deadline& deadline) {
  constexpr std::array<std::uint8_t, 11> gaps{1, 2, 2, 4, 2, 4, 2, 4, 6, 2, 6};
  constexpr std::size_t first_repeated = 3;
  Factorization found;
  const ProductWatch watch(deadline, n);
  std::uint64_t divisor = 2;
  try {
    for (std::size_t gap = 0; !fits_word(n) || n.get_ui() / divisor >= divisor;) {
      watch.check();
      if (fits_word(n) ? n.get_ui() % divisor == 0
                       : mpz_divisible_ui_p(n.get_mpz_t(), divisor) != 0) {
        found.primes.emplace_back(divisor);
        n /= divisor;
      } else {
        divisor += gaps[gap];
        gap = gap + 1 < gaps.size() ? gap + 1 : first_repeated;
      }
    }
    found.primes.push_back(std::move(n));
  } catch (const TimedOut&) {
    found.untested.push_back(std::move(n));
  }
  return found;
}

class Factorizer {
 public:
  Factorizer(FactorMethod method, const Deadline& deadline)
      : method_(method), deadline_(deadline) {}

  Factorization run(mpz_class n) && {
    if (n < 2) return {};
    if (method_ == FactorMethod::trial) return factor_by_trial(std::move(n), deadline_);
    if (method_ == FactorMethod::rho) {
      record(result_.primes, {2, remove(n, 2)});
    } else if (!fits_word(n)) {
      remove_small_primes(n);
    }
    pending_.push_back({std::move(n), 1});
    while (!pending_.empty()) {
      const Power part = std::move(pending_.back());
      pending_.pop_back();
      resolve(part);
    }
    for (auto* list : {&result_.primes, &result_.composites, &result_.untested}) {
      std::sort(list->begin(), list->end());
    }
    return std::move(result_);
  }

 private:
  static void record(std::vector<mpz_class>& list, const Power& part) {
    list.insert(list.end(), part.exponent, part.base);
  }

  static std::size_t remove(mpz_class& n, const mpz_class& divisor) {
    return mpz_remove(n.get_mpz_t(), n.get_mpz_t(), divisor.get_mpz_t());
  }

  /// Each later split costs a primality test of the rest, so a long n is searched further.
  void remove_small_primes(mpz_class& n) {
    const auto try_prime = [&](std::uint32_t prime) {
      throw_if_stopped();
      if (mpz_divisible_ui_p(n.get_mpz_t(), prime) == 0) return;
      record(result_.primes, {prime, remove(n, prime)});
    };
    try_prime(2);
    const std::size_t limit = std::clamp<std::size_t>(16 * bit_length(n), 1024, 1 << 20);
    for_each_odd_prime(static_cast<std::uint32_t>(limit), try_prime);
  }

  void resolve(const Power& part) {
    throw_if_stopped();
    if (part.base == 1) return;
    if (fits_word(part.base) && method_ == FactorMethod::automatic) {
      for (const std::uint64_t prime : factor(part.base.get_ui())) {
        record(result_.primes, {prime, part.exponent});
      }
      return;
    }
    if (const Power power = as_power(part.base); power.exponent > 1) {
      pending_.push_back({power.base, power.exponent * part.exponent});
      return;
    }
    bool composite = false;
    try {
      composite = !is_probable_prime(part.base, random_, PrimalityOptions().rounds, deadline_);
      if (!composite) return record(result_.primes, part);
      const mpz_class divisor = method_ == FactorMethod::rho
                                    ? split_by_rho_alone(part.base, deadline_)
                                    : split_integer(part.base, deadline_);
      mpz_class rest = part.base;
      const std::size_t times = remove(rest, divisor);
      pending_.push_back({rest, part.exponent});
      pending_.push_back({divisor, times * part.exponent});
    } catch (const TimedOut&) {
      record(composite ? result_.composites : result_.untested, part);
    }
  }

  FactorMethod method_;
  Deadline deadline_;
  RandomIntegers random_;
  std::vector<Power> pending_;
  Factorization result_;
};

}  // namespace

std::vector<mpz_class> all_primes(const mpz_class& n, FactorMethod method,
                                  const Deadline& deadline) {
  Factorization found = Factorizer(method, deadline).run(n);
  if (!found.complete()) throw TimedOut();
  return std::move(found.primes);
}

std::optional<mpz_class> sole_prime(mpz_class n, const Deadline& deadline) {
  for (Power power = as_power(n); power.exponent > 1; power = as_power(n)) n = power.base;
  RandomIntegers random;
  if (!is_probable_prime(n, random, PrimalityOptions().rounds, deadline)) return std::nullopt;
  return n;
}

}  // namespace detail

std::vector<std::uint64_t> factor(std::uint64_t n) {
  return generic::factor_word(n, detail::split_word);
}

Factorization factor(const mpz_class& n, const FactorOptions& options) {
  const detail::CallScope scope(options);
  if (n < 0) throw std::invalid_argument("cannot factor a negative number");
  return detail::Factorizer(options.method, detail::Deadline(options.timeout)).run(n);
}

}  // namespace fftcore
