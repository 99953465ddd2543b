#pragma once

#include "quotient.hpp"

namespace fftcore::generic {

/// 1/f, for a Newton iteration that doubles the terms of f from newton_start(). It lags half a step
/// behind, and keeps its transform from one step to the next.
template <class Ring>
class RunningInverse {
 public:
  using Products = typename Ring::Products;
  using Spectrum = typename Products::Spectrum;

  RunningInverse(const Ring& ring, InOf<Ring> f)
      : ring_(ring),
        terms_(doubled_inverse(ring, f, ring.newton_start() / 2)),
        spectrum_(Products(ring, ring.newton_start()).transform(terms_)) {}

  /// Divides `values` by f. `narrow` is as long as the known terms of f, and has made its spectrum;
  /// `wide` is twice as long as the values.
  void divide(OutOf<Ring> values, Products& narrow, const Spectrum& f, Products& wide) {
    const Size known = terms_.size();
    if (values.size() > known) {
      terms_ = resized(ring_, terms_, values.size());
      const OutOf<Ring> next = OutOf<Ring>(terms_).from(known);
      narrow.add(f, spectrum_);
      narrow.finish(next, known);
      narrow.multiply(next, spectrum_, next);
      negate(ring_, next);
    }
    if (wide.length() != narrow.length())
      spectrum_ = wide.transform({terms_.data(), values.size()});
    wide.multiply(values, spectrum_, values);
  }

 private:
  const Ring& ring_;
  ListOf<Ring> terms_;
  Spectrum spectrum_;
};

}  // namespace fftcore::generic
