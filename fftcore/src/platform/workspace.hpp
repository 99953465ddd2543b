#pragma once

#include <algorithm>
#include <cstddef>

#include "platform/scratch.hpp"

namespace fftcore::detail {

/// Scratch memory for one scope: on the stack if it is small, and else from the pool, since malloc
/// may give a block's pages back between two calls.
template <class T>
class Workspace {
 public:
  static constexpr std::size_t stack_size = 16384 / sizeof(T);

  explicit Workspace(std::size_t size) {
    constexpr std::size_t least =
        least_pooled_bytes == SIZE_MAX ? 0 : least_pooled_bytes / sizeof(T);
    if (size > stack_size) large_ = Scratch<T>(std::max(size, least));
  }
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  T* data() { return large_.size() > 0 ? large_.data() : local_; }

 private:
  alignas(64) T local_[stack_size];
  Scratch<T> large_;
};

}  // namespace fftcore::detail
