#pragma once

// Text in memory that knows its name, so that a fault in it has a place.

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "text/context.hpp"
#include "text/error.hpp"

namespace fftcore::formats {

/// Text that is not what was expected. Of two readings that fail, the one that got further counts.
class SyntaxError : public Error {
 public:
  using Error::Error;

  bool is_after(const SyntaxError& other) const {
    return std::pair(where().line, where().column) >
           std::pair(other.where().line, other.where().column);
  }
};

/// The bytes of an operand, and its name in messages. Copies share the bytes.
struct Source {
  std::string name;
  std::string_view text;
  bool is_file;
  std::shared_ptr<const void> storage;
  /// Serves every reader of this text, and must outlive it. Never null.
  const Context* context;

  /// The line and the column, in characters, of a place in `text`. O(n).
  Location locate(const char* at) const;
  [[noreturn]] void fail(const char* at, const std::string& cause) const;
  /// The same operand, holding other text.
  Source with_text(std::string other) const;
};

/// A value that was typed. Messages quote it, unless it has a name like "--mod".
Source value_source(std::string text, const Context& context, std::string_view name = {});
Source value_source(std::string text, const Context&& context, std::string_view name = {}) = delete;

/// Text that is fetched only once its parser is known, because whether it is a value or the name of
/// a file may depend on whether it parses. Of several calls of the parser, the last counts.
using Operand = std::function<void(const std::function<void(const Source&)>& parse)>;

inline Operand as_operand(Source source) {
  return [held = std::move(source)](const auto& parse) { parse(held); };
}

template <class Parse>
auto parse_operand(const Operand& operand, Parse parse) {
  std::optional<std::invoke_result_t<Parse, const Source&>> result;
  operand([&](const Source& source) { result.emplace(parse(source)); });
  return std::move(*result);
}

}  // namespace fftcore::formats
