#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <fftcore/array.hpp>

#include "convolution/array/layout.hpp"
#include "convolution/floating/slice.hpp"

namespace fftcore::detail {

struct ArrayAxis {
  SliceShape terms;
  std::ptrdiff_t out_stride;
  std::ptrdiff_t a_stride;
  std::ptrdiff_t b_stride;
};

/// At least one axis. Rows run along the last, which is the best one to copy along.
using ArrayAxes = std::vector<ArrayAxis>;

/// A convolution with at least one term, cut down to the elements that reach its terms. The kernel
/// b is the smaller operand.
template <class T>
struct ArrayProblem {
  T* out;
  const T* a;
  const T* b;
  ArrayAxes axes;

  /// The same problem as one on spans, if it is one.
  std::optional<FloatingSlice<T>> as_line() const {
    const auto& [terms, out_stride, a_stride, b_stride] = axes[0];
    if (axes.size() > 1 || (terms.count > 1 && out_stride != 1) || (terms.n > 1 && a_stride != 1) ||
        (terms.m > 1 && b_stride != 1)) {
      return std::nullopt;
    }
    return FloatingSlice<T>{{out, terms.count}, terms.first, {a, terms.n}, {b, terms.m}};
  }
};

/// An ArrayProblem without its type.
struct ArrayGeometry {
  /// None if there are no terms.
  ArrayAxes axes;
  std::ptrdiff_t a_offset = 0;
  std::ptrdiff_t b_offset = 0;
  /// Whether the axes, but not the offsets, have the caller's b as a.
  bool swapped = false;
};

ArrayGeometry checked_geometry(const ArrayLayout& out, const ArrayLayout& a, const ArrayLayout& b,
                               ConvolutionMode mode);

/// Makes every check of <fftcore/array.hpp>. Gives nothing if there are no terms.
template <class T>
std::optional<ArrayProblem<T>> checked_problem(const ArrayView<T>& out, const ArrayView<const T>& a,
                                               const ArrayView<const T>& b, ConvolutionMode mode) {
  ArrayGeometry geometry = checked_geometry(ArrayLayout(out), ArrayLayout(a), ArrayLayout(b), mode);
  if (geometry.axes.empty()) return std::nullopt;
  ArrayProblem<T> problem = {out.data, a.data + geometry.a_offset, b.data + geometry.b_offset,
                             std::move(geometry.axes)};
  if (geometry.swapped) std::swap(problem.a, problem.b);
  return problem;
}

/// The same axes, for contiguous arrays.
ArrayAxes made_contiguous(ArrayAxes axes);

}  // namespace fftcore::detail
