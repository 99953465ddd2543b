#include "convolution/kernels/kernels.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "convolution/kernels/kernels.cpp"
#include <hwy/foreach_target.h>

#include "convolution/kernels/narrow_crt-inl.hpp"
#include "convolution/kernels/schoolbook-inl.hpp"
#include "convolution/kernels/terms-inl.hpp"
#include "convolution/kernels/wide_crt-inl.hpp"

namespace fftcore::detail::ntt::HWY_NAMESPACE {
constexpr ConvolutionKernels convolution_table = {norms<std::uint32_t>,
                                                  norms<std::uint64_t>,
                                                  norms<std::int64_t>,
                                                  narrow_residues,
                                                  wide_residues,
                                                  reduce_limbs,
                                                  lift,
                                                  unpack,
                                                  wide_sum_to_limbs,
                                                  wide_sum_modulo,
                                                  narrow_sum_to_limbs,
                                                  narrow_sum_modulo,
                                                  to_magnitudes,
                                                  short_product<std::uint32_t>,
                                                  short_product<std::uint64_t>,
                                                  short_product<std::int64_t>};
}  // namespace fftcore::detail::ntt::HWY_NAMESPACE

#if HWY_ONCE
namespace fftcore::detail {

const ConvolutionKernels& convolution_kernels() {
  using namespace ntt;
  return *FFTCORE_DISPATCH(convolution_table);
}

}  // namespace fftcore::detail
#endif
