// The schoolbook on vectors: each lane sums the products for one term of the result.
#if defined(FFTCORE_CONVOLUTION_SCHOOLBOOK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef FFTCORE_CONVOLUTION_SCHOOLBOOK_INL
#undef FFTCORE_CONVOLUTION_SCHOOLBOOK_INL
#else
#define FFTCORE_CONVOLUTION_SCHOOLBOOK_INL
#endif

#include "convolution/kernels/filters-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::ntt::HWY_NAMESPACE {

/// A tile of the slice at a time, and within it a stretch of b at a time.
template <class Filter, class T>
HWY_INLINE void run_filter(const Filter& filter, const Slice<T>& slice, T* out) {
  using Lane = typename Filter::Lane;
  constexpr Size tile = 1024, group = Filter::group;
  alignas(64) Lane sums[tile], memory[group + stretch + tile + 2 * group];
  alignas(64) Lane tap_memory[stretch * Filter::tap_size + 2 * group];
  Lane* const window = memory + group;
  put_zeros<group>(memory);
  const auto [n, m, first, count] = slice.shape();
  for (Size begin = first; begin < first + count; begin += tile) {
    const Size end = std::min(begin + tile, first + count);
    const Size first_tap = begin - std::min(begin, n - 1), last_tap = std::min(end, m);
    for (Size start = first_tap; start < last_tap; start += stretch) {
      const Size stop = std::min(start + stretch, last_tap),
                 low = begin - std::min(begin, stop - 1);
      filter.copy_signal(&slice.a[low], std::min(n, end - start) - low, window);
      filter.copy_taps(&slice.b[start], stop - start, tap_memory);
      for (Size k = begin; k < end; k += group) {
        // Only these taps meet a term of a within the group.
        const Size from = std::max(start, k - std::min(k, n - 1)), to = std::min(stop, k + group);
        if (from < to) {
          filter.sum(memory + (group + k - low - from),
                     tap_memory + (from - start) * Filter::tap_size, to - from, sums + (k - begin),
                     start > first_tap);
        } else if (start == first_tap) {
          put_zeros<group>(sums + (k - begin));
        }
      }
    }
    filter.template finish<T>(sums, end - begin);
    for (Size i = 0; i < end - begin; ++i) {
      out[begin - first + i] = static_cast<T>(static_cast<std::make_signed_t<Lane>>(sums[i]));
    }
  }
}

/// Unsigned values modulo m; signed ones exactly, if they fit 32 bits and the terms 64. `packed`
/// promises that the residues or values fit 16 signed bits, and the unreduced terms 32.
template <class T>
void short_product(const Slice<T>& slice, T* out, std::uint64_t modulus, bool packed) {
  if (packed)
    return run_filter(PackedFilter(std::is_signed_v<T> ? 1 : static_cast<Word>(modulus)), slice,
                      out);
  if constexpr (std::is_signed_v<T>) {
    run_filter(SignedFilter(), slice, out);
  } else if (modulus < modulus_limit) {
    run_filter(ResidueFilter(static_cast<Word>(modulus)), slice, out);
  } else if (modulus >> 44 == 0) {
    run_filter(DigitFilter<2>(modulus), slice, out);
  } else if constexpr (sizeof(T) == 8) {
    run_filter(DigitFilter<3>(modulus), slice, out);
  }
}

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
