#pragma once

// What threesum and segments share: the call of the library, and answers with a count each.

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <map>
#include <span>
#include <string_view>

#include <gmpxx.h>

#include <fftcore/sumset.hpp>

#include "topics/answer.hpp"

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

using Tally = std::map<mpq_class, mpz_class>;

struct GivenTally {
  Tally counts{};
  /// If not, the user has listed only the values.
  bool has_counts = false;
};

/// Rows of a value and its count, a list or set of values, or `none`, in any order. One row of two
/// numbers is a value and its count if one is expected. A decimal stands for the expected value
/// that rounds to it.
GivenTally parse_tally(const GivenValue& value, const Tally& expected);

bool matches(const GivenTally& given, const Tally& tally);

/// `counted` is like "segments".
Verdict check_tally(const GivenTally& given, const Tally& expected, std::string_view counted,
                    const std::vector<Slip>& slips = {});

}  // namespace fftcore::exercises
