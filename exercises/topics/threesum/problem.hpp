#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <fftcore/sumset.hpp>

#include "topics/sums.hpp"

namespace fftcore::exercises {

struct TripleProblem {
  enum class Wanted { witness, count, list };

  /// One list, or those of x, y and z.
  std::vector<std::vector<std::int64_t>> lists{};
  std::optional<std::int64_t> target{};
  bool distinct = false;
  Wanted wanted = Wanted::witness;
  /// Steps are a product of polynomials, or for the quadratic method a table of sums.
  SumWork work{};

  ThreeSum three_sum() const {
    return {lists.front(), lists[lists.size() / 2], lists.back(), target, distinct};
  }
};

/// Only the member that the problem wants is set.
struct TripleAnswer {
  std::optional<Triple> witness;
  __uint128_t count = 0;
  std::vector<TripleCount> list;
};

TripleAnswer solve(const TripleProblem& problem, const Context& context);
Steps explain(const TripleProblem& problem, const Context& context);
/// Any triple that satisfies the problem is correct.
Verdict check(const TripleProblem& problem, const Operand& answer, const Context& context);

/// Each a + b, with its number of pairs.
struct SumsProblem {
  std::vector<std::int64_t> a{}, b{};
  SumWork work{};
};

/// Passes the sums on as they come, ascending, so that they need not fit the memory.
void solve(const SumsProblem& problem, const Context& context, const SumReader& reader);
Steps explain(const SumsProblem& problem, const Context& context);
Verdict check(const SumsProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
