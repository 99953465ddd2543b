// The public calls on gcds, inverses modulo a polynomial, and linear recurrences.

#include <fftcore/counting.hpp>
#include <fftcore/series.hpp>

#include <algorithm>
#include <stdexcept>

#include <fftcore/numtheory.hpp>

#include "generic/find_recurrence.hpp"
#include "generic/gcd.hpp"
#include "generic/recurrence.hpp"
#include "series/calls.hpp"
#include "series/growth.hpp"
#include "series/multimodular.hpp"
#include "series/rational_gcd.hpp"
#include "series/small_primes.hpp"

namespace fftcore {
namespace detail {
namespace {

/// Runs Euclid's steps, and says what a missing inverse means there.
template <class Work>
auto needing_a_field(Work work) {
  try {
    return work();
  } catch (const std::domain_error&) {
    throw std::domain_error(
        "Euclid's algorithm has to divide by a number that shares a factor with the modulus; use a "
        "prime modulus");
  }
}

/// From the inverse modulo each prime of a composite modulus. Each of Newton's steps then doubles
/// the powers of those primes for which it is right.
template <class Ring>
ListOf<Ring> lifted_inverse(const Ring& ring, InOf<Ring> a, InOf<Ring> b,
                            const mpz_class& modulus) {
  using namespace generic;
  const auto rationals = [&](InOf<Ring> f) {
    return ring.to_rationals(resized(ring, f, f.size()));
  };
  std::vector<mpz_class> primes = factor(modulus).primes;
  primes.erase(std::unique(primes.begin(), primes.end()), primes.end());
  mpz_class radical = 1;
  for (const mpz_class& p : primes) radical *= p;
  ListOf<Ring> g = ring.zeros(b.size() - 1);
  for (const mpz_class& p : primes) {
    ListOf<Ring> part = ring.list_of(fftcore::polynomial_inverse(
        rationals(a), rationals(b), {.modulus = p, .threads = ring.threads()}));
    scale(ring, part, ring.value_of(mpq_class(radical / p * inverse_mod(radical / p, p))));
    add_to(ring, g, part);
  }
  const auto times_g = [&](InOf<Ring> f) {
    const ListOf<Ring> product = ring.convolve(f, g);
    return resized(ring, generic::remainder(ring, trimmed(InOf<Ring>(product)), b), g.size());
  };
  for (; radical % modulus != 0; radical *= radical) {
    ListOf<Ring> error = times_g(a);
    subtract_from(ring, ListOf<Ring>{ring.value_of(1)}, error);
    add_to(ring, g, times_g(error));
  }
  trim(g);
  return g;
}

template <class Ring>
std::optional<ListOf<Ring>> inverse_in(const Ring& ring, InOf<Ring> a, InOf<Ring> b,
                                       const AlgebraOptions& options) {
  const auto size = static_cast<double>(a.size() + b.size());
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    if (ring.grows() && !a.empty() && b.size() > 1) {
      // Hadamard's bound on the resultant.
      const double bits = size * (std::max(common_width(a), common_width(b)) + std::log2(size) / 2);
      require_values(options, size * copies::product, bits);
      if (rational_gcd(a, b, options).size() > 1) return std::nullopt;
      return rational_inverse(ring, a, b);
    }
  }
  require_values(options, size * copies::newton);
  try {
    return generic::polynomial_inverse(ring, a, b);
  } catch (const std::domain_error&) {
    return lifted_inverse(ring, a, b, *options.modulus);
  }
}

template <class Ring>
ListOf<Ring> rule_in(const Ring& ring, InOf<Ring> terms) {
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    // A few terms get the rule that Berlekamp and Massey's method gives, where there are several.
    if (ring.grows() && terms.size() > 64) {
      if (auto rule = short_rational_rule(ring, terms)) return *std::move(rule);
    }
  }
  return generic::find_recurrence(ring, terms);
}

/// The width of q after Graeffe's steps down from `index`. It doubles at each step, unless all
/// roots of q are roots of unity, and that shows within a few.
double graeffe_width(const ExactRing& ring, ExactRing::List q, mpz_class index) {
  const double bounded = 4096 + 4 * (common_width(q) + static_cast<double>(q.size()));
  for (int step = 0; step < 64 && index >= q.size(); ++step, index /= 2) {
    const double width = common_width(q);
    if (width > bounded)
      return width * (index.fits_ulong_p() ? index.get_d() : 0x1p64) /
             static_cast<double>(q.size());
    ExactRing::Products products(ring, q.size());
    generic::Mirror<ExactRing>(ring, products, {q, q.size()}, q.size() / 2 + 1).norm(q);
  }
  return bounded;
}

/// A factor that cancels would grow although the terms do not, so it goes first.
mpq_class rational_recurrence_term(const ExactRing& ring, ExactRing::In first, ExactRing::In rule,
                                   const mpz_class& index, const AlgebraOptions& options) {
  ExactRing::List q = generic::denominator_of(ring, rule);
  ExactRing::List p = generic::short_product(ring, first, q, rule.size());
  generic::trim(p);
  generic::trim(q);
  if (p.empty()) return 0;
  const ExactRing::List common = rational_gcd(p, q, options);
  p = generic::polynomial_quotient(ring, p, common);
  q = generic::polynomial_quotient(ring, q, common);
  generic::scale(ring, p, ring.inverse(q[0]));
  generic::scale(ring, q, ring.inverse(q[0]));
  q.resize(std::max(q.size(), p.size() + 1));
  require_values(options, static_cast<double>(q.size()) * copies::newton,
                 graeffe_width(ring, q, index));
  return generic::quotient_term(ring, p, q, index);
}

}  // namespace
}  // namespace detail

