#include "transform/ntt/kernels.hpp"

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "transform/ntt/kernels.cpp"
#include <hwy/foreach_target.h>

#include "transform/ntt/spectrum-inl.hpp"

namespace fftcore::detail::ntt::HWY_NAMESPACE {
constexpr Kernels table = {combine,
                           split,
                           join,
                           split_from,
                           join_to,
                           multiply_nodes,
                           forward,
                           inverse,
                           multiply_spectra,
                           forward_multiply,
                           multiply_by_spectrum};
}  // namespace fftcore::detail::ntt::HWY_NAMESPACE

#if HWY_ONCE
namespace fftcore::detail::ntt {

const Kernels& kernels() {
  static const Kernels& active = *FFTCORE_DISPATCH(table);
  return active;
}

}  // namespace fftcore::detail::ntt
#endif
