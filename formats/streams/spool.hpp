#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fftcore::formats {

/// Room for bytes outside the memory.
class Store {
 public:
  Store() = default;
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;
  virtual ~Store() = default;

  virtual void write(std::uint64_t offset, std::string_view bytes) = 0;
  virtual void read(std::uint64_t offset, std::span<char> out) = 0;
};

/// Keeps output that comes before its turn: the first few megabytes in memory, and the rest in the
/// store, if there is one.
class Spool {
 public:
  explicit Spool(Store* store) : store_(store) {}

  void add(std::size_t channel, std::string_view bytes);
  std::uint64_t size() const { return size_; }

  /// Passes on all of the lowest channel, then all of the next, and is empty again.
  void drain(const std::function<void(std::string_view)>& write);

 private:
  struct Piece {
    std::string bytes;
    /// Where they are in the store, if not here.
    std::uint64_t offset;
    std::size_t size;
  };

  Store* store_;

  std::map<std::size_t, std::vector<Piece>> channels_;
  std::uint64_t size_ = 0;
  std::uint64_t stored_ = 0;
};

}  // namespace fftcore::formats
