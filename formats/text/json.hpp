#pragma once

#include <algorithm>
#include <concepts>
#include <string_view>

#include "streams/sink.hpp"

namespace fftcore::formats {

/// Writes JSON as it comes, since a list may be longer than memory holds, to a depth of 30.
/// nlohmann-json spells the strings, in ASCII, so that no user's text can steer a terminal.
class JsonWriter {
 public:
  explicit JsonWriter(Sink& sink) : sink_(sink) {}

  JsonWriter& open_object() { return open('{', 0); }
  /// With `in_lines`, each element after the first starts a line.
  JsonWriter& open_array(bool in_lines = false) {
    return open('[', in_lines ? array | lines : array);
  }
  JsonWriter& close() {
    sink_ << ((levels_ & array) != 0 ? ']' : '}');
    levels_ >>= 2;
    return end_value();
  }
  /// Closes all that is open, and ends the line.
  void finish();

  /// `name` needs no escapes.
  [[gnu::always_inline]] JsonWriter& key(std::string_view name) {
    char* out = start_value(name.size() + 3);
    *out = '"';
    sink_.advance(std::copy_n("\":", 2, std::ranges::copy(name, out + 1).out));
    gap_ = 0;
    return *this;
  }
  [[gnu::always_inline]] JsonWriter& member(std::string_view name, const auto& content) {
    return key(name).value(content);
  }

  JsonWriter& value(std::string_view text);
  JsonWriter& value(const char* text) { return value(std::string_view(text)); }
  JsonWriter& value(const std::string& text) { return value(std::string_view(text)); }
  JsonWriter& value(bool truth) { return literal(truth ? "true" : "false"); }
  JsonWriter& value(std::nullptr_t) { return literal("null"); }
  JsonWriter& value(std::integral auto count) { return literal(count); }
  JsonWriter& value(const mpz_class& number) { return exact(number); }

  /// An exact number is a string, because readers round JSON's numbers to doubles. This takes the
  /// number, its text, or a function that writes it to a sink.
  template <class Number>
  JsonWriter& exact(const Number& number) {
    start_with('"');
    if constexpr (std::invocable<Number, Sink&>) {
      number(sink_);
    } else {
      sink_ << number;
    }
    sink_ << '"';
    return end_value();
  }

  /// What is a JSON value already, like a float that has its digits.
  JsonWriter& literal(const auto& json) {
    if (gap_ > 0) sink_.advance(start_value(0));
    sink_ << json;
    return end_value();
  }

 private:
  static constexpr unsigned array = 1, lines = 2, outermost = 4;

  [[gnu::always_inline]] char* start_value(std::size_t room) {
    return std::copy_n(",\n", 2, sink_.reserve(2 + room)) - 2 + gap_;
  }
  [[gnu::always_inline]] void start_with(char first) {
    sink_.advance(std::fill_n(start_value(1), 1, first));
  }
  [[gnu::always_inline]] JsonWriter& end_value() {
    gap_ = (levels_ & lines) != 0 ? 2 : 1;
    return *this;
  }
  [[gnu::always_inline]] JsonWriter& open(char opener, unsigned level) {
    start_with(opener);
    levels_ = levels_ << 2 | level;
    gap_ = 0;
    return *this;
  }

  Sink& sink_;
  /// Two bits for each object or array that is open, the innermost lowest.
  std::uint64_t levels_ = outermost;
  /// How much of a comma and a line end the next value needs before it.
  unsigned gap_ = 0;
};

}  // namespace fftcore::formats
