#include <optional>
#include <string>

#include <fftcore/integer.hpp>

#include "common/output.hpp"
#include "common/program.hpp"
#include "common/resources.hpp"
#include "common/terminal.hpp"
#include "intmul/exercise.hpp"
#include "intmul/methods.hpp"
#include "intmul/operand.hpp"

namespace fftcore::app {
namespace {

// The product's digits in the operands' base.
std::string compute(const DigitString& a, const DigitString& b, const Arguments& arguments) {
  constexpr std::size_t bytes_a_digit = 5;
  require_memory(bytes_a_digit * (a.text.size() + b.text.size()), "the product");
  const Progress progress("multiplying");
  if (arguments.algorithm() == "addition") {
    return product_by_addition(a.value(), b.value(), a.base).get_str(a.base);
  }
  require_finishes(arguments, a.text.size(), b.text.size(), a.base);
  ProductMethod used = product_method(arguments.algorithm());
  const ProductOptions options{used, arguments.threads(), &used};
  std::string product = a.base == 10 ? multiply_decimal(a.text, b.text, options)
                                     : multiply(a.value(), b.value(), options).get_str(a.base);
  record_stat("algorithm", used == ProductMethod::automatic ? "gmp" : method_name(used));
  return product;
}

void print(std::string_view product, int base, const Arguments& arguments, Output& output) {
  if (arguments.format() == "json") {
    output << R"({"product":")" << product << R"(","base":)" << base << "}\n";
  } else {
    output << product << '\n';
  }
}

int answer(const DigitString& a, const DigitString& b, const Arguments& arguments, Output& output) {
  if (arguments.has("compare")) {
    write_comparison(output, arguments, a.value(), b.value(), a.base);
    return 0;
  }
  if (arguments.has("explain")) write_steps(output, arguments, explain_product(a, b, arguments));
  const std::string product = compute(a, b, arguments);
  if (arguments.has("check")) {
    return write_verdict(output, arguments, check_product(a, b, product, arguments));
  }
  print(product, a.base, arguments, output);
  return 0;
}

int run(const Arguments& arguments, Output& output) {
  for (const char* other : {"algorithm", "explain", "check"}) {
    arguments.forbid_together("compare", other);
  }
  const auto base = static_cast<int>(arguments.unsigned_value("base", 2, 36).value_or(10));
  const DigitString a = read_digits(arguments.operands()[0], base);
  const DigitString b = read_digits(arguments.operands()[1], base);
  std::optional<Output> chart;
  if (const auto path = arguments.value("plot")) write_growth_chart(chart.emplace(*path), base);
  const int status = answer(a, b, arguments, output);
  if (chart) chart->commit();
  return status;
}

Command command() {
  return {
      .name = "intmul",
      .summary = "multiply two integers of any size",
      .usage = {"A B"},
      .description =
          "Each operand is a value, a file, or - for standard input. A decimal integer may "
          "also be written like 2^127-1 or 1e6. Decimal digits are multiplied as they are, "
          "with no conversion to binary and back.",
      .examples = {{"intmul 1234 -5678", "-7006652"},
                   {"intmul a.txt b.txt -o product.txt", "two files of digits"},
                   {"intmul --base 16 ff ff", "fe01"},
                   {"intmul 123 456 --compare", "the operations of four methods"}},
      .options = {{.name = "base",
                   .value = "B",
                   .help = "read and print in base B, from 2 to 36 (default: 10)"},
                  {.name = "compare", .help = "run all four methods and count their operations"},
                  {.name = "plot",
                   .value = "FILE",
                   .help = "draw how those counts grow with length, as SVG"}},
      .algorithms = {"auto", "addition", "schoolbook", "karatsuba", "fft"},
      .min_operands = 2,
      .max_operands = 2,
      .run = run};
}

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) {
  return run_program(with_exercises(fftcore::app::command()), argc, argv);
}
