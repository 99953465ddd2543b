#pragma once

// The values of a polynomial, from each of its forms.

#include <algorithm>
#include <bit>

#include "algebra/library_ring.hpp"
#include "generic/product_tree.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

template <class Ring>
class Evaluation {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;
  using In = typename Ring::In;

  explicit Evaluation(const Ring& ring) : ring_(ring) {}

  /// Many points at a time, so that the rule is vector work.
  List by_horner(In a, In xs) const {
    if (xs.size() < 16) return at_each(a, xs, [&](const Value& x) { return horner(a, x); });
    List values = zero_vector<Value>(xs.size());
    parallel_ranges(xs.size(), 512, threads_for(a, xs), [&](std::size_t begin, std::size_t end) {
      List term(end - begin);
      for (std::size_t k = a.size(); k-- > 0;) {
        throw_if_stopped();
        std::ranges::fill(term, a[k]);
        ring_.multiply_add_rows(&values[begin], &values[begin], &xs[begin], term.data(),
                                term.size());
      }
    });
    return values;
  }

  /// a(x) = low(x) + x^h·high(x), where h is a power of two.
  List by_estrin(In a, In xs) const {
    return at_each(a, xs, [&](const Value& x) {
      List squares = {x};
      while (std::size_t{1} << squares.size() < a.size()) {
        squares.push_back(ring_.multiply(squares.back(), squares.back()));
      }
      return by_halves(a, squares);
    });
  }

  /// A tree for each run of about as many points as a has terms.
  List by_trees(In a, In xs) const {
    const std::size_t run = std::bit_ceil(std::max(a.size(), 128 * Ring::leaf_points));
    List values = reserved_vector<Value>(xs.size());
    for (std::size_t at = 0; at < xs.size(); at += run) {
      List part = generic::ProductTree<Ring>(ring_, xs.part(at, run)).evaluate(a);
      values.insert(values.end(), std::move_iterator(part.begin()), std::move_iterator(part.end()));
    }
    return values;
  }

  /// leading · Π (x − roots[i]).
  List of_roots(In roots, const Value& leading, In xs) const {
    return at_each(roots, xs, [&](const Value& x) {
      Value product = leading;
      for (const Value& root : roots) product = ring_.multiply(product, ring_.subtract(x, root));
      return product;
    });
  }

  /// Σ weights[i]/(x − nodes[i]) is summed as one fraction, whose numerator is the value. So
  /// nothing is divided, and x may be a node.
  List of_barycentric(In nodes, In weights, In xs) const {
    return at_each(nodes, xs, [&](const Value& x) {
      Value numerator = 0, denominator = ring_.value_of(1);
      for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Value gap = ring_.subtract(x, nodes[i]);
        numerator = ring_.multiply_add(numerator, gap, ring_.multiply(weights[i], denominator));
        denominator = ring_.multiply(denominator, gap);
      }
      return numerator;
    });
  }

 private:
  unsigned threads_for(In a, In xs) const {
    return xs.size() > (std::size_t{1} << 20) / (a.size() + 1) ? ring_.threads() : 1;
  }

  template <class ValueAt>
  List at_each(In a, In xs, ValueAt value_at) const {
    List values = zero_vector<Value>(xs.size());
    const std::size_t grain = 4096 / (a.size() + 1) + 1;
    parallel_ranges(xs.size(), grain, threads_for(a, xs), [&](std::size_t at, std::size_t end) {
      for (; at < end; ++at) values[at] = value_at(xs[at]);
    });
    return values;
  }

  Value horner(In a, const Value& x) const {
    Value value = 0;
    for (std::size_t k = a.size(); k-- > 0;) value = ring_.multiply_add(value, x, a[k]);
    return value;
  }

  Value by_halves(In a, const List& squares) const {
    if (a.size() <= 1) return a.empty() ? Value(0) : a[0];
    const std::size_t half = std::bit_floor(a.size() - 1);
    return ring_.multiply_add(by_halves(a.from(half), squares), squares[std::countr_zero(half)],
                              by_halves(a.first(half), squares));
  }

  const Ring& ring_;
};

}  // namespace fftcore::detail
