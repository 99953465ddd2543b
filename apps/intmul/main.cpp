#include <optional>
#include <string>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "numbers/rounding.hpp"
#include "topics/intmul/problem.hpp"

namespace fftcore::app {
namespace {

std::string comparison_row(std::string_view method, const std::optional<textbook::Counts>& counts) {
  std::string row = std::string(method).append(10 - method.size(), ' ');
  if (!counts) return row + "  skipped: it would not finish\n";
  const auto column = [&](std::uint64_t count, std::size_t width) {
    const std::string text = std::to_string(count);
    row.append(width - text.size(), ' ').append(text);
  };
  column(counts->digit_multiplications, 23);
  column(counts->digit_additions, 17);
  column(counts->additions, 22);
  return row + '\n';
}

void write_comparison(JsonWriter& json, const Comparison& comparison) {
  json.key("methods").open_array();
  for (const auto& [method, counts] : comparison.rows) {
    json.open_object().member("method", name_of(method)).member("skipped", !counts);
    if (counts) {
      json.member("digit_multiplications", counts->digit_multiplications);
      json.member("digit_additions", counts->digit_additions)
          .member("additions", counts->additions);
    }
    json.close();
  }
}

void print(std::string_view product, int base, const Comparison* comparison,
           const Arguments& arguments, Output& output) {
  if (arguments.wants_json()) {
    JsonWriter json(output);
    json.open_object().key("product").exact(product).member("base", base);
    if (comparison != nullptr) write_comparison(json, *comparison);
    return json.finish();
  }
  if (comparison != nullptr) {
    output << "method      digit multiplications  digit additions  additions of numbers\n";
    for (const auto& [method, counts] : comparison->rows)
      output << comparison_row(name_of(method), counts);
  }
  output << product << '\n';
}

int answer(const IntegerProblem& problem, const Arguments& arguments, Output& output) {
  const int base = problem.base();
  if (arguments.has("compare")) {
    const Comparison comparison = compare_methods(problem, process_context());
    record_algorithm("addition, schoolbook, karatsuba and fft");
    print(comparison.product.get_str(base), base, &comparison, arguments, output);
    return 0;
  }
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  std::string product = solve(problem, process_context());
  if (const NumberStyle style = number_style(arguments, false); style.rounds_exact) {
    product = format_rounded(mpz_class(product).get_mpz_t(), 1, style.digits);
  }
  print(product, base, nullptr, arguments, output);
  return 0;
}

int run(const Arguments& arguments, Output& output) {
  for (const char* other : {"algorithm", "explain", "check", "digits"}) {
    arguments.forbid_together("compare", other);
  }
  arguments.forbid_together("digits", "base");
  const auto base = static_cast<int>(arguments.unsigned_value("base", 2, 36).value_or(10));
  if (arguments.has("compare") && arguments.operands().size() > 2)
    throw Error("--compare takes two operands");
  IntegerProblem problem{{},
                         named<textbook::IntegerMethod>(arguments.algorithm()),
                         arguments.threads(),
                         record_algorithm};
  for (const Operand& operand : operands_of(arguments))
    problem.factors.push_back(read_digits(operand, base));
  std::optional<Output> chart;
  if (const auto path = arguments.value("plot"))
    write_growth_chart(chart.emplace(*path), base, process_context());
  const int status = answer(problem, arguments, output);
  if (chart) chart->commit();
  return status;
}

}  // namespace

Command program_command() {
  return {
      .name = "intmul",
      .summary = "multiply integers of any size",
      .usage = {"A B [C...]"},
      .description =
          "Each operand is a value, a file, or - for standard input. A decimal integer may "
          "also be written like 2^127-1 or 1e6. Decimal digits are multiplied as they are, "
          "with no conversion to binary and back.",
      .examples = {{"intmul 1234 -5678", "-7006652"},
                   {"intmul 2 3 7", "42"},
                   {"intmul a.txt b.txt -o product.txt", "two files of digits"},
                   {"intmul --base 16 ff ff", "fe01"},
                   {"intmul 123 456 --compare", "the operations of four methods"}},
      .options = {{.name = "base",
                   .value = "B",
                   .help = "read and print in base B, from 2 to 36 (default: 10)"},
                  digits_option(),
                  {.name = "compare", .help = "run all four methods and count their operations"},
                  {.name = "plot",
                   .value = "FILE",
                   .help = "draw how those counts grow with length, as SVG"}},
      .algorithms = {"auto", "addition", "schoolbook", "karatsuba", "fft"},
      .min_operands = 2,
      .run = run};
}

}  // namespace fftcore::app
