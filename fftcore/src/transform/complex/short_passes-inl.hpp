// The passes of a ShortTransform.

#if defined(FFTCORE_COMPLEX_SHORT_PASSES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_COMPLEX_SHORT_PASSES_INL
#undef FFTCORE_COMPLEX_SHORT_PASSES_INL
#else
#define FFTCORE_COMPLEX_SHORT_PASSES_INL
#endif

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numbers>

#include "transform/complex/butterflies-inl.hpp"
#include "transform/complex/layout-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE::packed {

#if HWY_TARGET == HWY_SCALAR

inline constexpr ShortKernels short_kernels = {};

#else

/// A butterfly of eight on vectors of whole complex numbers. Multiplying by ±i trades each number's
/// parts and multiplies by `turn`, which is ±(−1, 1, −1, 1, …).
HWY_INLINE void interleaved_butterfly_8(Vector (&x)[8], Vector turn) {
  const auto traded = [](Vector z) HWY_ATTR { return hn::Shuffle01(z); };
  const auto of_four = [&](Vector a, Vector b, Vector c, Vector d, Vector* y) HWY_ATTR {
    y[0] = (a + c) + (b + d);
    y[2] = (a + c) - (b + d);
    y[1] = hn::MulAdd(turn, traded(b - d), a - c);
    y[3] = hn::NegMulAdd(turn, traded(b - d), a - c);
  };
  Vector even[4];
  Vector odd[4];
  of_four(x[0], x[2], x[4], x[6], even);
  of_four(x[1], x[3], x[5], x[7], odd);
  const Vector half_root = hn::Set(doubles, std::numbers::sqrt2 / 2);
  const Vector first = hn::MulAdd(turn, traded(odd[1]), odd[1]);
  const Vector minus_third = hn::NegMulAdd(turn, traded(odd[3]), odd[3]);
  x[0] = even[0] + odd[0];
  x[4] = even[0] - odd[0];
  x[1] = hn::MulAdd(half_root, first, even[1]);
  x[5] = hn::NegMulAdd(half_root, first, even[1]);
  x[2] = hn::MulAdd(turn, traded(odd[2]), even[2]);
  x[6] = hn::NegMulAdd(turn, traded(odd[2]), even[2]);
  x[3] = hn::NegMulAdd(half_root, minus_third, even[3]);
  x[7] = hn::MulAdd(half_root, minus_third, even[3]);
}

/// The transposes that give each frequency a lane also part the real from the imaginary.
inline void opening(const Complex* values, std::size_t columns, const std::uint32_t* positions,
                    bool swapped, double* packs) {
  constexpr std::size_t step = lanes / 2;
  const Vector sign = hn::Set(doubles, swapped ? -1 : 1);
  const Vector turn = hn::OddEven(sign, hn::Neg(sign));
  double* const halves[2] = {packs + (swapped ? lanes : 0), packs + (swapped ? 0 : lanes)};
  const std::size_t row_doubles = 2 * columns;
  const auto open_from = [&](const Complex* top, const std::uint32_t* position) HWY_ATTR
      __attribute__((always_inline)) {
    Vector x[8];
    for (std::size_t row = 0; row < 8; ++row) {
      x[row] = hn::LoadU(doubles, reinterpret_cast<const double*>(top) + row * row_doubles);
    }
    std::size_t places[step];
    for (std::size_t j = 0; j < step; ++j) places[j] = position[j];
    interleaved_butterfly_8(x, turn);
    HWY_UNROLL(4)
    for (std::size_t first = 0; first < 8; first += lanes) {
      Vector square[lanes];
      for (std::size_t j = 0; j < lanes; ++j) square[j] = x[first + lane_column(j, lanes)];
      transpose(square);
      for (std::size_t j = 0; j < lanes; ++j) {
        hn::Store(square[j], doubles, halves[j % 2] + places[j / 2] + 2 * first);
      }
    }
  };
  for (std::size_t j = 0; j + step <= columns; j += step) open_from(values + j, positions + j);
  // The last vector repeats some columns.
  if (columns % step != 0) open_from(values + columns - step, positions + columns - step);
}

/// Calls put(k, result k) for one column, each result as soon as it is ready.
template <std::size_t Radix, class Put>
HWY_INLINE void join_column(const double* top, std::size_t row_doubles, const double* twiddles,
                            const Complex* roots, const Put& put) {
  const auto row = [&](std::size_t j) HWY_ATTR {
    return multiply(in_registers(load(top + j * row_doubles)),
                    in_registers(load(twiddles + (j - 1) * pack_doubles)));
  };
  if constexpr (Radix == 8) {
    // Half by half, so that few values leave the registers.
    Pack odd[4] = {row(1), row(3), row(5), row(7)};
    butterfly_4(odd);
    Pack even[4] = {load(top), row(2), row(4), row(6)};
    butterfly_4(even);
    finish_8(even, odd, put);
  } else {
    Pack x[Radix];
    x[0] = load(top);
    HWY_UNROLL(8)
    for (std::size_t j = 1; j < Radix; ++j) x[j] = row(j);
    butterfly<Radix>(x, Radix, roots);
    HWY_UNROLL(8)
    for (std::size_t k = 0; k < Radix; ++k) put(k, x[k]);
  }
}

