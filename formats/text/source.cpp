#include "text/source.hpp"

#include <algorithm>

#include "text/escape.hpp"

namespace fftcore::formats {

Location Source::locate(const char* at) const {
  const std::string_view before(text.data(), at - text.data());
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto starts_character = [](char c) { return (c & 0xc0) != 0x80; };
  return {name, 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
          1 + static_cast<std::size_t>(std::ranges::count_if(line, starts_character))};
}

void Source::fail(const char* at, const std::string& cause) const {
  throw SyntaxError(locate(at), cause);
}

Source Source::with_text(std::string other) const {
  const auto held = std::make_shared<const std::string>(std::move(other));
  return {name, *held, is_file, held, context};
}

Source value_source(std::string text, const Context& context, std::string_view name) {
  const auto storage = std::make_shared<const std::string>(std::move(text));
  return {name.empty() ? quote(*storage) : std::string(name), *storage, false, storage, &context};
}

}  // namespace fftcore::formats
