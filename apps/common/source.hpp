#pragma once

// An operand is a value, a file, or `-` for standard input.

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "common/error.hpp"

namespace fftcore::app {

/// Text that is not what was expected. Of two readings that fail, the one that got further counts.
class SyntaxError : public Error {
 public:
  SyntaxError(const Location& where, const std::string& cause)
      : Error(where, cause), line_(where.line), column_(where.column) {}
  bool is_after(const SyntaxError& other) const {
    return line_ != other.line_ ? line_ > other.line_ : column_ > other.column_;
  }

 private:
  std::size_t line_;
  std::size_t column_;
};

/// The bytes of an operand, and its name in messages. Copies share the bytes.
struct Source {
  std::string name{};
  std::string_view text{};
  bool is_file = false;
  std::shared_ptr<const void> storage{};

  /// The line and the column, in characters, of a place in `text`. O(n).
  Location locate(const char* at) const;
  [[noreturn]] void fail(const char* at, const std::string& cause) const;
};

/// A value from the command line. Messages quote it, unless it has a name like "--mod".
Source value_source(std::string text, std::string_view name = {});

/// A whole file, or standard input for "-", which can be read once.
Source read_file(const std::string& path);

/// Calls `parse` on the operand's value or file. An operand that is both an existing file and a
/// value that `parse` accepts is refused.
void visit_operand(const std::string& operand, const std::function<void(const Source&)>& parse);

/// The same, returning what `parse` does.
template <class Parse>
auto parse_operand(const std::string& operand, Parse parse) {
  std::optional<decltype(parse(Source{}))> result;
  visit_operand(operand, [&](const Source& source) { result.emplace(parse(source)); });
  return std::move(*result);
}

}  // namespace fftcore::app
