// Between a polynomial and its values. Lists and errors are those of series.hpp.
#ifndef FFTCORE_CONTEST_EVALUATION
#define FFTCORE_CONTEST_EVALUATION
#include "internal/hide_macros.hpp"

#include <cstddef>

#include "../fftcore/src/generic/geometric.hpp"
#include "../fftcore/src/generic/product_tree.hpp"
#include "../fftcore/src/generic/samples.hpp"
#include "../fftcore/src/generic/shift.hpp"
#include "internal/ring.hpp"
#include "modint.hpp"

namespace fftcore {
inline namespace contest {

/// a at each point. O(n log^2 n).
template <class List>
List evaluate(const List& a, const internal::ListLike<List>& points) {
  if (a.empty() || points.empty()) return List(points.size());
  const internal::RingOf<List> ring;
  return generic::ProductTree<internal::RingOf<List>>(ring, points).evaluate(a);
}

/// The n terms of the polynomial with these values at n different points. O(n log^2 n).
template <class List>
List interpolate(const List& points, const internal::ListLike<List>& values) {
  internal::require(points.size() == values.size(), "each point needs one value");
  if (points.empty()) return {};
  const internal::RingOf<List> ring;
  const generic::ProductTree<internal::RingOf<List>> tree(ring, points);
  return tree.combine(tree.weights_for(values));
}

/// a(start * ratio^k), for k < count. O((n + count) log n).
template <class List>
List evaluate_geometric(const List& a, internal::ValueIn<List> start, internal::ValueIn<List> ratio,
                        std::size_t count) {
  return generic::evaluate_geometric(internal::RingOf<List>(), a, start, ratio, count);
}

/// a(x + c), as long as a. O(n log n).
template <class List>
List taylor_shift(const List& a, internal::ValueIn<List> c) {
  return generic::taylor_shift(internal::RingOf<List>(), a, c);
}

/// f(c), ..., f(c + count - 1), for the f of n terms with f(0), ..., f(n - 1) = samples, modulo a
/// prime of at least n. O((n + count) log n).
template <class List>
List shift_samples(const List& samples, internal::ValueIn<List> c, std::size_t count) {
  const internal::RingOf<List> ring;
  internal::require(ring.is_field(), "a shift of samples needs a prime");
  return generic::shift_samples(ring, samples, c, count);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
