#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace fftcore::app {

/// False if NO_COLOR is set or TERM is `dumb`. Ask Output::use_colour(), which includes this.
bool colour_allowed();

namespace colour {
inline constexpr std::string_view reset = "\x1b[0m";
inline constexpr std::string_view bold = "\x1b[1m";
inline constexpr std::string_view red = "\x1b[1;31m";
inline constexpr std::string_view magenta = "\x1b[35m";
}  // namespace colour

/// A bar on standard error, if that is a terminal, from a second after this object is made until
/// it ends. With a total of 0 it shows only the time. Any thread may call its members.
class Progress {
 public:
  explicit Progress(std::string_view label, std::uint64_t total = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance(std::uint64_t amount = 1) { done_.fetch_add(amount, std::memory_order_relaxed); }

 private:
  class Painter;

  std::atomic<std::uint64_t> done_ = 0;
  std::uint64_t total_;
  std::unique_ptr<Painter> painter_;
};

/// Takes the bar off the screen while something else is written there. If that text does not end
/// its line, the bar stays away until some later text does.
class ProgressPause {
 public:
  explicit ProgressPause(bool ends_line = true);
  ProgressPause(const ProgressPause&) = delete;
  ProgressPause& operator=(const ProgressPause&) = delete;
  ~ProgressPause();
};

}  // namespace fftcore::app
