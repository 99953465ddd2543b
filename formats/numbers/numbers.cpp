#include "numbers/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fftcore/products.hpp>

#include "numbers/collector.hpp"
#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "numbers/expression.hpp"
#include "numbers/layout.hpp"
#include "numbers/lists.hpp"
#include "numbers/titles.hpp"
#include "numbers/word_text.hpp"
#include "text/ascii.hpp"
#include "text/context.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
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
  source.context->warn(source.locate(start),
                       count + " is read as a value; if it counts the rest, give --counted");
}

void warn_of_index(const Source& source, std::string_view data) {
  if (!may_hold_index(data)) return;
  source.context->warn(
      source.locate(trim(data).data()),
      "both columns are read as one list; if the first is an index, give --column 2");
}

}  // namespace

std::vector<double> Numbers::to_real(const Context& context) const {
  if (floating) return real;
  std::vector<double> values = large_vector<double>(exact.size(), "the list", context);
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

std::vector<std::complex<double>> Numbers::to_complex(const Context& context) const {
  const std::vector<double> parts = to_real(context);
  auto values = large_vector<std::complex<double>>(parts.size(), "the list", context);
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

Numbers floating_numbers(const std::vector<std::complex<double>>& values, const Context& context) {
  Numbers numbers{.real = large_vector<double>(values.size(), "the list", context),
                  .imaginary = large_vector<double>(values.size(), "the list", context),
                  .floating = true};
  for (const std::complex<double>& value : values) {
    numbers.real.push_back(value.real());
    numbers.imaginary.push_back(value.imag());
  }
  return numbers;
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
  auto words = bracketed ? scan_words(list.substr(1, list.size() - 2), *source.context, true)
                         : scan_words(text, *source.context);
  if (!words || is_printed_frame(text)) return std::nullopt;
  if (options.counted) {
    check_count(source, count, words->size(), "values");
  } else {
    warn_of_count(source, text, words->size());
    warn_of_index(source, text);
  }
  Numbers numbers{.exact = {IntegerList(std::move(*words))}};
  if (domain == Domain::real || domain == Domain::complex)
    return floating_numbers(numbers.to_real(*source.context));
  return numbers;
}

Numbers parse_numbers(const Source& packed, Domain domain, const ListOptions& options) {
  const Source source = unpacked(packed, options.sheet);
  if (auto clean = parse_clean_list(source, domain, options)) return std::move(*clean);
  const Source plain = plain_numbers(source);
  ListOptions applied = options;
  if (!source.is_file) applied.column.clear();
  const Layout layout = find_layout(plain, applied);
  Collector collector(plain, domain, options.counted);

  const bool may_be_table =
      !layout.bracketed && !layout.data.empty() && (layout.several_lines || !layout.titles.empty());
  if (may_be_table) {
    const Table table(plain, layout, applied);
    const bool is_chosen = !applied.column.empty() && (table.has_header() || table.width() > 1);
    if (is_chosen || (table.has_index() && table.width() == 2)) {
      table.read_column(is_chosen ? table.find_column() : 1, collector);
      return std::move(collector).finish();
    }
    if (table.has_several_columns()) table.refuse_as_list();
  }
  read_free_list(plain, layout, options.comma, collector);
  Numbers numbers = std::move(collector).finish();
  if (!applied.column.empty() && applied.column != "1") {
    source.context->warn({source.name}, "not a table, so it is read whole in spite of --column");
  }
  if (!options.counted) {
    warn_of_count(plain, layout.data, numbers.size());
    warn_of_index(plain, layout.data);
  }
  return numbers;
}

Numbers read_numbers(const Operand& operand, Domain domain, const ListOptions& options) {
  return parse_operand(
      operand, [&](const Source& source) { return parse_numbers(source, domain, options); });
}

std::vector<std::int64_t> read_int64s(const Operand& operand, const ListOptions& options) {
  return parse_operand(operand, [&](const Source& source) {
    const IntegerList list = parse_numbers(source, Domain::int64, options).exact.numerators;
    auto values = large_vector<std::int64_t>(list.size(), "the list", *source.context);
    for (std::size_t i = 0; i < list.size(); ++i) {
      values.push_back(list.is_word(i) ? list.word(i) : list[i].get_si());
    }
    return values;
  });
}

mpq_class parse_rational(const Source& source) {
  const Source plain = plain_numbers(unpacked(source));
  if (!LineReader(plain.text).next()) throw Error({source.name}, "there is no number");
  const Expression number =
      parse_expression(plain, without_label(without_titles(plain.text)), {.has_letter = false});
  if (!number.value.constant()) plain.fail(number.imaginary_unit, "the value is not real");
  if (number.irrational != nullptr) plain.fail(number.irrational, "the value is not rational");
  return *number.value.constant();
}

mpz_class parse_integer(const Source& source) {
  mpq_class value = parse_rational(source);
  if (value.get_den() != 1) source.fail(source.text.data(), "the value is not an integer");
  return std::move(value.get_num());
}

mpz_class parse_integer(std::string_view text, std::string_view name, const Context& context) {
  return parse_integer(value_source(std::string(text), context, name));
}

mpq_class parse_rational(std::string_view text, std::string_view name, const Context& context) {
  return parse_rational(value_source(std::string(text), context, name));
}

mpz_class read_integer(const Operand& operand) {
  return parse_operand(operand, [](const Source& source) { return parse_integer(source); });
}

}  // namespace fftcore::formats
