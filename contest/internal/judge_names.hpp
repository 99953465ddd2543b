// The names under which examples/judge_io.hpp has the input and output.
#ifndef FFTCORE_JUDGE_IO_HPP
#define FFTCORE_JUDGE_IO_HPP

#include "../io.hpp"
#include "hide_macros.hpp"

namespace judge {

using fftcore::Input;
using fftcore::print;
using fftcore::print_line;

/// In this namespace a list of char holds numbers, and a floating-point number is as short as it
/// can be.
template <class List, class T = std::decay_t<decltype(*std::begin(std::declval<const List&>()))>,
          class = std::enable_if_t<std::is_same_v<T, char> || std::is_floating_point_v<T>>>
void print_line(const List& values) {
  std::vector<std::string> words;
  for (const T value : values) {
    char text[64];
#ifdef __cpp_lib_to_chars
    words.emplace_back(text, std::to_chars(text, text + sizeof text, +value).ptr);
#else
    words.emplace_back(text, std::snprintf(text, sizeof text, "%.17g", double(value)));
#endif
  }
  fftcore::print_line(words);
}

[[noreturn]] inline void fail(const char* cause) { Input::fail(cause); }

}  // namespace judge

#include "restore_macros.hpp"
#endif
