#pragma once

// Files as the sources, streams and stores that the libraries take. "-" is standard input.

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "streams/byte_stream.hpp"
#include "streams/spool.hpp"
#include "text/source.hpp"

namespace fftcore::app {

/// A whole file. Standard input can be read once.
formats::Source read_file(const std::string& path);
/// A word that is both an existing file and a value that the parser accepts is refused.
formats::Operand value_or_file(std::string word);

formats::StreamPointer open_file(const std::string& path);
bool is_regular_file(const std::string& path);
/// Waits for some bytes, and returns how many it has read: 0 at the end.
std::size_t read_standard_input(std::span<char> out);

struct FoundFile {
  std::string name;
  /// Any thread may call it.
  std::function<formats::StreamPointer()> open;
  /// Nothing for a pipe or a device.
  std::optional<std::uint64_t> size;
};
/// The file, or those below the folder in order of name. A fault comes up when one is opened.
std::vector<FoundFile> find_files(const std::string& path);

/// Makes a file without a name under TMPDIR, and returns its descriptor.
int open_nameless_file();

/// Such a file, made when it is first written.
class TemporaryFile : public formats::Store {
 public:
  ~TemporaryFile() override;
  void write(std::uint64_t offset, std::string_view bytes) override;
  void read(std::uint64_t offset, std::span<char> out) override;

 private:
  [[maybe_unused]] int descriptor_ = -1;
  /// In place of a file, where the frame is embedded.
  std::string bytes_;
};

}  // namespace fftcore::app
