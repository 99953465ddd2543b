#pragma once

// What the fuzzers of the number readers share.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>

#include "numbers/numbers.hpp"
#include "text/ascii.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {

struct NumberInput {
  Source source;
  Domain domain;
  ListOptions options;
};

inline Source file_holding(std::string text) {
  // Only what is too small to be checked can be allocated.
  static const Context tight{.memory_left = [] { return std::uint64_t{0}; }};
  Source source = value_source(std::move(text), tight, "input");
  source.is_file = true;
  return source;
}

/// The result of `read`, or nothing if it refuses. Any exception but Error is a finding.
template <class Read>
auto unless_refused(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// Whether a few bytes may rightly ask for minutes of work, as `(x+9)^99999` and `1e999999` do.
inline bool may_be_costly(std::string_view text) {
  std::size_t powers = 0;
  while (!text.empty()) {
    if (take(text, "^") || take(text, "**")) {
      take_while(text, [](char c) { return is_one_of(c, "{-"); });
      if (take_while(text, is_digit).size() != 1) return true;
      const std::size_t next = text.find_first_not_of("} \n");
      if (next != text.npos && !is_one_of(text[next], "+-),/]")) return true;
      ++powers;
    } else if (take(text, "e") || take(text, "E")) {
      take_while(text, is_sign);
      if (take_while(text, is_digit).size() > 3) return true;
    } else {
      const bool is_factorial = text.size() > 2 && text[2] == '!' && !is_space(text[0]);
      if (is_factorial) return true;
      powers += is_one_of(text[0], "\xb2\xb3\xb9\x81") ? 2 : 0;  // in the UTF-8 of a superscript
      text.remove_prefix(1);
    }
  }
  return powers > 3;
}

/// The first byte chooses the options, and the rest is the file.
inline std::optional<NumberInput> number_input(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return std::nullopt;
  const Source source = file_holding({data + 1, data + size});
  const auto plain = unless_refused([&] { return plain_text(source); });
  if (!plain || may_be_costly(plain->text)) return std::nullopt;
  const char* const columns[] = {"", "", "2", "b"};
  return NumberInput{source,
                     static_cast<Domain>(data[0] % 6),
                     {.column = columns[data[0] / 64],
                      .counted = data[0] % 11 == 10,
                      .comma = static_cast<Comma>(data[0] % 7 % 4)}};
}

inline void require(bool holds) {
  if (!holds) std::abort();
}

}  // namespace fftcore::formats
