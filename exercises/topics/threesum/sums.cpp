#include "topics/threesum/problem.hpp"

#include <algorithm>

#include "methods/limits.hpp"
#include "methods/sumset.hpp"

namespace fftcore::exercises {
namespace {

Tally tally_of(const SumsProblem& problem, const Context& context) {
  constexpr double entry_bytes = 200;
  Tally tally;
  solve(problem, context, [&](std::span<const SumCount> sums) {
    context.require_memory(entry_bytes * static_cast<double>(tally.size() + sums.size()),
                           "checking the sums");
    for (const SumCount& entry : sums)
      tally.emplace_hint(tally.end(), to_mpz(entry.sum), entry.pairs);
  });
  return tally;
}

SumsProblem without_repeats(SumsProblem problem) {
  for (std::vector<std::int64_t>* list : {&problem.a, &problem.b}) {
    std::ranges::sort(*list);
    list->erase(std::unique(list->begin(), list->end()), list->end());
  }
  return problem;
}

}  // namespace

void solve(const SumsProblem& problem, const Context& context, const SumReader& reader) {
  problem.work.run({problem.a, problem.b}, context, [&](const SumOptions& options) {
    for_each_sum({problem.a, problem.b}, reader, options);
  });
}

Steps explain(const SumsProblem& problem, const Context& /*context*/) {
  textbook::limits::terms.require(std::max(problem.a.size(), problem.b.size()));
  const std::vector<mpz_class> a(problem.a.begin(), problem.a.end()),
      b(problem.b.begin(), problem.b.end());
  Steps steps;
  const bool by_table = problem.work.explains_by_table();
  const textbook::Sums sums =
      (by_table ? textbook::sums_by_table : textbook::sums_by_polynomials)(a, b, steps);
  steps.heading(by_table ? "Count how often each sum appears"
                         : "Read off the exponents and their coefficients");
  textbook::Table table{{"sum", "pairs"}};
  for (const auto& [sum, pairs] : sums) table.add({sum, pairs});
  steps.table(std::move(table));
  if (sums.empty()) steps.say("A list is empty, so there is no sum.");
  return steps;
}

Verdict check(const SumsProblem& problem, const Operand& answer, const Context& context) {
  const Tally expected = tally_of(problem, context);
  return judge_answer(answer, {}, [&](const GivenValue& value) {
    const GivenTally given = parse_tally(value, expected);
    return check_tally(given, expected, "pairs",
                       {{"a value that a list repeats is counted once", [&] {
                           return matches(given, tally_of(without_repeats(problem), context));
                         }}});
  });
}

}  // namespace fftcore::exercises
