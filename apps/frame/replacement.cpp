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

#include "frame/failure.hpp"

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

mode_t usual_mode() {
  const mode_t mask = ::umask(0);
  ::umask(mask);
  return 0666 & ~mask;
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
  if (descriptor_ < 0) {
    exchange_pending(temporary_.c_str(), nullptr);
    throw_errno(path_);
  }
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
  // Best effort: some file systems have neither owners nor modes.
  if (existed) [[maybe_unused]]
    const int owned = ::fchown(descriptor_, old.st_uid, old.st_gid);
  ::fchmod(descriptor_, mode.value_or(existed ? old.st_mode & 0777 : usual_mode()));
  // The old contents go only once the new ones are on the disk.
  if (existed && ::fsync(descriptor_) != 0 && errno != EINVAL) throw_errno(path_);
  if (::close(std::exchange(descriptor_, -1)) != 0) throw_errno(path_);
  const bool moved = overwrite ? std::rename(temporary_.c_str(), target_.c_str()) == 0
                               : rename_if_absent(temporary_.c_str(), target_.c_str());
  if (!moved) throw_errno(path_);
  exchange_pending(temporary_.c_str(), nullptr);
  temporary_.clear();
}

void discard_replacements() noexcept {
  for (const auto& slot : pending_files) {
    if (const char* path = slot.load()) ::unlink(path);
  }
}

}  // namespace fftcore::app
