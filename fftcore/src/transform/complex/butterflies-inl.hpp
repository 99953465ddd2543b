// The arithmetic of the complex transforms. The inverse reuses the forward butterflies, because
// trading real and imaginary parts before and after an operation conjugates its constants.

#if defined(FFTCORE_COMPLEX_BUTTERFLIES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_COMPLEX_BUTTERFLIES_INL
#undef FFTCORE_COMPLEX_BUTTERFLIES_INL
#else
#define FFTCORE_COMPLEX_BUTTERFLIES_INL
#endif

#include <algorithm>
#include <cstddef>
#include <numbers>

#include "transform/complex/pack-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::HWY_NAMESPACE::packed {

/// In place of a radix: an odd one that is known only at run time.
inline constexpr std::size_t any_odd = 0;

HWY_INLINE void butterfly_2(Pack& a, Pack& b) {
  const Pack difference = subtract(a, b);
  a = add(a, b);
  b = difference;
}

/// The second half of a butterfly of four, given x0 ± x2 and x1 ± x3.
HWY_INLINE void finish_4(Pack sum02, Pack sum13, Pack difference02, Pack difference13, Pack* x) {
  x[0] = add(sum02, sum13);
  x[1] = add_i(difference02, difference13);
  x[2] = subtract(sum02, sum13);
  x[3] = subtract_i(difference02, difference13);
}

HWY_INLINE void butterfly_4(Pack* x) {
  finish_4(add(x[0], x[2]), add(x[1], x[3]), subtract(x[0], x[2]), subtract(x[1], x[3]), x);
}

/// The last step of a butterfly of eight, given those of four on its even and its odd inputs. Calls
/// put(k, result k).
template <class Put>
HWY_INLINE void finish_8(const Pack* even, const Pack* odd, const Put& put) {
  put(0, add(even[0], odd[0]));
  put(4, subtract(even[0], odd[0]));
  put(2, add_i(even[2], odd[2]));
  put(6, subtract_i(even[2], odd[2]));
  // The eighth roots are (±1 + i)/√2, and the division joins the last addition.
  const Vector half_root = hn::Set(doubles, std::numbers::sqrt2 / 2);
  const Pack first = add_i(odd[1], odd[1]);
  put(1, scaled_add(half_root, first, even[1]));
  put(5, scaled_subtract(half_root, first, even[1]));
  const Pack minus_third = subtract_i(odd[3], odd[3]);
  put(3, scaled_subtract(half_root, minus_third, even[3]));
  put(7, scaled_add(half_root, minus_third, even[3]));
}

HWY_INLINE void butterfly_8(Pack* x) {
  Pack even[4] = {x[0], x[2], x[4], x[6]};
  Pack odd[4] = {x[1], x[3], x[5], x[7]};
  butterfly_4(even);
  butterfly_4(odd);
  finish_8(even, odd, [&](std::size_t k, const Pack& z) HWY_ATTR { x[k] = z; });
}

/// Outputs k and p − k share their cosine and sine sums, which quarters the multiplications.
template <std::size_t Capacity>
HWY_INLINE void butterfly_odd(Pack* x, std::size_t p, const Complex* roots) {
  const std::size_t half = p / 2;
  const Pack first = x[0];
  Pack sums[Capacity / 2];
  Pack differences[Capacity / 2];
  for (std::size_t j = 0; j < half; ++j) {
    sums[j] = add(x[j + 1], x[p - 1 - j]);
    differences[j] = subtract(x[j + 1], x[p - 1 - j]);
    x[0] = add(x[0], sums[j]);
  }
  HWY_UNROLL(3)
  for (std::size_t k = 1; k <= half; ++k) {
    Pack root = broadcast(roots[k]);
    Pack cosines = scaled_add(root.re, sums[0], first);
    Pack sines = scaled(root.im, differences[0]);
    for (std::size_t j = 1, power = k; j < half; ++j) {
      power = power + k < p ? power + k : power + k - p;
      root = broadcast(roots[power]);
      cosines = scaled_add(root.re, sums[j], cosines);
      sines = scaled_add(root.im, differences[j], sines);
    }
    x[k] = add_i(cosines, sines);
    x[p - k] = subtract_i(cosines, sines);
  }
}

template <std::size_t Radix>
inline constexpr std::size_t capacity_for = Radix == any_odd ? largest_radix : Radix;

/// x[k] ← Σ x[j]·e^(2πi·jk/radix).
template <std::size_t Radix>
HWY_INLINE void butterfly(Pack* x, std::size_t radix, const Complex* roots) {
  if constexpr (Radix == 2) {
    butterfly_2(x[0], x[1]);
  } else if constexpr (Radix == 4) {
    butterfly_4(x);
  } else if constexpr (Radix == 8) {
    butterfly_8(x);
  } else {
    butterfly_odd<capacity_for<Radix>>(x, radix, roots);
  }
}

