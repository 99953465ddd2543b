#include "frame/failure.hpp"

#include <fcntl.h>
#include <gmp.h>
#include <sys/uio.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>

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

// Of several threads that fail at once, one reports.
[[noreturn]] void fail_once(std::string_view message) {
  static std::atomic_flag reported;
  while (reported.test_and_set()) ::pause();
  write_message(message);
  exit_with_error();
}

// GMP has no way to recover from a failed allocation, not even an exception.
void* allocated_or_exit(void* block) {
  if (block == nullptr) fail_once(out_of_memory);
  return block;
}

struct Mapping {
  std::string_view pages;
  std::string message;
  const Mapping* older;
};
// Never freed, since a signal handler walks it. The newest mapping of an address comes first.
std::atomic<const Mapping*> newest_mapping = nullptr;

void on_bus_error(int number, siginfo_t* fault, void* /*state*/) {
  const auto* address = static_cast<const char*>(fault->si_addr);
  for (const Mapping* mapping = newest_mapping; mapping != nullptr; mapping = mapping->older) {
    if (address >= mapping->pages.begin() && address < mapping->pages.end())
      fail_once(mapping->message);
  }
  discard_replacements();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

// Each is opened the wrong way round, so that using it fails as if it were still closed.
void occupy_closed_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(descriptor, F_GETFD) >= 0) continue;
    if (::open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
      exit_with_error();
  }
}

}  // namespace

void report(std::string_view message) { write_message(escape_controls(message)); }

void guard_failures(std::string_view program) {
  program_name = program;
  occupy_closed_descriptors();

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

void guard_mapping(std::string_view pages, const std::string& file) {
  newest_mapping = new Mapping{
      pages, escape_controls(file) + ": the file shrank while it was being read", newest_mapping};
  struct sigaction action {};
  action.sa_sigaction = on_bus_error;
  action.sa_flags = SA_SIGINFO;
  ::sigaction(SIGBUS, &action, nullptr);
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
