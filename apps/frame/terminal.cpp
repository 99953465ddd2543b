#include "frame/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <system_error>
#include <thread>

#include "text/escape.hpp"

namespace fftcore::app {
namespace {

std::mutex screen_mutex;
bool bar_is_shown = false;
bool line_is_free = true;

bool terminal_is_dumb() {
  const char* name = std::getenv("TERM");
  return name != nullptr && std::string_view(name) == "dumb";
}

void write_to_screen(std::string_view text) {
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, text.data(), text.size());
}

void erase_bar() {
  if (bar_is_shown) write_to_screen("\r\x1b[K");
  bar_is_shown = false;
}

// A line that wraps could not be erased.
std::size_t screen_columns() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

bool colour_allowed() {
  const char* no_colour = std::getenv("NO_COLOR");
  return (no_colour == nullptr || *no_colour == '\0') && !terminal_is_dumb();
}

class Progress::Painter {
 public:
  Painter(const Progress& progress, std::string_view label)
      : progress_(progress), label_(formats::escape_controls(label)), thread_([this] { run(); }) {}
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;

  ~Painter() {
    {
      const std::lock_guard lock(screen_mutex);
      finished_ = true;
      erase_bar();
    }
    wake_.notify_one();
    thread_.join();
  }

  void advance(std::uint64_t amount) { done_.fetch_add(amount, std::memory_order_relaxed); }

 private:
  using Clock = std::chrono::steady_clock;

  void run() {
    const auto start = Clock::now();
    std::chrono::milliseconds delay(1000);
    std::unique_lock lock(screen_mutex);
    while (!wake_.wait_for(lock, delay, [this] { return finished_; })) {
      if (line_is_free) paint(std::chrono::duration<double>(Clock::now() - start).count());
      delay = std::chrono::milliseconds(100);
    }
  }

  void paint(double seconds) const {
    constexpr int width = 24;
    std::array<char, 128> line{};
    if (const auto total = static_cast<double>(progress_.total_); total == 0) {
      std::snprintf(line.data(), line.size(), "%.40s %.0f s", label_.c_str(), seconds);
    } else {
      const double share = std::min(1.0, static_cast<double>(done_.load()) / total);
      std::array<char, width + 1> bar{};
      std::fill_n(bar.begin(), static_cast<int>(share * width), '#');
      std::snprintf(line.data(), line.size(), "%.40s [%-*s] %3.0f%% %.0f s", label_.c_str(), width,
                    bar.data(), 100 * share, seconds);
    }
    write_to_screen("\r");
    write_to_screen(std::string_view(line.data()).substr(0, screen_columns() - 1));
    write_to_screen("\x1b[K");
    bar_is_shown = true;
  }

  const Progress& progress_;
  std::atomic<std::uint64_t> done_ = 0;
  std::string label_;
  std::condition_variable wake_;
  bool finished_ = false;
  std::thread thread_;
};

Progress::Progress(std::string_view label, std::uint64_t total) : total_(total) {
  if (::isatty(STDERR_FILENO) != 1 || terminal_is_dumb()) return;
  try {
    painter_ = std::make_unique<Painter>(*this, label);
  } catch (const std::system_error&) {
    // No thread is to be had; the work goes on without a bar.
  }
}

Progress::~Progress() = default;

void Progress::advance(std::uint64_t amount) {
  if (painter_) painter_->advance(amount);
}

ProgressPause::ProgressPause(bool ends_line) {
  screen_mutex.lock();
  erase_bar();
  line_is_free = ends_line;
}

ProgressPause::~ProgressPause() { screen_mutex.unlock(); }

}  // namespace fftcore::app
