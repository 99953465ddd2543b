#include "convolution/floating/prepared.hpp"

#include <algorithm>
#include <vector>

#include <fftcore/convolution.hpp>

#include "convolution/floating/extremes.hpp"
#include "convolution/floating/kernels.hpp"
#include "convolution/floating/methods.hpp"
#include "platform/plan_cache.hpp"

namespace fftcore::detail {
namespace {

template <class T>
class FloatingKernel final : public PreparedKernel<T> {
 public:
  explicit FloatingKernel(std::span<const T> kernel)
      : kernel_(kernel.begin(), kernel.end()),
        largest_(largest_magnitude(kernel)),
        transforms_(8, std::max(std::size_t{32} << 20, 32 * kernel.size() * sizeof(Widened<T>))) {}

  void slice_into(std::span<T> out, std::size_t first, std::span<const T> signal,
                  const ProductOptions& options) const override {
    const auto slice = FloatingSlice<T>{out, first, signal, kernel_}.with_a_trimmed();
    const auto planner = FloatingPlanner::of<T>();
    // A short signal or a narrow slice may need less than the whole kernel's transform.
    const double plain_cost = planner.plan(slice.trimmed().shape(), options.method).cost;
    const FloatingPlan plan = planner.plan_prepared(slice.shape(), options.method);
    if (plan.cost >= plain_cost ||
        !are_moderate(largest_magnitude(slice.a), largest_, largest_finite<T>)) {
      return convolve_slice(out, first, signal, slice.b, options);
    }
    if (options.method_used != nullptr) *options.method_used = plan.method;
    transforms_.get(plan.length, Window{slice.b}, options.threads)
        ->multiply(slice, options.threads);
  }

 private:
  std::vector<T> kernel_;
  double largest_;
  mutable PlanCache<TransformedKernel> transforms_;
};

}  // namespace

template <class T>
std::unique_ptr<PreparedKernel<T>> prepare_floating(std::span<const T> kernel) {
  return std::make_unique<FloatingKernel<T>>(kernel);
}

template std::unique_ptr<PreparedKernel<float>> prepare_floating(std::span<const float>);
template std::unique_ptr<PreparedKernel<double>> prepare_floating(std::span<const double>);
template std::unique_ptr<PreparedKernel<std::complex<float>>> prepare_floating(
    std::span<const std::complex<float>>);
template std::unique_ptr<PreparedKernel<Complex>> prepare_floating(std::span<const Complex>);

}  // namespace fftcore::detail
