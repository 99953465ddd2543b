#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

namespace fftcore::app {

/// False if NO_COLOR is set or TERM is `dumb`. Ask Output::use_colour(), which includes this.
bool colour_allowed();

/// A bar on standard error, if that is a terminal, from a second after this object is made until
/// it ends. With a total of 0 it shows only the time. Any thread may call its members.
class Progress {
 public:
  explicit Progress(std::string_view label, std::uint64_t total = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance(std::uint64_t amount = 1);

 private:
  class Painter;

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