enum class PassKind { untwiddled, forward, inverse };

template <std::size_t Radix, PassKind Kind>
HWY_INLINE void transform_column(double* top, std::size_t radix, std::size_t row_doubles,
                                 const Complex* twiddles, const Complex* roots) {
  constexpr std::size_t re = Kind == PassKind::inverse ? lanes : 0;
  constexpr std::size_t im = lanes - re;
  Pack x[capacity_for<Radix>];
  x[0] = {hn::Load(doubles, top + re), hn::Load(doubles, top + im)};
  for (std::size_t j = 1; j < radix; ++j) {
    const double* pack = top + j * row_doubles;
    x[j] = {hn::Load(doubles, pack + re), hn::Load(doubles, pack + im)};
    if (Kind == PassKind::forward) x[j] = multiply(in_registers(x[j]), broadcast(twiddles[j - 1]));
  }
  butterfly<Radix>(x, radix, roots);
  for (std::size_t j = 0; j < radix; ++j) {
    if (Kind == PassKind::inverse && j > 0) x[j] = multiply(x[j], broadcast(twiddles[j - 1]));
    double* pack = top + j * row_doubles;
    hn::Store(x[j].re, doubles, pack + re);
    hn::Store(x[j].im, doubles, pack + im);
  }
}

template <std::size_t Radix, PassKind Kind>
void radix_pass(double* packs, const RadixPass& shape) {
  const RadixPass pass = shape;  // A copy, which vector stores cannot alias.
  const std::size_t radix = Radix == any_odd ? pass.radix : Radix;
  const std::size_t row_doubles = pass.stride * pack_doubles;
  const Complex* twiddles = pass.twiddles;
  for (std::size_t block = 0; block < pass.blocks; ++block) {
    for (std::size_t column = 0; column < pass.columns; ++column) {
      transform_column<Radix, Kind>(packs + column * pack_doubles, radix, row_doubles, twiddles,
                                    pass.roots);
    }
    packs += radix * row_doubles;
    twiddles += radix - 1;
  }
}

template <std::size_t Radix>
inline constexpr RadixKernels kernels_for = {radix_pass<Radix, PassKind::untwiddled>,
                                             radix_pass<Radix, PassKind::forward>,
                                             radix_pass<Radix, PassKind::inverse>};

inline RadixKernels of_radix(std::size_t radix) {
  switch (radix) {
    case 2:
      return kernels_for<2>;
    case 3:
      return kernels_for<3>;
    case 4:
      return kernels_for<4>;
    case 5:
      return kernels_for<5>;
    case 7:
      return kernels_for<7>;
    case 8:
      return kernels_for<8>;
    default:
      return kernels_for<any_odd>;
  }
}

/// Multiplying directly costs no more than the transposes that further butterflies would need.
/// Modulo x^L − w, the product x^j·b is a window of the 2L coefficients (w·b, b).
inline void multiply_residues(double* a, const double* b, const Complex* roots, std::size_t count) {
  // A batch is spread out first: a load across two recent stores would stall.
  constexpr std::size_t batch = 16;
  HWY_ALIGN double re[batch][2 * lanes];
  HWY_ALIGN double im[batch][2 * lanes];
  for (std::size_t done = 0; done < count; done += batch) {
    const std::size_t size = std::min(batch, count - done);
    for (std::size_t k = 0; k < size; ++k, b += pack_doubles) {
      const Pack plain = load(b);
      const Pack wrapped = multiply(plain, broadcast(roots[done + k]));
      hn::Store(wrapped.re, doubles, re[k]);
      hn::Store(plain.re, doubles, re[k] + lanes);
      hn::Store(wrapped.im, doubles, im[k]);
      hn::Store(plain.im, doubles, im[k] + lanes);
    }
    for (std::size_t k = 0; k < size; ++k, a += pack_doubles) {
      Pack window = {hn::Load(doubles, re[k] + lanes), hn::Load(doubles, im[k] + lanes)};
      Pack by_re = scaled(hn::Set(doubles, a[0]), window);
      Pack by_im = scaled(hn::Set(doubles, a[lanes]), window);
      for (std::size_t j = 1; j < lanes; ++j) {
        window = {hn::LoadU(doubles, re[k] + lanes - j), hn::LoadU(doubles, im[k] + lanes - j)};
        by_re = scaled_add(hn::Set(doubles, a[j]), window, by_re);
        by_im = scaled_add(hn::Set(doubles, a[lanes + j]), window, by_im);
      }
      store(add_i(by_re, by_im), a);
    }
  }
}

}  // namespace fftcore::detail::HWY_NAMESPACE::packed
HWY_AFTER_NAMESPACE();

#endif
