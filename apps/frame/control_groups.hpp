#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fftcore::app {

inline constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

/// The number after the first `key` in one of the kernel's small text files.
std::optional<std::uint64_t> kernel_figure(const std::string& path, std::string_view key = "");

/// The limits that a container puts on this process, under cgroup v1 or v2.
class ControlGroups {
 public:
  /// `root` stands before /proc and /sys.
  explicit ControlGroups(std::string root = "");

  /// The bytes left under the tightest limit, counting the page cache as free; or no_limit.
  std::uint64_t memory_room() const;
  /// The tightest CPU quota in cores, rounded up; or no_limit.
  std::uint64_t cores() const;

 private:
  /// The process's group and its ancestors, for a v1 controller or, with "", for v2.
  std::vector<std::string> folders(std::string_view controller) const;

  std::string root_;
  std::string membership_;
};

}  // namespace fftcore::app
