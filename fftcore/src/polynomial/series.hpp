#pragma once

// Quotients of power series and of polynomials. A divisor is not empty.

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "platform/scratch.hpp"
#include "platform/stop.hpp"
#include "polynomial/cyclic.hpp"

namespace fftcore::detail {

template <class Ring>
class Series {
 public:
  using Value = typename Ring::Value;
  using List = typename Ring::List;
  using Span = typename Ring::Span;

  explicit Series(const Ring& ring) : ring_(ring) {}

  /// a/b mod x^terms, a term at a time: q[k] = (a[k] − Σ b[j]·q[k − j]) / b[0].
  List schoolbook_quotient(Span a, Span b, std::size_t terms) const {
    const Value scale = ring_.inverse(b[0]);
    List q = zero_vector<Value>(terms);
    for (std::size_t k = 0; k < terms; ++k) {
      throw_if_stopped();
      Value sum = 0;
      for (std::size_t j = std::min(k, b.size() - 1); j > 0; --j) {
        sum = ring_.multiply_add(b[j], q[k - j], sum);
      }
      q[k] = ring_.multiply(ring_.subtract(k < a.size() ? a[k] : Value(0), sum), scale);
    }
    return q;
  }

  /// 1/b mod x^terms.
  List newton_inverse(Span b, std::size_t terms) const {
    if (4 * block_for(b) > terms) return doubled_inverse(b, terms);
    const Value one = ring_.value_of(1);
    return newton_quotient({&one, 1}, b, terms);
  }

  /// a/b mod x^terms, a block at a time: what earlier blocks leave of a, times a short 1/b.
  List newton_quotient(Span a, Span b, std::size_t terms) const {
    const std::size_t block = std::min(block_for(b), (std::bit_ceil(terms) + 1) / 2);
    const List inverse = doubled_inverse(b, block);
    List q = zero_vector<Value>(terms);
    if (terms == 0) return q;
    const std::size_t reach = std::min(b.size() - 1, (terms - 1) / block * block);
    CyclicProducts<Ring> by_inverse(ring_, 2 * block), by_divisor(ring_, reach + block);
    const auto inverse_factor = by_inverse.prepare(inverse);
    const auto divisor_factor = by_divisor.prepare(clipped(b, 0, reach + block));
    for (std::size_t at = 0; at < terms; at += block) {
      const std::span<Value> part = clipped(std::span(q), at, block);
      const std::size_t known = std::min(at, reach);
      if (known > 0) {
        by_divisor.multiply(Span(q).subspan(at - known, known), divisor_factor, part, known);
      }
      ring_.subtract_from(clipped(a, at, block), part);
      by_inverse.multiply(part, inverse_factor, part);
    }
    return q;
  }

  /// a − q·b, for the quotient q of a by b, from every pair of terms.
  List schoolbook_remainder(Span a, Span b, Span q) const {
    List r(b.size() - 1);
    for (std::size_t k = 0; k < r.size(); ++k) {
      throw_if_stopped();
      for (std::size_t j = 0; j <= k && j < q.size(); ++j) {
        r[k] = ring_.multiply_add(q[j], b[k - j], r[k]);
      }
    }
    ring_.subtract_from(a, r);
    return r;
  }

  /// The same modulo x^length − 1, which loses nothing, since the remainder is shorter than b.
  List wrapped_remainder(Span a, Span b, Span q) const {
    List r = zero_vector<Value>(b.size() - 1);
    if (r.empty()) return r;
    CyclicProducts<Ring> products(ring_, r.size());
    const std::size_t length = products.length();
    const List divisor = folded(b, length);
    products.multiply(folded(q, length), products.prepare(divisor), r);
    ring_.subtract_from(folded(a, length), r);
    return r;
  }

 private:
  /// As long as the divisor: over Q a longer 1/b can be far larger than the quotient.
  std::size_t block_for(Span b) const {
    return std::bit_ceil(std::max<std::size_t>(b.size(), ring_.grows() ? 16 : 512));
  }

  /// If b·g = 1 + e·x^k, then g − e·g·x^k is right to 2k terms: five transforms of 2k.
  List doubled_inverse(Span b, std::size_t terms) const {
    const Value first = ring_.inverse(b[0]);
    List g = zero_vector<Value>(terms);
    if (terms > 0) g[0] = first;
    for (std::size_t known = 1; known < terms; known *= 2) {
      const std::span<Value> next = clipped(std::span(g), known, known);
      CyclicProducts<Ring> products(ring_, known + next.size());
      const auto factor = products.prepare(Span(g).first(known));
      products.multiply(clipped(b, 0, known + next.size()), factor, next, known);
      products.multiply(next, factor, next);
      ring_.subtract_from({}, next);
    }
    return g;
  }

  List folded(Span values, std::size_t length) const {
    List sums = reserved_vector<Value>(std::min(length, values.size()));
    sums.assign(values.begin(), values.begin() + std::min(length, values.size()));
    for (std::size_t start = length; start < values.size(); start += length) {
      const Span part = clipped(values, start, length);
      for (std::size_t i = 0; i < part.size(); ++i) sums[i] = ring_.add(sums[i], part[i]);
    }
    return sums;
  }

  const Ring& ring_;
};

}  // namespace fftcore::detail
