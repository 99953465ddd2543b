#pragma once

#include <concepts>
#include <cstddef>

namespace fftcore::detail {

/// A rectangle of cells inside a matrix that is stored row after row.
template <class T>
struct MatrixView {
  T* data;
  std::size_t rows, columns, stride = columns;

  T* row(std::size_t index) const { return data + index * stride; }

  MatrixView part(std::size_t top, std::size_t left, std::size_t height, std::size_t width) const {
    return {row(top) + left, height, width, stride};
  }

  /// Quarters are numbered 0 and 1 above, 2 and 3 below. Both sides must be even.
  MatrixView quarter(int index) const {
    return part(index / 2 * (rows / 2), index % 2 * (columns / 2), rows / 2, columns / 2);
  }

  template <std::same_as<const T> Constant>
  operator MatrixView<Constant>() const {
    return {data, rows, columns, stride};
  }
};

}  // namespace fftcore::detail
