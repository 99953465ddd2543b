#pragma once

#include <cstddef>

#include "platform/scratch.hpp"

namespace fftcore::detail {

/// Scratch memory for one scope, which lies on the stack if it is small.
template <class T>
class Workspace {
 public:
  explicit Workspace(std::size_t size) {
    if (size > std::size(local_)) large_ = Scratch<T>(size);
  }
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  T* data() { return large_.size() > 0 ? large_.data() : local_; }

 private:
  alignas(64) T local_[16384 / sizeof(T)];
  Scratch<T> large_;
};

}  // namespace fftcore::detail
