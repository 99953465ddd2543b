#include "topics/polymul/problem.hpp"

#include <bit>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"
#include "topics/algebra.hpp"
#include "topics/polymul/summands.hpp"

namespace fftcore::exercises {
namespace {

using textbook::Values;

Values worked_product(const Values& a, const Values& b, const ProductProblem& problem,
                      Steps& steps) {
  if (problem.method == ProductMethod::karatsuba) return karatsuba_product(a, b, steps);
  if (problem.method == ProductMethod::blocks) return block_product(a, b, steps);
  if (problem.method != ProductMethod::fft) return schoolbook_product(a, b, steps);
  std::optional<textbook::Value> root;
  if (problem.root) root = textbook::Value::residue(*problem.root, *problem.modulus);
  return fft_product_with(a, b, root, problem.sign, steps);
}

Values worked_product(const std::vector<Polynomial>& factors, const ProductProblem& problem,
                      Steps& steps) {
  textbook::limits::factors.require(factors.size());
  Values product = to_values(factors.front(), problem.modulus);
  for (const Polynomial& factor : std::span(factors).subspan(1)) {
    product = worked_product(product, to_values(factor, problem.modulus), problem, steps);
  }
  return product;
}

Values worked_expansion(const ProductProblem& problem, Steps& steps) {
  Values whole = to_values(problem.factors.front(), problem.modulus), sum{0};
  const std::vector<Summand> summands = summands_of(problem.written, problem);
  Steps working = steps;
  std::string formula;
  bool multiplies = false;
  for (const auto& [negated, factors] : summands) {
    const Values product = worked_product(factors, problem, working);
    sum = negated ? sum - product : sum + product;
    formula += formula.empty() ? (negated ? "-" : "") : (negated ? " - " : " + ");
    formula += filled("{t}", expression(product));
    multiplies |= factors.size() > 1;
  }
  // The grammar has the last word on what the text means.
  if (!multiplies || !(trimmed(sum) == trimmed(whole))) {
    steps.say(
        "As it is read, the polynomial becomes ${}$. For the steps of a product, give its factors "
        "as operands.",
        expression(whole));
    return whole;
  }
  steps = std::move(working);
  if (summands.size() > 1 || summands[0].negated) {
    steps.heading("Collect like powers");
    steps.show("{} = {}", formula, expression(sum));
  }
  return whole;
}

std::vector<ListSlip> product_slips(const ProductProblem& problem, const Polynomial& given,
                                    const Polynomial& expected, const Context& context) {
  // What the problem gives after a change to it.
  const auto slip_by = [&](std::string what, const std::function<void(ProductProblem&)>& change) {
    return ListSlip{std::move(what), [&problem, &context, change] {
                      ProductProblem changed = problem;
                      changed.method = ProductMethod::automatic;
                      changed.threads = 1;
                      change(changed);
                      return dense(solve(std::move(changed), context).polynomial, context);
                    }};
  };
  std::vector<ListSlip> slips;
  const std::uint64_t length = expected.length(), padded = std::bit_ceil(length);
  for (const std::uint64_t n : {given.length(), std::bit_ceil(given.length())}) {
    if (n >= length || n < 2 || problem.shape.kept) continue;
    slips.push_back(
        slip_by(textbook::filled(
                    "wrap-around from too little padding: {} points cannot hold {} coefficients", n,
                    length),
                [n](ProductProblem& changed) { changed.shape.cyclic = n; }));
  }
  for (const std::uint64_t n : {length, padded, 2 * padded}) {
    slips.push_back({textbook::filled("a missing 1/n: every value is {} times too large", n),
                     [&, n] { return scaled(dense(expected, context), n, problem.modulus); }});
  }
  slips.push_back({"the inverse transform used the same sign as the forward one",
                   [&, padded] { return negated_indices(dense(expected, context), padded); }});
  if (problem.factors.size() > 1) {
    slips.push_back(
        slip_by(problem.correlates ? "B is not reversed: this is the convolution"
                                   : "B is taken in reversed order",
                [&](ProductProblem& changed) { reverse_dense(changed.factors[1], context); }));
  }
  if (problem.shape.cyclic) {
    slips.push_back(slip_by(
        problem.shape.is_negacyclic
            ? "the terms that wrap around keep their sign: this is the cyclic product"
            : "the terms that wrap around change their sign: this is the negacyclic product",
        [](ProductProblem& changed) {
          changed.shape.is_negacyclic = !changed.shape.is_negacyclic;
        }));
  }
  if (problem.shape.cyclic || problem.shape.kept) {
    slips.push_back(
        slip_by("this is the whole product", [](ProductProblem& changed) { changed.shape = {}; }));
  }
  return slips;
}

}  // namespace

Steps explain(const ProductProblem& problem, const Context& /*context*/) {
  textbook::Steps steps = opening_steps(problem.modulus, problem.variable);
  if (problem.correlates) steps.say("A correlation is the product with $B$ reversed.");
  const Values product = problem.factors.size() == 1
                             ? worked_expansion(problem, steps)
                             : worked_product(problem.factors, problem, steps);
  if (problem.shape.cyclic)
    wrap(product, *problem.shape.cyclic, problem.shape.is_negacyclic ? -1 : 1, steps);
  if (problem.shape.kept) {
    steps.say("Mode {} keeps the coefficients from $c_{}$ to $c_{}$.", name_of(problem.mode),
              problem.shape.kept->first, problem.shape.kept->first + problem.shape.kept->count - 1);
  }
  return steps;
}

Verdict check(const ProductProblem& problem, const Operand& answer, const Context& context) {
  const ProductAnswer right = solve(problem, context);
  return judge_answer(
      answer, {problem.modulus, true, problem.descending}, [&](const GivenValue& value) {
        const Polynomial given = parse_answer_polynomial(value, problem);
        return check_polynomial(given,
                                {.expected = right.polynomial,
                                 .style = {problem.digits, right.resolution},
                                 .slips = product_slips(problem, given, right.polynomial, context),
                                 .written = WrittenDecimals(value)},
                                problem, context);
      });
}

}  // namespace fftcore::exercises
