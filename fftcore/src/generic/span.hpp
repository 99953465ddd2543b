#pragma once

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace fftcore::generic {

using Size = std::size_t;

/// What std::span is to C++20, except that a part is clipped to what there is.
template <class T>
class Span {
 public:
  Span() = default;
  Span(T* data, Size size) : data_(data), size_(size) {}
  template <class List, class = std::enable_if_t<
                            std::is_convertible_v<decltype(std::declval<List&>().data()), T*>>>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): it also copies rightly
  Span(List&& list) : data_(list.data()), size_(list.size()) {}

  T* data() const { return data_; }
  Size size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  T& operator[](Size index) const { return data_[index]; }
  T& back() const { return data_[size_ - 1]; }

  Span first(Size count) const { return {data_, std::min(count, size_)}; }
  Span last(Size count) const { return from(size_ - std::min(count, size_)); }
  Span from(Size start) const {
    start = std::min(start, size_);
    return {data_ + start, size_ - start};
  }
  Span part(Size start, Size count) const { return from(start).first(count); }

 private:
  T* data_ = nullptr;
  Size size_ = 0;
};

/// The least power of two that is at least n.
inline Size ceil_power_of_two(Size n) {
  Size power = 1;
  while (power < n) power *= 2;
  return power;
}

}  // namespace fftcore::generic
