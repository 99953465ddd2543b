// The public calls on point values and on roots.

#include <fftcore/polynomial.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "algebra/evaluation.hpp"
#include "algebra/in_ring.hpp"
#include "algebra/interpolation.hpp"

namespace fftcore {
namespace {

using detail::choose_method;
using detail::in_ring;
using detail::to_list;

/// Up to this many points, the quadratic methods beat a tree.
constexpr std::size_t few_points = 32;

void require_pairs(std::size_t xs, std::size_t ys) {
  if (xs == ys) return;
  throw std::invalid_argument("the number of x values, " + std::to_string(xs) +
                              ", is not that of y values, " + std::to_string(ys));
}

/// Runs work(), and if an inverse is missing says which points are the cause. Looking for them
/// first would cost a sort.
template <class Ring, class Work>
typename Ring::List with_distinct(const Ring& ring, const typename Ring::List& xs, Work work) {
  if (xs.empty()) return {};
  // Modulo 1 everything has an inverse; over Q the sort is the cheaper way to find out.
  if (ring.grows() || ring.value_of(1) == 0) detail::require_distinct(ring, xs);
  try {
    return work();
  } catch (const std::domain_error&) {
    detail::require_distinct(ring, xs);
    throw std::domain_error(
        "a difference of two x values shares a factor with the modulus, and so has no inverse");
  }
}

/// Over Q the nodes and the weights are scaled to integers, which spares the sum every gcd.
template <class Ring>
typename Ring::List coefficients_through(const Ring& ring, typename Ring::List xs,
                                         const typename Ring::List& ys, AlgebraMethod method) {
  const auto stretch = ring.clear_denominators(xs);
  const detail::Interpolation<Ring> interpolation(ring, xs, ys);
  auto denominator = ring.value_of(1);
  const auto cleared = [&](typename Ring::List weights) {
    denominator = ring.clear_denominators(weights);
    return weights;
  };
  typename Ring::List terms;
  if (method == AlgebraMethod::vandermonde) {
    terms = interpolation.by_vandermonde();
  } else if (method == AlgebraMethod::lagrange) {
    terms = interpolation.lagrange_sum(cleared(interpolation.lagrange_weights()));
  } else {
    const generic::ProductTree<Ring> tree(ring, xs);
    terms = tree.combine(cleared(tree.weights_for(ys)));
  }
  if (!ring.grows()) return terms;
  auto scale = ring.inverse(denominator);
  for (auto& term : terms) {
    term = ring.multiply(term, scale);
    scale = ring.multiply(scale, stretch);
  }
  return terms;
}

template <class List, class Operation>
PointValues<List> point_by_point(const PointValues<List>& a, const PointValues<List>& b,
                                 std::size_t terms, const AlgebraOptions& options,
                                 Operation operation) {
  require_pairs(a.xs.size(), a.ys.size());
  require_pairs(b.xs.size(), b.ys.size());
  return in_ring<List>(options, [&](const auto& ring) {
    auto xs = ring.list_of(a.xs);
    if (xs != ring.list_of(b.xs)) {
      throw std::invalid_argument("the two polynomials are given at different points");
    }
    if (std::max({terms, a.terms, b.terms}) > xs.size()) {
      throw std::invalid_argument(
          "too few points: " + std::to_string(std::max({terms, a.terms, b.terms})) +
          " are needed, and there are " + std::to_string(xs.size()));
    }
    detail::require_distinct(ring, xs);
    auto ys = ring.list_of(a.ys);
    const auto others = ring.list_of(b.ys);
    for (std::size_t i = 0; i < ys.size(); ++i) ys[i] = operation(ring, ys[i], others[i]);
    return PointValues<List>{to_list<List>(ring, std::move(xs)), to_list<List>(ring, std::move(ys)),
                             terms};
  });
}

}  // namespace

template <ExactList List>
List interpolate(const List& xs, const List& ys, const AlgebraOptions& options) {
  require_pairs(xs.size(), ys.size());
  const AlgebraMethod method = choose_method(
      options, xs.size() <= few_points ? AlgebraMethod::lagrange : AlgebraMethod::tree,
      {AlgebraMethod::vandermonde, AlgebraMethod::lagrange, AlgebraMethod::tree});
  return in_ring<List>(options, [&](const auto& ring) {
    const auto nodes = ring.list_of(xs), values = ring.list_of(ys);
    return to_list<List>(ring, with_distinct(ring, nodes, [&] {
                           return coefficients_through(ring, nodes, values, method);
                         }));
  });
}

template <ExactList List>
PointValues<List> add(const PointValues<List>& a, const PointValues<List>& b,
                      const AlgebraOptions& options) {
  return point_by_point(a, b, std::max(a.terms, b.terms), options,
                        [](const auto& ring, auto& x, auto& y) { return ring.add(x, y); });
}

template <ExactList List>
PointValues<List> multiply(const PointValues<List>& a, const PointValues<List>& b,
                           const AlgebraOptions& options) {
  return point_by_point(a, b, a.terms == 0 || b.terms == 0 ? 0 : a.terms + b.terms - 1, options,
                        [](const auto& ring, auto& x, auto& y) { return ring.multiply(x, y); });
}

template <ExactList List>
Barycentric<List> barycentric(const List& xs, const List& ys, const AlgebraOptions& options) {
  require_pairs(xs.size(), ys.size());
  return in_ring<List>(options, [&](const auto& ring) {
    // Over Q the products of differences are far shorter than the numbers in a tree.
    const bool direct = xs.size() <= few_points || ring.grows();
    const AlgebraMethod method =
        choose_method(options, direct ? AlgebraMethod::lagrange : AlgebraMethod::tree,
                      {AlgebraMethod::lagrange, AlgebraMethod::tree});
    const auto nodes = ring.list_of(xs), values = ring.list_of(ys);
    const detail::Interpolation interpolation(ring, nodes, values);
    auto weights = with_distinct(ring, nodes, [&] {
      return method == AlgebraMethod::lagrange
                 ? interpolation.lagrange_weights()
                 : generic::ProductTree(ring, nodes).weights_for(values);
    });
    return Barycentric<List>{to_list<List>(ring, nodes), to_list<List>(ring, std::move(weights))};
  });
}

template <ExactList List>
List evaluate(const Barycentric<List>& a, const List& xs, const AlgebraOptions& options) {
  require_pairs(a.xs.size(), a.weights.size());
  return in_ring<List>(options, [&](const auto& ring) {
    auto weights = ring.list_of(a.weights);
    const auto denominator = ring.clear_denominators(weights);
    auto values =
        detail::Evaluation(ring).of_barycentric(ring.list_of(a.xs), weights, ring.list_of(xs));
    generic::scale(ring, values, ring.inverse(denominator));
    return to_list<List>(ring, std::move(values));
  });
}

template <ExactList List>
RootForm<List> multiply(const RootForm<List>& a, const RootForm<List>& b,
                        const AlgebraOptions& options) {
  return in_ring<List>(options, [&](const auto& ring) {
    auto roots = ring.list_of(a.roots);
    const auto more = ring.list_of(b.roots);
    roots.insert(roots.end(), more.begin(), more.end());
    return RootForm<List>{to_list<List>(ring, std::move(roots)),
                          ring.multiply(ring.value_of(a.leading), ring.value_of(b.leading))};
  });
}

template <ExactList List>
List evaluate(const RootForm<List>& a, const List& xs, const AlgebraOptions& options) {
  return in_ring<List>(options, [&](const auto& ring) {
    const detail::Evaluation evaluation(ring);
    return to_list<List>(ring, evaluation.of_roots(ring.list_of(a.roots), ring.value_of(a.leading),
                                                   ring.list_of(xs)));
  });
}

template <ExactList List>
List from_roots(const RootForm<List>& a, const AlgebraOptions& options) {
  const AlgebraMethod method = choose_method(
      options, a.roots.size() <= few_points ? AlgebraMethod::schoolbook : AlgebraMethod::tree,
      {AlgebraMethod::schoolbook, AlgebraMethod::tree});
  return in_ring<List>(options, [&](const auto& ring) {
    const auto roots = ring.list_of(a.roots);
    auto terms = method == AlgebraMethod::schoolbook || roots.empty()
                     ? detail::multiply_factors(ring, roots)
                     : generic::ProductTree(ring, roots, /*root_only=*/true).product();
    generic::scale(ring, terms, ring.value_of(a.leading));
    return to_list<List>(ring, std::move(terms));
  });
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define FFTCORE_INSTANTIATE_FORMS(List)                                                    \
  template List interpolate(const List&, const List&, const AlgebraOptions&);              \
  template PointValues<List> add(const PointValues<List>&, const PointValues<List>&,       \
                                 const AlgebraOptions&);                                   \
  template PointValues<List> multiply(const PointValues<List>&, const PointValues<List>&,  \
                                      const AlgebraOptions&);                              \
  template Barycentric<List> barycentric(const List&, const List&, const AlgebraOptions&); \
  template List evaluate(const Barycentric<List>&, const List&, const AlgebraOptions&);    \
  template RootForm<List> multiply(const RootForm<List>&, const RootForm<List>&,           \
                                   const AlgebraOptions&);                                 \
  template List evaluate(const RootForm<List>&, const List&, const AlgebraOptions&);       \
  template List from_roots(const RootForm<List>&, const AlgebraOptions&);
// NOLINTEND(bugprone-macro-parentheses)

FFTCORE_INSTANTIATE_FORMS(RationalList)
FFTCORE_INSTANTIATE_FORMS(std::vector<std::uint32_t>)

}  // namespace fftcore
