#include "numbers/integers.hpp"

#include <utility>

#include "numbers/containers.hpp"
#include "numbers/displays.hpp"
#include "numbers/lists.hpp"
#include "numbers/word_text.hpp"

namespace fftcore::formats {

IntegerList parse_expressions(const Source& source) {
  if (auto words = scan_words(source.text, *source.context)) return IntegerList(std::move(*words));
  const Source plain = plain_numbers(source);
  Collector collector(plain, Domain::integer);
  read_free_list(plain, {.data = plain.text, .holds_formulas = true, .several_lines = true},
                 Comma::detect, collector);
  return std::move(collector).finish().exact.numerators;
}

IntegerList parse_candidates(const Source& source, const ListOptions& options) {
  const Source plain = plain_numbers(unpacked(source, options.sheet));
  const bool may_be_table = plain.text.find_first_of(",;") != std::string_view::npos;
  if (options.column.empty() && !options.counted && options.comma == Comma::detect &&
      !may_be_table) {
    try {
      return parse_expressions(plain);
    } catch (const SyntaxError&) {
      // It may have titles or brackets.
    }
  }
  return parse_numbers(plain, Domain::integer, options).exact.numerators;
}

}  // namespace fftcore::formats
