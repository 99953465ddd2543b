#include "topics/matmul/problem.hpp"

#include <algorithm>

#include "methods/limits.hpp"
#include "topics/algebra.hpp"

namespace fftcore::exercises {
namespace {

textbook::Matrix to_matrix(const Rows& rows, const std::optional<mpz_class>& modulus) {
  textbook::limits::matrix_side.require(std::max(rows.height(), rows.width));
  const textbook::Values cells = to_values(rows.cells, modulus);
  textbook::Matrix matrix(rows.height());
  for (std::size_t k = 0; k < cells.size(); ++k) matrix[k / rows.width].push_back(cells[k]);
  return matrix;
}

Rows transposed(const Rows& rows) {
  const std::size_t height = rows.height();
  const auto source = [&](std::size_t k) { return k % height * rows.width + k / height; };
  return {.cells = picked(rows.cells, rows.cells.size(), source),
          .width = height,
          .lines = std::vector<std::size_t>(rows.width)};
}

/// The slips in a power, or in a product of more than two factors.
std::vector<ListSlip> chain_slips(const MatrixProblem& problem, const Context& context) {
  std::vector<ListSlip> slips;
  const auto slip = [&](const char* what, const std::function<void(MatrixProblem&)>& change) {
    slips.push_back({what, [&problem, &context, change] {
                       MatrixProblem changed = problem;
                       change(changed);
                       return solve(std::move(changed), context).cells;
                     }});
  };
  const std::size_t side = problem.factors[0].height();
  if (problem.exponent) {
    slip("this is the next power", [](MatrixProblem& changed) { ++*changed.exponent; });
    if (*problem.exponent > 0)
      slip("this is the power before", [](MatrixProblem& changed) { --*changed.exponent; });
  } else if (problem.factors.size() > 2 &&
             std::ranges::all_of(problem.factors,
                                 [&](const Rows& rows) { return rows.width == side; })) {
    slip("the factors are in the other order",
         [](MatrixProblem& changed) { std::ranges::reverse(changed.factors); });
  }
  return slips;
}

Verdict check_matrix(const MatrixProblem& problem, const GivenValue& value,
                     const Context& context) {
  const Rows &a = problem.factors.front(), &b = problem.factors.back();
  const Rows given = parse_rows(value.source, problem.domain, {.comma = value.comma});
  MatrixProblem plain = problem;
  plain.method = MatrixMethod::automatic;
  const auto product = [&](std::vector<Rows> factors) {
    plain.factors = std::move(factors);
    return solve(plain, context).cells;
  };

  const auto place = [&](std::size_t k) {
    return filled("the cell in row {}, column {}", k / b.width + 1, k % b.width + 1);
  };
  const ListCheck list{given.cells,           place, problem.modulus, false, {problem.digits},
                       WrittenDecimals(value)};
  const auto gives = [&](const Rows& left, const Rows& right) {
    return left.width == right.height() && given.height() == left.height() &&
           given.width == right.width && list.matches(product({left, right}));
  };

  Verdict verdict = given.height() == a.height() && given.width == b.width
                        ? list.verdict(product(problem.factors), chain_slips(problem, context))
                        : wrong(should_be("the shape", filled("{}×{}", a.height(), b.width),
                                          filled("{}×{}", given.height(), given.width)));
  if (verdict.difference.empty() || !verdict.slip.empty()) return verdict;
  if (problem.exponent ? *problem.exponent != 2 : problem.factors.size() > 2) return verdict;
  plain.exponent.reset();  // a square has the slips of a product
  const auto is_cell_by_cell = [&] {
    const std::size_t count = a.cells.size();
    if (problem.floating() || a.width != b.width || count != b.cells.size()) return false;
    std::vector<mpq_class> cells;
    for (std::size_t k = 0; k < count; ++k) cells.emplace_back(a.cells.exact[k] * b.cells.exact[k]);
    return list.matches(scaled({to_rational_list(cells)}, 1, problem.modulus));
  };
  return wrong(
      verdict.difference,
      {{"the factors are in the other order: this is B times A", [&] { return gives(b, a); }},
       {"the product is transposed", [&] { return gives(transposed(b), transposed(a)); }},
       {"the rows of A are multiplied by the rows of B", [&] { return gives(a, transposed(b)); }},
       {"the columns of A are multiplied by the columns of B",
        [&] { return gives(transposed(a), b); }},
       {"the matrices are multiplied cell by cell", is_cell_by_cell}});
}

// Of `C_12`, `c_{1,2}` or `C[1][2]`, counted row after row.
std::optional<std::size_t> cell_in(std::string_view label, std::size_t width) {
  std::vector<std::string> numbers = numbers_in(label);
  if (numbers.size() == 1 && numbers[0].size() == 2) {
    numbers = {numbers[0].substr(0, 1), numbers[0].substr(1)};
  }
  if (numbers.size() != 2) return {};
  const std::size_t row = std::stoul(numbers[0]), column = std::stoul(numbers[1]);
  if (row == 0 || column == 0 || column > width) return {};
  return (row - 1) * width + column - 1;
}

// The user's own B may be the first operand, so this is not called wrong.
void warn_of_other_order(const Source& label) {
  std::string letters(label.text);
  std::erase_if(letters, [](char c) { return c < 'A' || c > 'Z'; });
  if (letters != "BA") return;
  label.context->warn({},
                      "--check: the label says BA, but the answer is judged as AB, the first "
                      "operand times the second");
}

}  // namespace

Steps explain(const MatrixProblem& problem, const Context& /*context*/) {
  textbook::Steps steps = opening_steps(problem.modulus);
  textbook::limits::factors.require(problem.factors.size());
  textbook::MatrixProduct product = textbook::schoolbook_product;
  if (problem.method == MatrixMethod::strassen) product = textbook::strassen_product;
  textbook::Matrix result = to_matrix(problem.factors[0], problem.modulus);
  if (problem.exponent) textbook::matrix_power(result, *problem.exponent, product, steps);
  for (std::size_t k = 1; k < problem.factors.size(); ++k) {
    if (k > 1) steps.say("Take that product as $A$, and matrix {} as $B$.", k + 1);
    result = product(result, to_matrix(problem.factors[k], problem.modulus), steps);
  }
  return steps;
}

Verdict check(const MatrixProblem& problem, const Operand& answer, const Context& context) {
  const std::size_t width = problem.factors.back().width;
  const AnswerForm form{.modulus = problem.modulus,
                        .has_items = true,
                        .index_of = [&](std::string_view label) { return cell_in(label, width); },
                        .row_length = width,
                        .vet_label = warn_of_other_order};
  return judge_answer(
      answer, form, [&](const GivenValue& value) { return check_matrix(problem, value, context); });
}

}  // namespace fftcore::exercises
