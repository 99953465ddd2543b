// A walk over a subtree, depth first: the forward transforms, the leaves and the inverse.
#if defined(FFTCORE_NTT_WALK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_WALK_INL
#undef FFTCORE_NTT_WALK_INL
#else
#define FFTCORE_NTT_WALK_INL
#endif

#include "butterfly-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// Two operands of so many values fit the first-level cache, and are transformed level by level.
template <class W>
constexpr Size cached_size = 8192 / sizeof(W);

HWY_INLINE bool has_odd_levels(Size size, Size leaf) {
  return (__builtin_ctzll(size) - __builtin_ctzll(leaf)) % 2 != 0;
}

/// Splits `count` adjacent nodes of `size` values down to their leaves.
template <class A, class W>
HWY_NOINLINE void split_cached(const FieldOf<W>& field, W* x, Size size, Size node, Size count) {
  if (has_odd_levels(size, field.leaf)) {
    pass_on_halves<A, false>(field, x, size /= 2, node, count);
    node *= 2, count *= 2;
  }
  for (; size > field.leaf; node *= 4, count *= 4) {
    size /= 4;
    pass<A, false>(field, x, size, size, node, count);
  }
}

/// The inverse of split_cached, times size / leaf.
template <class A, class W>
HWY_NOINLINE void join_cached(const FieldOf<W>& field, W* x, Size size, Size node, Size count) {
  Size part = field.leaf;
  for (; 4 * part <= size; part *= 4) {
    const int below = __builtin_ctzll(size) - __builtin_ctzll(4 * part);
    pass<A, true>(field, x, part, part, node << below, count << below);
  }
  if (part < size) pass_on_halves<A, true>(field, x, part, node, count);
}

template <class A, class W>
HWY_NOINLINE void reduce_all(const FieldOf<W> field, W* x, Size size) {
  const A math(field);
  HWY_UNROLL(4)
  for (Size i = 0; i < size; i += A::width) A::put(x + i, math.reduced(A::get(x + i)));
}

/// out (+)= x * y on `size` values: the two leaves of each node from `node`. A leaf is x^leaf - w,
/// and its window holds w * x and then x, so that x times the j-th power of the variable starts j
/// values before x.
template <class A, Size leaf, class W>
HWY_NOINLINE void multiply_leaves(const FieldOf<W> field, W* out, const W* x, const W* y, Size size,
                                  Size node, bool accumulates) {
  // Windows are made a batch ahead: a load that spans two fresh stores would stall.
  constexpr Size batch = cached_size<W> / 4;
  // Several sums advance in step, to hide each other's latency.
  constexpr Size group = A::leaf_sums * A::width > leaf ? A::leaf_sums * A::width : leaf;
  alignas(64) W windows[2 * batch];
  const A math(field);
  for (Size done = 0; done < size; done += batch, out += batch, x += batch, y += batch) {
    const Size todo = size - done < batch ? size - done : batch;
    for (Size k = 0; k < todo; k += 2 * leaf) {
      const auto w = math.root(field.roots[node++]);
      for (Size i = 0; i < leaf; i += A::width) {
        W* const window = windows + 2 * k + i;
        math.template put_window<leaf>(window, A::get(x + k + i), w, false);
        math.template put_window<leaf>(window + 2 * leaf, A::get(x + k + leaf + i), w, true);
      }
    }
    for (Size k = 0; k < todo; k += group) {
      typename A::LeafSum sums[group / A::width];
      HWY_UNROLL(16)
      for (Size j = 0; j < leaf; ++j) {
        HWY_UNROLL(16)
        for (Size i = 0; i < group; i += A::width) {
          const Size start = k + i / leaf * leaf;
          const W* const window = windows + 2 * start + leaf + i % leaf - j;
          auto& sum = sums[i / A::width];
          j == 0 ? sum.start(window, A::all(y[start])) : sum.step(window, A::all(y[start + j]));
        }
      }
      HWY_UNROLL(16)
      for (Size i = 0; i < group; i += A::width) {
        const auto product = math.value_of(sums[i / A::width]);
        A::put(out + k + i,
               accumulates ? math.finished(math.sum(product, A::get(out + k + i))) : product);
      }
    }
  }
}

/// Takes the steps on `count` adjacent nodes of `size` values, which start at index `at` of each
/// array. A product that is joined again has gained the factor size / leaf.
template <class A, class W>
HWY_NOINLINE void walk(const FieldOf<W>& field, const WalkOf<W>& steps, Size at, Size size,
                       Size node, Size count) {
  W* const split[] = {steps.x != steps.y ? steps.x : nullptr, steps.y};
  if (const Size total = size * count; total <= cached_size<W>) {
    for (W* const x : split) {
      if (x != nullptr) split_cached<A>(field, x + at, size, node, count);
    }
    if (steps.y != nullptr) reduce_all<A>(field, steps.y + at, total);
    if (steps.product != nullptr) {
      const bool least = field.leaf == A::least_leaf;
      (least ? multiply_leaves<A, A::least_leaf, W>
             : multiply_leaves<A, A::most_leaf, W>)(field, steps.product + at, steps.left + at,
                                                    steps.right + at, total,
                                                    node * size >> __builtin_ctzll(2 * field.leaf),
                                                    steps.accumulates);
    }
    if (steps.joined != nullptr) join_cached<A>(field, steps.joined + at, size, node, count);
    return;
  }
  for (const Size quarter = size / 4; count > 0; --count, ++node, at += size) {
    for (W* const x : split) {
      if (x != nullptr) pass<A, false>(field, x + at, quarter, quarter, node, 1);
    }
    walk<A>(field, steps, at, quarter, 4 * node, 4);
    if (steps.joined != nullptr) pass<A, true>(field, steps.joined + at, quarter, quarter, node, 1);
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
