#pragma once

// Two pointers, for a range of sums at once: each term of a meets one run of b's terms.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "platform/stop.hpp"
#include "sumset/summands.hpp"

namespace fftcore::detail::sumset {

/// The pairs of a's term `row` with b's terms [begin, end).
struct Run {
  std::uint32_t row;
  std::uint32_t begin;
  std::uint32_t end;
};

/// The pairs whose exponents add up to a value in a range. Of a square, only those with row ≤
/// column.
class Runs {
 public:
  /// O(n log(m/n) + n) for n ≤ m terms.
  Runs(const Summands& summands, Exponent low, Exponent high) : summands_(summands) {
    throw_if_stopped();
    const Terms& a = summands.a();
    const Terms& b = summands.b();
    const std::size_t first = low > b.last() ? a.count_below(low - b.last()) : 0;
    const std::size_t last = a.count_below(summands.is_square() ? (high + 1) / 2 : high);
    rows_ = last - std::min(first, last);
    runs_.resize(rows_);
    std::size_t begin = b.size();
    std::size_t end = b.size();
    std::size_t kept = 0;
    for (std::size_t row = first; row < last; ++row) {
      const Exponent x = a[row];
      begin = retreat(b, begin, low > x ? low - x : 0);
      end = retreat(b, end, high - x);
      const std::size_t from = summands.is_square() ? std::max(begin, row) : begin;
      runs_[kept] = {static_cast<std::uint32_t>(row), static_cast<std::uint32_t>(from),
                     static_cast<std::uint32_t>(end)};
      kept += from < end ? 1 : 0;
      pairs_ += end - from;
    }
    runs_.resize(kept);
  }

  auto begin() const { return runs_.begin(); }
  auto end() const { return runs_.end(); }
  std::size_t pairs() const { return pairs_; }
  /// How many terms of a were visited.
  std::size_t rows() const { return rows_; }

  /// What a pair adds to its coefficient of the product.
  std::uint64_t weight(std::size_t row, std::size_t column) const {
    const std::uint64_t orders = summands_.is_square() && row != column ? 2 : 1;
    return orders * summands_.a().coefficients[row] * summands_.b().coefficients[column];
  }

 private:
  /// terms.count_below(bound), which is known to be at most `index` and is usually near it.
  static std::size_t retreat(const Terms& terms, std::size_t index, Exponent bound) {
    const auto reaches = [&](std::size_t back) -> std::size_t {
      return terms[index - back] >= bound;
    };
    if (index >= 4 && !reaches(4)) return index - reaches(1) - reaches(2) - reaches(3);
    std::size_t leap = 1;
    for (; leap <= index && reaches(leap); leap *= 2) index -= leap;
    while ((leap /= 2) > 0) index -= leap <= index && reaches(leap) ? leap : 0;
    return index;
  }

  const Summands& summands_;
  std::vector<Run> runs_;
  std::size_t pairs_ = 0;
  std::size_t rows_ = 0;
};

}  // namespace fftcore::detail::sumset
