#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace fftcore::app::hamming {

/// Keeps output that comes before its turn: the first few megabytes in memory, and the rest in a
/// file without a name under TMPDIR.
class Spool {
 public:
  Spool() = default;
  Spool(const Spool&) = delete;
  Spool& operator=(const Spool&) = delete;
  ~Spool();

  void add(std::size_t channel, std::string_view bytes);
  std::uint64_t size() const { return size_; }

  /// Passes on all of the lowest channel, then all of the next, and is empty again.
  void drain(const std::function<void(std::string_view)>& write);

 private:
  struct Piece {
    std::string bytes;
    /// Where they are in the file, if not here.
    std::uint64_t offset;
    std::size_t size;
  };

  void write_file(std::string_view bytes);

  std::map<std::size_t, std::vector<Piece>> channels_;
  std::uint64_t size_ = 0;
  std::uint64_t file_size_ = 0;
  std::string folder_;
  int descriptor_ = -1;
};

}  // namespace fftcore::app::hamming
