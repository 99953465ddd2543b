#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include <gmpxx.h>

#include "common/digits.hpp"

namespace fftcore::app {

class Replacement;

/// Buffered output to standard output, a device, a pipe or a file. A regular file changes only in
/// commit(), all at once, so it may also be an input. A failed write throws Error; a closed pipe
/// ends the program quietly. Not for several threads at once.
class Output {
 public:
  /// The most that reserve() can give.
  static constexpr std::size_t capacity = std::size_t{1} << 17;

  /// "-" is standard output. Throws at once if the path cannot be written.
  explicit Output(const std::string& path = "-");
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  /// Without commit(), a file is left as it was; a stream still gets what was written.
  ~Output();

  /// The permissions of a file, like 0600. Until commit() only its owner can read it.
  void set_mode(unsigned mode) { mode_ = mode; }
  /// Throws `path: already exists; <remedy>` if so, and commit() fails if the file appears later.
  void forbid_overwrite(std::string_view remedy);

  bool is_terminal() const { return terminal_; }
  /// Whether to write colour codes: on a terminal, unless NO_COLOR is set.
  bool use_colour() const;

  Output& operator<<(std::string_view text);
  Output& operator<<(const char* text) { return *this << std::string_view(text); }
  Output& operator<<(const std::string& text) { return *this << std::string_view(text); }
  template <std::integral Integer>
  Output& operator<<(Integer value) {
    char* out = reserve(integer_room);
    if constexpr (std::is_same_v<Integer, char>) {
      *out++ = value;
    } else if constexpr (std::is_signed_v<Integer>) {
      out = format_integer(out, std::int64_t{value});
    } else {
      out = format_integer(out, std::uint64_t{value});
    }
    advance(out);
    return *this;
  }
  Output& operator<<(const mpz_class& value) { return write_integer(value.get_mpz_t()); }
  Output& write_integer(mpz_srcptr value);

  /// The values with `separator` between them and none after the last: the fastest way to print.
  void write_joined(std::span<const std::uint32_t> values, char separator);
  void write_joined(std::span<const std::int64_t> values, char separator);

  /// Room for `bytes` ≤ capacity to format into; then pass the end of what was used to advance().
  char* reserve(std::size_t bytes) {
    if (static_cast<std::size_t>(buffer_.get() + capacity - cursor_) < bytes) flush();
    return cursor_;
  }
  void advance(char* end) { cursor_ = end; }

  /// Text for commit() to write last, which closes what was opened.
  void end_with(std::string_view text) { ending_ = text; }

  void flush();
  /// Flushes, and puts a file in its place. Nothing may be written afterwards.
  void commit();

 private:
  void send(std::string_view bytes);

  std::string name_;
  std::string ending_;
  std::unique_ptr<char[]> buffer_;
  char* cursor_;
  std::unique_ptr<Replacement> replacement_;
  int descriptor_ = -1;
  bool owns_descriptor_ = false;
  bool terminal_ = false;
  bool overwrite_ = true;
  std::optional<unsigned> mode_;
};

}  // namespace fftcore::app
