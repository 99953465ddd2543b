#include <utility>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "frame/terminal.hpp"
#include "numbers/limits.hpp"
#include "topics/polycalc/problem.hpp"

namespace fftcore::app {
namespace {

CalcProblem read_problem(Calculation calculation, const Arguments& arguments) {
  CalcProblem problem{polynomial_options(arguments), calculation};
  const bool is_series = calculation == Calculation::inverse;
  if (is_series && !arguments.has("terms")) throw Error("the length is missing: add --terms N");
  problem.terms = arguments.unsigned_value(is_series ? "terms" : "size", 1, most_terms).value_or(0);
  problem.sign = arguments.choice("sign") == "-1" ? -1 : +1;
  problem.root = integer_option(arguments, "root");
  problem.method = arguments.choice("algorithm", AlgebraMethod::automatic);
  Operand extra;
  if (const auto at = arguments.value("at")) extra = value_or_file(*at);
  if (const auto leading = arguments.value("leading"))
    extra = as_operand(value_source(*leading, process_context(), "--leading"));
  read_operands(problem, operands_of(arguments), extra);
  problem.threads = arguments.threads();
  problem.digits = number_style(arguments, problem.floating).digits;
  if (problem.gives_values() && arguments.format() == "expr")
    throw Error("--at gives values, which --format expr cannot print");
  return problem;
}

CalcAnswer compute(CalcProblem problem, const Arguments& arguments) {
  const Progress progress(arguments.command());
  return solve(std::move(problem), process_context());
}

void print_values(const Numbers& values, const NumberStyle& style, const Arguments& arguments,
                  Output& output) {
  if (arguments.wants_json()) {
    JsonWriter json(output);
    write_json_array(json.open_object().key("values"), values, style);
    return json.finish();
  }
  write_numbers(output, values, ' ', style);
  output << '\n';
}

void print_polynomials(CalcAnswer answer, const NumberStyle& style, const Arguments& arguments,
                       Output& output) {
  const PolynomialFormat format = polynomial_format(arguments, answer.result.is_expression());
  const bool descending = arguments.has("descending");
  if (format != PolynomialFormat::json || !answer.remainder) {
    const auto print = [&](Polynomial& polynomial) {
      write_polynomial(output, std::move(polynomial), format, descending, style, process_context());
    };
    print(answer.result);
    if (answer.remainder) print(*answer.remainder);
    return;
  }
  JsonWriter json(output);
  json.open_object().member("order", descending ? "descending" : "ascending");
  for (const auto& [name, part] :
       {std::pair{"quotient", &answer.result}, {"remainder", &*answer.remainder}}) {
    if (descending) part->coefficients.reverse();
    write_json_array(json.key(name), part->coefficients, style);
  }
  json.finish();
}

int run(Calculation calculation, const Arguments& arguments, Output& output) {
  CalcProblem problem = read_problem(calculation, arguments);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const bool gives_values = problem.gives_values(), is_transform = problem.is_transform();
  NumberStyle style = number_style(arguments, problem.floating);
  CalcAnswer answer = compute(std::move(problem), arguments);
  record_algorithm(answer.algorithm);
  if (is_transform)
    style.resolution = resolution_of_largest(answer.result.coefficients, style.digits);
  if (gives_values) {
    print_values(answer.result.coefficients, style, arguments, output);
  } else {
    print_polynomials(std::move(answer), style, arguments, output);
  }
  return 0;
}

/// `command`, taking from `least` to `most` operands and running the calculation.
template <Calculation calculation>
Command calculating(std::size_t least, std::size_t most, Command command) {
  command.min_operands = least;
  command.max_operands = most;
  command.run = [](const Arguments& arguments, Output& output) {
    return run(calculation, arguments, output);
  };
  return command;
}

std::vector<Command> subcommands() {
  using enum Calculation;
  const std::vector<Option> transform_options = {
      {.name = "sign",
       .value = "S",
       .help = "the sign of the exponent of w; -1 is NumPy's and FFTW's",
       .choices = {"+1", "1", "-1"}},
      {.name = "size", .value = "N", .help = "pad with zeros to N terms"},
      {.name = "root",
       .value = "W",
       .help = "with --mod, the root of order n (default: a power of the least primitive root)"}};
  const std::vector<std::string_view> value_formats = {"text", "list", "json"};
  return {
      calculating<add>(2, 2,
                       {.name = "add",
                        .summary = "the sum of two polynomials",
                        .usage = {"A B"},
                        .examples = {{"polycalc add 'x^2+1' '2x-3'", "x^2 + 2x - 2"}}}),
      calculating<sub>(2, 2,
                       {.name = "sub",
                        .summary = "the difference of two polynomials",
                        .usage = {"A B"},
                        .examples = {{"polycalc sub '1 2 3' '1 1'", "0 1 3"}}}),
      calculating<eval>(2, 2,
                        {.name = "eval",
                         .summary = "the values of a polynomial at points",
                         .usage = {"A XS"},
                         .examples = {{"polycalc eval '2x^2-3x+4' '0 1 -1'", "4 3 9"}},
                         .algorithms = {"auto", "horner", "estrin", "tree"},
                         .formats = value_formats}),
      calculating<interpolate>(
          1, 2,
          {.name = "interpolate",
           .summary = "the n coefficients of the polynomial through n points",
           .usage = {"XS YS", "POINTS"},
           .description = "POINTS has a row `x y` for each point. In a wider table x is the column "
                          "of that name or the first, and --column names y.",
           .examples = {{"polycalc interpolate '0 1 -1' '4 3 9'", "4 -3 2"},
                        {"polycalc interpolate '(0,4) (1,3) (-1,9)' --at 2", "6"}},
           .options = {{.name = "at",
                        .value = "XS",
                        .help = "print its values at XS instead, by the barycentric formula"}},
           .algorithms = {"auto", "lagrange", "vandermonde", "tree"}}),
      calculating<from_roots>(1, 1,
                              {.name = "from-roots",
                               .summary = "C times the product of (x - r) over the roots r",
                               .usage = {"RS [--leading C]"},
                               .examples = {{"polycalc from-roots '1 -2' --leading 3", "-6 3 3"}},
                               .options = {{.name = "leading",
                                            .value = "C",
                                            .help = "the leading coefficient (default: 1)"}},
                               .algorithms = {"auto", "schoolbook", "tree"}}),
      calculating<divide>(2, 2,
                          {.name = "divide",
                           .summary = "the quotient and the remainder, a line each",
                           .usage = {"A B"},
                           .examples = {{"polycalc divide 'x^3-1' 'x-2'", "x^2 + 2x + 4, and 7"}},
                           .algorithms = {"auto", "schoolbook", "newton"}}),
      calculating<inverse>(
          1, 1,
          {.name = "inverse",
           .summary = "the power series 1/A",
           .usage = {"A --terms N"},
           .examples = {{"polycalc inverse '1 -1 -1' --terms 8", "1 1 2 3 5 8 13 21"}},
           .options = {{.name = "terms", .value = "N", .help = "how many coefficients"}},
           .algorithms = {"auto", "schoolbook", "newton"}}),
      calculating<fft>(
          1, 1,
          {.name = "fft",
           .summary = "the values of A at the n powers of w = e^(+2 pi i/n)",
           .usage = {"A"},
           .description = "Any n will do. Without --mod the values are floating, and are printed "
                          "to 12 significant digits of the largest.",
           .examples = {{"polycalc fft '1 2 3 4'", "10 -2-2i -2 -2+2i"},
                        {"polycalc fft --mod 17 --root 4 '1 2 3 4'", "10 7 15 6"}},
           .options = transform_options,
           .algorithms = {"auto", "fft"},
           .formats = value_formats}),
      calculating<ifft>(1, 1,
                        {.name = "ifft",
                         .summary = "the coefficients from those values, with the factor 1/n",
                         .usage = {"VALUES"},
                         .examples = {{"polycalc ifft '10 -2-2i -2 -2+2i'", "1 2 3 4"}},
                         .options = transform_options,
                         .algorithms = {"auto", "fft"}}),
  };
}

}  // namespace

Command program_command() {
  return {
      .name = "polycalc",
      .summary = "evaluate, interpolate, divide and transform polynomials, exactly",
      .description =
          "Each operand is a value, a file, or - for standard input. A polynomial is a list of "
          "coefficients, lowest degree first, or an expression in one letter; the result is an "
          "expression if an operand was one. Numbers are integers of any size, fractions or "
          "decimals. Results are exact unless a number is complex, or fft or ifft has no --mod.",
      .examples = {{"polycalc eval '2x^2-3x+4' '0 1 -1'", "4 3 9"},
                   {"polycalc interpolate '0 1 2' '0 1 3'", "0 1/2 1/2"},
                   {"polycalc divide 'x^3-1' 'x-2'", "x^2 + 2x + 4, and 7"},
                   {"polycalc inverse a.txt --terms 500000 --mod 998244353", "a long series"},
                   {"polycalc fft '1 2 3 4'", "10 -2-2i -2 -2+2i"}},
      .options = with_list_options(
          {{.name = "mod", .value = "P", .help = "work modulo P, like 998244353 or 10^9+7"},
           {.name = "descending",
            .help = "read and print coefficients from the highest degree down"},
           digits_option()}),
      .formats = {"text", "list", "expr", "json"},
      .subcommands = subcommands()};
}

}  // namespace fftcore::app