template <ExactList List>
List polynomial_gcd(const List& a, const List& b, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&]<class Ring>(const Ring& ring, auto f) {
    auto g = ring.list_of(b);
    generic::trim(g);
    if constexpr (std::is_same_v<Ring, detail::ExactRing>) {
      if (ring.grows() && !f.empty() && !g.empty()) return detail::rational_gcd(f, g, options);
    }
    detail::require_values(options,
                           static_cast<double>(f.size() + g.size()) * detail::copies::newton);
    return detail::needing_a_field([&] {
      return generic::polynomial_gcd(ring, generic::resized(ring, f, f.size()), std::move(g));
    });
  });
}

template <ExactList List>
List polynomial_inverse(const List& a, const List& b, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&]<class Ring>(const Ring& ring, auto f) {
    auto g = ring.list_of(b);
    generic::trim(g);
    if (ring.value_of(1) == 0) return g;
    if (g.empty()) throw std::domain_error("there is no inverse modulo the zero polynomial");
    ring.inverse(g.back());
    const auto inverse = detail::inverse_in(ring, f, g, options);
    if (!inverse)
      throw std::domain_error("the polynomials have a common factor, so there is no inverse");
    return *inverse;
  });
}

template <ExactList List>
Coefficient<List> recurrence_term(const List& first, const List& rule, const mpz_class& index,
                                  const AlgebraOptions& options) {
  if (index < 0) throw std::invalid_argument("the index must not be negative");
  if (first.size() < rule.size()) {
    throw std::invalid_argument("a rule of " + std::to_string(rule.size()) +
                                " terms needs as many first terms, and there are " +
                                std::to_string(first.size()));
  }
  return detail::in_ring<List>(options, [&]<class Ring>(const Ring& ring) -> Coefficient<List> {
    const auto given = ring.list_of(first), weights = ring.list_of(rule);
    if (index < given.size()) return given[index.get_ui()];
    const auto last = generic::InOf<Ring>(given).last(weights.size());
    const mpz_class offset = index - (given.size() - last.size());
    if constexpr (std::is_same_v<Ring, detail::ExactRing>) {
      if (ring.grows())
        return detail::rational_recurrence_term(ring, last, weights, offset, options);
    }
    return generic::recurrence_term(ring, last, weights, offset);
  });
}

template <ExactList List>
List find_recurrence(const List& terms, const AlgebraOptions& options) {
  return detail::list_from<List>(options, [&]<class Ring>(const Ring& ring) {
    const auto given = ring.list_of(terms);
    if (ring.value_of(1) == 0) return ring.zeros(0);
    return detail::needing_a_field([&] {
      return detail::within_memory(
          ring, options, given.size(), detail::copies::newton, {}, [&](std::size_t n) {
            return detail::rule_in(ring, generic::InOf<Ring>(given).first(n));
          });
    });
  });
}

FFTCORE_FOR_EXACT_LISTS(polynomial_gcd);
FFTCORE_FOR_EXACT_LISTS(polynomial_inverse);
FFTCORE_FOR_EXACT_LISTS(recurrence_term);
FFTCORE_FOR_EXACT_LISTS(find_recurrence);

}  // namespace fftcore
