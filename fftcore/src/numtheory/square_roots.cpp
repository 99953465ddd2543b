// Square roots to any modulus: modulo its primes, then their powers, then all of it.

#include <algorithm>

#include <fftcore/numtheory.hpp>

#include "generic/numtheory/square_root.hpp"
#include "numtheory/integers.hpp"
#include "numtheory/quote.hpp"
#include "numtheory/word.hpp"
#include "platform/call_scope.hpp"

namespace fftcore {
namespace detail {
namespace {

/// The least root is sought among at most 2^16 classes.
constexpr std::size_t most_signs_tried = 16;

/// The part of WordRing's interface that Tonelli and Shanks's method uses.
class LongField {
 public:
  using Integer = mpz_class;

  LongField(const LongIntegers& integers, const Integer& p) : integers_(integers), p_(p) {}

  const Integer& modulus() const { return p_; }
  static Integer value_of(std::uint64_t x) { return x; }
  void multiply(Integer& out, const Integer& a, const Integer& b) const {
    out = integers_.multiply(a, b, p_);
  }
  Integer power(const Integer& a, const Integer& e) const { return integers_.power(a, e, p_); }

 private:
  const LongIntegers& integers_;
  const Integer& p_;
};

/// Cipolla's root of a square a: (t + w)^((p + 1)/2), where w² = t² − a is no square. O(log p)
/// products, however many twos p − 1 has.
mpz_class cipolla(const LongIntegers& integers, const mpz_class& a, const mpz_class& p) {
  mpz_class t = 1;
  while (jacobi(t * t - a, p) != -1) ++t;
  const mpz_class square = t * t - a, exponent = (p + 1) / 2;
  mpz_class x = 1, y = 0;  // x + y·w
  for (std::size_t bit = bit_length(exponent); bit-- > 0;) {
    const mpz_class cross = integers.multiply(2 * x, y, p);
    x = (x * x + integers.multiply(y, y, p) * square) % p;
    y = cross;
    if (mpz_tstbit(exponent.get_mpz_t(), bit) == 0) continue;
    y = (x + cross * t) % p;
    x = (x * t + cross * square) % p;
  }
  return reduce_mod(x, p);
}

/// A root of the unit a modulo the odd prime p.
std::optional<mpz_class> root_mod_prime(const LongIntegers& integers, const mpz_class& a,
                                        const mpz_class& p) {
  if (fits_word(p)) return generic::sqrt_mod_prime_word(a.get_ui(), p.get_ui());
  if (jacobi(a, p) != 1) return std::nullopt;
  const std::size_t twos = mpz_scan1(p.get_mpz_t(), 1);
  if (twos * twos > 8 * bit_length(p)) return cipolla(integers, a, p);
  return generic::tonelli_shanks(LongField(integers, p), a);
}

/// The numbers that are one of the residues modulo the period.
struct RootClasses {
  std::vector<mpz_class> residues;
  mpz_class period;
};

/// The roots of a unit a in [1, n), where n is a power of p.
RootClasses roots_of_unit(const LongIntegers& integers, const mpz_class& a, const mpz_class& p,
                          const mpz_class& n) {
  std::optional<mpz_class> root;
  if (p != 2) root = root_mod_prime(integers, a % p, p);
  if (p == 2 && a % 8 == 1) root = 1;
  if (!root) return {{}, n};
  if (p == 2 && n <= 4) return {{1}, 2};
  // Newton's step about doubles the digits that are right.
  for (mpz_class error; (error = integers.multiply(*root, *root, n) - a) != 0;) {
    if (error % 2 != 0) error += n;
    *root -= integers.multiply(error / 2, integers.inverse(*root, n), n);
  }
  const mpz_class period = p == 2 ? n / 2 : n;
  return {{reduce_mod(*root, period), reduce_mod(-*root, period)}, period};
}

RootClasses roots_mod_power(const LongIntegers& integers, const mpz_class& a,
                            const PrimePower& part) {
  const auto& [p, n] = part;
  mpz_class unit = a % n, scale;
  const bool is_zero = unit == 0;
  const std::size_t times =
      mpz_remove(unit.get_mpz_t(), (is_zero ? n : unit).get_mpz_t(), p.get_mpz_t());
  mpz_pow_ui(scale.get_mpz_t(), p.get_mpz_t(), (times + 1) / 2);
  if (is_zero) return {{0}, scale};
  if (times % 2 == 1) return {{}, n};
  RootClasses roots = roots_of_unit(integers, unit, p, n / (scale * scale));
  for (mpz_class& residue : roots.residues) residue *= scale;
  roots.period *= scale;
  return roots;
}

/// The roots modulo each prime power of the modulus; nothing if one has none.
std::optional<std::vector<RootClasses>> roots_by_prime(const LongIntegers& integers,
                                                       const mpz_class& a,
                                                       const mpz_class& modulus) {
  const mpz_class square = reduce_mod(a, modulus);
  // This settles half of all cases without factoring.
  if (jacobi(square, modulus >> mpz_scan1(modulus.get_mpz_t(), 0)) == -1) return std::nullopt;
  std::vector<RootClasses> parts;
  for (const PrimePower& part : integers.prime_powers(modulus)) {
    parts.push_back(roots_mod_power(integers, square, part));
    if (parts.back().residues.empty()) return std::nullopt;
  }
  return parts;
}

RootClasses combine_classes(const LongIntegers& integers, const std::vector<RootClasses>& parts) {
  RootClasses all{{0}, 1};
  for (const auto& [residues, period] : parts) {
    const mpz_class inverse = integers.inverse(all.period, period);
    std::vector<mpz_class> both;
    for (const mpz_class& known : all.residues) {
      for (const mpz_class& residue : residues) {
        both.emplace_back(known + all.period * integers.multiply(residue - known, inverse, period));
      }
    }
    all = {std::move(both), all.period * period};
  }
  return all;
}

}  // namespace
}  // namespace detail

TooManySolutions::TooManySolutions(const mpz_class& count, std::size_t most)
    : std::length_error("there are " + detail::quote_count(count) + " solutions, and at most " +
                        std::to_string(most) + " are listed"),
      count_(std::make_shared<const mpz_class>(count)) {}

std::optional<mpz_class> sqrt_mod(const mpz_class& a, const mpz_class& modulus,
                                  const FactorOptions& options) {
  const detail::CallScope scope(options);
  if (mpz_class residue = reduce_mod(a, modulus); mpz_perfect_square_p(residue.get_mpz_t()) != 0) {
    return sqrt(residue);
  }
  const detail::LongIntegers integers(options);
  auto parts = detail::roots_by_prime(integers, a, modulus);
  if (!parts) return std::nullopt;
  for (std::size_t k = detail::most_signs_tried; k < parts->size(); ++k) {
    (*parts)[k].residues.resize(1);
  }
  return std::ranges::min(detail::combine_classes(integers, *parts).residues);
}

std::vector<mpz_class> square_roots_mod(const mpz_class& a, const mpz_class& modulus,
                                        std::size_t most, const FactorOptions& options) {
  const detail::CallScope scope(options);
  const detail::LongIntegers integers(options);
  const auto parts = detail::roots_by_prime(integers, a, modulus);
  if (!parts) return {};
  mpz_class count = modulus;
  for (const auto& [residues, period] : *parts) count = count / period * residues.size();
  if (count > most) throw TooManySolutions(count, most);
  auto [roots, period] = detail::combine_classes(integers, *parts);
  std::sort(roots.begin(), roots.end(), detail::StoppableLess());
  roots.reserve(count.get_ui());
  for (std::size_t k = 0; roots.size() < count; ++k) {
    integers.deadline().check();
    roots.emplace_back(roots[k] + period);
  }
  return std::move(roots);
}

}  // namespace fftcore
