#include "polymul/exercise.hpp"

#include <algorithm>
#include <bit>

#include "common/exercise/algebra.hpp"
#include "polymul/solve.hpp"
#include "textbook/limits.hpp"

namespace fftcore::app {
namespace {

using textbook::Values;

Values worked_product(const Values& a, const Values& b, ProductMethod method,
                      textbook::Steps& steps) {
  if (method == ProductMethod::karatsuba) return karatsuba_product(a, b, steps);
  if (method == ProductMethod::fft) return fft_product(a, b, steps);
  if (method == ProductMethod::blocks) return block_product(a, b, steps);
  return schoolbook_product(a, b, steps);
}

/// What the problem gives after a change to it.
template <class Change>
ListSlip slip_by(std::string what, const ProductProblem& problem, Change change) {
  return {std::move(what), [&problem, change] {
            ProductProblem changed = problem;
            change(changed);
            return dense(solve(std::move(changed), ProductMethod::automatic, 1).polynomial);
          }};
}

std::vector<ListSlip> product_slips(const ProductProblem& problem, const Polynomial& given,
                                    const Polynomial& expected, bool correlates) {
  std::vector<ListSlip> slips;
  const std::uint64_t length = expected.length(), padded = std::bit_ceil(length);
  for (const std::uint64_t n : {given.length(), std::bit_ceil(given.length())}) {
    if (n >= length || n < 2 || problem.kept) continue;
    slips.push_back(
        slip_by(textbook::filled(
                    "wrap-around from too little padding: {} points cannot hold {} coefficients", n,
                    length),
                problem, [n](ProductProblem& changed) { changed.cyclic = n; }));
  }
  for (const std::uint64_t n : {length, padded, 2 * padded}) {
    slips.push_back({textbook::filled("a missing 1/n: every value is {} times too large", n),
                     [&, n] { return scaled(dense(expected), n, problem.modulus); }});
  }
  slips.push_back({"the inverse transform used the same sign as the forward one",
                   [&, padded] { return negated_indices(dense(expected), padded); }});
  slips.push_back(slip_by(
      correlates ? "B is not reversed: this is the convolution" : "B is taken in reversed order",
      problem, [](ProductProblem& changed) {
        changed.factors[1] = {dense(changed.factors[1])};
        changed.factors[1].coefficients.reverse();
      }));
  if (problem.cyclic || problem.kept) {
    slips.push_back(slip_by("this is the whole product", problem, [](ProductProblem& changed) {
      changed.cyclic.reset();
      changed.kept.reset();
    }));
  }
  return slips;
}

}  // namespace

textbook::Steps explain_product(const ProductProblem& problem, const Arguments& arguments) {
  textbook::limits::factors.require(problem.factors.size());
  textbook::Steps steps = opening_steps(problem.modulus, problem.variable);
  if (arguments.has("correlate")) steps.say("A correlation is the product with $B$ reversed.");
  Values product = to_values(problem.factors.front(), problem.modulus);
  for (std::size_t k = 1; k < problem.factors.size(); ++k) {
    product = worked_product(product, to_values(problem.factors[k], problem.modulus),
                             product_method(arguments.algorithm()), steps);
  }
  if (problem.cyclic) wrap(product, *problem.cyclic, steps);
  if (problem.kept) {
    steps.say("Mode {} keeps the coefficients from $c_{}$ to $c_{}$.", arguments.choice("mode"),
              problem.kept->first, problem.kept->first + problem.kept->count - 1);
  }
  return steps;
}

Verdict check_product(const ProductProblem& problem, NumberStyle style,
                      const Arguments& arguments) {
  const Polynomial given = read_answer_polynomial(arguments);
  const ProductAnswer answer =
      solve(problem, product_method(arguments.algorithm()), arguments.threads());
  style.resolution = answer.resolution;
  return check_polynomial(
      arguments, given,
      {.expected = answer.polynomial,
       .modulus = problem.modulus,
       .style = style,
       .slips = product_slips(problem, given, answer.polynomial, arguments.has("correlate"))});
}

}  // namespace fftcore::app
