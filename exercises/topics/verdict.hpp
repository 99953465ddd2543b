#pragma once

// An exercise is two functions of a problem, which each topic declares for its own:
//
//   Steps explain(const Problem&, const Context&);
//   Verdict check(const Problem&, const Operand& answer, const Context&);
//
// and a solve() wherever the answer is more than one call of the library.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "methods/steps.hpp"
#include "text/ascii.hpp"
#include "text/plain_text.hpp"
#include "text/source.hpp"

namespace fftcore::exercises {

using namespace formats;
using textbook::filled;
using textbook::Steps;

/// If set, hears the name of the method that ran.
using OnMethod = std::function<void(std::string_view)>;

struct Verdict {
  /// Empty if the answer is correct.
  std::string difference{};
  std::string slip{};

  bool is_correct() const { return difference.empty(); }
};

/// A common mistake, and whether making it gives the user's answer.
struct Slip {
  std::string what;
  std::function<bool()> reproduces;
};

/// Names the first slip that reproduces the answer. One that would divide by zero does not.
Verdict wrong(std::string difference, const std::vector<Slip>& slips = {});

/// Like "the gcd should be 2, not 4".
std::string should_be(std::string_view place, std::string_view expected, std::string_view given);

/// Calls `parse` on the answer, as plain text without the space around it.
template <class Parse>
auto parse_answer(const Operand& answer, Parse parse) {
  return parse_operand(answer, [&](const Source& source) {
    Source plain = plain_text(source);
    plain.text = trim(plain.text);
    return parse(plain);
  });
}

/// The parts between any of the `separators` that are not blank, trimmed.
std::vector<std::string_view> split_answer(std::string_view text, std::string_view separators);

/// Of yes, no or none, in either case.
std::optional<bool> yes_or_no(std::string_view text);

}  // namespace fftcore::exercises
