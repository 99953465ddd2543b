#include "frame/failure.hpp"

#include <gmp.h>
#include <sys/uio.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>
#include <system_error>

#include "frame/replacement.hpp"
#include "frame/terminal.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

constexpr int error_status = 2;
constexpr std::string_view out_of_memory = "out of memory";

std::string_view program_name = "fftcore";

// Allocates nothing, so that it works when memory has run out.
void write_message(std::string_view message) {
  const ProgressPause pause;
  const auto part = [](std::string_view text) {
    return iovec{const_cast<char*>(text.data()), text.size()};
  };
  const std::array parts{part(program_name), part(": "), part(message), part("\n")};
  [[maybe_unused]] const auto written = ::writev(STDERR_FILENO, parts.data(), parts.size());
}

[[noreturn]] void exit_with_error() {
  discard_replacements();
  ::_exit(error_status);
}

// GMP has no way to recover from a failed allocation, not even an exception.
void* allocated_or_exit(void* block) {
  if (block != nullptr) return block;
  static std::atomic_flag reported;
  while (reported.test_and_set()) ::pause();
  write_message(out_of_memory);
  exit_with_error();
}

}  // namespace

void throw_errno(const std::string& file) {
  const int code = errno;
  throw Error({file}, std::generic_category().message(code));
}

void report(std::string_view message) { write_message(escape_controls(message)); }

void guard_failures(std::string_view program) {
  program_name = program;

  std::signal(SIGXFSZ, SIG_IGN);  // a file past `ulimit -f` is then a failed write
  mp_set_memory_functions([](std::size_t size) { return allocated_or_exit(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return allocated_or_exit(std::realloc(block, size));
                          },
                          nullptr);
  std::set_terminate([] {
    if (std::current_exception()) {
      report_current_exception();
    } else {
      write_message(out_of_memory);  // not even the exception could be allocated
    }
    exit_with_error();
  });
}

int report_current_exception() noexcept {
  try {
    try {
      throw;
    } catch (const std::bad_alloc&) {
      write_message(out_of_memory);
    } catch (const std::exception& error) {
      report(error.what());
    }
  } catch (...) {
    write_message(out_of_memory);
  }
  return error_status;
}

}  // namespace fftcore::app
