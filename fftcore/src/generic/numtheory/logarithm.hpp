#pragma once

#include <cstdint>
#include <optional>

#include "baby_giant.hpp"
#include "integers.hpp"

namespace fftcore::generic {

/// The exponents least + k*period that can still give g^e = h. With t = g^period and
/// u = g^least/h, what is left to solve is u*t^k = 1.
template <class Integer>
struct Exponents {
  Integer least, period;

  void fix_digit(const Integer& digit, const Integer& radix) {
    least += digit * period;
    period *= radix;
  }
};

/// Pohlig-Hellman modulo a prime p: each prime q of t's order gives a digit of k.
/// prime_log(g, h, q, p) is the logarithm in [1, q) for g and h of order q.
template <class Integers, class Integer, class PrimeLog>
bool narrow_by_prime(const Integers& integers, Exponents<Integer>& found, Integer t, Integer u,
                     const Integer& p, const PrimeLog& prime_log) {
  if (t == 1) return u == 1;
  Integer order = p - 1;
  const auto primes = integers.factor(order);
  Integer settled = 0;
  for (const Integer& q : primes) {
    if (q != settled && integers.power(t, order / q, p) == 1) {
      order /= q;
    } else {
      settled = q;
    }
  }
  if (integers.power(u, order, p) != 1) return false;
  // All the digits of one prime have the same base.
  Integer base = 1, base_order = 1;
  for (const Integer& q : primes) {
    if (order % q != 0) continue;
    order /= q;
    if (base_order != q) base = integers.power(t, order, p);
    base_order = q;
    const Integer target = integers.power(u, order, p);
    Integer digit = 0;
    if (target != 1) digit = prime_log(base, integers.inverse(target, p), q, p);
    u = integers.multiply(u, integers.power(t, digit, p), p);
    t = integers.power(t, q, p);
    found.fix_digit(digit, q);
  }
  return true;
}

/// The same modulo a power n of p, for t and u that are 1 modulo p. There a digit takes one
/// division, because (1 + c*p^j)^k = 1 + k*c*p^j modulo p^(j + 1).
template <class Integers, class Integer>
bool narrow_by_power(const Integers& integers, Exponents<Integer>& found, Integer t, Integer u,
                     const Integer& p, const Integer& n) {
  for (Integer place = p; place != n; place *= p) {
    const Integer slope = t / place % p, gap = u / place % p;
    if (slope == 0 && gap != 0) return false;
    if (slope == 0) continue;
    const Integer digit = integers.multiply(p - gap, integers.inverse(slope, p), p);
    u = integers.multiply(u, integers.power(t, digit, n), n);
    t = integers.power(t, p, n);
    found.fix_digit(digit, p);
  }
  return true;
}

/// Every e >= start with g^e = h modulo m, for units g and h. The period is the order of g.
template <class Integers, class Integer, class PrimeLog>
std::optional<Exponents<Integer>> unit_logarithm(const Integers& integers, const Integer& g,
                                                 const Integer& h, const Integer& m,
                                                 const Integer& start, const PrimeLog& prime_log) {
  Exponents<Integer> found{start, 1};
  for (const PrimePower<Integer>& part : integers.prime_powers(m)) {
    const Integer &p = part.prime, &n = part.power, over_h = integers.inverse(h % n, n);
    const auto t = [&](const Integer& base) { return integers.power(g, found.period, base); };
    const auto u = [&](const Integer& base) {
      return integers.multiply(integers.power(g, found.least, base), over_h, base);
    };
    if (!narrow_by_prime(integers, found, t(p), u(p), p, prime_log)) return std::nullopt;
    if (n != p && !narrow_by_power(integers, found, t(n), u(n), p, n)) return std::nullopt;
  }
  return found;
}

/// The least e >= 0 with g^e = h modulo any m >= 1, for g and h in [0, m), with 0^0 = 1.
template <class Integers, class Integer, class PrimeLog>
std::optional<Integer> least_logarithm(const Integers& integers, const Integer& g, const Integer& h,
                                       const Integer& m, const PrimeLog& prime_log) {
  // From `start` on the powers are 0 modulo m/rest, and units modulo the rest.
  Integer start = 0, rest = m, power = 1 % m;
  for (; power != h; ++start) {
    const Integer shared = integers.gcd(g, rest);
    if (shared == 1) break;
    rest /= shared;
    power = integers.multiply(power, g, m);
  }
  if (power == h) return start;
  if (h % (m / rest) != 0 || integers.gcd(h, rest) != 1) return std::nullopt;
  const auto found = unit_logarithm(integers, g, h, rest, start, prime_log);
  if (!found) return std::nullopt;
  return found->least;
}

/// The least e >= 0 with g^e = h modulo any m >= 1, or nothing. O(sqrt(q)) for the largest prime q
/// of any p - 1, where p is a prime of m.
inline std::optional<std::uint64_t> discrete_log_word(std::uint64_t g, std::uint64_t h,
                                                      std::uint64_t m) {
  const auto prime_log = [](auto base, auto target, auto q, auto p) {
    const WordRing field(p);
    return *baby_giant(field, field.value_of(base), field.value_of(target), q);
  };
  return least_logarithm(WordIntegers(), g % m, h % m, m, prime_log);
}

}  // namespace fftcore::generic
