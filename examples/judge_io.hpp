// Buffered standard input and output for judges' formats: words between white space.
#ifndef FFTCORE_JUDGE_IO_HPP
#define FFTCORE_JUDGE_IO_HPP

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

[[noreturn]] inline void fail(const char* cause) {
  std::fprintf(stderr, "%s\n", cause);
  std::_Exit(2);
}

class Input {
 public:
  /// Valid until the next read.
  std::string_view word() {
    while (has_byte(0) && is_space(0)) ++begin_;
    std::size_t size = 0;
    while (has_byte(size) && !is_space(size)) ++size;
    if (size == 0) fail("the input ends too soon");
    begin_ += size;
    return {&buffer_[begin_ - size], size};
  }

  template <class T>
  T number() {
    const std::string_view text = word();
    T value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size()) fail("a number is malformed");
    return value;
  }

  std::size_t count() { return number<std::size_t>(); }

  template <class T>
  std::vector<T> numbers(std::size_t size) {
    std::vector<T> values(size);
    for (T& value : values) value = number<T>();
    return values;
  }

 private:
  bool is_space(std::size_t ahead) const {
    return static_cast<unsigned char>(buffer_[begin_ + ahead]) <= ' ';
  }
  bool has_byte(std::size_t ahead) { return begin_ + ahead < buffer_.size() || refill(); }

  bool refill() {
    constexpr std::size_t chunk = 1 << 16;
    buffer_.erase(0, begin_);
    begin_ = 0;
    const std::size_t kept = buffer_.size();
    buffer_.resize(kept + chunk);
    buffer_.resize(kept + std::fread(&buffer_[kept], 1, chunk, stdin));
    return buffer_.size() > kept;
  }

  std::string buffer_;
  std::size_t begin_ = 0;
};

inline void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail("a write failed");
}

/// Prints the numbers on one line.
template <class List>
void print_line(const List& values) {
  char text[1 << 14];
  char* end = text;
  for (const auto value : values) {
    if (end - text > (1 << 14) - 32) {
      print({text, static_cast<std::size_t>(end - text)});
      end = text;
    }
    end = std::to_chars(end, end + 24, value).ptr;
    *end++ = ' ';
  }
  if (end != text) --end;
  *end++ = '\n';
  print({text, static_cast<std::size_t>(end - text)});
}

}  // namespace judge

#endif
