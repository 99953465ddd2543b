#include <fftcore/fft.hpp>

#include <stdexcept>

#include "platform/call_scope.hpp"
#include "platform/plan_cache.hpp"
#include "transform/complex/bluestein.hpp"
#include "transform/complex/four_step.hpp"
#include "transform/complex/short_transform.hpp"

namespace fftcore {
namespace {

void run_fft(std::span<std::complex<double>> values, const FftOptions& options, bool inverse) {
  const detail::CallScope scope(options);
  if (options.sign != 1 && options.sign != -1) {
    throw std::invalid_argument("the sign of a transform must be +1 or -1");
  }
  const std::size_t length = values.size();
  if (length < 2) return;
  const detail::FftCall call = {(options.sign < 0) != inverse,
                                inverse ? 1 / static_cast<double>(length) : 1, options.threads};
  if (const detail::ShortTransform* plan = detail::ShortTransform::of_length(length)) {
    plan->transform(values.data(), call);
  } else if (detail::FourStep::supports(length)) {
    detail::cached_plan<detail::FourStep>(length)->transform(values.data(), call);
  } else {
    detail::cached_plan<detail::Bluestein>(length)->transform(values.data(), call);
  }
}

}  // namespace

void fft(std::span<std::complex<double>> values, const FftOptions& options) {
  run_fft(values, options, false);
}

void ifft(std::span<std::complex<double>> values, const FftOptions& options) {
  run_fft(values, options, true);
}

}  // namespace fftcore
