#include "frame/options.hpp"

#include <algorithm>

#include "frame/resources.hpp"
#include "numbers/rounding.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

// Like `-v`, where no other operand has a v that stands alone. In another base it is a digit.
bool may_be_mistyped_option(const std::string& word, const Arguments& arguments) {
  if (word.size() != 2 || word[0] != '-' || !is_letter(word[1]) || arguments.has("base"))
    return false;
  return std::ranges::none_of(arguments.operands(), [&](std::string_view other) {
    if (other == word) return false;
    while (take_while(other, std::not_fn(is_letter)), !other.empty()) {
      if (take_while(other, is_letter) == word.substr(1) && !other.starts_with('.')) return true;
    }
    return false;
  });
}

}  // namespace

std::vector<Operand> operands_of(const Arguments& arguments) {
  std::vector<Operand> operands;
  for (const std::string& word : arguments.operands()) {
    operands.push_back(value_or_file(word));
    if (!may_be_mistyped_option(word, arguments)) continue;
    operands.back() = [word](const auto& parse) {
      value_or_file(word)(parse);
      process_context().warn({}, quote(word) +
                                     " is no option, and is read as an operand; write '(" + word +
                                     ")' if you mean that");
    };
  }
  return operands;
}

std::optional<mpz_class> integer_option(const Arguments& arguments, const std::string& option) {
  const std::optional<std::string> text = arguments.value(option);
  if (!text) return std::nullopt;
  return parse_integer(*text, (option.size() == 1 ? "-" : "--") + option, process_context());
}

std::vector<Option> with_row_options(std::vector<Option> options) {
  options.push_back({.name = "comma",
                     .value = "ROLE",
                     .help = "what a comma between digits is",
                     .choices = all_names<Comma>()});
  options.push_back({.name = "sheet",
                     .value = "SHEET",
                     .help = "read this sheet of a workbook: its name, or its number from 1"});
  return options;
}

std::vector<Option> with_list_options(std::vector<Option> options) {
  options.push_back({.name = "column",
                     .value = "COLUMN",
                     .help = "read this column of a table: its name, or its number from 1"});
  options.push_back(
      {.name = "counted", .help = "the first number of a list is the count of the rest"});
  return with_row_options(std::move(options));
}

ListOptions list_options(const Arguments& arguments) {
  return {.column = arguments.value("column").value_or(""),
          .counted = arguments.has("counted"),
          .comma = arguments.choice("comma", Comma::detect),
          .sheet = arguments.value("sheet").value_or("")};
}

PolynomialOptions polynomial_options(const Arguments& arguments) {
  arguments.forbid_together("mod", "float");
  const std::optional<mpz_class> modulus = integer_option(arguments, "mod");
  if (modulus && *modulus < 1)
    throw Error("--mod must be at least 1, not " + quote(*arguments.value("mod")));
  return {.domain = arguments.has("float") ? Domain::complex
                    : modulus              ? Domain::rational
                                           : Domain::exact_or_complex,
          .descending = arguments.has("descending"),
          .modulus = modulus,
          .list = list_options(arguments)};
}

PolynomialFormat polynomial_format(const Arguments& arguments, bool any_expression) {
  const std::string format = arguments.value("format").value_or("");
  if (format == "json") return PolynomialFormat::json;
  if (format == "expr" || (format != "list" && any_expression)) return PolynomialFormat::expression;
  return PolynomialFormat::list;
}

Option digits_option() {
  return {.name = "digits",
          .value = "N",
          .help = "print decimals of N significant digits (default: exact, or 12 if floating)"};
}

NumberStyle number_style(const Arguments& arguments, bool floating) {
  arguments.forbid_together("digits", "mod");
  const auto digits = arguments.unsigned_value("digits", 1, floating ? 17 : most_exact_digits);
  if (!digits) return {};
  return {.digits = static_cast<int>(*digits), .rounds_exact = true};
}

}  // namespace fftcore::app
