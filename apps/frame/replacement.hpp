#pragma once

#include <optional>
#include <string>

namespace fftcore::app {

/// A temporary file that takes the place of a regular file in one step, or is removed: when this
/// object ends, and on the signals that end a program. Where a new file could not have the old
/// one's access or links, it is copied into the old one instead. Programs use it through Output.
class Replacement {
 public:
  /// `path` may be, or pass through, a symbolic link, which stays.
  explicit Replacement(std::string path);
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement();

  int descriptor() const { return descriptor_; }
  bool would_overwrite() const;

  /// Without a `mode`, the file has the access that the shell's `>` would leave.
  void commit(std::optional<unsigned> mode, bool overwrite);

 private:
  void write_in_place(std::optional<unsigned> mode);

  std::string path_;
  std::string target_;
  std::string temporary_;  // empty if it has no name
  int descriptor_ = -1;
};

/// Removes every temporary file that is not committed. Safe in a signal handler.
void discard_replacements() noexcept;

}  // namespace fftcore::app
