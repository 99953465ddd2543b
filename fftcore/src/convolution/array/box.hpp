#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "convolution/array/problem.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

/// Converts an element on its way into or out of a line.
template <class To>
struct CastTo {
  template <class From>
  To operator()(const From& value) const {
    return static_cast<To>(value);
  }
};

/// A box of an array's elements, laid out row after row in a line, with zeros between the rows.
struct Box {
  struct Side {
    std::size_t extent;
    /// From one index to the next: in the line, where the last side's is 1, and in the array.
    std::size_t step;
    std::ptrdiff_t stride;
  };
  std::vector<Side> sides;
  /// Where its first element lies: in the line, and in the array.
  std::size_t position = 0;
  std::ptrdiff_t offset = 0;

  /// The position after its last element.
  std::size_t end() const {
    std::size_t last = position;
    for (const Side& side : sides) last += (side.extent - 1) * side.step;
    return last + 1;
  }

  /// Fills `run` with the line from position `first` on.
  template <class T, class Value, class Convert = CastTo<Value>>
  void gather(const T* array, std::size_t first, std::span<Value> run, Convert convert = {}) const {
    Value* filled = run.data();
    const std::ptrdiff_t stride = sides.back().stride;
    for_each_row(first, run.size(), [&](std::size_t index, std::ptrdiff_t at, std::size_t count) {
      std::fill(filled, run.data() + index, Value{});
      copy_row(array + at, stride, count, run.data() + index, 1, convert);
      filled = run.data() + index + count;
    });
    std::fill(filled, run.data() + run.size(), Value{});
  }

  /// Writes those of its elements that `run`, the line from position `first` on, holds.
  template <class T, class Value, class Convert = CastTo<T>>
  void scatter(std::span<Value> run, std::size_t first, T* array, Convert convert = {}) const {
    const std::ptrdiff_t stride = sides.back().stride;
    for_each_row(first, run.size(), [&](std::size_t index, std::ptrdiff_t at, std::size_t count) {
      copy_row(run.data() + index, 1, count, array + at, stride, convert);
    });
  }

  /// The whole line.
  template <class Value, class T, class Convert = CastTo<Value>>
  std::vector<Value> line(const T* array, Convert convert = {}) const {
    std::vector<Value> values = zero_vector<Value>(end());
    gather(array, 0, std::span(values), convert);
    return values;
  }

  /// Calls visit(span) on runs that cover its elements.
  template <class T, class Visit>
  void scan(const T* array, const Visit& visit) const {
    const std::size_t size = end();
    if (sides.back().stride == 1 && sides.back().extent >= 64) {
      return for_each_row(0, size, [&](std::size_t, std::ptrdiff_t at, std::size_t count) {
        visit(std::span(array + at, count));
      });
    }
    std::vector<T> buffer(std::min<std::size_t>(size, 1024));
    for (std::size_t first = 0; first < size; first += buffer.size()) {
      const auto run = std::span(buffer).first(std::min(buffer.size(), size - first));
      gather(array, first, run);
      visit(std::span<const T>(run));
    }
  }

  /// Calls visit(position − first, offset, count), in order, for what lies of each row within the
  /// `size` positions from `first`.
  template <class Visit>
  void for_each_row(std::size_t first, std::size_t size, const Visit& visit) const {
    visit_side(sides.data(), position, offset, first, first + size, visit);
  }

 private:
  template <class Visit>
  void visit_side(const Side* side, std::size_t start, std::ptrdiff_t at, std::size_t first,
                  std::size_t last, const Visit& visit) const {
    if (start >= last) return;
    if (side == &sides.back()) {
      const std::size_t skipped = first > start ? first - start : 0;
      const std::size_t stop = std::min(side->extent, last - start);
      if (skipped >= stop) return;
      throw_if_stopped();
      visit(start + skipped - first, at + static_cast<std::ptrdiff_t>(skipped) * side->stride,
            stop - skipped);
      return;
    }
    for (std::size_t index = first > start ? (first - start) / side->step : 0;
         index < side->extent && start + index * side->step < last; ++index) {
      visit_side(side + 1, start + index * side->step,
                 at + static_cast<std::ptrdiff_t>(index) * side->stride, first, last, visit);
    }
  }

  template <class From, class To, class Convert>
  static void copy_row(const From* from, std::ptrdiff_t from_stride, std::size_t count, To* to,
                       std::ptrdiff_t to_stride, Convert convert) {
    if (from_stride != 1 || to_stride != 1) {
      for (std::ptrdiff_t j = 0; j < static_cast<std::ptrdiff_t>(count); ++j) {
        to[j * to_stride] = convert(from[j * from_stride]);
      }
    } else {
      std::transform(from, from + count, to, convert);
    }
  }
};

/// One of a problem's three arrays, whole and with no gaps.
inline Box dense_box(const ArrayAxes& axes, std::size_t SliceShape::*extent,
                     std::ptrdiff_t ArrayAxis::*stride) {
  Box box = {std::vector<Box::Side>(axes.size())};
  for (std::size_t axis = axes.size(), step = 1; axis-- > 0; step *= axes[axis].terms.*extent) {
    box.sides[axis] = {axes[axis].terms.*extent, step, axes[axis].*stride};
  }
  return box;
}

inline Box whole_a(const ArrayAxes& axes) {
  return dense_box(axes, &SliceShape::n, &ArrayAxis::a_stride);
}
inline Box whole_b(const ArrayAxes& axes) {
  return dense_box(axes, &SliceShape::m, &ArrayAxis::b_stride);
}
inline Box whole_out(const ArrayAxes& axes) {
  return dense_box(axes, &SliceShape::count, &ArrayAxis::out_stride);
}

}  // namespace fftcore::detail
