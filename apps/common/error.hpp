#pragma once

// The one way to fail: throw, and run_program() prints `program: file:line:column: cause` and
// exits with 2. Any std::exception will do; Error adds the place.

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace fftcore::app {

/// Lines and columns count from 1; 0 leaves one out.
struct Location {
  std::string file{};
  std::size_t line = 0;
  std::size_t column = 0;
};

/// `file:line:column`.
std::string to_string(const Location& where);

class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& cause) : std::runtime_error(cause) {}
  Error(const Location& where, const std::string& cause);
};

/// Throws `file: <what errno says>`.
[[noreturn]] void throw_errno(const std::string& file);

/// Prints `program: warning: message` on standard error.
void warn(std::string_view message);

/// Prints `program: message` on standard error as one line, with control characters escaped.
void report(std::string_view message);

/// Names the program in messages, and makes the failures that no handler can catch (in GMP's
/// allocator, in a thread's creation) end in one line and exit 2 as well, while it lives.
class FailureGuard {
 public:
  explicit FailureGuard(std::string_view program);
  FailureGuard(const FailureGuard&) = delete;
  FailureGuard& operator=(const FailureGuard&) = delete;
  ~FailureGuard();
};

/// Reports the exception that is being handled, and returns the exit status for it.
int report_current_exception() noexcept;

}  // namespace fftcore::app
