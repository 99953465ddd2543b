// Passes of butterflies over a node: down the tree of factors (split) and back up (join).
// A is the arithmetic: Narrow or WideArithmetic, which state the ranges of their values.
#if defined(FFTCORE_NTT_BUTTERFLY_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_BUTTERFLY_INL
#undef FFTCORE_NTT_BUTTERFLY_INL
#else
#define FFTCORE_NTT_BUTTERFLY_INL
#endif

#include <utility>

#ifndef FFTCORE_NTT_OWN_LANES
#include <hwy/highway.h>
#endif

#include "types.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// The two levels of butterflies on a column: one vector from each quarter of a node.
template <class A, bool joins>
struct Butterflies {
  using W = typename A::Value;
  using Vector = typename A::Vector;
  using Root = typename A::Root;
  struct Column {
    Vector a, b, c, d;
  };
  struct Roots {
    Root top, left, right;
  };

  A math;
  Size quarter;

  /// Of a node and its children, from root_of(node).
  HWY_INLINE Roots roots_at(const FieldOf<W>& field, std::ptrdiff_t root) const {
    return {math.root(field.roots[root]), math.root(field.roots[2 * root + joins]),
            math.root(field.roots[2 * root + !joins])};
  }

  HWY_INLINE Column get(const W* x) const {
    return {A::get(x), A::get(x + quarter), A::get(x + 2 * quarter), A::get(x + 3 * quarter)};
  }

  HWY_INLINE void put(W* x, const Column& v) const {
    A::put(x, v.a), A::put(x + quarter, v.b);
    A::put(x + 2 * quarter, v.c), A::put(x + 3 * quarter, v.d);
  }

  HWY_INLINE Column first_level(Column v, const Roots& w) const {
    if constexpr (joins) {
      join(v.a, v.b, w.left), join(v.c, v.d, w.right);
    } else {
      math.before_splits(v.a, quarter);
      split(v.b, v.d, w.top), math.start_halves(v.a, v.c, math.scaled(v.c, w.top));
    }
    return v;
  }

  /// Finishes and stores the column at x, and starts the one before it. That has a column after it,
  /// so A may read past it. Either level alone would leave the processor idle.
  HWY_INLINE Column advance(W* x, const Column& started, const Roots& w) const {
    const W* const next = x - A::width;
    if constexpr (joins) {
      const Column v = first_level(get(next), w);
      put(x, second_level(started, w));
      return v;
    }
    const Vector d = math.scaled_at(next + 3 * quarter, w.top);
    const Vector c = math.scaled_at(next + 2 * quarter, w.top);
    put(x, second_level(started, w));
    Column v{A::get(next), A::get(next + quarter), c, d};
    math.before_splits(v.a, quarter);
    math.add_and_subtract(v.b, v.d, d), math.start_halves(v.a, v.c, c);
    return v;
  }

  /// (x, y) becomes (x + wy, x - wy).
  HWY_INLINE void split(Vector& x, Vector& y, const Root& w) const {
    math.add_and_subtract(x, y, math.scaled(y, w));
  }

  /// (x, y) becomes (x + y, (y - x)w): twice the inverse of the split by -1 / w.
  HWY_INLINE void join(Vector& x, Vector& y, const Root& w) const {
    const Vector difference = math.difference(y, x);
    x = math.sum(x, y);
    y = math.scaled(difference, w);
  }

  /// The same where the root is -1, as most of node 0's are.
  HWY_INLINE void join(Vector& x, Vector& y) const {
    const Vector difference = math.difference(x, y);
    x = math.sum(x, y);
    y = math.as_product(difference);
  }

  HWY_INLINE Column second_level(Column v, const Roots& w) const {
    if constexpr (joins) {
      join(v.a, v.c, w.top), join(v.b, v.d, w.top);
      math.after_joins(v.a, v.b);
    } else {
      split(v.a, v.b, w.left), math.finish_half(v.c, v.d, math.scaled(v.d, w.right));
    }
    return v;
  }
};

/// The index of the root that a node is split or joined by, and a quicker way to the next node's.
template <bool joins>
HWY_INLINE std::ptrdiff_t root_of(Size node) {
  return joins ? mirror(node) : static_cast<std::ptrdiff_t>(node);
}
template <bool joins>
HWY_INLINE std::ptrdiff_t next_root(std::ptrdiff_t root, Size node) {
  if (!joins) return root + 1;
  return (node & (node + 1)) != 0 ? root - 1 : static_cast<std::ptrdiff_t>(2 * node + 1);
}

