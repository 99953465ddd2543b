#include "convolution/array/layout.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>

namespace fftcore::detail {
namespace {

/// The memory that a non-empty array touches, in units of its alignment.
class Footprint {
 public:
  explicit Footprint(const ArrayLayout& array)
      : begin_(array.address / array.alignment), width_(array.element_bytes / array.alignment) {
    for (std::size_t axis = 0; axis < array.shape.size(); ++axis) {
      const std::size_t stride = std::abs(array.strides[axis]) * width_;
      if (array.strides[axis] < 0) begin_ -= stride * (array.shape[axis] - 1);
      if (stride != 0) axes_.emplace_back(stride, array.shape[axis]);
      repeats_ |= stride == 0 && array.shape[axis] > 1;
    }
    std::ranges::sort(axes_);
    for (const auto& [stride, extent] : axes_) {
      nested_ &= stride >= size_;
      size_ += stride * (extent - 1);
    }
  }

  bool may_meet(const Footprint& other) const {
    return begin_ < other.begin_ + other.size_ && other.begin_ < begin_ + size_;
  }

  bool overlaps_itself() const {
    if (repeats_ || nested_) return repeats_;
    std::vector<bool> taken(size_);
    return any_unit([&](std::size_t unit) {
      const bool before = taken[unit - begin_];
      taken[unit - begin_] = true;
      return before;
    });
  }

  bool overlaps(const Footprint& other) const {
    if (!may_meet(other)) return false;
    std::vector<bool> taken(size_);
    any_unit([&](std::size_t unit) {
      taken[unit - begin_] = true;
      return false;
    });
    return other.any_unit(
        [&](std::size_t unit) { return unit - begin_ < size_ && taken[unit - begin_]; });
  }

 private:
  template <class Test>
  bool any_unit(const Test& test) const {
    return any_unit(test, axes_.size(), begin_);
  }

  template <class Test>
  bool any_unit(const Test& test, std::size_t rank, std::size_t first) const {
    if (rank == 0) return test(first) || (width_ == 2 && test(first + 1));
    const auto [stride, extent] = axes_[rank - 1];
    for (std::size_t index = 0; index < extent; ++index) {
      if (any_unit(test, rank - 1, first + index * stride)) return true;
    }
    return false;
  }

  std::size_t begin_;
  /// Of one element: two for a complex number, and else one.
  std::size_t width_;
  std::size_t size_ = width_;
  /// Strides and extents, the smallest stride first.
  std::vector<std::pair<std::size_t, std::size_t>> axes_;
  bool repeats_ = false;
  /// Whether each stride steps over all that the smaller ones reach.
  bool nested_ = true;
};

}  // namespace

void ArrayLayout::complete() {
  const bool contiguous = strides.empty();
  if (!contiguous && strides.size() != shape.size()) {
    throw std::invalid_argument("an array of rank " + std::to_string(shape.size()) +
                                " needs as many strides, not " + std::to_string(strides.size()));
  }
  empty = std::ranges::count(shape, 0) > 0;
  strides.resize(shape.size());
  if (empty) return;
  if (address == 0) throw std::invalid_argument("an array has elements, but no data");

  // Far beyond any memory, and far enough below 2^63 that no index overflows.
  constexpr double most_elements = 0x1p52;
  double elements = 1;
  double reach = 0;
  for (std::size_t axis = shape.size(); axis-- > 0;) {
    if (contiguous) strides[axis] = static_cast<std::ptrdiff_t>(elements);
    if (shape[axis] == 1) strides[axis] = 0;
    elements *= static_cast<double>(shape[axis]);
    reach += std::abs(static_cast<double>(strides[axis])) * static_cast<double>(shape[axis] - 1);
    if (std::max(elements, reach) > most_elements) {
      throw std::invalid_argument("an array's shape and strides are too large for any memory");
    }
  }
}

void require_own_memory(const ArrayLayout& out, const ArrayLayout& a, const ArrayLayout& b) {
  if (out.empty) return;
  const Footprint written(out);
  if (written.overlaps_itself()) throw std::invalid_argument("the output overlaps itself");
  if (written.overlaps(Footprint(a)) || written.overlaps(Footprint(b))) {
    throw std::invalid_argument("the output overlaps an operand");
  }
}

}  // namespace fftcore::detail
