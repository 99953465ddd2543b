#include <utility>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "topics/polymul/problem.hpp"

namespace fftcore::app {
namespace {

// An exact product does not depend on its root, so only the steps take one.
void read_root(ProductProblem& problem, const Arguments& arguments) {
  if (!arguments.has("root") && !arguments.has("sign")) return;
  if (!arguments.has("explain") || problem.method != ProductMethod::fft)
    throw Error("--root and --sign choose the root of the steps; add --explain --algorithm fft");
  problem.sign = arguments.choice("sign") == "-1" ? -1 : +1;
  problem.root = integer_option(arguments, "root");
  if (problem.root && !problem.modulus)
    throw Error("--root needs --mod; --sign chooses between the complex roots");
}

ProductProblem read_problem(const Arguments& arguments) {
  const ConvolutionMode mode = arguments.choice("mode", ConvolutionMode::full);
  const bool is_full = mode == ConvolutionMode::full, correlates = arguments.has("correlate");
  const bool is_negacyclic = arguments.has("negacyclic");
  const char* wrap = is_negacyclic ? "negacyclic" : "cyclic";
  arguments.forbid_together("cyclic", "negacyclic");
  if (!is_full) arguments.forbid_together("mode", wrap);
  if (arguments.operands().size() != 2 && (correlates || !is_full)) {
    throw Error((is_full ? "--correlate" : "--mode " + std::string(name_of(mode))) +
                " takes two operands");
  }
  ProductProblem problem{polynomial_options(arguments), mode, correlates};
  problem.shape.cyclic = arguments.unsigned_value(wrap, 1, internal::largest_exponent);
  problem.shape.is_negacyclic = is_negacyclic;
  problem.method = arguments.choice("algorithm", ProductMethod::automatic);
  read_root(problem, arguments);
  read_operands(problem, operands_of(arguments));
  problem.threads = arguments.threads();
  problem.digits = number_style(arguments, problem.floating).digits;
  return problem;
}

int run(const Arguments& arguments, Output& output) {
  ProductProblem problem = read_problem(arguments);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  NumberStyle style = number_style(arguments, problem.floating);
  ProductAnswer answer = solve(std::move(problem), process_context());
  record_algorithm(name_of(answer.method));
  // Whoever asks for more digits than a double surely has wants it as it is.
  if (style.digits <= 15) style.resolution = answer.resolution;
  const PolynomialFormat format = polynomial_format(arguments, answer.polynomial.is_expression());
  write_polynomial(output, std::move(answer.polynomial), format, arguments.has("descending"), style,
                   process_context());
  return 0;
}

}  // namespace

Command program_command() {
  return {
      .name = "polymul",
      .summary = "multiply polynomials, or convolve lists, exactly",
      .usage = {"A B [C...]", "A"},
      .description =
          "Each operand is a value, a file, or - for standard input. It holds a list of "
          "coefficients, lowest degree first, or an expression in one letter. Coefficients are "
          "integers of any size, fractions or decimals, and the product is exact unless --float "
          "is given or a coefficient is complex.\n\n"
          "Lists of n and m terms give n + m - 1 terms, zeros kept. The result is an expression "
          "if any operand was one. A single operand is multiplied out.",
      .examples = {{"polymul '2x^2 - 3x + 4' '3x^2 + x - 5'", "6x^4 - 7x^3 - x^2 + 19x - 20"},
                   {"polymul '4 -3 2' '-5 1 3'", "-20 19 -1 -7 6"},
                   {"polymul '(x+1)^2(x-2)'", "x^3 - 3x - 2"},
                   {"polymul a.txt b.txt --mod 998244353 -o product.txt",
                    "two files of coefficients, modulo a prime"},
                   {"polymul prices.csv '1/3 1/3 1/3' --column close --mode valid --float",
                    "the moving average of a table's column"}},
      .options = with_list_options(
          {{.name = "mod", .value = "M", .help = "work modulo M, like 998244353, 10^9+7 or 2^64"},
           {.name = "float", .help = "work in floating point"},
           digits_option(),
           {.name = "descending", .help = "read and print lists from the highest degree down"},
           {.name = "correlate", .help = "reverse B first"},
           {.name = "mode",
            .value = "MODE",
            .help = "the terms to keep, as in scipy.signal.convolve",
            .choices = all_names<ConvolutionMode>()},
           {.name = "cyclic", .value = "N", .help = "wrap the product around to N terms"},
           {.name = "negacyclic", .value = "N", .help = "the product modulo x^N + 1, as N terms"},
           {.name = "root",
            .value = "W",
            .help = "the root of unity for --explain --algorithm fft --mod M"},
           {.name = "sign",
            .value = "S",
            .help = "the sign of the root's exponent in those steps",
            .choices = {"+1", "1", "-1"}}}),
      .algorithms = all_names<ProductMethod>(),
      .formats = {"text", "list", "expr", "json"},
      .min_operands = 1,
      .run = run};
}

}  // namespace fftcore::app
