#include "convolution/array/problem.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <stdexcept>
#include <string>

namespace fftcore {
namespace detail {
namespace {

std::string shape_text(const std::vector<std::size_t>& shape) {
  std::string text;
  for (const std::size_t extent : shape)
    text += (text.empty() ? "" : ", ") + std::to_string(extent);
  return "(" + text + ")";
}

/// The order of memory, except that rows must be long enough to be worth a loop.
void order_for_copying(ArrayAxes& axes) {
  std::ranges::sort(axes, std::greater(), [](const ArrayAxis& axis) {
    return std::abs(axis.out_stride) + std::abs(axis.a_stride);
  });
  const auto fitness = [](const ArrayAxis& axis) {
    return std::min<std::size_t>(16, std::max(axis.terms.n, axis.terms.count));
  };
  const auto row_axis = std::ranges::max_element(axes.rbegin(), axes.rend(), {}, fitness);
  std::rotate(axes.rbegin(), row_axis, row_axis + 1);
}

}  // namespace

ArrayGeometry checked_geometry(const ArrayLayout& out, const ArrayLayout& a, const ArrayLayout& b,
                               ConvolutionMode mode) {
  if (const auto shape = convolution_shape(mode, a.shape, b.shape); shape != out.shape) {
    throw std::invalid_argument("the output has the shape " + shape_text(out.shape) +
                                ", but the convolution has " + shape_text(shape));
  }
  require_own_memory(out, a, b);
  ArrayGeometry geometry;
  if (out.empty) return geometry;

  std::size_t a_size = 1;
  std::size_t b_size = 1;
  for (std::size_t axis = 0; axis < out.shape.size(); ++axis) {
    const TermRange range = terms_of(mode, a.shape[axis], b.shape[axis]);
    const SliceShape whole = {a.shape[axis], b.shape[axis], range.first, range.count};
    geometry.a_offset += static_cast<std::ptrdiff_t>(whole.a_begin()) * a.strides[axis];
    geometry.b_offset += static_cast<std::ptrdiff_t>(whole.swapped().a_begin()) * b.strides[axis];
    const SliceShape terms = whole.trimmed();
    a_size *= terms.n;
    b_size *= terms.m;
    if (terms.n == 1 && terms.m == 1) continue;
    geometry.axes.push_back({terms, out.strides[axis], a.strides[axis], b.strides[axis]});
  }
  if (geometry.axes.empty()) geometry.axes.push_back({{1, 1, 0, 1}, 0, 0, 0});

  geometry.swapped = a_size < b_size;
  if (geometry.swapped) {
    for (ArrayAxis& axis : geometry.axes) {
      axis = {axis.terms.swapped(), axis.out_stride, axis.b_stride, axis.a_stride};
    }
  }
  order_for_copying(geometry.axes);
  return geometry;
}

ArrayAxes made_contiguous(ArrayAxes axes) {
  std::ptrdiff_t out_stride = 1;
  std::ptrdiff_t a_stride = 1;
  std::ptrdiff_t b_stride = 1;
  for (std::size_t index = axes.size(); index-- > 0;) {
    ArrayAxis& axis = axes[index];
    axis = {axis.terms, out_stride, a_stride, b_stride};
    out_stride *= static_cast<std::ptrdiff_t>(axis.terms.count);
    a_stride *= static_cast<std::ptrdiff_t>(axis.terms.n);
    b_stride *= static_cast<std::ptrdiff_t>(axis.terms.m);
  }
  return axes;
}

}  // namespace detail

std::vector<std::size_t> convolution_shape(ConvolutionMode mode, const std::vector<std::size_t>& a,
                                           const std::vector<std::size_t>& b) {
  const auto refuse = [&](const std::string& reason) {
    throw std::invalid_argument("the shapes are " + detail::shape_text(a) + " and " +
                                detail::shape_text(b) + ", but " + reason);
  };
  if (a.size() != b.size()) refuse("they must have the same number of axes");
  if (mode == ConvolutionMode::valid && !std::ranges::equal(a, b, std::greater_equal()) &&
      !std::ranges::equal(a, b, std::less_equal())) {
    refuse("in mode valid one must be at least as large as the other on every axis");
  }
  std::vector<std::size_t> shape(a.size());
  for (std::size_t axis = 0; axis < a.size(); ++axis) {
    shape[axis] = terms_of(mode, a[axis], b[axis]).count;
  }
  return shape;
}

}  // namespace fftcore
