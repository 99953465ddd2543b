#pragma once

#include <optional>
#include <string>

namespace fftcore::app {

/// A temporary file that takes the place of a regular file in one step, or is removed: when this
/// object ends, and on the signals that end a program. Programs use it through Output.
class Replacement {
 public:
  /// `path` may be, or pass through, a symbolic link, which stays.
  explicit Replacement(std::string path);
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement();

  int descriptor() const { return descriptor_; }
  bool would_overwrite() const;

  /// Without a `mode`, the file keeps its permissions, or gets the usual ones if it is new.
  void commit(std::optional<unsigned> mode, bool overwrite);

 private:
  std::string path_;
  std::string target_;
  std::string temporary_;
  int descriptor_ = -1;
};

/// Removes every temporary file that is not committed. Safe in a signal handler.
void discard_replacements() noexcept;

}  // namespace fftcore::app
