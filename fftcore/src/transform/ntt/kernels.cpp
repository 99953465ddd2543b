#include "transform/ntt/kernels.hpp"

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "transform/ntt/kernels.cpp"
#include <hwy/foreach_target.h>

#include "transform/ntt/narrow-inl.hpp"
#include "transform/ntt/walk-inl.hpp"
#include "transform/ntt/wide-inl.hpp"

namespace fftcore::detail::ntt::HWY_NAMESPACE {

template <class A, class W = typename A::Value>
constexpr KernelsOf<W> table = {combine<A, W>,    pass<A, false, W>, pass<A, true, W>,
                                split_from<A, W>, join_to<A, W>,     walk<A, W>,
                                A::least_leaf,    A::most_leaf};

constexpr KernelsOf<Word> narrow_table = table<Narrow>;
constexpr KernelsOf<double> wide_table = table<WideArithmetic<false>>;
constexpr KernelsOf<double> sparse_table = table<WideArithmetic<true>>;

}  // namespace fftcore::detail::ntt::HWY_NAMESPACE

#if HWY_ONCE
namespace fftcore::detail::ntt {

const KernelsOf<Word>& kernels() { return *FFTCORE_DISPATCH(narrow_table); }

const KernelsOf<double>& wide_kernels(bool sparse) {
  return sparse ? *FFTCORE_DISPATCH(sparse_table) : *FFTCORE_DISPATCH(wide_table);
}

}  // namespace fftcore::detail::ntt
#endif
