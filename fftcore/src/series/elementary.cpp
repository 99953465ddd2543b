// The public calls for logarithms, exponentials, powers and roots of series.

#include <fftcore/series.hpp>

#include <stdexcept>

#include <fftcore/numtheory.hpp>

#include "generic/composition.hpp"
#include "generic/factorials.hpp"
#include "generic/power.hpp"
#include "generic/square_root.hpp"
#include "series/calls.hpp"
#include "series/even_root.hpp"
#include "series/growth.hpp"
#include "series/small_primes.hpp"

namespace fftcore {
namespace detail {
namespace {

template <class Ring>
double newton_copies(const Ring& ring, InOf<Ring> a, Size terms) {
  return generic::is_short(ring, a, terms) ? copies::term_by_term : copies::newton;
}

/// log(1 + u) or exp u, by its own series, as far as the powers of u reach. That divides by fewer
/// numbers than Newton's iteration does.
template <class Ring>
ListOf<Ring> by_own_series(const Ring& ring, InOf<Ring> u, Size terms, bool is_log,
                           const AlgebraOptions& options) {
  const Size zeros = generic::valuation(u), powers = zeros < u.size() ? (terms - 1) / zeros : 0;
  require_inverses(ring, powers, options, "so many terms need");
  require_values(options, static_cast<double>(terms) * copies::halving);
  ListOf<Ring> outer = generic::factorials(ring, powers).down;
  if (is_log) {
    const ValueOf<Ring> minus_one = ring.subtract(0, ring.value_of(1));
    outer = generic::integral(ring, generic::powers(ring, minus_one, powers));
  }
  return generic::composition(ring, outer, u, terms);
}

/// x^exponent, if it is rational, for an x that is not 0.
std::optional<mpq_class> rational_power(mpq_class x, const mpq_class& exponent,
                                        const AlgebraOptions& options) {
  if (x == 1) return x;
  const mpz_class& degree = exponent.get_den();
  if (x < 0 && degree % 2 == 0) return std::nullopt;
  for (mpz_class* part : {&x.get_num(), &x.get_den()}) {
    if (abs(*part) == 1) continue;
    if (!degree.fits_ulong_p()) return std::nullopt;
    if (mpz_root(part->get_mpz_t(), part->get_mpz_t(), degree.get_ui()) == 0) return std::nullopt;
  }
  const mpz_class times = abs(exponent.get_num());
  if (abs(x) == 1) return times % 2 == 0 ? abs(x) : x;
  require_values(options, copies::term_by_term,
                 height(x) * (times.fits_ulong_p() ? times.get_d() : 0x1p64));
  return generic::power_of(ExactRing({}, 1), exponent < 0 ? mpq_class(1 / x) : x, times);
}

/// The power of a series' first non-zero coefficient, which has an inverse.
mpq_class leading_power(const mpq_class& x, const mpq_class& exponent,
                        const AlgebraOptions& options) {
  if (!options.modulus) {
    if (const auto power = rational_power(x, exponent, options)) return *power;
    throw std::domain_error("the first non-zero coefficient has no rational root of that degree");
  }
  if (!is_unit(exponent.get_den(), options)) {
    throw std::domain_error("the exponent's denominator has no inverse in this modulus");
  }
  if (x != 1 && exponent.get_den() != 1) {
    throw std::domain_error(
        "with a modulus, a fractional power needs 1 as the first non-zero coefficient");
  }
  return power_mod(x.get_num(), exponent.get_num(), *options.modulus);
}

/// For an a[0] that is not 0, and an exponent that is not 0.
template <class Ring>
ListOf<Ring> power_of_series(const Ring& ring, InOf<Ring> a, const mpq_class& exponent, Size terms,
                             const AlgebraOptions& options) {
  const bool is_natural = exponent > 0 && exponent.get_den() == 1;
  // Over Q a logarithm has far longer terms than the power.
  const bool squares = exponent <= 8 || (ring.grows() && !generic::is_short(ring, a, terms));
  if (is_natural && (squares || !is_unit(a[0], options))) {
    return generic::binary_power(ring, a, exponent.get_num(), terms);
  }
  const ValueOf<Ring> inverse = ring.inverse(a[0]);
  const ValueOf<Ring> first = ring.value_of(leading_power(a[0], exponent, options));
  ListOf<Ring> f;
  if (ring.inverts_up_to(terms - 1)) {
    f = generic::unit_power(ring, a, ring.value_of(exponent), terms);
  } else {
    // The powers of a/a[0] repeat with this period.
    const mpz_class period = widened(*options.modulus, terms - 1);
    const mpz_class times = divide_mod(exponent.get_num(), exponent.get_den(), period);
    f = generic::resized(ring, a, std::min(terms, a.size()));
    generic::scale(ring, f, inverse);
    f = generic::binary_power(ring, f, times == 0 ? period : times, terms);
  }
  generic::scale(ring, f, first);
  return f;
}

/// The zeros with which a power starts, at most `terms`, if the series starts with so many.
Size power_shift(Size zeros, const mpq_class& exponent, Size terms) {
  const mpq_class shift = exponent * zeros;
  if (shift < 0) throw std::domain_error("a series whose constant term is 0 has no negative power");
  if (shift.get_den() != 1) {
    throw std::domain_error("the series starts at x^" + std::to_string(zeros) +
                            ", so the result would start at a fractional power of x");
  }
  return shift < terms ? shift.get_num().get_ui() : terms;
}

/// A bound on the width of a^exponent, where there is a simple one.
template <class Ring>
double power_width(const Ring& ring, InOf<Ring> a, const mpq_class& exponent) {
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    if (ring.grows() && exponent > 0 && exponent.get_den() == 1 && exponent < UINT64_MAX) {
      return exponent.get_d() * (common_width(a) + std::log2(a.size()));
    }
  }
  return HUGE_VAL;
}

mpq_class leading_root(const mpq_class& x, const AlgebraOptions& options) {
  if (x == 1) return x;
  if (!is_unit(x, options)) {
    throw std::domain_error(
        "the first non-zero coefficient shares a factor with the modulus, so it does not determine "
        "a square root");
  }
  const std::optional<mpq_class> root =
      options.modulus ? std::optional<mpq_class>(sqrt_mod(x.get_num(), *options.modulus))
                      : rational_power(x, {1, 2}, options);
  if (!root) {
    throw std::domain_error("the first non-zero coefficient, " + ExactRing::to_string(x) +
                            ", is not a square" +
                            (options.modulus ? " in this modulus" : " of a rational number"));
  }
  return *root;
}

/// For root² = a[0].
template <class Ring>
ListOf<Ring> root_of_series(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& root, Size terms,
                            const AlgebraOptions& options) {
  const bool is_odd = ring.inverts_up_to(2);
  if (is_odd && !(ring.grows() && a.size() <= Ring::short_series)) {
    return generic::square_root(ring, a, root, terms);
  }
  ListOf<Ring> f = generic::resized(ring, a, std::min(a.size(), 2 * terms));
  generic::scale(ring, f, ring.inverse(a[0]));
  f = is_odd ? generic::unit_power(ring, f, ring.inverse(ring.value_of(2)), terms)
             : root_in_even_modulus(ring, f, terms, *options.modulus);
  generic::scale(ring, f, root);
  return f;
}

template <class List>
List some_root(const List& a, Size terms, const AlgebraOptions& options) {
  return on_series<List>(a, options, [&](const auto& ring, auto f) {
    require_values(options, static_cast<double>(terms));
    if (f.empty()) return ring.zeros(terms);
    const auto rest = f.from(generic::valuation(f));
    const auto root = ring.value_of(leading_root(rest[0], options));
    const Size shift = power_shift(f.size() - rest.size(), {1, 2}, terms);
    return generic::raised(ring, shift, terms, [&](Size count) {
      return within_memory(ring, options, count, newton_copies(ring, rest, count), rest,
                           [&](Size n) { return root_of_series(ring, rest, root, n, options); });
    });
  });
}

/// An even modulus m determines a root only modulo m/2. Where a is also a square modulo 2m, that
/// root is the one to give: it agrees with the root over Q, as the Catalan numbers' series needs.
std::optional<RationalList> root_like_the_rational_one(const RationalList& a, Size terms,
                                                       AlgebraOptions options) {
  if (!options.modulus || *options.modulus < 2 || *options.modulus % 2 != 0) return std::nullopt;
  Size first = 0;
  while (first < a.size() && a.numerators[first] == 0) ++first;
  if (first == a.size() || a.numerators[first] != a.denominator) return std::nullopt;
  const mpz_class modulus = *options.modulus;
  options.modulus = 2 * modulus;
  try {
    return RationalList{residues(some_root(a, terms, options), modulus)};
  } catch (const std::domain_error&) {
    return std::nullopt;
  }
}

}  // namespace
}  // namespace detail

