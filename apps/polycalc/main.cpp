#include <utility>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "frame/terminal.hpp"
#include "numbers/limits.hpp"
#include "topics/polycalc/problem.hpp"

namespace fftcore::app {
namespace {

mpz_class read_index(const Arguments& arguments) {
  const std::optional<mpz_class> index = integer_option(arguments, "at");
  if (!index) throw Error("the term is missing: add --at N");
  if (*index < 0) throw Error("--at must be at least 0");
  return *index;
}

bool needs_terms(Calculation calculation) {
  using enum Calculation;
  return calculation == inverse || calculation == log || calculation == exp ||
         calculation == sqrt || calculation == revert || calculation == subset_sums;
}

CalcProblem read_problem(Calculation calculation, const Arguments& arguments) {
  if (calculation == Calculation::divide && arguments.has("terms"))
    calculation = Calculation::inverse;
  CalcProblem problem{polynomial_options(arguments), calculation};
  if (needs_terms(calculation) && !arguments.has("terms"))
    throw Error("the length is missing: add --terms N");
  problem.terms = arguments.unsigned_value(problem.is_transform() ? "size" : "terms", 1, most_terms)
                      .value_or(0);
  if (calculation >= Calculation::recurrence && problem.descending)
    throw Error("--descending is for polynomials, and a sequence always starts at its first term");
  problem.repeats = arguments.has("repeat");
  problem.sign = arguments.choice("sign") == "-1" ? -1 : +1;
  if (arguments.has("root") && !problem.modulus)
    throw Error("--root needs --mod; --sign chooses between the complex roots");
  problem.root = integer_option(arguments, "root");
  problem.method = arguments.choice("algorithm", AlgebraMethod::automatic);
  Operand extra;
  if (calculation == Calculation::recurrence) {
    problem.index = read_index(arguments);
  } else if (const auto at = arguments.value("at")) {
    extra = value_or_file(*at);
  }
  if (const auto leading = arguments.value("leading"))
    extra = as_operand(value_source(*leading, process_context(), "--leading"));
  read_operands(problem, operands_of(arguments), extra);
  problem.threads = arguments.threads();
  problem.digits = number_style(arguments, problem.floating).digits;
  if (problem.gives_values() && arguments.format() == "expr")
    throw Error("--at gives values, which --format expr cannot print");
  return problem;
}

CalcAnswer compute(CalcProblem problem, const Arguments& arguments, Output& output) {
  try {
    const Progress progress(arguments.command());
    return solve(std::move(problem), process_context());
  } catch (const NoAnswer&) {
    // The steps that say why are finished before the error; a file stays as it was.
    if (arguments.has("explain") && arguments.value("output").value_or("-") == "-") {
      output << (arguments.wants_json() ? "null\n" : "no\n");
      output.commit();
    }
    throw;
  }
}

void print_values(Calculation calculation, const Numbers& values, const NumberStyle& style,
                  const Arguments& arguments, Output& output) {
  if (!arguments.wants_json()) {
    write_numbers(output, values, ' ', style);
    output << '\n';
    return;
  }
  JsonWriter json(output);
  json.open_object();
  if (calculation == Calculation::recurrence) {
    json.key("value").exact([&](Sink& sink) { write_numbers(sink, values, ' ', style); });
  } else {
    write_json_array(json.key(calculation == Calculation::guess ? "rule" : "values"), values,
                     style);
  }
  json.finish();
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
  CalcAnswer answer = compute(std::move(problem), arguments, output);
  record_algorithm(answer.algorithm);
  if (is_transform)
    style.resolution = resolution_of_largest(answer.result.coefficients, style.digits);
  if (gives_values) {
    print_values(calculation, answer.result.coefficients, style, arguments, output);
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

std::vector<std::string_view> value_formats() { return {"text", "list", "json"}; }

std::vector<Command> polynomial_commands() {
  using enum Calculation;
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
                         .formats = value_formats()}),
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
      calculating<divide>(
          2, 2,
          {.name = "divide",
           .summary = "the quotient and the remainder, a line each",
           .usage = {"A B [--terms N]"},
           .examples = {{"polycalc divide 'x^3-1' 'x-2'", "x^2 + 2x + 4, and 7"},
                        {"polycalc divide '0 1' '1 -1 -1' --terms 7", "0 1 1 2 3 5 8"}},
           .options = {{.name = "terms",
                        .value = "N",
                        .help = "print N coefficients of the power series A/B instead"}},
           .algorithms = {"auto", "schoolbook", "newton"}}),
      calculating<gcd>(2, 2,
                       {.name = "gcd",
                        .summary = "the monic greatest common divisor",
                        .usage = {"A B"},
                        .examples = {{"polycalc gcd 'x^4-1' '2x^2+4x+2'", "x + 1"}}}),
      calculating<derivative>(1, 1,
                              {.name = "derivative",
                               .summary = "the derivative of a polynomial",
                               .usage = {"A"},
                               .examples = {{"polycalc derivative 'x^3+x'", "3x^2 + 1"}}}),
      calculating<integral>(1, 1,
                            {.name = "integral",
                             .summary = "the integral of a polynomial, with the constant term 0",
                             .usage = {"A"},
                             .examples = {{"polycalc integral '3x^2+x'", "x^3 + (1/2)x^2"}}}),
      calculating<shift>(2, 2,
                         {.name = "shift",
                          .summary = "the polynomial A(x + C)",
                          .usage = {"A C"},
                          .examples = {{"polycalc shift '0 0 0 1' 2", "8 12 6 1"}}}),
  };
}

std::vector<Command> series_commands() {
  using enum Calculation;
  const std::vector<Option> terms = {
      {.name = "terms", .value = "N", .help = "how many coefficients"}};
  return {
      calculating<pow>(
          2, 2,
          {.name = "pow",
           .summary = "the power A^K, whole or as a series",
           .usage = {"A K [--terms N]"},
           .description =
               "K may have any size. With --terms it may also be negative or a fraction.",
           .examples = {{"polycalc pow x+1 3", "x^3 + 3x^2 + 3x + 1"},
                        {"polycalc pow '1 1' 10^18 --terms 3 --mod 10^9+7", "1 49 1176"},
                        {"polycalc pow '1 -4' -1/2 --terms 5", "1 2 6 20 70"}},
           .options = terms}),
      calculating<compose>(2, 2,
                           {.name = "compose",
                            .summary = "A(B(x)), whole or as a series",
                            .usage = {"A B [--terms N]"},
                            .examples = {{"polycalc compose x^2+1 x-1", "x^2 - 2x + 2"}},
                            .options = terms}),
      calculating<inverse>(
          1, 1,
          {.name = "inverse",
           .summary = "the power series 1/A",
           .usage = {"A --terms N"},
           .examples = {{"polycalc inverse '1 -1 -1' --terms 8", "1 1 2 3 5 8 13 21"}},
           .options = terms,
           .algorithms = {"auto", "schoolbook", "newton"}}),
      calculating<log>(1, 1,
                       {.name = "log",
                        .summary = "the logarithm of a series that starts with 1",
                        .usage = {"A --terms N"},
                        .examples = {{"polycalc log '1 1' --terms 4", "0 1 -1/2 1/3"}},
                        .options = terms}),
      calculating<exp>(1, 1,
                       {.name = "exp",
                        .summary = "the exponential of a series that starts with 0",
                        .usage = {"A --terms N"},
                        .examples = {{"polycalc exp '0 1' --terms 5", "1 1 1/2 1/6 1/24"}},
                        .options = terms}),
      calculating<sqrt>(
          1, 1,
          {.name = "sqrt",
           .summary = "a series whose square is A",
           .usage = {"A --terms N"},
           .description =
               "Its first term that is not 0 is positive, or with --mod the least possible.",
           .examples = {{"polycalc sqrt '1 -4' --terms 5", "1 -2 -2 -4 -10"}},
           .options = terms}),
      calculating<revert>(1, 1,
                          {.name = "revert",
                           .summary = "the series G with A(G(x)) = x",
                           .usage = {"A --terms N"},
                           .examples = {{"polycalc revert '0 1 -1' --terms 7", "0 1 1 2 5 14 42"}},
                           .options = terms}),
  };
}

std::vector<Command> counting_commands() {
  using enum Calculation;
  return {
      calculating<recurrence>(
          2, 2,
          {.name = "recurrence",
           .summary = "a term of a linear recurrence",
           .usage = {"FIRST RULE --at N"},
           .description = "The sequence starts with FIRST, counted from 0, and goes on by a(n) = "
                          "RULE[0] a(n-1) + RULE[1] a(n-2) + ...",
           .examples = {{"polycalc recurrence '0 1' '1 1' --at 100", "354224848179261915075"},
                        {"polycalc recurrence '0 1' '1 1' --at 10^18 --mod 10^9+7", "209783453"}},
           .options = {{.name = "at", .value = "N", .help = "the term to print, of any size"}},
           .formats = value_formats()}),
      calculating<guess>(1, 1,
                         {.name = "guess",
                          .summary = "the shortest linear recurrence that the terms follow",
                          .usage = {"TERMS"},
                          .description = "It prints the RULE that recurrence takes. A rule of d "
                                         "terms is fixed by 2d terms of the sequence.",
                          .examples = {{"polycalc guess '0 0 1 1 2 4 7 13 24'", "1 1 1"}},
                          .formats = value_formats()}),
      calculating<subset_sums>(
          1, 1,
          {.name = "subset-sums",
           .summary = "for each sum, the number of subsets that reach it",
           .usage = {"LIST --terms N"},
           .description =
               "The items are whole numbers from 0. Equal items count as different ones.",
           .examples = {{"polycalc subset-sums '1 2 2 3' --terms 9", "1 1 2 3 2 3 2 1 1"},
                        {"polycalc subset-sums '1 5 10 25 50' --repeat --terms 101",
                         "the ways to give change"}},
           .options = {{.name = "terms", .value = "N", .help = "count the sums from 0 to N - 1"},
                       {.name = "repeat", .help = "an item may be taken any number of times"}},
           .formats = value_formats()}),
  };
}

std::vector<Command> transform_commands() {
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
  return {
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
           .algorithms = {"auto", "fft", "vandermonde"},
           .formats = value_formats()}),
      calculating<ifft>(1, 1,
                        {.name = "ifft",
                         .summary = "the coefficients from those values, with the factor 1/n",
                         .usage = {"VALUES"},
                         .examples = {{"polycalc ifft '10 -2-2i -2 -2+2i'", "1 2 3 4"}},
                         .options = transform_options,
                         .algorithms = {"auto", "fft", "vandermonde"}}),
  };
}

std::vector<Command> subcommands() {
  std::vector<Command> all;
  for (const auto group :
       {polynomial_commands, series_commands, counting_commands, transform_commands}) {
    for (Command& command : group()) all.push_back(std::move(command));
  }
  return all;
}

}  // namespace

Command program_command() {
  return {
      .name = "polycalc",
      .summary = "calculate with polynomials, power series and recurrences, exactly",
      .description =
          "Each operand is a value, a file, or - for standard input. A polynomial is a list of "
          "coefficients, lowest degree first, or an expression in one letter; the result is an "
          "expression if an operand was one. Numbers are integers of any size, fractions or "
          "decimals. Results are exact unless a number is complex, or fft or ifft has no --mod.",
      .examples = {{"polycalc eval '2x^2-3x+4' '0 1 -1'", "4 3 9"},
                   {"polycalc interpolate '0 1 2' '0 1 3'", "0 1/2 1/2"},
                   {"polycalc divide 'x^3-1' 'x-2'", "x^2 + 2x + 4, and 7"},
                   {"polycalc exp a.txt --terms 500000 --mod 998244353", "a long series"},
                   {"polycalc recurrence '0 1' '1 1' --at 10", "55"},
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
