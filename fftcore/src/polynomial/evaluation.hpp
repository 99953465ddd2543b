#pragma once

// The values of a polynomial, from each of its forms.

#include <algorithm>
#include <bit>
#include <span>

#include "platform/stop.hpp"
#include "polynomial/product_tree.hpp"

namespace fftcore::detail {

template <class Ring>
class Evaluation {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;
  using Span = typename Ring::Span;

  explicit Evaluation(const Ring& ring) : ring_(ring) {}

  /// Many points at a time, so that the rule is vector work.
  List by_horner(Span a, Span xs) const {
    if (xs.size() < 16) return at_each(a, xs, [&](const Value& x) { return horner(a, x); });
    List values = zero_vector<Value>(xs.size());
    parallel_ranges(xs.size(), 512, threads_for(a, xs), [&](std::size_t begin, std::size_t end) {
      List term(end - begin);
      for (std::size_t k = a.size(); k-- > 0;) {
        throw_if_stopped();
        std::ranges::fill(term, a[k]);
        ring_.multiply_add(&values[begin], &values[begin], &xs[begin], term.data(), term.size());
      }
    });
    return values;
  }

  /// a(x) = low(x) + x^h·high(x), where h is a power of two.
  List by_estrin(Span a, Span xs) const {
    return at_each(a, xs, [&](const Value& x) {
      List squares = {x};
      while (std::size_t{1} << squares.size() < a.size()) {
        squares.push_back(ring_.multiply(squares.back(), squares.back()));
      }
      return by_halves(a, squares);
    });
  }

  /// A tree for each run of about as many points as a has terms.
  List by_trees(Span a, Span xs) const {
    const std::size_t run = std::bit_ceil(std::max(a.size(), 128 * Ring::leaf_points));
    List values = reserved_vector<Value>(xs.size());
    for (std::size_t at = 0; at < xs.size(); at += run) {
      List part = ProductTree(ring_, clipped(xs, at, run)).evaluate(a);
      values.insert(values.end(), std::move_iterator(part.begin()), std::move_iterator(part.end()));
    }
    return values;
  }

  /// leading · Π (x − roots[i]).
  List of_roots(Span roots, const Value& leading, Span xs) const {
    return at_each(roots, xs, [&](const Value& x) {
      Value product = leading;
      for (const Value& root : roots) product = ring_.multiply(product, ring_.subtract(x, root));
      return product;
    });
  }

  /// Σ weights[i]/(x − nodes[i]) is summed as one fraction, whose numerator is the value. So
  /// nothing is divided, and x may be a node.
  List of_barycentric(Span nodes, Span weights, Span xs) const {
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

  /// a(root^k) for k < n, where root^n = 1. With C(j) = j(j − 1)/2, jk = C(j + k) − C(j) − C(k),
  /// which makes the sum over j a correlation (Bluestein), with no square root of the root.
  List at_powers(Span a, const Value& root) const {
    const std::size_t n = a.size();
    const List rising = chirp(root, 2 * n - 1), falling = chirp(ring_.inverse(root), n);
    List values = zero_vector<Value>(n);
    for (std::size_t j = 0; j < n; ++j) values[n - 1 - j] = ring_.multiply(a[j], falling[j]);
    CyclicProducts<Ring> products(ring_, 2 * n - 1);
    products.multiply(values, products.prepare(rising), values, n - 1);
    for (std::size_t k = 0; k < n; ++k) values[k] = ring_.multiply(values[k], falling[k]);
    return values;
  }

 private:
  unsigned threads_for(Span a, Span xs) const {
    return xs.size() > (std::size_t{1} << 20) / (a.size() + 1) ? ring_.threads() : 1;
  }

  template <class ValueAt>
  List at_each(Span a, Span xs, ValueAt value_at) const {
    List values = zero_vector<Value>(xs.size());
    const std::size_t grain = 4096 / (a.size() + 1) + 1;
    parallel_ranges(xs.size(), grain, threads_for(a, xs), [&](std::size_t at, std::size_t end) {
      for (; at < end; ++at) values[at] = value_at(xs[at]);
    });
    return values;
  }

  Value horner(Span a, const Value& x) const {
    Value value = 0;
    for (std::size_t k = a.size(); k-- > 0;) value = ring_.multiply_add(value, x, a[k]);
    return value;
  }

  Value by_halves(Span a, const List& squares) const {
    if (a.size() <= 1) return a.empty() ? Value(0) : a[0];
    const std::size_t half = std::bit_floor(a.size() - 1);
    return ring_.multiply_add(by_halves(a.subspan(half), squares), squares[std::countr_zero(half)],
                              by_halves(a.first(half), squares));
  }

  /// base^C(j) for j < count.
  List chirp(const Value& base, std::size_t count) const {
    List powers = reserved_vector<Value>(count);
    Value power = ring_.value_of(1), step = power;
    while (powers.size() < count) {
      powers.push_back(power);
      power = ring_.multiply(power, step);
      step = ring_.multiply(step, base);
    }
    return powers;
  }

  const Ring& ring_;
};

}  // namespace fftcore::detail
