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

/// Splits `count` adjacent nodes, each into four. Only the first `columns` of a quarter are done.
inline void split(const Field& field, Word* x, Size quarter, Size columns, Size node, Size count) {
  const Modulus m = modulus_of(field.p);
  const Twiddle* roots = field.roots;
  for (; count > 0; --count, ++node, x += 4 * quarter) {
    const Factors w = factors_of(roots, node);
    for (Size i = 0; i < columns; i += lanes) {
      Column column = load_column(x + i, quarter);
      split_top(column, w, m);
      split_halves(column, w, m);
      store_column(x + i, quarter, column);
    }
  }
}

/// Four times the inverse of split.
inline void join(const Field& field, Word* x, Size quarter, Size columns, Size node, Size count) {
  const Modulus m = modulus_of(field.p);
  const Twiddle* roots = field.inverse_roots;
  for (; count > 0; --count, ++node, x += 4 * quarter) {
    const Factors w = factors_of(roots, node);
    for (Size i = 0; i < columns; i += lanes) {
      Column column = load_column(x + i, quarter);
      join_halves(column, w, m);
      join_top(column, w, m);
      store_column(x + i, quarter, column);
    }
  }
}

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
