#pragma once

// From the public calls' lists and options to a ring and a method.

#include <algorithm>
#include <initializer_list>
#include <stdexcept>
#include <utility>

#include <fftcore/polynomial.hpp>

#include "algebra/exact_ring.hpp"
#include "algebra/limb_ring.hpp"
#include "algebra/word_ring.hpp"
#include "platform/call_scope.hpp"

namespace fftcore::detail {

/// Calls work(ring) with the fastest ring that the options allow.
template <ExactList List, class Work>
auto in_ring(const AlgebraOptions& options, Work work) {
  const CallScope scope(options);
  const auto& modulus = options.modulus;
  if (modulus && *modulus < 1) throw std::invalid_argument("the modulus must be at least 1");
  if (modulus && modulus->fits_uint_p()) {
    return work(WordRing(static_cast<std::uint32_t>(modulus->get_ui()), options.threads));
  }
  if constexpr (std::same_as<List, RationalList>) {
    if (modulus && modulus->fits_ulong_p())
      return work(LimbRing(modulus->get_ui(), options.threads));
    return work(ExactRing(modulus, options.threads));
  } else {
    throw std::invalid_argument("lists of 32-bit words need a modulus below 2^32");
  }
}

template <ExactList List, class Ring>
List to_list(const Ring& /*ring*/, typename Ring::List values) {
  if constexpr (std::same_as<List, RationalList>) {
    return Ring::to_rationals(values);
  } else {
    return values;
  }
}

/// The method that the options name, which must be one of `offered`, or else `best`.
inline AlgebraMethod choose_method(const AlgebraOptions& options, AlgebraMethod best,
                                   std::initializer_list<AlgebraMethod> offered) {
  const AlgebraMethod method = options.method == AlgebraMethod::automatic ? best : options.method;
  if (std::ranges::find(offered, method) == offered.end()) {
    throw std::invalid_argument("this call does not have that method");
  }
  if (options.method_used != nullptr) *options.method_used = method;
  return method;
}

}  // namespace fftcore::detail
