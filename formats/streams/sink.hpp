#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>

#include <gmpxx.h>

#include "text/digits.hpp"

namespace fftcore::formats {

/// Takes text and numbers, and sends them on a buffer at a time. Not for several threads at once.
class Sink {
 public:
  /// The most that reserve() can give.
  static constexpr std::size_t capacity = std::size_t{1} << 17;

  Sink() = default;
  Sink(const Sink&) = delete;
  Sink& operator=(const Sink&) = delete;
  virtual ~Sink() = default;

  Sink& operator<<(std::string_view text);
  Sink& operator<<(const char* text) { return *this << std::string_view(text); }
  Sink& operator<<(const std::string& text) { return *this << std::string_view(text); }
  Sink& operator<<(char c) {
    char* out = reserve(1);
    *out = c;
    advance(out + 1);
    return *this;
  }
  template <std::integral Integer>
  Sink& operator<<(Integer value) {
    using Word = std::conditional_t<std::is_signed_v<Integer>, std::int64_t, std::uint64_t>;
    advance(format_integer(reserve(integer_room), Word{value}));
    return *this;
  }
  Sink& operator<<(const mpz_class& value) { return write_integer(value.get_mpz_t()); }
  Sink& write_integer(mpz_srcptr value);

  /// Room for `bytes` ≤ capacity to format into; then pass the end of what was used to advance().
  char* reserve(std::size_t bytes) {
    if (static_cast<std::size_t>(buffer_.get() + capacity - cursor_) < bytes) flush();
    return cursor_;
  }
  void advance(char* end) { cursor_ = end; }

  void flush();

 private:
  virtual void send(std::string_view bytes) = 0;

  std::unique_ptr<char[]> buffer_ = std::make_unique_for_overwrite<char[]>(capacity);
  char* cursor_ = buffer_.get();
};

class StringSink : public Sink {
 public:
  /// All that has been written.
  const std::string& text() {
    flush();
    return text_;
  }

 private:
  void send(std::string_view bytes) override { text_ += bytes; }

  std::string text_;
};

}  // namespace fftcore::formats
