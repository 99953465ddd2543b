#pragma once

// What passes between a search's threads and the Python thread that waits for it. The search never
// takes the GIL: it asks here for the bytes of Python's files, and leaves here what it has found.

#include <array>
#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "scan/hits.hpp"

namespace fftcore::python {

/// Hits, in the order of _NUMBERS and _TEXTS in python/fftcore/_hits.py.
struct HitColumns {
  static constexpr std::size_t text_count = 6;

  void add(const search::Hit& hit);
  std::size_t bytes() const { return 8 * (numbers.size() + ends.size()) + texts.size(); }

  /// Row after row.
  std::vector<std::int64_t> numbers;
  std::string texts;
  std::vector<std::size_t> ends;
};

struct Mail {
  std::vector<HitColumns> hits;
  std::string printed;
  std::vector<std::string> warnings;
  /// The inputs whose next bytes are awaited.
  std::vector<std::size_t> wanted;
  std::size_t bytes = 0;
  bool has_ended = false;
};

class Mailbox {
 public:
  using Clock = std::chrono::steady_clock;

  /// With a deadline, nobody will come before the end. So the mailbox closes itself if it fills up,
  /// or that time passes.
  explicit Mailbox(std::optional<Clock::time_point> deadline = {}) : deadline_(deadline) {}

  const std::stop_token& stop() const { return token_; }

  // For the search. These throw Stopped once the mailbox is closed.

  /// Waits until there is room for `bytes`, and has `change` add them.
  void post(std::size_t bytes, const std::function<void(Mail&)>& change);
  /// Empty at the input's end.
  std::string next_bytes(std::size_t input);

  /// Closes the mailbox if its deadline has passed.
  void watch_deadline();
  void end();

  // For Python.

  /// Waits at most `patience` for enough to be worth taking.
  Mail take(std::chrono::milliseconds patience);
  void feed(std::size_t input, std::string bytes);
  void close();

 private:
  void wait(std::unique_lock<std::mutex>& lock, const std::function<bool()>& is_ready);

  std::optional<Clock::time_point> deadline_;
  std::stop_source source_;
  std::stop_token token_ = source_.get_token();
  std::mutex mutex_;
  std::condition_variable for_search_, for_python_;
  Mail mail_;
  std::map<std::size_t, std::string> fed_;
};

}  // namespace fftcore::python