/// `pass` for nodes of one column each.
template <class A, bool joins, class W>
HWY_NOINLINE void pass_on_columns(const FieldOf<W> field, W* x, Size node, Size count) {
  const Butterflies<A, joins> step{A(field), A::width};
  std::ptrdiff_t root = root_of<joins>(node);
  auto column = step.first_level(step.get(x), step.roots_at(field, root));
  for (; count > 1; --count, x += 4 * A::width) {
    const std::ptrdiff_t before = std::exchange(root, next_root<joins>(root, node++));
    const auto next = step.first_level(step.get(x + 4 * A::width), step.roots_at(field, root));
    step.put(x, step.second_level(column, step.roots_at(field, before)));
    column = next;
  }
  step.put(x, step.second_level(column, step.roots_at(field, root)));
}

/// Splits `count` adjacent nodes, each into four, or joins them, to four times what was split.
/// Only the first `columns` of a quarter are done, a multiple of the lanes.
template <class A, bool joins, class W>
HWY_NOINLINE void pass(const FieldOf<W> field, W* x, Size quarter, Size columns, Size node,
                       Size count) {
  if (quarter == A::width) return pass_on_columns<A, joins>(field, x, node, count);
  const Butterflies<A, joins> step{A(field), quarter};
  std::ptrdiff_t root = root_of<joins>(node);
  for (; count > 0; --count, root = next_root<joins>(root, node++), x += 4 * quarter) {
    const auto w = step.roots_at(field, root);
    W* at = x + columns - A::width;
    auto column = step.first_level(step.get(at), w);
    for (; at != x; at -= A::width) column = step.advance(at, column, w);
    step.put(x, step.second_level(column, w));
  }
}

/// The same for one level, on nodes of two halves.
template <class A, bool joins, class W>
HWY_NOINLINE void pass_on_halves(const FieldOf<W> field, W* x, Size half, Size node, Size count) {
  const Butterflies<A, joins> step{A(field), 0};
  for (; count > 0; --count, ++node, x += 2 * half) {
    const auto w = step.math.root(field.roots[root_of<joins>(node)]);
    HWY_UNROLL(2)
    for (Size i = 0; i < half; i += A::width) {
      auto low = A::get(x + i), high = A::get(x + half + i);
      joins ? step.join(low, high, w) : step.split(low, high, w);
      if constexpr (joins) step.math.after_joins(low, high);
      A::put(x + i, low), A::put(x + half + i, high);
    }
  }
}

/// The vector at data[at], with zeros from data[size].
template <class A, class W>
HWY_INLINE typename A::Vector get_padded(const W* data, Size at, Size size) {
  if (at + A::width <= size) return A::get(data + at);
  if (at >= size) return A::all(0);
  W padded[A::width] = {};
  for (Size i = 0; i < A::width && at + i < size; ++i) padded[i] = data[at + i];
  return A::get(padded);
}

template <class A, class W>
HWY_INLINE void put_clipped(const SinkOf<W>& sink, Size at, typename A::Vector x) {
  const Size end = sink.first + sink.size;
  if (at >= sink.first && at + A::width <= end) return A::put(sink.data + (at - sink.first), x);
  if (at + A::width <= sink.first || at >= end) return;
  W values[A::width];
  A::put(values, x);
  for (Size i = 0; i < A::width; ++i) {
    if (at + i >= sink.first && at + i < end) sink.data[at + i - sink.first] = values[i];
  }
}

