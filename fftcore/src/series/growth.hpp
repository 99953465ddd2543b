#pragma once

// Refusing a call before it outgrows the memory. GMP cannot recover from a failed allocation.

#include <cmath>
#include <functional>
#include <type_traits>

#include "algebra/in_ring.hpp"
#include "platform/memory.hpp"

namespace fftcore::detail {

/// The lists of the result's size that a method holds at its peak, counting its transforms.
namespace copies {
constexpr double term_by_term = 4, product = 16, newton = 24, halving = 80;
}

/// log₂ of the numerator times the denominator; 0 for 0.
double height(const mpq_class& value);

/// The bits of the longest numerator over the common denominator, and of that denominator.
double common_width(ExactRing::In values);

/// Throws TooLarge unless so many `values` fit, each of `bits` bits if they are rationals.
void require_values(const AlgebraOptions& options, double values, double bits = 0);

struct Growth {
  Size terms;
  /// A series whose terms, in their powers, make the result's.
  ExactRing::In input{};
  /// A bound on the width, if one is known.
  double most_bits = HUGE_VAL;
};

/// Over Q, no useful bound foretells the width of a series. So it is measured on ever more of the
/// first terms, up to a sixteenth of them, and carried on at the last rate of growth.
double foreseen_width(const Growth& growth, const std::function<ExactRing::List(Size)>& work);

/// work(terms), unless that is refused.
template <class Ring, class Work>
ListOf<Ring> within_memory(const Ring& ring, const AlgebraOptions& options, Size terms,
                           double copies, InOf<Ring> input, Work work,
                           double most_bits = HUGE_VAL) {
  const double values = static_cast<double>(terms) * copies;
  require_values(options, values);
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    if (ring.grows()) {
      require_values(options, values, foreseen_width({terms, input, most_bits}, work));
    }
  }
  return work(terms);
}

}  // namespace fftcore::detail
