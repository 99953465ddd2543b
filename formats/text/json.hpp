#pragma once

#include <concepts>
#include <string_view>
#include <vector>

#include <gmpxx.h>

#include "streams/sink.hpp"

namespace fftcore::formats {

/// Writes JSON as it comes, since a list may be longer than memory holds. nlohmann-json spells the
/// strings, in ASCII, so that no character of a user's text can steer a terminal.
class JsonWriter {
 public:
  explicit JsonWriter(Sink& sink) : sink_(sink) {}

  JsonWriter& open_object();
  /// With `in_lines`, each element after the first starts a line.
  JsonWriter& open_array(bool in_lines = false);
  JsonWriter& close();
  /// Closes all that is open, and ends the line.
  void finish();

  /// `name` needs no escapes.
  JsonWriter& key(std::string_view name);
  template <class Value>
  JsonWriter& member(std::string_view name, const Value& content) {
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
    next() << '"';
    if constexpr (std::invocable<Number, Sink&>) {
      number(sink_);
    } else {
      sink_ << number;
    }
    sink_ << '"';
    return *this;
  }

  /// What is a JSON value already, like a float that has its digits.
  template <class Json>
  JsonWriter& literal(const Json& json) {
    next() << json;
    return *this;
  }

 private:
  struct Level {
    char closer;
    bool in_lines;
  };

  Sink& next() {
    if (needs_comma_) sink_ << ',';
    if (needs_comma_ && levels_.back().in_lines) sink_ << '\n';
    needs_comma_ = true;
    return sink_;
  }
  JsonWriter& open(char opener, Level level);

  Sink& sink_;
  std::vector<Level> levels_;
  bool needs_comma_ = false;
};

}  // namespace fftcore::formats
