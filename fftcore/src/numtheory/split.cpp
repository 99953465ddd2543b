#include "numtheory/split.hpp"

#include <array>
#include <limits>

#include "generic/numtheory/rho.hpp"
#include "numtheory/ecm.hpp"
#include "numtheory/quadratic_sieve.hpp"
#include "numtheory/rings.hpp"
#include "platform/once.hpp"

namespace fftcore::detail {
namespace {

constexpr std::uint64_t first_sigma = 6;
constexpr std::uint64_t unbounded = std::numeric_limits<std::uint64_t>::max();

const EcmPlan& plan_for_word(std::uint64_t n) {
  if (n >> 54 == 0) return made_once([] { return EcmPlan(105, 3000, Deadline::never()); });
  return made_once([] { return EcmPlan(175, 7000, Deadline::never()); });
}

/// A first bound, and about as many curves as it takes to find a prime of that many bits.
struct EcmLevel {
  std::size_t prime_bits;
  std::uint32_t bound;
  std::uint64_t curves;
};

constexpr std::array<EcmLevel, 9> ecm_levels{{{30, 150, 8},
                                              {40, 600, 12},
                                              {50, 2'000, 20},
                                              {57, 5'000, 30},
                                              {66, 11'000, 110},
                                              {83, 50'000, 300},
                                              {100, 250'000, 700},
                                              {116, 1'000'000, 1800},
                                              {133, 3'000'000, unbounded}}};

template <class Ring>
mpz_class split_in(const Ring& ring, const Deadline& deadline) {
  if (mpz_class divisor = generic::split_by_rho(ring, 2048, deadline); divisor != 1) return divisor;
  std::uint64_t sigma = first_sigma;
  const std::size_t bits = bit_length(ring.modulus());
  bool may_sieve = bits >= shortest_sieved && bits <= longest_sieved;
  for (std::size_t level = 0;; ++level) {
    const auto [prime_bits, bound, curves] = ecm_levels[level];
    // The curves for longer primes would cost more than the sieve, which finds any.
    if (10 * prime_bits > 3 * bits && std::exchange(may_sieve, false)) {
      if (mpz_class divisor = split_by_sieve(ring.modulus(), deadline); divisor != 1)
        return divisor;
    }
    const EcmPlan plan(bound, 100 * bound, deadline);
    EllipticCurveMethod method(ring, plan, deadline);
    // A curve that finds every prime at once is no reason to raise the bounds.
    for (std::uint64_t failures = 0; failures < curves;) {
      mpz_class divisor = method.try_curve(sigma++);
      if (divisor == 1) {
        ++failures;
      } else if (divisor != ring.modulus()) {
        return divisor;
      }
    }
  }
}

}  // namespace

std::uint64_t split_word(std::uint64_t n) {
  const WordRing ring(n);
  const Deadline never = Deadline::never();
  if (n >> 42 != 0) {
    if (const std::uint64_t divisor = generic::split_by_rho(ring, 128); divisor != 1)
      return divisor;
    EllipticCurveMethod method(ring, plan_for_word(n), never);
    for (std::uint64_t sigma = first_sigma; sigma < 100; ++sigma) {
      const std::uint64_t divisor = method.try_curve(sigma);
      if (divisor == n && n >> 48 == 0) break;
      if (divisor != 1 && divisor != n) return divisor;
    }
  }
  return generic::split_by_rho(ring);
}

mpz_class split_integer(const mpz_class& n, const Deadline& deadline) {
  if (bit_length(n) <= 128) return split_in(DoubleWordRing(n), deadline);
  return split_in(ManyWordRing(n), deadline);
}

mpz_class split_by_rho_alone(const mpz_class& n, const Deadline& deadline) {
  return with_ring(n, [&](const auto& ring) -> mpz_class {
    return generic::split_by_rho(ring, unbounded, ProductWatch(deadline, n));
  });
}

}  // namespace fftcore::detail
