// Moves numbers between the caller's arrays and packs, and transposes packs.

#if defined(FFTCORE_COMPLEX_LAYOUT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_COMPLEX_LAYOUT_INL
#undef FFTCORE_COMPLEX_LAYOUT_INL
#else
#define FFTCORE_COMPLEX_LAYOUT_INL
#endif

#include <algorithm>
#include <cstddef>

#include "transform/complex/pack-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE::packed {

/// Transposes the 2 × 2 square in each pair of lanes. That turns complex numbers into a pack in the
/// order of lane_column(), and back.
HWY_INLINE Pack exchange_pairs(const Pack& z) {
#if HWY_TARGET == HWY_SCALAR
  return z;
#else
  return {hn::InterleaveLower(doubles, z.re, z.im), hn::InterleaveUpper(doubles, z.re, z.im)};
#endif
}

/// Copies the complex numbers of a pack that is cut short.
HWY_INLINE void copy_partly(const double* from, std::size_t numbers, double* to) {
  hn::SafeCopyN(std::min(2 * numbers, lanes), doubles, from, to);
  if (2 * numbers > lanes) hn::SafeCopyN(2 * numbers - lanes, doubles, from + lanes, to + lanes);
}

/// Rows of a large matrix lie on different pages, where the processor foresees nothing.
inline constexpr std::size_t least_prefetched_stride = 128;

HWY_INLINE void prefetch_row(const Complex* row, std::size_t columns) {
  for (std::size_t column = 0; column < columns; column += 4) __builtin_prefetch(row + column);
  __builtin_prefetch(row + columns - 1);
}

inline constexpr std::size_t prefetched_rows = 4;

inline void gather_panel(const Complex* matrix, std::size_t row_stride, const Panel& shape) {
  const Panel panel = shape;
  const std::size_t re = panel.swapped ? lanes : 0;
  const std::size_t im = lanes - re;
  const std::size_t rest = panel.columns % lanes;
  HWY_ALIGN double padded[pack_doubles] = {};
  for (std::size_t row = 0; row < panel.rows; ++row) {
    if (row_stride >= least_prefetched_stride && row + prefetched_rows < panel.rows) {
      prefetch_row(matrix + (row + prefetched_rows) * row_stride, panel.columns);
    }
    const auto* from = reinterpret_cast<const double*>(matrix + row * row_stride);
    double* to = panel.packs + row * pack_doubles;
    for (std::size_t left = panel.columns / lanes; left > 0; --left) {
      const Pack z = exchange_pairs({hn::LoadU(doubles, from), hn::LoadU(doubles, from + lanes)});
      hn::Store(z.re, doubles, to + re);
      hn::Store(z.im, doubles, to + im);
      from += pack_doubles;
      to += panel.array_stride;
    }
    if (rest > 0) {
      copy_partly(from, rest, padded);
      const Pack z = exchange_pairs(load(padded));
      hn::Store(z.re, doubles, to + re);
      hn::Store(z.im, doubles, to + im);
    }
  }
}

inline void scatter_panel(const Panel& shape, const std::size_t* positions, double scale,
                          Complex* matrix, std::size_t row_stride) {
  const Panel panel = shape;
  const std::size_t re = panel.swapped ? lanes : 0;
  const std::size_t im = lanes - re;
  const std::size_t rest = panel.columns % lanes;
  const Vector factor = hn::Set(doubles, scale);
  for (std::size_t row = 0; row < panel.rows; ++row) {
    if (row_stride >= least_prefetched_stride && row + prefetched_rows < panel.rows) {
      prefetch_row(matrix + (row + prefetched_rows) * row_stride, panel.columns);
    }
    const double* from = panel.packs + positions[row] * pack_doubles;
    auto* to = reinterpret_cast<double*>(matrix + row * row_stride);
    for (std::size_t left = panel.columns / lanes; left > 0; --left) {
      const Pack z = scaled(factor, {hn::Load(doubles, from + re), hn::Load(doubles, from + im)});
      const Pack numbers = exchange_pairs(z);
      hn::StoreU(numbers.re, doubles, to);
      hn::StoreU(numbers.im, doubles, to + lanes);
      from += panel.array_stride;
      to += pack_doubles;
    }
    if (rest > 0) {
      const Pack z = scaled(factor, {hn::Load(doubles, from + re), hn::Load(doubles, from + im)});
      HWY_ALIGN double padded[pack_doubles];
      store(exchange_pairs(z), padded);
      copy_partly(padded, rest, to);
    }
  }
}

HWY_INLINE void transpose([[maybe_unused]] Vector (&rows)[lanes]) {
#if HWY_TARGET == HWY_AVX2
  const Pack top = exchange_pairs({rows[0], rows[1]});
  const Pack bottom = exchange_pairs({rows[2], rows[3]});
  rows[0] = hn::ConcatLowerLower(doubles, bottom.re, top.re);
  rows[1] = hn::ConcatLowerLower(doubles, bottom.im, top.im);
  rows[2] = hn::ConcatUpperUpper(doubles, bottom.re, top.re);
  rows[3] = hn::ConcatUpperUpper(doubles, bottom.im, top.im);
#elif HWY_TARGET != HWY_SCALAR
  for (std::size_t size = 1; size < lanes; size *= 2) {
    Vector next[lanes];
    for (std::size_t j = 0; j < lanes / 2; ++j) {
      next[j] = hn::ConcatEven(doubles, rows[2 * j + 1], rows[2 * j]);
      next[j + lanes / 2] = hn::ConcatOdd(doubles, rows[2 * j + 1], rows[2 * j]);
    }
    for (std::size_t j = 0; j < lanes; ++j) rows[j] = next[j];
  }
#endif
}

