#include <string>

#include <fftcore/integer.hpp>

#include "common/output.hpp"
#include "common/program.hpp"
#include "common/resources.hpp"
#include "common/terminal.hpp"
#include "intmul/operand.hpp"

namespace fftcore::app {
namespace {

// The product's digits in the operands' base.
std::string compute(const DigitString& a, const DigitString& b, const Arguments& arguments) {
  constexpr std::size_t bytes_a_digit = 5;
  require_memory(bytes_a_digit * (a.text.size() + b.text.size()), "the product");
  const Progress progress("multiplying");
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

int run(const Arguments& arguments, Output& output) {
  const auto base = static_cast<int>(arguments.unsigned_value("base", 2, 36).value_or(10));
  const DigitString a = read_digits(arguments.operands()[0], base);
  const DigitString b = read_digits(arguments.operands()[1], base);
  print(compute(a, b, arguments), base, arguments, output);
  return 0;
}

Command command() {
  return {.name = "intmul",
          .summary = "multiply two integers of any size",
          .usage = {"A B"},
          .description =
              "Each operand is a value, a file, or - for standard input. A decimal integer may "
              "also be written like 2^127-1 or 1e6. Decimal digits are multiplied as they are, "
              "with no conversion to binary and back.",
          .examples = {{"intmul 1234 -5678", "-7006652"},
                       {"intmul a.txt b.txt -o product.txt", "two files of digits"},
                       {"intmul --base 16 ff ff", "fe01"}},
          .options = {{.name = "base",
                       .value = "B",
                       .help = "read and print in base B, from 2 to 36 (default: 10)"}},
          .algorithms = {"auto", "fft"},
          .min_operands = 2,
          .max_operands = 2,
          .run = run};
}

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) { return run_program(fftcore::app::command(), argc, argv); }
