#include "frame/replacement.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "frame/access.hpp"
#include "frame/disk.hpp"
#include "frame/failure.hpp"
#include "frame/files.hpp"

namespace fftcore::app {
namespace {

constexpr std::array ending_signals{SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, SIGXCPU};

std::array<std::atomic<const char*>, 8> pending_files{};

void exchange_pending(const char* from, const char* to) {
  for (auto& slot : pending_files) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

void discard_on_signals() {
  for (const int number : ending_signals) {
    const auto previous = std::signal(number, [](int received) {
      discard_replacements();
      std::signal(received, SIG_DFL);
      std::raise(received);
    });
    if (previous == SIG_IGN) std::signal(number, SIG_IGN);  // as under nohup
  }
}

// With its final slash, or empty.
std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Unlike realpath(), this also follows a link to a file that does not exist yet.
std::string follow_links(const std::string& path) {
  constexpr int most_links = 40;
  std::string target = path;
  for (int hop = 0; hop < most_links; ++hop) {
    std::string link(PATH_MAX, '\0');
    const auto length = ::readlink(target.c_str(), link.data(), link.size());
    if (length <= 0) return target;
    link.resize(length);
    target = link[0] == '/' ? link : folder_of(target) + link;
  }
  errno = ELOOP;
  throw_errno(path);
}

bool rename_if_absent(const char* from, const char* to) {
  if (::renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE) == 0) return true;
  const bool unsupported = errno == EINVAL || errno == ENOSYS;
  return unsupported && ::link(from, to) == 0 && ::unlink(from) == 0;
}

}  // namespace

Replacement::Replacement(std::string path)
    : path_(std::move(path)),
      target_(follow_links(path_)),
      temporary_(folder_of(target_) + ".fftcore-XXXXXX") {
  if (::access(target_.c_str(), W_OK) != 0 && errno != ENOENT) throw_errno(path_);
  discard_on_signals();
  exchange_pending(nullptr, temporary_.c_str());
  descriptor_ = ::mkostemp(temporary_.data(), O_CLOEXEC);
  if (descriptor_ >= 0) return;
  exchange_pending(temporary_.c_str(), nullptr);
  temporary_.clear();
  const int fault = errno;
  const bool is_writable =
      (fault == EACCES || fault == EPERM || fault == EROFS) && would_overwrite();
  errno = fault;
  if (!is_writable) throw_errno(path_);
  descriptor_ = open_nameless_file();
}

Replacement::~Replacement() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (temporary_.empty()) return;
  ::unlink(temporary_.c_str());
  exchange_pending(temporary_.c_str(), nullptr);
}

bool Replacement::would_overwrite() const { return ::access(target_.c_str(), F_OK) == 0; }

void Replacement::commit(std::optional<unsigned> mode, bool overwrite) {
  struct stat old {};
  const bool existed = ::stat(target_.c_str(), &old) == 0;
  const bool can_move =
      !temporary_.empty() &&
      (!existed || mode || (old.st_nlink == 1 && copy_access(target_, old, descriptor_)));
  if (!can_move) {
    errno = EEXIST;
    if (!overwrite) throw_errno(path_);
    return write_in_place(mode);
  }
  // Best effort: some file systems have neither owners nor modes.
  if (existed && mode) [[maybe_unused]]
    const int owned = ::fchown(descriptor_, old.st_uid, old.st_gid);
  if (mode || !existed)
    ::fchmod(descriptor_, mode ? *mode : mode_of_new_file(temporary_ + "-mode"));
  // The old contents go only once the new ones are on the disk.
  if (existed && ::fsync(descriptor_) != 0 && errno != EINVAL) throw_errno(path_);
  // Closing a copy reports a network file system's late errors too.
  if (::close(::dup(descriptor_)) != 0) throw_errno(path_);
  const bool moved = overwrite ? std::rename(temporary_.c_str(), target_.c_str()) == 0
                               : rename_if_absent(temporary_.c_str(), target_.c_str());
  if (!moved && overwrite && errno == EBUSY) return write_in_place(mode);  // a mount point
  if (!moved) throw_errno(path_);
  exchange_pending(temporary_.c_str(), nullptr);
  temporary_.clear();
}

void Replacement::write_in_place(std::optional<unsigned> mode) {
  // An interrupt waits for the copy, so that it cannot leave half of it.
  sigset_t ending, former;
  ::sigemptyset(&ending);
  for (const int number : ending_signals) ::sigaddset(&ending, number);
  ::pthread_sigmask(SIG_BLOCK, &ending, &former);
  const int file = ::open(target_.c_str(), O_WRONLY | O_CLOEXEC);
  bool is_written =
      file >= 0 && (!mode || ::fchmod(file, *mode) == 0) && copy_contents(descriptor_, file);
  if (file >= 0) is_written &= ::close(file) == 0;
  ::pthread_sigmask(SIG_SETMASK, &former, nullptr);
  if (!is_written) throw_errno(path_);
}

void discard_replacements() noexcept {
  for (const auto& slot : pending_files) {
    if (const char* path = slot.load()) ::unlink(path);
  }
}

}  // namespace fftcore::app
