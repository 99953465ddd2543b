#include <utility>

#include "common/error.hpp"
#include "common/print.hpp"
#include "common/program.hpp"
#include "common/terminal.hpp"
#include "polymul/exercise.hpp"
#include "polymul/problem.hpp"
#include "polymul/solve.hpp"

namespace fftcore::app {
namespace {

ProductAnswer compute(ProductProblem problem, const Arguments& arguments) {
  const Progress progress("multiplying");
  ProductAnswer answer =
      solve(std::move(problem), product_method(arguments.algorithm()), arguments.threads());
  record_stat("algorithm", method_name(answer.method));
  return answer;
}

void print(ProductAnswer answer, NumberStyle style, const Arguments& arguments, Output& output) {
  // Whoever asks for more digits than a double surely has wants it as it is.
  if (style.digits <= 15) style.resolution = answer.resolution;
  const PolynomialFormat format = polynomial_format(arguments, answer.polynomial.is_expression());
  write_polynomial(output, std::move(answer.polynomial), format, arguments.has("descending"),
                   style);
}

int run(const Arguments& arguments, Output& output) {
  NumberStyle style;
  style.digits = static_cast<int>(arguments.unsigned_value("digits", 1, 17).value_or(style.digits));
  ProductProblem problem = read_problem(arguments);
  if (arguments.has("digits") && !problem.floating) throw Error("--digits needs --float");
  if (arguments.has("explain")) write_steps(output, arguments, explain_product(problem, arguments));
  if (arguments.has("check")) {
    return write_verdict(output, arguments, check_product(problem, style, arguments));
  }
  print(compute(std::move(problem), arguments), style, arguments, output);
  return 0;
}

Command command() {
  return {
      .name = "polymul",
      .summary = "multiply polynomials, or convolve lists, exactly",
      .usage = {"A B [C...]"},
      .description =
          "Each operand is a value, a file, or - for standard input. It holds a list of "
          "coefficients, lowest degree first, or an expression in one letter. Coefficients are "
          "integers of any size, fractions or decimals, and the product is exact unless --float "
          "is given or a coefficient is complex.\n\n"
          "Lists of n and m terms give n + m - 1 terms, zeros kept. The result is an expression "
          "if any operand was one.",
      .examples = {{"polymul '2x^2 - 3x + 4' '3x^2 + x - 5'", "6x^4 - 7x^3 - x^2 + 19x - 20"},
                   {"polymul '4 -3 2' '-5 1 3'", "-20 19 -1 -7 6"},
                   {"polymul a.txt b.txt --mod 998244353 -o product.txt",
                    "two files of coefficients, modulo a prime"},
                   {"polymul prices.csv '1/3 1/3 1/3' --column close --mode valid --float",
                    "the moving average of a table's column"}},
      .options = with_list_options(
          {{.name = "mod", .value = "M", .help = "work modulo M, like 998244353, 10^9+7 or 2^64"},
           {.name = "float", .help = "work in floating point"},
           {.name = "digits",
            .value = "N",
            .help = "significant digits of floating values, from 1 to 17 (default: 12)"},
           {.name = "descending", .help = "read and print lists from the highest degree down"},
           {.name = "correlate", .help = "reverse B first"},
           {.name = "mode",
            .value = "MODE",
            .help = "the terms to keep, as in scipy.signal.convolve",
            .choices = {"full", "same", "valid"}},
           {.name = "cyclic", .value = "N", .help = "wrap the product around to N terms"}}),
      .algorithms = {"auto", "schoolbook", "karatsuba", "fft", "blocks"},
      .formats = {"text", "list", "expr", "json"},
      .min_operands = 2,
      .run = run};
}

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) {
  return run_program(with_exercises(fftcore::app::command()), argc, argv);
}
