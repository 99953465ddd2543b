#pragma once

// What threesum and segments do around a call of <fftcore/sumset.hpp>.

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <span>

#include <gmpxx.h>

#include <fftcore/sumset.hpp>

#include "topics/verdict.hpp"

namespace fftcore::exercises {

inline mpz_class to_mpz(__int128_t value) {
  return (mpz_class(static_cast<std::int64_t>(value >> 64)) << 64) +
         static_cast<std::uint64_t>(value);
}

struct SumWork {
  SumMethod method = SumMethod::automatic;
  unsigned threads = 1;
  OnMethod on_method{};

  /// Makes the call on `lists` as a measured task, within the memory that there is.
  void run(std::initializer_list<std::span<const std::int64_t>> lists, const Context& context,
           const std::function<void(const SumOptions&)>& call) const;

  /// Whether the steps are the table of all pairs. Throws for a method that has none.
  bool explains_by_table() const;
};

}  // namespace fftcore::exercises
