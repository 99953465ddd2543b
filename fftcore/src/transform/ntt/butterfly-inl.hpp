// Passes of butterflies over one node: down the tree of factors (split) and back up (join).
#if defined(FFTCORE_NTT_BUTTERFLY_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_NTT_BUTTERFLY_INL
#undef FFTCORE_NTT_BUTTERFLY_INL
#else
#define FFTCORE_NTT_BUTTERFLY_INL
#endif

#include "transform/ntt/arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// (x, y) becomes (x + wy, x - wy), from and to [0, 4p).
HWY_INLINE void split2(Vec& x, Vec& y, const Factor& w, const Modulus& m) {
  const Vec low = shrink(x, m.twice), high = times(y, w, m);
  x = add(low, high);
  y = sub(add(low, m.twice), high);
}

/// (x, y) becomes (x + y, (x - y)w), from and to [0, 2p): twice the inverse of split2 by 1/w.
HWY_INLINE void join2(Vec& x, Vec& y, const Factor& w, const Modulus& m) {
  const Vec difference = sub(add(x, m.twice), y);
  x = shrink(add(x, y), m.twice);
  y = times(difference, w, m);
}

/// The twiddles of a node and of its children, and one vector from each quarter of its data.
struct Factors {
  Factor top, left, right;
};
struct Column {
  Vec a, b, c, d;
};

HWY_INLINE Factors factors_of(const Twiddle* roots, Size node) {
  return {factor_of(roots[node]), factor_of(roots[2 * node]), factor_of(roots[2 * node + 1])};
}

HWY_INLINE Column load_column(const Word* x, Size quarter) {
  return {load(x), load(x + quarter), load(x + 2 * quarter), load(x + 3 * quarter)};
}

HWY_INLINE void store_column(Word* x, Size quarter, const Column& column) {
  store(x, column.a);
  store(x + quarter, column.b);
  store(x + 2 * quarter, column.c);
  store(x + 3 * quarter, column.d);
}

HWY_INLINE void split_top(Column& x, const Factors& w, const Modulus& m) {
  split2(x.a, x.c, w.top, m);
  split2(x.b, x.d, w.top, m);
}

HWY_INLINE void split_halves(Column& x, const Factors& w, const Modulus& m) {
  split2(x.a, x.b, w.left, m);
  split2(x.c, x.d, w.right, m);
}

HWY_INLINE void join_halves(Column& x, const Factors& w, const Modulus& m) {
  join2(x.a, x.b, w.left, m);
  join2(x.c, x.d, w.right, m);
}

HWY_INLINE void join_top(Column& x, const Factors& w, const Modulus& m) {
  join2(x.a, x.c, w.top, m);
  join2(x.b, x.d, w.top, m);
}

/// Two columns at once, because the processor would idle on the chain of products in one.
template <bool joins>
HWY_INLINE void butterflies(Word* x, Word* y, Size quarter, const Factors& v, const Factors& w,
                            const Modulus& m) {
  Column first = load_column(x, quarter), second = load_column(y, quarter);
  if constexpr (joins) {
    join_halves(first, v, m), join_halves(second, w, m);
    join_top(first, v, m), join_top(second, w, m);
  } else {
    split_top(first, v, m), split_top(second, w, m);
    split_halves(first, v, m), split_halves(second, w, m);
  }
  store_column(x, quarter, first), store_column(y, quarter, second);
}

/// Splits `count` adjacent nodes, each into four, or joins them, to four times what was split.
/// Only the first `columns` of a quarter are done: a multiple of 32, or 16 with an even count.
template <bool joins>
inline void pass(const Field& field, Word* x, Size quarter, Size columns, Size node, Size count) {
  const Modulus m = modulus_of(field.p);
  const Twiddle* roots = joins ? field.inverse_roots : field.roots;
  for (; lanes == leaf_size && columns == lanes && count > 0; count -= 2, node += 2) {
    const Factors v = factors_of(roots, node), w = factors_of(roots, node + 1);
    butterflies<joins>(x, x + 4 * quarter, quarter, v, w, m);
    x += 8 * quarter;
  }
  for (; count > 0; --count, ++node, x += 4 * quarter) {
    const Factors w = factors_of(roots, node);
    for (Size i = 0; i < columns; i += 2 * lanes) {
      butterflies<joins>(x + i, x + i + lanes, quarter, w, w, m);
    }
  }
}
constexpr auto split = pass<false>, join = pass<true>;

HWY_INLINE Vec read(const Source& source, Size at, const Factor& scale, const Modulus& m) {
  if (at + lanes <= source.size) return times(load(source.data + at), scale, m);
  if (at >= source.size) return splat(0);
  Word padded[lanes] = {};
  for (Size i = 0; i < lanes && at + i < source.size; ++i) padded[i] = source.data[at + i];
  return times(load(padded), scale, m);
}

HWY_INLINE void write(const Sink& sink, Size at, Vec x, const Modulus& m) {
  const Size end = sink.first + sink.size;
  if (at >= sink.first && at + lanes <= end) {
    store(sink.data + (at - sink.first), shrink(x, m.p));
  } else if (at + lanes > sink.first && at < end) {
    Word words[lanes];
    store(words, shrink(x, m.p));
    for (Size i = 0; i < lanes; ++i) {
      if (at + i >= sink.first && at + i < end) sink.data[at + i - sink.first] = words[i];
    }
  }
}

/// The first split, on columns [begin, end), fused with reading, reducing and scaling the input.
inline void split_from(const Field& field, Source source, Word* x, Size quarter, Size node,
                       Size begin, Size end) {
  const Modulus m = modulus_of(field.p);
  const Factors w = factors_of(field.roots, node);
  const Factor scale = factor_of(source.scale);
  for (Size i = begin; i < end; i += lanes) {
    // This pass waits for memory, and has more streams than the processor follows.
    if (const Size ahead = i + 256; ahead < end && ahead + quarter < source.size) {
      HWY_UNROLL(4)
      for (Size row = 0; row < 4; ++row) {
        if (row < 2) __builtin_prefetch(source.data + row * quarter + ahead);
        __builtin_prefetch(x + row * quarter + ahead);
      }
    }
    const Vec a = read(source, i, scale, m), b = read(source, i + quarter, scale, m);
    Column column = {a, b, a, b};  // what split_top makes of a zero upper half
    if (i + 2 * quarter < source.size) {
      column.c = read(source, i + 2 * quarter, scale, m);
      column.d = read(source, i + 3 * quarter, scale, m);
      split_top(column, w, m);
    }
    split_halves(column, w, m);
    store_column(x + i, quarter, column);
  }
}

/// The last join, on columns [begin, end), fused with writing the result in [0, p).
inline void join_to(const Field& field, Sink sink, const Word* x, Size quarter, Size node,
                    Size begin, Size end) {
  const Modulus m = modulus_of(field.p);
  const Factors w = factors_of(field.inverse_roots, node);
  for (Size i = begin; i < end; i += lanes) {
    Column column = load_column(x + i, quarter);
    join_halves(column, w, m);
    join_top(column, w, m);
    write(sink, i, column.a, m);
    write(sink, i + quarter, column.b, m);
    write(sink, i + 2 * quarter, column.c, m);
    write(sink, i + 3 * quarter, column.d, m);
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
