#pragma once

#include <algorithm>
#include <vector>

#include "leaves.hpp"
#include "quotient.hpp"

namespace fftcore::generic {

/// The products M of (x - x[i]) over ever longer runs of some points, of which there is at least
/// one. Zeros fill the last leaf; each only multiplies M by x.
template <class Ring>
class ProductTree {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;
  using In = typename Ring::In;
  using Out = typename Ring::Out;
  using Products = typename Ring::Products;

  /// With `root_only`, lower levels are freed on the way up, and only product() may be called.
  ProductTree(const Ring& ring, In points, bool root_only = false)
      : ring_(ring), count_(points.size()), points_(padded(points)) {
    levels_.push_back(new_level(0));
    for_each_batch([&](LeafBatch<Ring>& batch, Size leaf) {
      batch.multiply_out(&levels_[0][leaf * (leaf_size + 1)]);
    });
    for (Size level = 0; leaf_size << level < points_.size(); ++level) {
      levels_.push_back(new_level(level + 1));
      multiply_pairs(level);
      if (root_only) levels_[level] = List();
    }
  }

  /// M over all points.
  List product() const {
    const In terms = root().last(count_ + 1);
    return {terms.begin(), terms.end()};
  }

  /// f at each point. A node holds t = floor(x^d * (f mod M)/M), d being its degree (Bernstein's
  /// scaled remainder). A child's t is the middle of t times its sibling's M, so only the root
  /// divides.
  List evaluate(In f) const {
    const List q = quotient(ring_, reversed(ring_, f), reversed(ring_, root()), f.size());
    List t = reversed(ring_, In(q).last(points_.size()));
    t.resize(points_.size());
    for (Size level = levels_.size() - 1; level-- > 0;) {
      for_each_pair(level, [&](Products& products, const Pair& pair) {
        const Out part = pair.part_of(t);
        const Size left = pair.left.size() - 1, right = pair.right.size() - 1;
        const auto whole = products.transform(part);
        products.add(whole, products.transform(pair.right));
        products.finish(part.first(left), right);
        products.add(whole, products.transform(pair.left));
        products.finish(part.last(right), left);
      });
    }
    for_each_batch([&](LeafBatch<Ring>& batch, Size leaf) {
      batch.evaluate(&levels_[0][leaf * (leaf_size + 1)], &t[leaf * leaf_size]);
    });
    t.resize(count_);
    return t;
  }

  /// The weights with which combine() passes through the points with these values: each over M'.
  List weights_for(In values) const {
    List weights = evaluate(derivative(ring_, product()));
    invert_all(ring_, weights);
    multiply_by(ring_, weights, values);
    return weights;
  }

  /// the sum of weights[i] * M/(x - x[i]).
  List combine(In weights) const {
    List sum = padded(weights);
    for_each_batch(
        [&](LeafBatch<Ring>& batch, Size leaf) { batch.combine(&sum[leaf * leaf_size]); });
    for (Size level = 0; level + 1 < levels_.size(); ++level) {
      for_each_pair(level, [&](Products& products, const Pair& pair) {
        const Out part = pair.part_of(sum);
        products.add(products.transform(part.first(pair.left.size() - 1)),
                     products.transform(pair.right));
        products.add(products.transform(part.last(pair.right.size() - 1)),
                     products.transform(pair.left));
        products.finish(part);
      });
    }
    sum.erase(sum.begin(), sum.end() - count_);
    return sum;
  }

 private:
  static constexpr Size leaf_size = Ring::leaf_points;

  /// Two siblings, whose points start at `first`.
  struct Pair {
    Size index, first;
    In left, right;

    Size degree() const { return left.size() + right.size() - 2; }
    Out part_of(List& values) const { return {&values[first], degree()}; }
  };

  List padded(In values) const {
    return resized(ring_, values, (values.size() + leaf_size - 1) / leaf_size * leaf_size);
  }

  // A level is its nodes' terms, end to end. Only the last node can be short.
  Size nodes(Size level) const { return (points_.size() - 1) / (leaf_size << level) + 1; }
  List new_level(Size level) const { return ring_.zeros(points_.size() + nodes(level)); }
  In node(Size level, Size index) const {
    const Size terms = (leaf_size << level) + 1;
    return In(levels_[level]).part(index * terms, terms);
  }
  In root() const { return levels_.back(); }

  void multiply_pairs(Size level) {
    List& parents = levels_[level + 1];
    for_each_pair(level, [&](Products& products, const Pair& pair) {
      Value* const out = &parents[pair.first + pair.index];
      // The leading 1 can wrap onto the constant term, so both are set apart.
      products.multiply(pair.left, products.transform(pair.right), {out, pair.degree()});
      out[0] = ring_.multiply(pair.left[0], pair.right[0]);
      out[pair.degree()] = pair.left.back();
    });
    if (nodes(level) % 2 == 1) {
      const In single = node(level, nodes(level) - 1);
      std::copy_backward(single.begin(), single.end(), parents.end());
    }
  }

  Size threads() const { return points_.size() >= 8192 ? ring_.threads() : 1; }

  template <class Work>
  void for_each_pair(Size level, Work work) const {
    const Size pairs = nodes(level) / 2, degree = leaf_size << (level + 1);
    const Size share = (pairs - 1) / threads() + 1;
    ring_.for_ranges(pairs, share, threads(), [&](Size begin, Size end) {
      Products products(ring_, degree);
      for (Size i = begin; i < end; ++i) {
        work(products, {i, i * degree, node(level, 2 * i), node(level, 2 * i + 1)});
      }
    });
  }

  template <class Work>
  void for_each_batch(Work work) const {
    ring_.for_ranges(nodes(0), LeafBatch<Ring>::most_leaves, threads(), [&](Size begin, Size end) {
      LeafBatch<Ring> batch(ring_, &points_[begin * leaf_size], end - begin);
      work(batch, begin);
    });
  }

  const Ring& ring_;
  Size count_;
  List points_;
  std::vector<List> levels_;
};

}  // namespace fftcore::generic
