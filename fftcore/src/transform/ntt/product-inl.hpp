// The product modulo one node: both forward transforms, the leaves and the inverse, depth first.
#if defined(FFTCORE_NTT_PRODUCT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_PRODUCT_INL
#undef FFTCORE_NTT_PRODUCT_INL
#else
#define FFTCORE_NTT_PRODUCT_INL
#endif

#include "transform/ntt/butterfly-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// Two operands of this size fit the first-level cache, and are transformed level by level.
constexpr Size cached_size = 2048;

/// Splits `count` adjacent nodes of `size` words down to their leaves, in [0, 4p).
inline void forward_cached(const Field& field, Word* x, Size size, Size node, Size count) {
  for (; size >= 4 * leaf_size; size /= 4, node *= 4, count *= 4) {
    split(field, x, size / 4, size / 4, node, count);
  }
  if (size == leaf_size) return;
  const Modulus m = modulus_of(field.p);
  for (const Twiddle* root = field.roots + node; count > 0; --count, ++root, x += size) {
    const Factor w = factor_of(*root);
    for (Size i = 0; i < leaf_size; i += lanes) {
      Vec low = load(x + i), high = load(x + leaf_size + i);
      split2(low, high, w, m);
      store(x + i, low);
      store(x + leaf_size + i, high);
    }
  }
}

/// The inverse of forward_cached, times size / leaf_size, from and to [0, 2p).
inline void inverse_cached(const Field& field, Word* x, Size size, Size node, Size count) {
  Size part = size;
  for (; part >= 4 * leaf_size; part /= 4) node *= 4, count *= 4;
  const Modulus m = modulus_of(field.p);
  const Twiddle* roots = field.inverse_roots + node;
  for (Size k = 0; part > leaf_size && k < count; ++k) {
    const Factor w = factor_of(roots[k]);
    for (Size i = k * part; i < k * part + leaf_size; i += lanes) {
      Vec low = load(x + i), high = load(x + leaf_size + i);
      join2(low, high, w, m);
      store(x + i, low);
      store(x + leaf_size + i, high);
    }
  }
  for (; part < size; part *= 4) join(field, x, part, part, node /= 4, count /= 4);
}

inline void normalize_all(const Field& field, Word* x, Size size) {
  const Modulus m = modulus_of(field.p);
  for (Size i = 0; i < size; i += lanes) store(x + i, normalize(load(x + i), m));
}

/// Sums of 16 products of values below p, so below 16p^2 < 2^64, divided by 2^32 into [0, 2p).
HWY_INLINE Vec montgomery_reduce(Wide even, Wide odd, Vec p_inverse, const Modulus& m) {
  const Wide even_multiple = mul_even(low_words(mul_even(low_words(even), p_inverse)), m.p);
  const Wide odd_multiple = mul_even(low_words(mul_even(low_words(odd), p_inverse)), m.p);
  const Vec high = shrink(high_words(even, odd), m.twice);
  const Vec difference = sub(high, high_words(even_multiple, odd_multiple));
  return minimum(difference, add(difference, m.p));
}

/// One vector of a leaf's product modulo x^16 - w. A window holds w*x and then x, so that x times
/// the j-th power of the variable starts j words before x. One load serves the even lanes of step j
/// and the odd lanes of the next.
HWY_INLINE Vec leaf_product(const Word* x, const Word* y, Vec p_inverse, const Modulus& m) {
  Vec previous = held(load(x));
  Wide even = mul_even(previous, splat(y[0])), odd = mul_even(odd_to_even(previous), splat(y[0]));
  HWY_UNROLL(16)
  for (Size j = 1; j < leaf_size; ++j) {
    const Vec current = held(load(x - j)), coefficient = splat(y[j]);
    even = add_wide(even, mul_even(current, coefficient));
    odd = add_wide(odd, mul_even(previous, coefficient));
    previous = current;
  }
  return montgomery_reduce(even, odd, p_inverse, m);
}

/// out (+)= x * y / 2^32 on `count` leaves, an even number; x in [0, 4p), y in [0, p), out in
/// [0, 2p). Any of the three may be the same.
template <bool accumulate>
inline void multiply_leaves(const Field& field, Word* out, const Word* x, const Word* y, Size leaf,
                            Size count) {
  // Windows are made a batch ahead: a load that spans two fresh stores would stall.
  constexpr Size batch = 32;
  alignas(64) Word windows[batch][2 * leaf_size];
  const Modulus m = modulus_of(field.p);
  const Vec p_inverse = splat(field.p_inverse);
  const Twiddle* root = field.roots + leaf / 2;
  for (Size done = 0; done < count; done += batch) {
    const Size todo = count - done < batch ? count - done : batch;
    for (Size k = 0; k < todo; k += 2, x += 2 * leaf_size) {
      const Factor w = factor_of(*root++);
      for (Size i = 0; i < leaf_size; i += lanes) {
        const Vec plus = load(x + i), minus = load(x + leaf_size + i);
        store(windows[k] + i, shrink(times(plus, w, m), m.p));
        store(windows[k] + leaf_size + i, normalize(plus, m));
        store(windows[k + 1] + i, sub(m.p, shrink(times(minus, w, m), m.p)));
        store(windows[k + 1] + leaf_size + i, normalize(minus, m));
      }
    }
    for (Size k = 0; k < todo; k += 2, out += 2 * leaf_size, y += 2 * leaf_size) {
      Vec products[2][leaf_size / lanes];
      for (Size i = 0; i < leaf_size; i += lanes) {
        const Word *plus = windows[k] + leaf_size + i, *minus = windows[k + 1] + leaf_size + i;
        products[0][i / lanes] = leaf_product(plus, y, p_inverse, m);
        products[1][i / lanes] = leaf_product(minus, y + leaf_size, p_inverse, m);
      }
      HWY_UNROLL(4)
      for (Size i = 0; i < 2 * leaf_size; i += lanes) {
        const Vec value = products[i / leaf_size][i % leaf_size / lanes];
        store(out + i, accumulate ? shrink(add(value, load(out + i)), m.twice) : value);
      }
    }
  }
}

/// x = x * y * (size / leaf_size) / 2^32 modulo each of `count` adjacent nodes of `size` words,
/// from [0, 4p) to [0, 2p). y is overwritten; it may be x.
inline void multiply_nodes(const Field& field, Word* x, Word* y, Size size, Size node, Size count) {
  if (size * count <= cached_size) {
    const Size leaves = size / leaf_size;
    forward_cached(field, x, size, node, count);
    if (y != x) forward_cached(field, y, size, node, count);
    normalize_all(field, y, size * count);
    multiply_leaves<false>(field, x, x, y, node * leaves, count * leaves);
    inverse_cached(field, x, size, node, count);
    return;
  }
  for (const Size quarter = size / 4; count > 0; --count, ++node, x += size, y += size) {
    split(field, x, quarter, quarter, node, 1);
    if (y != x) split(field, y, quarter, quarter, node, 1);
    multiply_nodes(field, x, y, quarter, 4 * node, 4);
    join(field, x, quarter, quarter, node, 1);
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
