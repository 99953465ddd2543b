#include <utility>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "topics/matmul/problem.hpp"

namespace fftcore::app {
namespace {

void print_json(const Matrix<Numbers>& matrix, const NumberStyle& style, Output& output) {
  JsonWriter json(output);
  json.open_object().member("rows", matrix.rows).member("columns", matrix.columns);
  json.key("matrix").open_array();
  for (std::size_t row = 0; row < matrix.rows; ++row)
    write_json_array(json, matrix.cells, style, row * matrix.columns, matrix.columns);
  json.finish();
}

void print_text(const Matrix<Numbers>& matrix, const NumberStyle& style, Output& output) {
  for (std::size_t row = 0; row < matrix.rows; ++row) {
    write_numbers(output, matrix.cells, ' ', style, row * matrix.columns, matrix.columns);
    output << '\n';
  }
}

int run(const Arguments& arguments, Output& output) {
  MatrixProblem problem{polynomial_options(arguments),
                        arguments.choice("algorithm", MatrixMethod::automatic)};
  problem.exponent = integer_option(arguments, "power");
  if (problem.exponent && *problem.exponent < 0) throw Error("--power must be at least 0");
  if (problem.exponent.has_value() != (arguments.operands().size() == 1)) {
    throw Error(problem.exponent
                    ? "--power takes one matrix"
                    : "too few operands: expected A B [C...], or A --power K; see matmul --help");
  }
  read_operands(problem, operands_of(arguments));
  problem.threads = arguments.threads();
  const NumberStyle style = number_style(arguments, problem.floating());
  problem.digits = style.digits;
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const MatrixAnswer answer = solve(std::move(problem), process_context());
  record_algorithm(name_of(answer.method));
  (arguments.wants_json() ? print_json : print_text)(answer, style, output);
  return 0;
}

}  // namespace

Command program_command() {
  return {
      .name = "matmul",
      .summary = "multiply matrices, exactly",
      .usage = {"A B [C...]", "A --power K"},
      .description =
          "Each operand is a value, a file with a row a line, or - for standard input. Cells are "
          "integers of any size, fractions or decimals, and the product is exact unless --float is "
          "given or a cell is complex. It prints a row a line.",
      .examples = {{"matmul '1 2; 3 4' '5 6; 7 8'", "19 22, and 43 50"},
                   {"matmul '[[1,2],[3,4]]' '1/2; 1/3'", "a matrix times a column"},
                   {"matmul '1 1; 1 0' --power 10", "89 55, and 55 34"},
                   {"matmul a.csv b.csv --mod 998244353 -o c.txt", "two files, modulo a prime"}},
      .options = with_row_options(
          {{.name = "power",
            .value = "K",
            .help = "raise one square matrix to the power K, of any size"},
           {.name = "mod", .value = "M", .help = "work modulo M, like 998244353, 10^9+7 or 2^64"},
           {.name = "float", .help = "work in floating point"},
           digits_option(),
           {.name = "counted", .help = "each matrix starts with its numbers of rows and columns"}}),
      .algorithms = all_names<MatrixMethod>(),
      .min_operands = 1,
      .run = run};
}

}  // namespace fftcore::app
