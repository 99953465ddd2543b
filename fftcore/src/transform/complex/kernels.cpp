#include "transform/complex/kernels.hpp"

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "transform/complex/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "transform/complex/butterflies-inl.hpp"
#include "transform/complex/layout-inl.hpp"
#include "transform/complex/short_passes-inl.hpp"

namespace fftcore::detail::HWY_NAMESPACE {

constexpr ComplexKernels complex_kernel_table = {
    .lanes = packed::lanes,
    .of_radix = packed::of_radix,
    .multiply_residues = packed::multiply_residues,
    .gather_panel = packed::gather_panel,
    .scatter_panel = packed::scatter_panel,
    .twiddle_and_transpose = packed::twiddle_and_transpose,
    .short_passes = packed::short_kernels,
    .packing = {packed::packing_kernels<float>, packed::packing_kernels<double>},
    .clear_halves = packed::clear_halves,
};

}  // namespace fftcore::detail::HWY_NAMESPACE

#if HWY_ONCE
namespace fftcore::detail {

const ComplexKernels& complex_kernels() { return *FFTCORE_DISPATCH(complex_kernel_table); }

}  // namespace fftcore::detail
#endif
