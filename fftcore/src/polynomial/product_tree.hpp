#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "platform/parallel.hpp"
#include "polynomial/cyclic.hpp"
#include "polynomial/leaves.hpp"
#include "polynomial/series.hpp"

namespace fftcore::detail {

/// The products M = Π (x − xᵢ) over ever longer runs of some points, of which there is at least
/// one. Zeros fill the last leaf; each only multiplies M by x.
template <class Ring>
class ProductTree {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;
  using Span = typename Ring::Span;

  /// With `root_only`, lower levels are freed on the way up, and only product() may be called.
  ProductTree(const Ring& ring, Span points, bool root_only = false)
      : ring_(ring), count_(points.size()), points_(padded(points)) {
    levels_.push_back(new_level(0));
    for_each_batch([&](LeafBatch<Ring>& batch, std::size_t leaf) {
      batch.multiply_out(&levels_[0][leaf * (leaf_size + 1)]);
    });
    for (std::size_t level = 0; leaf_size << level < points_.size(); ++level) {
      levels_.push_back(new_level(level + 1));
      multiply_pairs(level);
      if (root_only) levels_[level] = List();
    }
  }

  /// M over all points.
  List product() const {
    const Span terms = root().last(count_ + 1);
    return {terms.begin(), terms.end()};
  }

  /// f at each point. A node holds t = ⌊x^d · (f mod M)/M⌋, d being its degree (Bernstein's scaled
  /// remainder). A child's t is the middle of t times its sibling's M, so only the root divides.
  List evaluate(Span f) const {
    const List quotient = Series(ring_).newton_quotient(backwards(f), backwards(root()), f.size());
    List t = backwards(Span(quotient).last(std::min(f.size(), points_.size())));
    t.resize(points_.size());
    for (std::size_t level = levels_.size() - 1; level-- > 0;) {
      for_each_pair(level, [&](CyclicProducts<Ring>& products, const Pair& pair) {
        const std::span<Value> part = pair.part_of(t);
        const std::size_t left = pair.left.size() - 1, right = pair.right.size() - 1;
        const auto whole = products.transform(part);
        products.add(whole, products.prepare(pair.right));
        products.finish(part.first(left), right);
        products.add(whole, products.prepare(pair.left));
        products.finish(part.last(right), left);
      });
    }
    for_each_batch([&](LeafBatch<Ring>& batch, std::size_t leaf) {
      batch.evaluate(&levels_[0][leaf * (leaf_size + 1)], &t[leaf * leaf_size]);
    });
    t.resize(count_);
    return t;
  }

  /// Σ weights[i]·M/(x − xᵢ).
  List combine(Span weights) const {
    List sum = padded(weights);
    for_each_batch(
        [&](LeafBatch<Ring>& batch, std::size_t leaf) { batch.combine(&sum[leaf * leaf_size]); });
    for (std::size_t level = 0; level + 1 < levels_.size(); ++level) {
      for_each_pair(level, [&](CyclicProducts<Ring>& products, const Pair& pair) {
        const std::span<Value> part = pair.part_of(sum);
        products.add(part.first(pair.left.size() - 1), products.prepare(pair.right));
        products.add(part.last(pair.right.size() - 1), products.prepare(pair.left));
        products.finish(part);
      });
    }
    sum.erase(sum.begin(), sum.end() - count_);
    return sum;
  }

 private:
  static constexpr std::size_t leaf_size = Ring::leaf_points;

  /// Two siblings, whose points start at `first`.
  struct Pair {
    std::size_t index, first;
    Span left, right;

    std::size_t degree() const { return left.size() + right.size() - 2; }
    std::span<Value> part_of(List& values) const { return {&values[first], degree()}; }
  };

  static List padded(Span values) {
    List result = zero_vector<Value>((values.size() + leaf_size - 1) / leaf_size * leaf_size);
    std::ranges::copy(values, result.begin());
    return result;
  }

  // A level is its nodes' terms, end to end. Only the last node can be short.
  std::size_t nodes(std::size_t level) const {
    return (points_.size() - 1) / (leaf_size << level) + 1;
  }
  List new_level(std::size_t level) const {
    return zero_vector<Value>(points_.size() + nodes(level));
  }
  Span node(std::size_t level, std::size_t index) const {
    const std::size_t terms = (leaf_size << level) + 1;
    return clipped(Span(levels_[level]), index * terms, terms);
  }
  Span root() const { return levels_.back(); }

  void multiply_pairs(std::size_t level) {
    List& parents = levels_[level + 1];
    for_each_pair(level, [&](CyclicProducts<Ring>& products, const Pair& pair) {
      Value* const out = &parents[pair.first + pair.index];
      // The leading 1 can wrap onto the constant term, so both are set apart.
      products.multiply(pair.left, products.prepare(pair.right), {out, pair.degree()});
      out[0] = ring_.multiply(pair.left[0], pair.right[0]);
      out[pair.degree()] = pair.left.back();
    });
    if (nodes(level) % 2 == 1) {
      const Span single = node(level, nodes(level) - 1);
      std::ranges::copy_backward(single, parents.end());
    }
  }

  unsigned threads() const { return points_.size() >= 8192 ? std::max(ring_.threads(), 1U) : 1; }

  template <class Work>
  void for_each_pair(std::size_t level, Work work) const {
    const std::size_t pairs = nodes(level) / 2, degree = leaf_size << (level + 1);
    const std::size_t share = (pairs - 1) / threads() + 1;
    parallel_ranges(pairs, share, threads(), [&](std::size_t begin, std::size_t end) {
      CyclicProducts<Ring> products(ring_, degree);
      for (std::size_t i = begin; i < end; ++i) {
        work(products, {i, i * degree, node(level, 2 * i), node(level, 2 * i + 1)});
      }
    });
  }

  template <class Work>
  void for_each_batch(Work work) const {
    parallel_ranges(nodes(0), LeafBatch<Ring>::most_leaves, threads(),
                    [&](std::size_t begin, std::size_t end) {
                      LeafBatch<Ring> batch(ring_, &points_[begin * leaf_size], end - begin);
                      work(batch, begin);
                    });
  }

  const Ring& ring_;
  std::size_t count_;
  List points_;
  std::vector<List> levels_;
};

}  // namespace fftcore::detail
