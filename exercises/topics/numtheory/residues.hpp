#pragma once

// Questions about the residues modulo one number.

#include <cstdint>
#include <span>
#include <vector>

#include <gmpxx.h>

#include "topics/verdict.hpp"

namespace fftcore::exercises {

enum class Question { phi, jacobi, order, primroot, dlog, solve, sqrt };

struct ResidueProblem {
  Question question;
  /// The modulus is last.
  std::vector<mpz_class> operands{};

  /// Whether the answer is a set, and not one number.
  bool has_list() const { return question == Question::solve || question == Question::sqrt; }
};

/// Refuses operands that pass the limits or the memory.
ResidueProblem read_residue_problem(Question question, std::span<const Operand> operands,
                                    const Context& context);
/// Ascending, and empty if there is no solution. A list that is too long is refused with its count.
std::vector<mpz_class> solve(const ResidueProblem& problem);
Steps explain(const ResidueProblem& problem, const Context& context);
Verdict check(const ResidueProblem& problem, const Operand& answer, const Context& context);

/// The order of each unit, or under addition of each residue.
struct GroupProblem {
  std::uint64_t modulus;
  bool adds = false;
};

struct GroupElement {
  std::uint64_t value, order;
};

GroupProblem read_group_problem(const Operand& modulus, bool adds);
std::vector<GroupElement> solve(const GroupProblem& problem);
Steps explain(const GroupProblem& problem, const Context& context);
Verdict check(const GroupProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
