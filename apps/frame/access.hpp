#pragma once

// Giving a file that replaces another the access that the shell's `>` would have left.

#include <sys/stat.h>

#include <string>

namespace fftcore::app {

/// The mode of a file that is created at `unused_path` now: the umask's, or that of the folder's
/// default ACL.
mode_t mode_of_new_file(const std::string& unused_path);

/// Gives the open file the owner, group, mode, ACL and other attributes of the file at `path`.
/// False if its access would still differ.
bool copy_access(const std::string& path, const struct stat& status, int descriptor);

/// Writes all that `from` holds over the open file `to`. Space is reserved first, so that a full
/// disk leaves the old contents. False on failure, with errno set.
bool copy_contents(int from, int to);

}  // namespace fftcore::app
