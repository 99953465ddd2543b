// The public calls on coefficients.

#include <fftcore/polynomial.hpp>

#include <algorithm>
#include <stdexcept>

#include "algebra/evaluation.hpp"
#include "algebra/in_ring.hpp"
#include "generic/division.hpp"
#include "platform/call_scope.hpp"
#include "platform/stop.hpp"

namespace fftcore {
namespace {

using detail::choose_method;
using detail::in_ring;
using detail::to_list;

/// On the numerators themselves, with no allocation for each.
RationalList signed_sum(const RationalList& a, const RationalList& b, int sign) {
  if (a.denominator <= 0 || b.denominator <= 0) {
    throw std::invalid_argument("the denominator must be positive");
  }
  RationalList sum{{}, lcm(a.denominator, b.denominator)};
  const mpz_class a_scale = sum.denominator / a.denominator;
  const mpz_class b_scale = sum.denominator / b.denominator * sign;
  const std::size_t size = std::max(a.size(), b.size());
  sum.numerators.reserve(size);
  mpz_class term;
  const auto add_term = [&](const RationalList& list, std::size_t k, const mpz_class& scale) {
    if (k >= list.size()) return;
    mpz_addmul(term.get_mpz_t(), list.numerators.view(k).get_mpz_t(), scale.get_mpz_t());
  };
  for (std::size_t k = 0; k < size; ++k) {
    detail::throw_if_stopped();
    term = 0;
    add_term(a, k, a_scale);
    add_term(b, k, b_scale);
    sum.numerators.push_back(term);
  }
  return reduced(std::move(sum));
}

template <class List>
List signed_sum(const List& a, const List& b, int sign, const AlgebraOptions& options) {
  const detail::CallScope scope(options);
  if constexpr (std::same_as<List, RationalList>) {
    if (!options.modulus) return signed_sum(a, b, sign);
  }
  return in_ring<List>(options, [&](const auto& ring) {
    auto result = ring.list_of(b);
    result.resize(std::max(a.size(), b.size()));
    if (sign > 0) generic::negate(ring, result);
    generic::subtract_from(ring, ring.list_of(a), result);
    return to_list<List>(ring, std::move(result));
  });
}

template <class Value>
std::vector<Value> trimmed(std::vector<Value> terms) {
  generic::trim(terms);
  return terms;
}

/// a − q·b, for the quotient q of a by b, from every pair of terms.
template <class Ring>
auto schoolbook_remainder(const Ring& ring, generic::InOf<Ring> a, generic::InOf<Ring> b,
                          generic::InOf<Ring> q) {
  auto r = ring.zeros(b.size() - 1);
  for (std::size_t k = 0; k < r.size(); ++k) {
    detail::throw_if_stopped();
    const std::size_t count = std::min(k + 1, q.size());
    r[k] = ring.dot(q.data(), &b[k + 1 - count], count);
  }
  generic::subtract_from(ring, a, r);
  return trimmed(std::move(r));
}

template <class Ring>
bool uses_newton(const Ring& /*ring*/, std::size_t divisor, std::size_t terms,
                 const AlgebraOptions& options) {
  const bool is_short = std::min(divisor, terms) <= Ring::short_divisor;
  return choose_method(options, is_short ? AlgebraMethod::schoolbook : AlgebraMethod::newton,
                       {AlgebraMethod::schoolbook, AlgebraMethod::newton}) == AlgebraMethod::newton;
}

template <class Ring>
AlgebraMethod best_evaluation(const Ring& ring, std::size_t terms, std::size_t points) {
  if (terms <= Ring::short_polynomial) return AlgebraMethod::horner;
  if (ring.grows()) return AlgebraMethod::estrin;
  return points <= Ring::short_divisor ? AlgebraMethod::horner : AlgebraMethod::tree;
}

}  // namespace

template <ExactList List>
List add(const List& a, const List& b, const AlgebraOptions& options) {
  return signed_sum(a, b, +1, options);
}

template <ExactList List>
List subtract(const List& a, const List& b, const AlgebraOptions& options) {
  return signed_sum(a, b, -1, options);
}

template <ExactList List>
List evaluate(const List& a, const List& xs, const AlgebraOptions& options) {
  return in_ring<List>(options, [&](const auto& ring) {
    const AlgebraMethod method =
        choose_method(options, best_evaluation(ring, a.size(), xs.size()),
                      {AlgebraMethod::horner, AlgebraMethod::estrin, AlgebraMethod::tree});
    auto terms = ring.list_of(a);
    const auto denominator = ring.clear_denominators(terms);
    const auto points = ring.list_of(xs);
    const detail::Evaluation evaluation(ring);
    auto values = method == AlgebraMethod::horner   ? evaluation.by_horner(terms, points)
                  : method == AlgebraMethod::estrin ? evaluation.by_estrin(terms, points)
                                                    : evaluation.by_trees(terms, points);
    generic::scale(ring, values, ring.inverse(denominator));
    return to_list<List>(ring, std::move(values));
  });
}

template <ExactList List>
List inverse_series(const List& a, std::size_t terms, const AlgebraOptions& options) {
  return in_ring<List>(options, [&](const auto& ring) {
    const auto divisor = trimmed(ring.list_of(a));
    if (divisor.empty() || divisor[0] == 0) {
      throw std::domain_error("a series whose constant term is 0 has no inverse");
    }
    const auto one = ring.value_of(1);
    return to_list<List>(ring, uses_newton(ring, divisor.size(), terms, options)
                                   ? generic::newton_inverse(ring, divisor, terms)
                                   : generic::schoolbook_quotient(ring, {&one, 1}, divisor, terms));
  });
}

template <ExactList List>
Division<List> divide(const List& a, const List& b, const AlgebraOptions& options) {
  return in_ring<List>(options, [&](const auto& ring) {
    const auto dividend = trimmed(ring.list_of(a)), divisor = trimmed(ring.list_of(b));
    if (divisor.empty()) throw std::domain_error("division by the zero polynomial");
    const std::size_t terms = dividend.size() + 1 - std::min(divisor.size(), dividend.size() + 1);
    const bool newton = uses_newton(ring, divisor.size(), terms, options);
    auto quotient = generic::polynomial_quotient(ring, dividend, divisor, [&](const auto&... all) {
      return newton ? generic::newton_quotient(all...) : generic::schoolbook_quotient(all...);
    });
    auto remainder = newton ? generic::remainder(ring, dividend, divisor, quotient)
                            : schoolbook_remainder(ring, dividend, divisor, quotient);
    return Division<List>{to_list<List>(ring, std::move(quotient)),
                          to_list<List>(ring, std::move(remainder))};
  });
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define FFTCORE_INSTANTIATE_COEFFICIENTS(List)                                   \
  template List add(const List&, const List&, const AlgebraOptions&);            \
  template List subtract(const List&, const List&, const AlgebraOptions&);       \
  template List evaluate(const List&, const List&, const AlgebraOptions&);       \
  template List inverse_series(const List&, std::size_t, const AlgebraOptions&); \
  template Division<List> divide(const List&, const List&, const AlgebraOptions&);
// NOLINTEND(bugprone-macro-parentheses)

FFTCORE_INSTANTIATE_COEFFICIENTS(RationalList)
FFTCORE_INSTANTIATE_COEFFICIENTS(std::vector<std::uint32_t>)

}  // namespace fftcore
