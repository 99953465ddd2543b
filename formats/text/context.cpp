#include "text/context.hpp"

#include <sys/mman.h>

#include <array>
#include <cstdio>
#include <memory>

#include <fftcore/options.hpp>

#include "text/shortage.hpp"

namespace fftcore::formats {
namespace {

std::string describe_bytes(double bytes) {
  constexpr std::array units{"bytes", "kB", "MB", "GB", "TB", "PB"};
  std::size_t unit = 0;
  for (; bytes >= 999.5 && unit + 1 < units.size(); ++unit) bytes /= 1000;
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.3g %s", bytes, units[unit]);
  return text.data();
}

}  // namespace

void Context::warn(const Location& where, const std::string& message) const {
  if (on_warning) on_warning(where, message);
}

Advance Context::start_task(std::string_view label, bool is_measured) const {
  return on_task ? on_task(label, is_measured) : [](double) {};
}

std::uint64_t Context::available_memory() const { return memory_left ? memory_left() : UINT64_MAX; }

void Context::throw_if_stopped() const {
  if (stop != nullptr && stop->stop_requested()) throw Stopped();
}

void Context::require_memory(double bytes, std::string_view what) const {
  constexpr double negligible = 16e6;
  if (bytes < negligible) return;
  const auto available = static_cast<double>(available_memory());
  if (bytes <= available) return;
  throw Shortage(std::string(what) + " needs " + describe_bytes(bytes) + " of memory, and " +
                 describe_bytes(available) + " is available");
}

void prefer_huge_pages(void* data, std::size_t bytes) {
  constexpr std::size_t huge_page = std::size_t{1} << 21;
  if (std::align(huge_page, huge_page, data, bytes) == nullptr) return;
  ::madvise(data, bytes / huge_page * huge_page, MADV_HUGEPAGE);
}

}  // namespace fftcore::formats
