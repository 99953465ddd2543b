#pragma once

// Real files. Nothing here changes the process, so a binding may use it too. "-" is standard input.

#include <span>
#include <string>
#include <vector>

#include "frame/files.hpp"

namespace fftcore::app {

/// Throws `file: <what errno says>`.
[[noreturn]] void throw_errno(const std::string& file);

class OpenFile {
 public:
  explicit OpenFile(const std::string& path);
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile();
  /// Negative if it could not be opened.
  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

/// Waits for some bytes, and returns how many it has read: 0 at the end.
std::size_t read_some(int descriptor, std::span<char> out, const std::string& name);

formats::StreamPointer open_on_disk(const std::string& path);
/// The file, or those below the folder in order of name.
std::vector<FoundFile> find_on_disk(const std::string& path);

}  // namespace fftcore::app
