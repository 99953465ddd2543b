#include "numbers/integers.hpp"

#include <charconv>

#include "text/ascii.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {

IntegerList parse_expressions(const Source& source) {
  IntegerList values;
  const auto is_blank = [](char c) { return c == ' ' || c == '\t'; };
  std::string_view rest = source.text;
  for (take_while(rest, is_space); !rest.empty(); take_while(rest, is_space)) {
    if (rest.starts_with('#')) {
      take_while(rest, [](char c) { return c != '\n'; });
      continue;
    }
    const char* start = rest.data();
    while (true) {
      const auto word = take_while(rest, [](char c) { return !is_space(c) && c != '#'; });
      take_while(rest, is_blank);
      const bool left_open = !word.empty() && is_one_of(word.back(), "+-*^(");
      const bool continued = rest.starts_with("+ ") || rest.starts_with("- ") ||
                             (!rest.empty() && is_one_of(rest.front(), "*^)"));
      if (!left_open && !continued) break;
    }
    const std::string_view text = trim({start, rest.data()});
    std::int64_t word = 0;
    const auto [end, failure] = std::from_chars(start, start + text.size(), word);
    if (failure == std::errc() && end == start + text.size()) {
      values.push_back(word);
      continue;
    }
    try {
      values.push_back(parse_integer(value_source(std::string(text), *source.context)));
    } catch (const Error& error) {
      if (!source.is_file) throw;
      source.fail(start, error.what());
    }
  }
  return values;
}

IntegerList parse_candidates(const Source& source, const ListOptions& options) {
  const Source plain = plain_text(source);
  if (options.column.empty() && !options.counted && options.comma == Comma::detect) {
    try {
      return parse_expressions(plain);
    } catch (const Error&) {
      // The list reader would take a first line like 2^127-1 for a title.
      if (plain.text.find_first_of("^*") != std::string_view::npos) throw;
    }
  }
  return parse_numbers(source, Domain::integer, options).exact.numerators;
}

}  // namespace fftcore::formats
