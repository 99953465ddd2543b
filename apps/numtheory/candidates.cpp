#include "numtheory/commands.hpp"

#include <algorithm>

#include "frame/files.hpp"
#include "frame/resources.hpp"
#include "numbers/containers.hpp"
#include "numbers/integers.hpp"
#include "text/ascii.hpp"

namespace fftcore::app {
namespace {

bool is_plain_list(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return is_digit(c) || is_space(c); });
}

// What pandas prints starts with an indented header, or with an index and a wide gap.
bool may_have_index(std::string_view text) {
  return text.starts_with("   ") || text.starts_with("0   ");
}

/// Appends what standard input has ready. False at its end.
bool read_more(std::string& text) {
  char chunk[1 << 16];
  const std::string_view arrived(chunk, read_standard_input(chunk));
  if (text.size() + arrived.size() > text.capacity()) {
    process_context().require_memory(8 * text.size(), "standard input");
  }
  const bool is_start = text.size() < sizeof chunk;
  text.append(arrived);
  if (is_start) refuse_binary(text, "standard input");
  return !arrived.empty();
}

Source from_standard_input(std::string_view text) {
  return {"standard input", text, true, {}, &process_context()};
}

void stream_standard_input(const ListOptions& options,
                           const std::function<void(const IntegerList&)>& visit) {
  std::string text;
  std::size_t lines_done = 0;
  bool streaming = options.column.empty() && !options.counted;
  for (std::size_t seen = 0; read_more(text); seen = text.size()) {
    const std::string_view arrived = std::string_view(text).substr(seen);
    streaming = streaming && is_plain_list(arrived) && (lines_done > 0 || !may_have_index(text));
    if (!streaming || arrived.find('\n') == std::string_view::npos) continue;
    const std::string_view lines(text.data(), text.rfind('\n') + 1);
    visit(parse_expressions(from_standard_input(lines)));
    lines_done += std::ranges::count(lines, '\n');
    text.erase(0, lines.size());
  }
  if (trim(text).empty()) return;
  // The lines that are done stay as empty ones, so that an error names the right line.
  text.insert(0, lines_done, '\n');
  const Source rest = from_standard_input(text);
  // After numbers, a word is a mistake and not a title.
  visit(lines_done > 0 ? parse_expressions(rest) : parse_candidates(rest, options));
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
    const IntegerList values = parse_operand(value_or_file(operand), [&](const Source& source) {
      IntegerList parsed = parse_candidates(source, options);
      if (parsed.empty()) throw Error({source.name}, "holds no number");
      return parsed;
    });
    for (std::size_t i = 0; i < values.size(); ++i) all.push_back(values.view(i).get_mpz_t());
  }
  visit(all);
}

}  // namespace fftcore::app
