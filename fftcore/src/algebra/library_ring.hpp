#pragma once

// The library runs the algorithms of generic/ over three rings: WordRing, LimbRing and ExactRing.

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include "generic/lists.hpp"
#include "platform/parallel.hpp"
#include "platform/scratch.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {

using generic::InOf;
using generic::ListOf;
using generic::OutOf;
using generic::Size;
using generic::ValueOf;

/// Gives a ring the library's memory, threads and requests to stop.
template <class Ring, class Value>
class LibraryRing : public generic::RingBase<Ring, Value> {
 public:
  explicit LibraryRing(unsigned threads) : threads_(std::max(threads, 1U)) {}

  unsigned threads() const { return threads_; }
  static std::vector<Value> zeros(Size count) { return zero_vector<Value>(count); }
  static void checkpoint() { throw_if_stopped(); }
  template <class Work>
  static void for_ranges(Size count, Size grain, Size threads, Work work) {
    parallel_ranges(count, grain, static_cast<unsigned>(threads), work);
  }

 private:
  unsigned threads_;
};

/// The Products of a ring that keeps no transforms: whole products, wrapped afterwards.
template <class Ring>
class WrappedProducts {
 public:
  using In = InOf<Ring>;
  using Out = OutOf<Ring>;
  using Spectrum = ListOf<Ring>;

  WrappedProducts(const Ring& ring, Size length) : ring_(ring), length_(length) {}

  Size length() const { return length_; }

  Spectrum transform(In terms) const {
    return generic::resized(ring_, terms, generic::trimmed(terms).size());
  }

  void add(In a, In b) { products_.push_back(ring_.convolve(a, b)); }

  void finish(Out out, Size first = 0) {
    std::ranges::fill(out, 0);
    for (const In product : products_) {
      for (Size start = first; start < product.size(); start += length_) {
        generic::add_to(ring_, out, product.from(start));
      }
    }
    products_.clear();
  }

  void multiply(In a, In b, Out out, Size first = 0) {
    add(generic::trimmed(a), b);
    finish(out, first);
  }

 private:
  const Ring& ring_;
  Size length_;
  std::vector<Spectrum> products_;
};

}  // namespace fftcore::detail
