#include "frame/memory_limits.hpp"

#include <sys/resource.h>

#include <algorithm>

#include "frame/control_groups.hpp"

namespace fftcore::app {
namespace {

std::uint64_t room_under(decltype(RLIMIT_AS) resource, std::string_view usage_key) {
  rlimit limit{};
  if (::getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return no_limit;
  const std::uint64_t used = 1024 * kernel_figure("/proc/self/status", usage_key).value_or(0);
  return limit.rlim_cur - std::min<std::uint64_t>(used, limit.rlim_cur);
}

}  // namespace

std::uint64_t room_under_ulimits() {
  return std::min(room_under(RLIMIT_AS, "VmSize:"), room_under(RLIMIT_DATA, "VmData:"));
}

std::uint64_t available_memory() {
  const auto free_kilobytes = kernel_figure("/proc/meminfo", "MemAvailable:");
  return std::min({free_kilobytes ? 1024 * *free_kilobytes : no_limit, room_under_ulimits(),
                   ControlGroups().memory_room()});
}

}  // namespace fftcore::app
