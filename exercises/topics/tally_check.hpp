#pragma once

// What the exercises of threesum and segments share: answers that are values with a count each.

#include <map>
#include <string_view>

#include <gmpxx.h>

#include "topics/verdict.hpp"

namespace fftcore::exercises {

using Tally = std::map<mpq_class, mpz_class>;

struct GivenTally {
  Tally counts{};
  /// If not, the user has listed only the values.
  bool has_counts = false;
};

/// Rows of a value and its count, a list of values, or `none`, in any order. One row of two numbers
/// is a value and its count if `expected_size` is 1.
GivenTally read_tally(const Operand& answer, std::size_t expected_size);

bool matches(const GivenTally& given, const Tally& tally);

/// `counted` is like "segments".
Verdict check_tally(const GivenTally& given, const Tally& expected, std::string_view counted,
                    const std::vector<Slip>& slips = {});

}  // namespace fftcore::exercises