template <std::size_t Radix>
void join_in_place(double* packs, const JoiningPass& shape) {
  const JoiningPass pass = shape;  // A copy, which vector stores cannot alias.
  for (std::size_t block = 0; block < pass.blocks; ++block, packs += Radix * pass.row_doubles) {
    const double* twiddles = pass.twiddles;
    for (double* top = packs; top < packs + pass.columns * pack_doubles; top += pack_doubles) {
      join_column<Radix>(top, pass.row_doubles, twiddles, pass.roots,
                         [&](std::size_t k, const Pack& z)
                             HWY_ATTR { store(z, top + k * pass.row_doubles); });
      twiddles += (Radix - 1) * pack_doubles;
    }
  }
}

template <std::size_t Radix, bool Swapped, bool Scaled>
void join_and_close(const double* packs, const JoiningPass& shape, double scale, Complex* values) {
  const JoiningPass pass = shape;
  const Vector factor = hn::Set(doubles, scale);
  const double* twiddles = pass.twiddles;
  auto* top = reinterpret_cast<double*>(values);
  for (std::size_t column = 0; column < pass.columns; ++column) {
    join_column<Radix>(packs, pass.row_doubles, twiddles, pass.roots,
                       [&](std::size_t k, Pack z) HWY_ATTR {
                         if constexpr (Scaled) z = scaled(factor, z);
                         const Pack numbers = exchange_pairs(Swapped ? Pack{z.im, z.re} : z);
                         double* to = top + k * pass.columns * pack_doubles;
                         hn::StoreU(numbers.re, doubles, to);
                         hn::StoreU(numbers.im, doubles, to + lanes);
                       });
    packs += pack_doubles;
    top += pack_doubles;
    twiddles += (Radix - 1) * pack_doubles;
  }
}

template <std::size_t Radix>
inline constexpr JoiningKernels joining_for = {
    join_in_place<Radix>,
    {{join_and_close<Radix, false, false>, join_and_close<Radix, false, true>},
     {join_and_close<Radix, true, false>, join_and_close<Radix, true, true>}}};

inline JoiningKernels joining(std::size_t radix) {
  switch (radix) {
    case 2:
      return joining_for<2>;
    case 3:
      return joining_for<3>;
    case 4:
      return joining_for<4>;
    case 5:
      return joining_for<5>;
    default:
      return joining_for<8>;
  }
}

/// With every count and stride a constant, the shortest transforms take a tenth less time. A radix
/// of 1 stands for no pass.
template <std::size_t First, std::size_t Second, std::size_t Last>
HWY_FLATTEN void all_passes(Complex* values, const std::uint32_t* positions,
                            const double* const* twiddles, bool swapped, double scale) {
  constexpr std::size_t part_doubles = 16 * First * Second + part_padding;
  const JoiningPass first = {Second, 8 / lanes, 16, twiddles[0], nullptr};
  const JoiningPass second = {1, 8 * First / lanes, 16 * First, twiddles[First > 1 ? 1 : 0],
                              nullptr};
  const JoiningPass last = {1, 8 * First * Second / lanes, part_doubles,
                            twiddles[(First > 1 ? 1 : 0) + (Second > 1 ? 1 : 0)], nullptr};
  HWY_ALIGN double packs[Last * part_doubles];
  opening(values, First * Second * Last, positions, swapped, packs);
  for (std::size_t part = 0; part < Last; ++part) {
    if constexpr (First > 1) join_in_place<First>(packs + part * part_doubles, first);
    if constexpr (Second > 1) join_in_place<Second>(packs + part * part_doubles, second);
  }
  if (scale != 1) {
    joining_for<Last>.closing[swapped][1](packs, last, scale, values);
  } else if (swapped) {
    join_and_close<Last, true, false>(packs, last, 1, values);
  } else {
    join_and_close<Last, false, false>(packs, last, 1, values);
  }
}

inline WholeKernel* whole(const std::vector<std::size_t>& radices) {
  using Radices = std::vector<std::size_t>;
  if (radices == Radices{4}) return all_passes<1, 1, 4>;
  if (radices == Radices{8}) return all_passes<1, 1, 8>;
  if (radices == Radices{4, 4}) return all_passes<4, 1, 4>;
  if (radices == Radices{8, 4}) return all_passes<8, 1, 4>;
  if (radices == Radices{8, 8}) return all_passes<8, 1, 8>;
  if (radices == Radices{8, 4, 4}) return all_passes<8, 4, 4>;
  return nullptr;
}

inline constexpr ShortKernels short_kernels = {opening, joining, whole};

#endif

}  // namespace fftcore::detail::HWY_NAMESPACE::packed
HWY_AFTER_NAMESPACE();

#endif
