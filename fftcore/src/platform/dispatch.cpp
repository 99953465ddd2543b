#include "platform/dispatch.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <stdexcept>
#include <string_view>

#include <fftcore/options.hpp>

namespace fftcore {
namespace detail {
namespace {

constexpr std::array<std::string_view, 3> target_names = {"scalar", "avx2", "avx512"};

VectorTarget processor_target() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") ||
      !__builtin_cpu_supports("bmi2")) {
    return VectorTarget::scalar;
  }
  const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  return avx512 ? VectorTarget::avx512 : VectorTarget::avx2;
#else
  return VectorTarget::scalar;
#endif
}

VectorTarget environment_cap() {
  const char* cap = std::getenv("FFTCORE_SIMD");
  if (cap == nullptr || *cap == '\0') return VectorTarget::avx512;
  const auto* found = std::ranges::find(target_names, std::string_view(cap));
  if (found == target_names.end()) {
    throw std::invalid_argument("FFTCORE_SIMD must be avx512, avx2 or scalar");
  }
  return static_cast<VectorTarget>(found - target_names.begin());
}

}  // namespace

VectorTarget active_vector_target() {
  // A static with a guard would stay locked in a child that is forked while it is being set.
  static constinit std::atomic<int> known = -1;
  if (known < 0) known = static_cast<int>(std::min(processor_target(), environment_cap()));
  return static_cast<VectorTarget>(known.load());
}

}  // namespace detail

std::string_view vector_target() {
  return detail::target_names[static_cast<std::size_t>(detail::active_vector_target())];
}

}  // namespace fftcore