template <ExactList List>
List derivative(const List& a, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    return generic::resized(ring, generic::derivative(ring, f), a.size() - (a.empty() ? 0 : 1));
  });
}

template <ExactList List>
List antiderivative(const List& a, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    const bool all_exist = ring.inverts_up_to(f.size());
    for (std::size_t k = 0; !all_exist && k < f.size(); ++k) {
      if (f[k] == 0 || detail::is_unit(ring.value_of(k + 1), options)) continue;
      throw std::domain_error("the integral of x^" + std::to_string(k) + " needs a division by " +
                              std::to_string(k + 1) + ", which has no inverse in this modulus");
    }
    // The common denominator takes in lcm(1, …, n), of about 1.45n bits.
    const auto nonzero = static_cast<double>(f.size() - std::ranges::count(f, 0U));
    detail::require_values(options, 2 * nonzero,
                           std::min(1.45 * static_cast<double>(f.size()), 64 * nonzero));
    return generic::resized(ring, generic::integral(ring, f), a.size() + 1);
  });
}

template <ExactList List>
List log_series(const List& a, std::size_t terms, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    detail::require_values(options, static_cast<double>(terms));
    if (ring.value_of(1) == 0) return ring.zeros(terms);
    if (f.empty() || f[0] != 1) throw std::domain_error("the logarithm needs the constant term 1");
    if (terms > 0 && !ring.inverts_up_to(terms - 1)) {
      auto u = generic::resized(ring, f, f.size());
      u[0] = 0;
      return detail::by_own_series(ring, u, terms, true, options);
    }
    return detail::within_memory(ring, options, terms, detail::newton_copies(ring, f, terms), f,
                                 [&](std::size_t n) { return generic::logarithm(ring, f, n); });
  });
}