/// The first split, on columns [begin, end), fused with reading and scaling the source, which may
/// be x itself.
template <class A, class W>
HWY_NOINLINE void split_from(const FieldOf<W> field, const SourceOf<W> source, W* x, Size quarter,
                             Size node, Size begin, Size end) {
  const Butterflies<A, false> step{A(field), quarter};
  const A& math = step.math;
  const auto w = step.roots_at(field, root_of<false>(node));
  const auto scale = math.root(source.scale);
  const bool idle = A::is_idle(source.scale, field.p);
  Size i = begin;
  for (; i < end && i + 2 * quarter < source.size; i += A::width) {
    const W* const from = source.data + i;
    typename A::Vector in[] = {A::get(from), A::get(from + quarter),
                               get_padded<A>(source.data, i + 2 * quarter, source.size),
                               get_padded<A>(source.data, i + 3 * quarter, source.size)};
    HWY_UNROLL(4)
    for (auto& value : in) value = idle ? math.unscaled(value) : math.scaled(value, scale);
    step.put(x + i, step.second_level(step.first_level({in[0], in[1], in[2], in[3]}, w), w));
  }
  // Where the upper half is zero, the first level only copies.
  for (; i < end; i += A::width) {
    const bool whole = i + quarter + A::width <= source.size;
    auto a = whole ? A::get(source.data + i) : get_padded<A>(source.data, i, source.size);
    auto b = whole ? A::get(source.data + i + quarter)
                   : get_padded<A>(source.data, i + quarter, source.size);
    if (idle) {
      a = math.unscaled(a), b = math.unscaled(b);
    } else {
      a = math.scaled(a, scale), b = math.scaled(b, scale);
    }
    typename Butterflies<A, false>::Column v{a, b, a, b};
    math.add_and_subtract(v.a, v.b, node == 0 ? math.as_product(b) : math.scaled(b, w.left));
    step.split(v.c, v.d, w.right);
    step.put(x + i, v);
  }
}

/// The last join, on columns [begin, end), fused with writing the result, reduced. The sink may be
/// x itself, from its first term.
template <class A, class W>
HWY_NOINLINE void join_to(const FieldOf<W> field, const SinkOf<W> sink, const W* x, Size quarter,
                          Size node, Size begin, Size end) {
  const Butterflies<A, true> step{A(field), quarter};
  const A& math = step.math;
  const auto w = step.roots_at(field, root_of<true>(node));
  for (Size i = begin; i < end; i += A::width) {
    auto v = step.get(x + i);
    step.join(v.c, v.d, w.right);
    if (node == 0) {
      step.join(v.a, v.b), step.join(v.a, v.c), step.join(v.b, v.d);
    } else {
      step.join(v.a, v.b, w.left), step.join(v.a, v.c, w.top), step.join(v.b, v.d, w.top);
    }
    v = {math.finished(v.a), math.finished(v.b), math.finished(v.c), math.finished(v.d)};
    if (i >= sink.first && i + 3 * quarter + A::width <= sink.first + sink.size) {
      step.put(sink.data + (i - sink.first), v);
      continue;
    }
    put_clipped<A>(sink, i, v.a), put_clipped<A>(sink, i + quarter, v.b);
    put_clipped<A>(sink, i + 2 * quarter, v.c), put_clipped<A>(sink, i + 3 * quarter, v.d);
  }
}

/// out[i] = offset + the sum of weight * data[i] over the terms, reduced. A narrow p may be any
/// number below 2^30, even or odd, and a wide one has at most five terms. `out` may be the data of
/// a term.
template <class A, class W>
HWY_NOINLINE void combine(W* out, Size size, const TermOf<W>* terms, Size count, W offset, W p) {
  const A math(FieldOf<W>{p, std::is_same_v<W, Word> ? 0 : 1 / p, nullptr, 0});
  Size i = 0;
  for (; i + 4 * A::width <= size; i += 4 * A::width) {
    typename A::Vector sums[] = {A::all(offset), A::all(offset), A::all(offset), A::all(offset)};
    for (const TermOf<W>* term = terms; term != terms + count; ++term) {
      const auto w = math.root(term->weight);
      const bool idle = A::is_idle(term->weight, p);
      HWY_UNROLL(4)
      for (Size v = 0; v < 4; ++v) {
        const auto x = A::get(term->data + i + v * A::width);
        sums[v] = math.sum(sums[v], idle ? math.as_product(math.unscaled(x)) : math.scaled(x, w));
      }
    }
    HWY_UNROLL(4)
    for (Size v = 0; v < 4; ++v) A::put(out + i + v * A::width, math.finished(sums[v]));
  }
  for (; i < size; i += A::width) {
    auto sum = A::all(offset);
    for (const TermOf<W>* term = terms; term != terms + count; ++term) {
      const auto x = get_padded<A>(term->data, i, size);
      sum = math.sum(sum, math.scaled(x, math.root(term->weight)));
    }
    put_clipped<A>(SinkOf<W>{out, 0, size}, i, math.finished(sum));
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
