#pragma once

// All that the code below the doors knows of its caller.

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "text/error.hpp"

namespace fftcore::formats {

/// Is told each share of a task that is done; they add up to at most 1. The task ends with the last
/// copy of this.
using Advance = std::function<void(double share)>;

/// The default is silent and has no limit. Any thread may call the functions.
struct Context {
  std::function<void(const Location&, const std::string& message)> on_warning{};
  /// Starts a task that may be long. Only a measured one reports its shares.
  std::function<Advance(std::string_view label, bool is_measured)> on_task{};
  /// The bytes that may still be allocated.
  std::function<std::uint64_t()> memory_left{};
  /// If set, work throws fftcore::Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;

  void warn(const Location& where, const std::string& message) const;
  /// The result can always be called.
  [[nodiscard]] Advance start_task(std::string_view label, bool is_measured = false) const;
  std::uint64_t available_memory() const;
  void throw_if_stopped() const;

  /// Throws `<what> needs 3.2 GB of memory, and 1.9 GB is available` if so. Below 16 MB it does not
  /// look, and so costs nothing. Estimate in double wherever a product could wrap.
  void require_memory(double bytes, std::string_view what) const;
  void require_memory(std::integral auto bytes, std::string_view what) const {
    require_memory(static_cast<double>(bytes), what);
  }
  /// require_memory() as a callback.
  auto memory_check() const {
    return [this](double bytes, std::string_view what) { require_memory(bytes, what); };
  }
};

/// Asks for huge pages under a large block that has not been touched yet.
void prefer_huge_pages(void* data, std::size_t bytes);

/// An empty vector with room for `count` values, after require_memory(), and on huge pages:
/// faulting in small ones costs more than parsing what fills them.
template <class T>
std::vector<T> large_vector(std::size_t count, std::string_view what, const Context& context) {
  context.require_memory(static_cast<double>(count) * sizeof(T), what);
  std::vector<T> values;
  values.reserve(count);
  prefer_huge_pages(values.data(), count * sizeof(T));
  return values;
}

}  // namespace fftcore::formats
