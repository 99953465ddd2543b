#include "common/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include <fftcore/products.hpp>

#include "common/ascii.hpp"
#include "common/collector.hpp"
#include "common/escape.hpp"
#include "common/expression.hpp"
#include "common/free_form.hpp"
#include "common/layout.hpp"
#include "common/lines.hpp"
#include "common/plain_text.hpp"
#include "common/resources.hpp"
#include "common/word_text.hpp"

namespace fftcore::app {
namespace {

// `3` above `2 5 8` may be a contest's count.
void warn_of_count(const Source& source, std::string_view data, std::size_t size) {
  const std::string count = std::to_string(size - 1);
  data = trim(data);
  const char* start = data.data();
  if (size < 3 || !take(data, count)) return;
  if (take_while(data, is_space).find_first_of("\r\n") == std::string_view::npos) return;
  if (data.find('\n') != std::string_view::npos || data.find('\r') != std::string_view::npos)
    return;
  warn(to_string(source.locate(start)) + ": " + count +
       " is read as a value; if it counts the rest, give --counted");
}

}  // namespace

std::vector<double> Numbers::to_real() const {
  if (floating) return real;
  std::vector<double> values = large_vector<double>(exact.size(), "the list");
  const bool whole = exact.denominator == 1;
  for (std::size_t i = 0; i < exact.size(); ++i) {
    values.push_back(
        whole && exact.numerators.is_word(i)
            ? static_cast<double>(exact.numerators.word(i))
            : nearest_double(exact.numerators.view(i).get_mpz_t(), exact.denominator.get_mpz_t()));
    if (std::isinf(values.back())) throw Error("a value is too large for floating point");
  }
  return values;
}

std::vector<std::complex<double>> Numbers::to_complex() const {
  const std::vector<double> parts = to_real();
  auto values = large_vector<std::complex<double>>(parts.size(), "the list");
  for (std::size_t i = 0; i < parts.size(); ++i) {
    values.emplace_back(parts[i], imaginary.empty() ? 0 : imaginary[i]);
  }
  return values;
}

void Numbers::reverse() {
  exact = reversed(exact);
  std::ranges::reverse(real);
  std::ranges::reverse(imaginary);
}

bool is_finite(const Numbers& numbers) {
  const auto finite = [](double value) { return std::isfinite(value); };
  return std::ranges::all_of(numbers.real, finite) &&
         std::ranges::all_of(numbers.imaginary, finite);
}

Numbers floating_numbers(std::vector<double> values) {
  return {.real = std::move(values), .floating = true};
}

Numbers floating_numbers(const std::vector<std::complex<double>>& values) {
  Numbers numbers{.real = large_vector<double>(values.size(), "the list"),
                  .imaginary = large_vector<double>(values.size(), "the list"),
                  .floating = true};
  for (const std::complex<double>& value : values) {
    numbers.real.push_back(value.real());
    numbers.imaginary.push_back(value.imag());
  }
  return numbers;
}

std::vector<Option> with_row_options(std::vector<Option> options) {
  options.push_back({.name = "comma",
                     .value = "ROLE",
                     .help = "what a comma between digits is",
                     .choices = {"auto", "separator", "decimal", "thousands"}});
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
  const std::string_view role = arguments.choice("comma");
  return {.column = arguments.value("column").value_or(""),
          .counted = arguments.has("counted"),
          .comma = role == "separator"   ? Comma::separator
                   : role == "decimal"   ? Comma::decimal
                   : role == "thousands" ? Comma::thousands
                                         : Comma::detect};
}

std::optional<Numbers> parse_clean_list(const Source& source, Domain domain,
                                        const ListOptions& options) {
  if (!options.column.empty() && source.is_file) return std::nullopt;
  std::string_view text = source.text;
  take(text, "\xef\xbb\xbf");
  std::string_view count;
  if (options.counted) {
    take_while(text, is_space);
    count = take_while(text, is_digit);
    if (count.empty() || text.empty() || !is_space(text[0])) return std::nullopt;
  }
  // As Python and JSON write it.
  const std::string_view list = trim(text);
  const bool bracketed = !options.counted && list.starts_with('[') && list.ends_with(']') &&
                         (options.comma == Comma::detect || options.comma == Comma::separator);
  auto words = bracketed ? scan_words(list.substr(1, list.size() - 2), true) : scan_words(text);
  if (!words) return std::nullopt;
  if (options.counted) {
    check_count(source, count, words->size(), "values");
  } else {
    warn_of_count(source, text, words->size());
  }
  Numbers numbers{.exact = {IntegerList(std::move(*words))}};
  if (domain == Domain::real || domain == Domain::complex)
    return floating_numbers(numbers.to_real());
  return numbers;
}

Numbers parse_numbers(const Source& source, Domain domain, const ListOptions& options) {
  if (auto clean = parse_clean_list(source, domain, options)) return std::move(*clean);
  const Source plain = plain_text(source);
  ListOptions applied = options;
  if (!source.is_file) applied.column.clear();
  const Layout layout = find_layout(plain, applied);
  Collector collector(plain, domain, options.counted);

  const bool may_be_table =
      !layout.bracketed && !layout.data.empty() && (layout.several_lines || !layout.titles.empty());
  if (may_be_table) {
    const Table table(plain, layout, applied);
    if (!applied.column.empty() && (table.has_header() || table.width() > 1)) {
      table.read_column(collector);
      return std::move(collector).finish();
    }
    if (table.has_several_columns()) table.refuse_as_list();
  }
  read_free_list(plain, layout, options.comma, collector);
  Numbers numbers = std::move(collector).finish();
  if (!applied.column.empty() && applied.column != "1") {
    warn(source.name + ": not a table, so it is read whole in spite of --column");
  }
  if (!options.counted) warn_of_count(plain, layout.data, numbers.size());
  return numbers;
}

Numbers read_numbers(const std::string& operand, Domain domain, const ListOptions& options) {
  return parse_operand(
      operand, [&](const Source& source) { return parse_numbers(source, domain, options); });
}

std::vector<std::int64_t> read_int64s(const std::string& operand, const ListOptions& options) {
  const IntegerList list = read_numbers(operand, Domain::int64, options).exact.numerators;
  auto values = large_vector<std::int64_t>(list.size(), "the list");
  for (std::size_t i = 0; i < list.size(); ++i) {
    values.push_back(list.is_word(i) ? list.word(i) : list[i].get_si());
  }
  return values;
}

mpq_class parse_rational(const Source& source) {
  const Source plain = plain_text(source);
  if (!LineReader(plain.text).next()) throw Error({source.name}, "there is no number");
  return evaluate_constant(plain, without_titles(plain.text)).value;
}

mpz_class parse_integer(const Source& source) {
  mpq_class value = parse_rational(source);
  if (value.get_den() != 1) source.fail(source.text.data(), "the value is not an integer");
  return std::move(value.get_num());
}

mpz_class parse_integer(std::string_view text, std::string_view name) {
  return parse_integer(value_source(std::string(text), name));
}

mpq_class parse_rational(std::string_view text, std::string_view name) {
  return parse_rational(value_source(std::string(text), name));
}

mpz_class read_integer(const std::string& operand) {
  return parse_operand(operand, [](const Source& source) { return parse_integer(source); });
}

std::optional<mpz_class> modulus_option(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.value("mod");
  if (!text) return std::nullopt;
  const mpz_class modulus = parse_integer(*text, "--mod");
  if (modulus < 1) throw Error("--mod must be at least 1, not " + quote(*text));
  return modulus;
}

}  // namespace fftcore::app
