#include "numtheory/candidates.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>

#include "common/ascii.hpp"
#include "common/numbers.hpp"
#include "common/plain_text.hpp"
#include "common/resources.hpp"

namespace fftcore::app {
namespace {

bool is_plain_list(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return is_digit(c) || is_space(c); });
}

/// Integers like 97 or 2^127 - 1 between white space. An operator with space after it joins.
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
      values.push_back(parse_integer(value_source(std::string(text))));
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

/// Appends what standard input has ready. False at its end.
bool read_some(std::string& text) {
  char chunk[1 << 16];
  while (true) {
    const auto count = ::read(STDIN_FILENO, chunk, sizeof chunk);
    if (count >= 0) {
      const std::string_view arrived(chunk, count);
      if (arrived.find(std::string(8, '\0')) != std::string_view::npos) {
        throw Error({"standard input"}, "holds binary data, not text");
      }
      if (text.size() + count > text.capacity()) require_memory(8 * text.size(), "standard input");
      text.append(arrived);
      return count > 0;
    }
    if (errno != EAGAIN && errno != EINTR) throw_errno("standard input");
    pollfd readable{STDIN_FILENO, POLLIN, 0};
    ::poll(&readable, 1, -1);
  }
}

void stream_standard_input(const ListOptions& options,
                           const std::function<void(const IntegerList&)>& visit) {
  std::string text;
  std::size_t lines_done = 0;
  bool streaming = options.column.empty() && !options.counted;
  for (std::size_t seen = 0; read_some(text); seen = text.size()) {
    const std::string_view arrived = std::string_view(text).substr(seen);
    streaming = streaming && is_plain_list(arrived);
    if (!streaming || arrived.find('\n') == std::string_view::npos) continue;
    const std::string_view lines(text.data(), text.rfind('\n') + 1);
    visit(parse_expressions({"standard input", lines, true}));
    lines_done += std::ranges::count(lines, '\n');
    text.erase(0, lines.size());
  }
  if (trim(text).empty()) return;
  // The lines that are done stay as empty ones, so that an error names the right line.
  text.insert(0, lines_done, '\n');
  const Source rest{"standard input", text, true};
  // After numbers, a word is a mistake and not a title.
  visit(lines_done > 0 ? parse_expressions(plain_text(rest)) : parse_candidates(rest, options));
}

}  // namespace

void for_each_batch(const Arguments& arguments,
                    const std::function<void(const IntegerList&)>& visit) {
  const ListOptions options = list_options(arguments);
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.empty() || (operands.size() == 1 && operands[0] == "-")) {
    return stream_standard_input(options, visit);
  }
  IntegerList all;
  for (const std::string& operand : operands) {
    const IntegerList values = parse_operand(operand, [&](const Source& source) {
      IntegerList parsed = parse_candidates(source, options);
      if (parsed.empty()) throw Error({source.name}, "holds no number");
      return parsed;
    });
    for (std::size_t i = 0; i < values.size(); ++i) all.push_back(values.view(i).get_mpz_t());
  }
  visit(all);
}

}  // namespace fftcore::app
