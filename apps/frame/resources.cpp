#include "frame/resources.hpp"

#include <malloc.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <mutex>

#include "frame/control_groups.hpp"
#include "frame/failure.hpp"
#include "frame/memory_limits.hpp"
#include "frame/terminal.hpp"

namespace fftcore::app {
namespace {

// A cluster's scheduler says in OMP_NUM_THREADS how many cores a job was given.
std::uint64_t scheduled_threads() {
  const char* setting = std::getenv("OMP_NUM_THREADS");
  const long count = setting == nullptr ? 0 : std::strtol(setting, nullptr, 10);
  return count > 0 ? count : no_limit;
}

}  // namespace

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
  return static_cast<unsigned>(std::min<std::uint64_t>(
      {static_cast<std::uint64_t>(cores), ControlGroups().cores(), scheduled_threads()}));
}

unsigned affordable_threads(unsigned wanted) {
  // Each reserves a stack and an arena of malloc, and most of the room is for the work.
  constexpr std::uint64_t room_a_thread = std::uint64_t{256} << 20;
  if (wanted <= 1) return 1;
  const std::uint64_t room = room_under_ulimits();
  return static_cast<unsigned>(std::min<std::uint64_t>(wanted, 1 + room / room_a_thread));
}

const Context& process_context() {
  static const Context context{
      .on_warning =
          [](const Location& where, const std::string& message) {
            report("warning: " + (where.file.empty() ? "" : to_string(where) + ": ") + message);
          },
      .on_task = [](std::string_view label, bool is_measured) -> Advance {
        constexpr std::uint64_t steps = std::uint64_t{1} << 40;
        return [bar = std::make_shared<Progress>(label, is_measured ? steps : 0)](double share) {
          bar->advance(static_cast<std::uint64_t>(share * steps));
        };
      },
      .memory_left = available_memory};
  return context;
}

}  // namespace fftcore::app
