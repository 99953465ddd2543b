#include <utility>

#include "common/error.hpp"
#include "common/print.hpp"
#include "common/program.hpp"
#include "common/terminal.hpp"
#include "matmul/exercise.hpp"
#include "matmul/problem.hpp"
#include "matmul/solve.hpp"

namespace fftcore::app {
namespace {

Matrix<Numbers> compute(MatrixProblem problem, const Arguments& arguments) {
  const Progress progress("multiplying");
  MatrixMethod used = MatrixMethod::schoolbook;
  MatrixOptions options{.threads = arguments.threads(), .method_used = &used};
  if (arguments.algorithm() == "schoolbook") options.method = MatrixMethod::schoolbook;
  if (arguments.algorithm() == "strassen") options.method = MatrixMethod::strassen;
  Matrix<Numbers> product = solve(std::move(problem), options);
  record_stat("algorithm", used == MatrixMethod::strassen ? "strassen" : "schoolbook");
  return product;
}

void print(const Matrix<Numbers>& matrix, const NumberStyle& style, Output& output) {
  if (style.json) {
    output << R"({"rows":)" << matrix.rows << R"(,"columns":)" << matrix.columns
           << R"(,"matrix":[)";
  }
  for (std::size_t row = 0; row < matrix.rows; ++row) {
    if (style.json) output << (row == 0 ? "[" : ",[");
    write_numbers(output, matrix.cells, style.json ? ',' : ' ', style, row * matrix.columns,
                  matrix.columns);
    output << (style.json ? ']' : '\n');
  }
  if (style.json) output << "]}\n";
}

int run(const Arguments& arguments, Output& output) {
  NumberStyle style{.json = arguments.format() == "json"};
  style.digits = static_cast<int>(arguments.unsigned_value("digits", 1, 17).value_or(style.digits));
  MatrixProblem problem = read_problem(arguments);
  if (arguments.has("digits") && !problem.floating()) throw Error("--digits needs --float");
  if (arguments.has("explain")) write_steps(output, arguments, explain_product(problem, arguments));
  if (arguments.has("check"))
    return write_verdict(output, arguments, check_product(problem, style, arguments));
  print(compute(std::move(problem), arguments), style, output);
  return 0;
}

Command command() {
  return {
      .name = "matmul",
      .summary = "multiply matrices, exactly",
      .usage = {"A B"},
      .description =
          "Each operand is a value, a file with a row a line, or - for standard input. Cells are "
          "integers of any size, fractions or decimals, and the product is exact unless --float is "
          "given or a cell is complex. It prints a row a line.",
      .examples = {{"matmul '1 2; 3 4' '5 6; 7 8'", "19 22, and 43 50"},
                   {"matmul '[[1,2],[3,4]]' '1/2; 1/3'", "a matrix times a column"},
                   {"matmul a.csv b.csv --mod 998244353 -o c.txt", "two files, modulo a prime"}},
      .options = with_row_options(
          {{.name = "mod", .value = "M", .help = "work modulo M, like 998244353, 10^9+7 or 2^64"},
           {.name = "float", .help = "work in floating point"},
           {.name = "digits",
            .value = "N",
            .help = "significant digits of floating values, from 1 to 17 (default: 12)"},
           {.name = "counted", .help = "each matrix starts with its numbers of rows and columns"}}),
      .algorithms = {"auto", "schoolbook", "strassen"},
      .min_operands = 2,
      .max_operands = 2,
      .run = run};
}

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) {
  return run_program(with_exercises(fftcore::app::command()), argc, argv);
}
