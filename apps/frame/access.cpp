#include "frame/access.hpp"

#include <fcntl.h>
#include <sys/sendfile.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <string_view>

namespace fftcore::app {
namespace {

// Only the `system` and `security` attributes bear on access.
bool copy_attributes(const std::string& path, int descriptor) {
  ::fremovexattr(descriptor, "system.posix_acl_access");  // inherited from the folder
  std::string names(XATTR_LIST_MAX, '\0'), value(XATTR_SIZE_MAX, '\0');
  const auto listed = ::listxattr(path.c_str(), names.data(), names.size());
  if (listed < 0) return errno == ENOTSUP;
  for (std::size_t at = 0; at < static_cast<std::size_t>(listed); at = names.find('\0', at) + 1) {
    const std::string_view name = &names[at];
    if (name == "security.capability") continue;  // any write drops it
    const auto size = ::getxattr(path.c_str(), &names[at], value.data(), value.size());
    const bool copied =
        size >= 0 && ::fsetxattr(descriptor, &names[at], value.data(), size, 0) == 0;
    if (!copied && (name.starts_with("system.") || name.starts_with("security."))) return false;
  }
  return true;
}

}  // namespace

mode_t mode_of_new_file(const std::string& unused_path) {
  struct stat status {};
  const int probe = ::open(unused_path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (probe < 0) return 0600;
  ::unlink(unused_path.c_str());
  const bool is_known = ::fstat(probe, &status) == 0;
  ::close(probe);
  return is_known ? status.st_mode & 0777 : 0600;
}

bool copy_access(const std::string& path, const struct stat& status, int descriptor) {
  // Some file systems refuse both calls, and give every file the same owner and mode.
  [[maybe_unused]] const int owned = ::fchown(descriptor, status.st_uid, status.st_gid);
  struct stat copy {};
  if (::fstat(descriptor, &copy) != 0 || copy.st_uid != status.st_uid ||
      copy.st_gid != status.st_gid || !copy_attributes(path, descriptor)) {
    return false;
  }
  return ::fchmod(descriptor, status.st_mode & 0777) == 0 || copy.st_mode == status.st_mode;
}

bool copy_contents(int from, int to) {
  const off_t size = ::lseek(from, 0, SEEK_END);
  if (size < 0) return false;
  if (size > 0 && ::fallocate(to, FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP) {
    return false;
  }
  for (off_t offset = 0; offset < size;) {
    errno = EIO;
    if (::sendfile(to, from, &offset, size - offset) <= 0) return false;
  }
  return ::ftruncate(to, size) == 0 && (::fsync(to) == 0 || errno == EINVAL);
}

}  // namespace fftcore::app
