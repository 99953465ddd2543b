#include "common/resources.hpp"

#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <mutex>

#include "common/control_groups.hpp"
#include "common/error.hpp"

namespace fftcore::app {
namespace {

std::uint64_t room_under(decltype(RLIMIT_AS) resource, std::string_view usage_key) {
  rlimit limit{};
  if (::getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return no_limit;
  const std::uint64_t used = 1024 * kernel_figure("/proc/self/status", usage_key).value_or(0);
  return limit.rlim_cur - std::min<std::uint64_t>(used, limit.rlim_cur);
}

}  // namespace

std::uint64_t available_memory() {
  const auto free_kilobytes = kernel_figure("/proc/meminfo", "MemAvailable:");
  return std::min({free_kilobytes ? 1024 * *free_kilobytes : no_limit,
                   room_under(RLIMIT_AS, "VmSize:"), room_under(RLIMIT_DATA, "VmData:"),
                   ControlGroups().memory_room()});
}

void require_memory(double bytes, std::string_view what) {
  constexpr double negligible = 16e6;
  if (bytes < negligible) return;
  const auto available = static_cast<double>(available_memory());
  if (bytes <= available) return;
  throw Error(std::string(what) + " needs " + describe_bytes(bytes) + " of memory, and " +
              describe_bytes(available) + " is available");
}

void prefer_huge_pages(void* data, std::size_t bytes) {
  constexpr std::size_t huge_page = std::size_t{1} << 21;
  if (std::align(huge_page, huge_page, data, bytes) == nullptr) return;
  ::madvise(data, bytes / huge_page * huge_page, MADV_HUGEPAGE);
}

void expect_large_allocations() {
#ifdef M_MMAP_THRESHOLD
  static std::once_flag once;
  std::call_once(once, [] {
    constexpr int heap_bytes = 30 << 20;  // glibc maps what is larger than 32 MB in any case
    constexpr std::size_t huge_page = std::size_t{1} << 21;
    if (::mallopt(M_MMAP_THRESHOLD, heap_bytes + 4096) == 0) return;
    ::mallopt(M_TRIM_THRESHOLD, 2 * heap_bytes);
    void* const block = std::malloc(heap_bytes);
    if (block == nullptr) return;
    prefer_huge_pages(block, heap_bytes);
    // The part before the first huge page stays taken, and is never touched.
    static void* volatile lead = nullptr;
    lead = std::realloc(block, huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page);
    static_cast<void>(lead);
  });
#endif
}

unsigned available_cores() {
  cpu_set_t allowed;
  const auto cores = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
                         ? CPU_COUNT(&allowed)
                         : ::sysconf(_SC_NPROCESSORS_ONLN);
  if (cores <= 1) return 1;
  return static_cast<unsigned>(std::min<std::uint64_t>(cores, ControlGroups().cores()));
}

unsigned affordable_threads(unsigned wanted) {
  // Each reserves a stack and an arena of malloc, and most of the room is for the work.
  constexpr std::uint64_t room_a_thread = std::uint64_t{256} << 20;
  if (wanted <= 1) return 1;
  const std::uint64_t room =
      std::min(room_under(RLIMIT_AS, "VmSize:"), room_under(RLIMIT_DATA, "VmData:"));
  return static_cast<unsigned>(std::min<std::uint64_t>(wanted, 1 + room / room_a_thread));
}

std::string describe_bytes(double bytes) {
  constexpr std::array units{"bytes", "kB", "MB", "GB", "TB", "PB"};
  std::size_t unit = 0;
  for (; bytes >= 999.5 && unit + 1 < units.size(); ++unit) bytes /= 1000;
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.3g %s", bytes, units[unit]);
  return text.data();
}

}  // namespace fftcore::app
