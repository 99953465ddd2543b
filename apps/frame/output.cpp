#include "frame/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>

#include "frame/disk.hpp"
#include "frame/failure.hpp"
#include "frame/replacement.hpp"
#include "frame/terminal.hpp"

namespace fftcore::app {
namespace {

// These names may lead to a regular file that the shell has opened, which must not be replaced.
int inherited_descriptor(std::string_view path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    int descriptor = -1;
    const char* end = path.data() + path.size();
    if (std::from_chars(path.data() + folder.size(), end, descriptor).ptr == end) return descriptor;
  }
  return -1;
}

// Reached only if SIGPIPE is ignored; ends as the signal would have.
[[noreturn]] void end_on_closed_pipe() {
  discard_replacements();
  ::_exit(128 + SIGPIPE);
}

}  // namespace

struct Output::Destination {
  std::string name;
  int descriptor;
  std::unique_ptr<Replacement> replacement{};
  bool owns_descriptor = false;
  bool overwrite = true;
};

Output::Output(const std::string& path)
    : destination_(
          new Destination{path == "-" ? "standard output" : path, inherited_descriptor(path)}) {
  if (path.empty()) throw Error("the name of the output file is empty");
  if (destination_->descriptor < 0) {
    struct stat status {};
    if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
      destination_->descriptor = ::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY);
      if (destination_->descriptor < 0) throw_errno(destination_->name);
      destination_->owns_descriptor = true;
    } else {
      destination_->replacement = std::make_unique<Replacement>(path);
      destination_->descriptor = destination_->replacement->descriptor();
    }
  }
  terminal_ = ::isatty(destination_->descriptor) == 1;
}

Output::~Output() {
  try {
    if (!destination_->replacement) flush();
  } catch (const std::exception&) {
    // Only an error leaves bytes unflushed, and that error is the one to report.
  }
  if (destination_->owns_descriptor) ::close(destination_->descriptor);
}

void Output::forbid_overwrite(std::string_view remedy) {
  destination_->overwrite = false;
  if (destination_->replacement && destination_->replacement->would_overwrite()) {
    throw Error({destination_->name}, std::string("already exists; ").append(remedy));
  }
}

bool Output::use_colour() const { return terminal_ && colour_allowed(); }

void Output::commit() {
  *this << ending_;
  flush();
  if (destination_->replacement) destination_->replacement->commit(mode_, destination_->overwrite);
}

void Output::send(std::string_view bytes) {
  if (bytes.empty()) return;
  std::optional<ProgressPause> pause;
  if (terminal_) pause.emplace(bytes.back() == '\n');
  while (!bytes.empty()) {
    const auto written = ::write(destination_->descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EPIPE) {
      end_on_closed_pipe();
    } else if (errno == EAGAIN) {
      pollfd writable{destination_->descriptor, POLLOUT, 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      throw_errno(destination_->name);
    }
  }
}

}  // namespace fftcore::app
