#include "frame/control_groups.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace fftcore::app {
namespace {

std::string kernel_text(const std::string& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return {};
  std::array<char, 8192> buffer;
  const auto length = ::read(descriptor, buffer.data(), buffer.size());
  ::close(descriptor);
  return std::string(buffer.data(), std::max<ssize_t>(length, 0));
}

struct MemoryFiles {
  const char* controller;
  const char* limit;
  const char* usage;
  const char* active_cache;
  const char* inactive_cache;
};

constexpr std::array memory_files{
    MemoryFiles{"", "/memory.max", "/memory.current", "\nactive_file ", "\ninactive_file "},
    MemoryFiles{"memory", "/memory.limit_in_bytes", "/memory.usage_in_bytes",
                "\ntotal_active_file ", "\ntotal_inactive_file "}};

}  // namespace

std::optional<std::uint64_t> kernel_figure(const std::string& path, std::string_view key) {
  const std::string text = kernel_text(path);
  std::size_t at = text.find(key);
  if (at != std::string::npos) at = text.find_first_not_of(" \t", at + key.size());
  if (at == std::string::npos) return std::nullopt;
  std::uint64_t value = 0;
  const auto parsed = std::from_chars(text.data() + at, text.data() + text.size(), value);
  return parsed.ec == std::errc{} ? std::optional(value) : std::nullopt;
}

ControlGroups::ControlGroups(std::string root)
    : root_(std::move(root)), membership_(kernel_text(root_ + "/proc/self/cgroup")) {}

std::vector<std::string> ControlGroups::folders(std::string_view controller) const {
  const std::string wanted = ',' + std::string(controller) + ',';
  for (std::size_t start = 0, end = 0; start < membership_.size(); start = end + 1) {
    end = std::min(membership_.find('\n', start), membership_.size());
    const std::string line = membership_.substr(start, end - start);  // id:controllers:path
    const std::size_t first = line.find(':');
    const std::size_t second = line.find(':', first + 1);
    if (second == std::string::npos) continue;
    const std::string controllers = line.substr(first + 1, second - first - 1);
    if ((',' + controllers + ',').find(wanted) == std::string::npos) continue;

    const std::string mount = root_ + "/sys/fs/cgroup/" + controllers;
    std::vector<std::string> found{mount};
    for (std::string path = line.substr(second + 1); path.size() > 1 && path[0] == '/';) {
      found.push_back(mount + path);
      path.erase(path.rfind('/'));
    }
    return found;
  }
  return {};
}

std::uint64_t ControlGroups::memory_room() const {
  std::uint64_t room = no_limit;
  for (const MemoryFiles& files : memory_files) {
    for (const std::string& folder : folders(files.controller)) {
      const auto limit = kernel_figure(folder + files.limit);
      if (!limit) continue;
      const std::string statistics = folder + "/memory.stat";
      const std::uint64_t cache = kernel_figure(statistics, files.active_cache).value_or(0) +
                                  kernel_figure(statistics, files.inactive_cache).value_or(0);
      const std::uint64_t usage = kernel_figure(folder + files.usage).value_or(0);
      room = std::min(room, *limit - std::min(*limit, usage - std::min(usage, cache)));
    }
  }
  return room;
}

std::uint64_t ControlGroups::cores() const {
  std::uint64_t cores = no_limit;
  const auto apply = [&](std::uint64_t quota, std::optional<std::uint64_t> period) {
    if (quota > 0 && period.value_or(0) > 0) cores = std::min(cores, (quota - 1) / *period + 1);
  };
  for (const std::string& folder : folders("")) {
    const std::string file = folder + "/cpu.max";
    if (const auto quota = kernel_figure(file)) apply(*quota, kernel_figure(file, " "));
  }
  for (const std::string& folder : folders("cpu")) {
    if (const auto quota = kernel_figure(folder + "/cpu.cfs_quota_us")) {
      apply(*quota, kernel_figure(folder + "/cpu.cfs_period_us"));
    }
  }
  return cores;
}

}  // namespace fftcore::app
