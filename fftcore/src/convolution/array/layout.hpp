#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <fftcore/array.hpp>

namespace fftcore::detail {

/// Where an array's elements lie, whatever their type.
struct ArrayLayout {
  /// Throws std::invalid_argument if the view cannot describe an array.
  template <class T>
  explicit ArrayLayout(const ArrayView<T>& view)
      : address(reinterpret_cast<std::uintptr_t>(view.data)),
        element_bytes(sizeof(T)),
        alignment(alignof(T)),
        shape(view.shape),
        strides(view.strides) {
    complete();
  }

  std::uintptr_t address;
  std::size_t element_bytes;
  std::size_t alignment;
  const std::vector<std::size_t>& shape;
  /// One for each axis; 0 where it has one index.
  std::vector<std::ptrdiff_t> strides;
  bool empty = false;

 private:
  void complete();
};

/// Throws std::invalid_argument if, and only if, an element of `out` shares memory with another, or
/// with one of a or b. Arrays may interleave, as the channels of an image do.
void require_own_memory(const ArrayLayout& out, const ArrayLayout& a, const ArrayLayout& b);

}  // namespace fftcore::detail
