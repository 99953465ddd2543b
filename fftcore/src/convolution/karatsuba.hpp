#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace fftcore::detail {

/// Karatsuba's product in a ring whose zero is Value{}. `Ring` supplies, on spans of its Value:
///   add(to, from), subtract(to, from)   on the first from.size() values of `to`
///   schoolbook(a, b, out)               writes all a.size() + b.size() − 1 values
/// and `cutoff` ≥ 1, the shorter length at or below which the schoolbook runs.
template <class Ring>
class Karatsuba {
 public:
  using Value = typename Ring::Value;
  using In = std::span<const Value>;
  using Out = std::span<Value>;

  explicit Karatsuba(Ring ring) : ring_(std::move(ring)) {}

  /// out = a·b, for non-empty operands. O(n m^0.585) for n ≥ m.
  void multiply(In a, In b, Out out) const {
    // A level takes at most 4·⌈n/2⌉ values, and strips cut n to 2m at once.
    std::vector<Value> spare(10 * std::min(a.size(), b.size()) + 256);
    multiply(a, b, out, spare);
  }

 private:
  void multiply(In a, In b, Out out, Out spare) const {
    if (a.size() < b.size()) std::swap(a, b);
    if (b.size() <= ring_.cutoff) return ring_.schoolbook(a, b, out);
    const std::size_t half = (a.size() + 1) / 2;
    if (b.size() <= half) return multiply_in_strips(a, b, out, spare);

    const Out low = out.first(2 * half - 1), high = out.subspan(2 * half);
    multiply(a.first(half), b.first(half), low, spare);
    out[2 * half - 1] = Value{};
    multiply(a.subspan(half), b.subspan(half), high, spare);

    const Out middle = spare.subspan(2 * half, 2 * half - 1);
    multiply(sum_of_halves(a, spare.first(half)), sum_of_halves(b, spare.subspan(half, half)),
             middle, spare.subspan(4 * half));
    ring_.subtract(middle, low);
    ring_.subtract(middle, high);
    ring_.add(out.subspan(half), middle);
  }

  void multiply_in_strips(In a, In b, Out out, Out spare) const {
    std::ranges::fill(out, Value{});
    for (std::size_t start = 0; start < a.size(); start += b.size()) {
      const In strip = a.subspan(start, std::min(b.size(), a.size() - start));
      const Out product = spare.first(strip.size() + b.size() - 1);
      multiply(strip, b, product, spare.subspan(product.size()));
      ring_.add(out.subspan(start), product);
    }
  }

  In sum_of_halves(In values, Out sum) const {
    std::ranges::copy(values.first(sum.size()), sum.begin());
    ring_.add(sum, values.subspan(sum.size()));
    return sum;
  }

  Ring ring_;
};

}  // namespace fftcore::detail
