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
  /// Whether it is wrong only in that a residue is not reduced.
  bool is_unreduced = false;

  bool is_correct() const { return difference.empty(); }
};

/// A common mistake, and whether making it gives the user's answer.
struct Slip {
  std::string what;
  std::function<bool()> reproduces;
  bool is_unreduced = false;
};

/// Names the first slip that reproduces the answer. One that would divide by zero does not.
Verdict wrong(std::string difference, const std::vector<Slip>& slips = {});

/// Like "the gcd should be 2, not 4".
std::string should_be(std::string_view place, std::string_view expected, std::string_view given);

}  // namespace fftcore::exercises
