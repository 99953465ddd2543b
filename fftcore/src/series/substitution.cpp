// The public calls that put something for x: composition, reversion, shifts and sequences of
// points.

#include <fftcore/series.hpp>

#include <stdexcept>

#include "generic/composition.hpp"
#include "generic/geometric.hpp"
#include "generic/reversion.hpp"
#include "generic/samples.hpp"
#include "generic/shift.hpp"
#include "series/calls.hpp"
#include "series/growth.hpp"
#include "series/small_primes.hpp"

namespace fftcore {
namespace detail {
namespace {

/// Over Q, the bits that the values of a polynomial take at points of `point_bits` bits.
template <class Ring>
double value_width(const Ring& ring, InOf<Ring> a, double point_bits) {
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    if (ring.grows()) return common_width(a) + static_cast<double>(a.size()) * (point_bits + 1);
  }
  return 0;
}

template <class Ring>
ListOf<Ring> shifted(const Ring& ring, InOf<Ring> a, const ValueOf<Ring>& c,
                     const AlgebraOptions& options) {
  if (c == 0) return generic::resized(ring, a, a.size());
  require_values(options, static_cast<double>(a.size()) * copies::product,
                 value_width(ring, a, height(c)));
  return generic::taylor_shift(ring, a, c);
}

/// Newton's step g − (a(g) − x)/a′(g), where 1/a′(g) = g′/a(g)′. It divides only by a[1].
template <class Ring>
ListOf<Ring> reverted_by_newton(const Ring& ring, InOf<Ring> a, Size terms) {
  if (terms <= 2) return generic::resized(ring, ListOf<Ring>{0, ring.inverse(a[1])}, terms);
  const Size known = terms / 2 + 1, rest = terms - known;
  ListOf<Ring> g = reverted_by_newton(ring, a, known);
  const ListOf<Ring> image = generic::composition(ring, a, g, terms);
  // a(g)′ is 1 to as many terms as the step needs.
  const ListOf<Ring> slope = generic::derivative(ring, g);
  ListOf<Ring> next = generic::short_product(ring, InOf<Ring>(image).from(known), slope, rest);
  generic::negate(ring, next);
  g.insert(g.end(), next.begin(), next.end());
  return g;
}

}  // namespace
}  // namespace detail

template <ExactList List>
List compose_series(const List& a, const List& b, std::size_t terms,
                    const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    auto inner = ring.list_of(b);
    if (inner.empty()) inner.resize(1);
    const auto outer = detail::shifted(ring, f, std::exchange(inner[0], 0), options);
    generic::trim(inner);
    // The terms past the degree of a polynomial cost nothing.
    const mpz_class degree = mpz_class(f.from(1).size()) * (inner.size() - (inner.empty() ? 0 : 1));
    const std::size_t count = degree < terms ? degree.get_ui() + 1 : terms;
    detail::require_values(options, static_cast<double>(terms));
    const double outer_bits = detail::value_width(ring, outer, 0);
    const double most_bits = detail::value_width(ring, outer, detail::value_width(ring, inner, 0));
    detail::require_values(options, static_cast<double>(count) * detail::copies::product,
                           outer_bits);
    auto result = detail::within_memory(
        ring, options, count, detail::copies::halving, inner,
        [&](std::size_t n) { return generic::composition(ring, outer, inner, n); }, most_bits);
    result.resize(terms);
    return result;
  });
}

template <ExactList List>
List revert_series(const List& a, std::size_t terms, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    if (ring.value_of(1) == 0) return ring.zeros(terms);
    if (!f.empty() && f[0] != 0) throw std::domain_error("reversion needs the constant term 0");
    if (f.size() < 2 || !detail::is_unit(f[1], options)) {
      throw std::domain_error("reversion needs a coefficient of x that has an inverse");
    }
    // Lagrange's formula takes a root, which over Q has long denominators.
    const bool by_newton = ring.grows() || f.size() <= generic::longest_for_horner ||
                           !ring.inverts_up_to(terms - (terms > 0 ? 1 : 0));
    return detail::within_memory(ring, options, terms, detail::copies::halving, f,
                                 [&](std::size_t n) {
                                   return by_newton ? detail::reverted_by_newton(ring, f, n)
                                                    : generic::reversion(ring, f, n);
                                 });
  });
}

template <ExactList List>
List taylor_shift(const List& a, const Coefficient<List>& c, const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    auto result = detail::shifted(ring, f, ring.value_of(c), options);
    result.resize(a.size());
    return result;
  });
}

template <ExactList List>
List shift_samples(const List& samples, const Coefficient<List>& c, std::size_t count,
                   const AlgebraOptions& options) {
  return detail::list_from<List>(options, [&](const auto& ring) {
    const auto values = ring.list_of(samples);
    const auto start = ring.value_of(c);
    if (values.empty()) return ring.zeros(count);
    detail::require_inverses(ring, values.size() - 1, options, "so many samples need");
    const double size = static_cast<double>(values.size()) + static_cast<double>(count);
    detail::require_values(
        options, size * detail::copies::product,
        detail::value_width(ring, values, 0) + size * (detail::height(start) + std::log2(size)));
    try {
      return generic::shift_samples(ring, values, start, count);
    } catch (const std::domain_error&) {
      // A point's distance from a sample shares a factor with a composite modulus.
      const auto points = [&](const auto& from, std::size_t n) {
        return detail::to_list<List>(ring, generic::consecutive(ring, from, n));
      };
      const AlgebraOptions plain{.modulus = options.modulus, .threads = options.threads};
      return ring.list_of(
          evaluate(interpolate(points(ring.value_of(0), values.size()), samples, plain),
                   points(start, count), plain));
    }
  });
}

template <ExactList List>
List evaluate_geometric(const List& a, const Coefficient<List>& start,
                        const Coefficient<List>& ratio, std::size_t count,
                        const AlgebraOptions& options) {
  return detail::on_series<List>(a, options, [&](const auto& ring, auto f) {
    const auto first = ring.value_of(start), step = ring.value_of(ratio);
    const double point_bits =
        detail::height(first) + static_cast<double>(count) * detail::height(step);
    const double size =
        static_cast<double>(count) + (ring.grows() ? 1 : static_cast<double>(f.size()));
    detail::require_values(options, size * detail::copies::term_by_term,
                           detail::value_width(ring, f, point_bits) + point_bits);
    // Over Q the chirp's powers are far longer than the values.
    if (step == 0 || (!ring.grows() && detail::is_unit(step, options))) {
      return generic::evaluate_geometric(ring, f, first, step, count);
    }
    auto points = generic::powers(ring, step, count);
    generic::scale(ring, points, first);
    return ring.list_of(evaluate(a, detail::to_list<List>(ring, std::move(points)),
                                 {.modulus = options.modulus, .threads = options.threads}));
  });
}

FFTCORE_FOR_EXACT_LISTS(compose_series);
FFTCORE_FOR_EXACT_LISTS(revert_series);
FFTCORE_FOR_EXACT_LISTS(taylor_shift);
FFTCORE_FOR_EXACT_LISTS(shift_samples);
FFTCORE_FOR_EXACT_LISTS(evaluate_geometric);

}  // namespace fftcore