/// Stores column j of the square `rows` as half of pack lane_column(j).
HWY_INLINE void store_transposed(Vector (&rows)[lanes], double* halves) {
  transpose(rows);
  for (std::size_t j = 0; j < lanes; ++j) {
    hn::Store(rows[j], doubles, halves + lane_column(j, lanes) * pack_doubles);
  }
}

inline void twiddle_and_transpose(const double* packs, const Tiles& shape, double* output) {
  const Tiles tiles = shape;
  for (std::size_t tile = 0; tile < tiles.count; ++tile, output += tiles.output_stride) {
    Vector re[lanes];
    Vector im[lanes];
    HWY_UNROLL(8)
    for (std::size_t j = 0; j < lanes; ++j) {
      const std::size_t slot = tile * lanes + j;
      Pack twiddle = broadcast(tiles.common_twiddles[slot]);
      if (lanes > 1) twiddle = multiply(twiddle, load(tiles.lane_twiddles + slot * pack_doubles));
      const Pack z = multiply(load(packs + tiles.positions[slot] * pack_doubles), twiddle);
      re[j] = z.re;
      im[j] = z.im;
    }
    store_transposed(re, output);
    store_transposed(im, output + lanes);
  }
}

inline constexpr hn::Rebind<float, Doubles> floats;

HWY_INLINE Vector load_parts(const double* parts) { return hn::LoadU(doubles, parts); }
HWY_INLINE Vector load_parts(const float* parts) {
  return hn::PromoteTo(doubles, hn::LoadU(floats, parts));
}

HWY_INLINE void store_parts(Vector x, double* parts) { hn::StoreU(x, doubles, parts); }
HWY_INLINE void store_parts(Vector x, float* parts) {
  hn::StoreU(hn::DemoteTo(floats, x), floats, parts);
}

template <class Real>
HWY_INLINE Pack load_numbers(const std::complex<Real>* values) {
  const auto* parts = reinterpret_cast<const Real*>(values);
  const Vector low = load_parts(parts);
  const Vector high = load_parts(parts + lanes);
#if HWY_TARGET == HWY_SCALAR
  return {low, high};
#else
  return {hn::ConcatEven(doubles, high, low), hn::ConcatOdd(doubles, high, low)};
#endif
}

HWY_INLINE void store_numbers(const Pack& z, Complex* values) {
  hn::StoreInterleaved2(z.re, z.im, doubles, reinterpret_cast<double*>(values));
}
HWY_INLINE void store_numbers(const Pack& z, std::complex<float>* values) {
  hn::StoreInterleaved2(hn::DemoteTo(floats, z.re), hn::DemoteTo(floats, z.im), floats,
                        reinterpret_cast<float*>(values));
}

template <class Real>
void pack_complex(const std::complex<Real>* values, const Complex* factors, std::size_t count,
                  double* packs) {
  for (std::size_t k = 0; k < count; ++k) {
    Pack z = load_numbers(values + k * lanes);
    if (factors != nullptr) z = multiply(z, load_numbers(factors + k * lanes));
    store(z, packs + k * pack_doubles);
  }
}

template <class Real>
void unpack_complex(const double* packs, const Complex* factors, double scale, std::size_t count,
                    std::complex<Real>* values) {
  for (std::size_t k = 0; k < count; ++k) {
    Pack z = scaled(hn::Set(doubles, scale), load(packs + k * pack_doubles));
    if (factors != nullptr) z = multiply(z, load_numbers(factors + k * lanes));
    store_numbers(z, values + k * lanes);
  }
}

template <class Real>
void pack_halves(const Real* values, std::size_t count, double* halves) {
  for (std::size_t k = 0; k < count; ++k) {
    hn::Store(load_parts(values + k * lanes), doubles, halves + k * pack_doubles);
  }
}

template <class Real>
void unpack_halves(const double* halves, double scale, std::size_t count, Real* values) {
  for (std::size_t k = 0; k < count; ++k) {
    const Vector half = hn::Load(doubles, halves + k * pack_doubles);
    store_parts(half * hn::Set(doubles, scale), values + k * lanes);
  }
}

template <class Real>
inline constexpr PackingKernels<Real> packing_kernels = {pack_complex<Real>, unpack_complex<Real>,
                                                         pack_halves<Real>, unpack_halves<Real>};

inline void clear_halves(double* halves, std::size_t count) {
  for (std::size_t k = 0; k < count; ++k) {
    hn::Store(hn::Zero(doubles), doubles, halves + k * pack_doubles);
  }
}

}  // namespace fftcore::detail::HWY_NAMESPACE::packed
HWY_AFTER_NAMESPACE();

#endif
