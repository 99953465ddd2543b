#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fftcore::app {

/// The bytes that this process can still allocate: the least of what `ulimit -v` and `ulimit -d`,
/// its control groups and the machine's free memory leave.
std::uint64_t available_memory();

/// Throws `<what> needs 3.2 GB of memory, and 1.9 GB is available` if so. Below 16 MB it does not
/// look, and so costs nothing. Estimate in double wherever a product could wrap.
void require_memory(double bytes, std::string_view what);
void require_memory(std::integral auto bytes, std::string_view what) {
  require_memory(static_cast<double>(bytes), what);
}

/// Asks for huge pages under a large block that has not been touched yet.
void prefer_huge_pages(void* data, std::size_t bytes);

/// Makes the next 30 MB of the heap huge pages that are used again when they are freed. It costs
/// half a millisecond, and saves a run on some megabytes of input thousands of page faults.
void expect_large_allocations();

/// An empty vector with room for `count` values, after require_memory(), and on huge pages:
/// faulting in small ones costs more than parsing what fills them.
template <class T>
std::vector<T> large_vector(std::size_t count, std::string_view what) {
  require_memory(static_cast<double>(count) * sizeof(T), what);
  std::vector<T> values;
  values.reserve(count);
  prefer_huge_pages(values.data(), count * sizeof(T));
  return values;
}

/// The cores that the affinity mask and the control groups allow; at least 1.
unsigned available_cores();

/// At most `wanted`, and no more than `ulimit -v` and `ulimit -d` leave room for.
unsigned affordable_threads(unsigned wanted);

/// Like `3.2 GB`.
std::string describe_bytes(double bytes);

}  // namespace fftcore::app
