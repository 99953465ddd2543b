#pragma once

#include <algorithm>
#include <vector>

#include <fftcore/numtheory.hpp>

#include "generic/numtheory/integers.hpp"
#include "numtheory/factor.hpp"
#include "numtheory/power.hpp"

namespace fftcore::detail {

using PrimePower = generic::PrimePower<mpz_class>;

/// The interface of generic::WordIntegers on numbers of any size. Each call obeys the deadline.
class LongIntegers {
 public:
  using Integer = mpz_class;

  explicit LongIntegers(const FactorOptions& options)
      : method_(options.method), deadline_(options.timeout) {}

  const Deadline& deadline() const { return deadline_; }

  Integer gcd(const Integer& a, const Integer& b) const {
    deadline_.check();
    return fftcore::gcd(a, b);
  }
  Integer multiply(const Integer& a, const Integer& b, const Integer& n) const {
    deadline_.check();
    return reduce_mod(a * b, n);
  }
  Integer power(const Integer& a, const Integer& exponent, const Integer& n) const {
    return power_until(a, exponent, n, deadline_);
  }
  Integer inverse(const Integer& a, const Integer& n) const {
    deadline_.check();
    return inverse_mod(a, n);
  }
  std::vector<Integer> factor(const Integer& n) const { return all_primes(n, method_, deadline_); }

  std::vector<PrimePower> prime_powers(const Integer& n) const {
    const std::vector<Integer> primes = factor(n);
    std::vector<PrimePower> parts;
    for (auto first = primes.begin(); first != primes.end();) {
      const auto last = std::upper_bound(first, primes.end(), *first);
      parts.push_back({*first, {}});
      mpz_pow_ui(parts.back().power.get_mpz_t(), first->get_mpz_t(), last - first);
      first = last;
    }
    return parts;
  }

 private:
  FactorMethod method_;
  Deadline deadline_;
};

}  // namespace fftcore::detail
