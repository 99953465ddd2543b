#pragma once

// Checking an answer that is a list of numbers.

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "numbers/print.hpp"
#include "topics/answer.hpp"

namespace fftcore::exercises {

/// A common mistake, and the list that it leads to.
struct ListSlip {
  std::string what;
  std::function<Numbers()> result;
};

/// An exact value must be equal, or be `written` as a decimal that it rounds to. A floating one
/// must agree to the decimals that the user wrote (two at least), or as far as `style` prints it.
struct ListCheck {
  Numbers given{};
  /// Names an index, like "the coefficient of x^2".
  std::function<std::string(std::size_t)> place{};
  /// A residue r may also be given as r − modulus. Any other that is congruent is a slip.
  std::optional<mpz_class> modulus{};
  /// Zeros at the end do not count, as in a polynomial.
  bool pads = false;
  NumberStyle style{};
  WrittenDecimals written{};

  bool matches(const Numbers& candidate) const;
  Verdict verdict(const Numbers& expected, const std::vector<ListSlip>& slips = {}) const;
};

/// As it would be printed; 0 past the end.
std::string number_at(const Numbers& numbers, std::size_t index, const NumberStyle& style = {});

}  // namespace fftcore::exercises