template <ExactList List>
List exp_series(const List& a, std::size_t terms, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    detail::require_values(options, static_cast<double>(terms));
    if (!f.empty() && f[0] != 0)
      throw std::domain_error("the exponential needs the constant term 0");
    if (terms > 0 && !ring.inverts_up_to(terms - 1)) {
      return detail::by_own_series(ring, f, terms, false, options);
    }
    return detail::within_memory(ring, options, terms, detail::newton_copies(ring, f, terms), f,
                                 [&](std::size_t n) { return generic::exponential(ring, f, n); });
  });
}

template <ExactList List>
List pow_series(const List& a, const mpq_class& exponent, std::size_t terms,
                const AlgebraOptions& options) {
  if (exponent.get_den() == 0) throw std::invalid_argument("the exponent's denominator is 0");
  mpq_class power = exponent;
  power.canonicalize();
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    detail::require_values(options, static_cast<double>(terms));
    const auto one = ring.value_of(1);
    if (power == 0 || one == 0) return generic::resized(ring, {&one, 1}, terms);
    if (f.empty() && power > 0) return ring.zeros(terms);
    const std::size_t zeros = f.empty() ? 1 : generic::valuation(f);
    const auto rest = f.from(zeros);
    return generic::raised(
        ring, detail::power_shift(zeros, power, terms), terms, [&](std::size_t count) {
          const double bits = detail::power_width(ring, rest, power);
          const bool squares = bits != HUGE_VAL && power <= 8;
          if (ring.grows()) detail::leading_power(rest[0], power, options);
          return detail::within_memory(
              ring, options, count,
              squares ? detail::copies::product : detail::newton_copies(ring, rest, count), rest,
              [&](std::size_t n) { return detail::power_of_series(ring, rest, power, n, options); },
              bits);
        });
  });
}

template <ExactList List>
List sqrt_series(const List& a, std::size_t terms, const AlgebraOptions& options) {
  if constexpr (std::same_as<List, RationalList>) {
    if (const auto root = detail::root_like_the_rational_one(a, terms, options)) return *root;
  }
  return detail::some_root(a, terms, options);
}

FFTCORE_FOR_EXACT_LISTS(derivative);
FFTCORE_FOR_EXACT_LISTS(antiderivative);
FFTCORE_FOR_EXACT_LISTS(log_series);
FFTCORE_FOR_EXACT_LISTS(exp_series);
FFTCORE_FOR_EXACT_LISTS(pow_series);
FFTCORE_FOR_EXACT_LISTS(sqrt_series);

}  // namespace fftcore
