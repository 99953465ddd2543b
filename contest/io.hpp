// Fast standard input and output, for words between white space.
#ifndef FFTCORE_CONTEST_IO
#define FFTCORE_CONTEST_IO
#include "internal/hide_macros.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#if __has_include(<charconv>)
#include <charconv>
#endif

#include "internal/digit_rows.hpp"

namespace fftcore {
inline namespace contest {

/// Reads ahead, so a program has one Input, and nothing else reads after it. Input that is
/// malformed or ends too soon stops the program with a message and status 2.
class Input {
 public:
  /// For an interactive problem, `Input input(Input::interactive)` never waits for more than a
  /// line, and first flushes what has been printed.
  enum Mode { in_bulk, interactive };

  Input() = default;
  explicit Input(Mode mode) : mode_(mode) {}

  /// Valid as long as this Input, which keeps a copy.
  std::string_view word() {
    const std::string_view text = next_word();
    if (words_.empty() || words_.back().capacity() - words_.back().size() < text.size()) {
      if (words_.size() == 4) internal::prepare_heap();
      words_.emplace_back().reserve(text.size() + chunk_size);
    }
    std::string& block = words_.back().append(text);
    return {&block[block.size() - text.size()], text.size()};
  }

  /// The next one that is not white space.
  char character() {
    need_word();
    return text_[begin_++];
  }

  /// An integer of up to 128 bits, a floating-point number, or a modint from an integer of any
  /// length. A std::string is a word.
  template <class T>
  T number() {
    if constexpr (is_text<T>) {
      return T(std::is_same_v<T, std::string> ? next_word() : word());
    } else {
      const std::string_view text = next_word();
      int faults = 0;
      const T value = parse<T>(text.data() + text.size(), text.size(), faults);
      return __builtin_expect(faults, 0) == 0 ? value : parse_unusual<T>(text);
    }
  }

  std::size_t count() { return number<std::size_t>(); }

  template <class T>
  std::vector<T> numbers(std::size_t size) {
    auto values = internal::new_list<T>(size);
    if constexpr (is_text<T>) {
      for (T& value : values) value = number<T>();
    } else {
      fill(values.data(), values.data() + size);
    }
    return values;
  }

  /// Whether no word is left.
  bool at_end() { return !find_word(); }

  [[noreturn]] static void fail(const char* cause) {
    std::fprintf(stderr, "%s\n", cause);
    std::fflush(stderr);
    std::_Exit(2);
  }

 private:
  /// Vectors may read so far before and after the text.
  static constexpr std::size_t margin = 64, chunk_size = 1 << 16;

  template <class T>
  static constexpr bool is_text = std::is_convertible_v<T, std::string_view>;

  void need_word() {
    if (!find_word()) fail("the input ends too soon");
  }

  /// Valid until the next read.
  std::string_view next_word() {
    need_word();
    const char* const begin = text_.data() + begin_;
    const std::size_t size = chunk_ + spaces_[next_++] - begin_;
    begin_ += size + 1;
    return {begin, size};
  }

  template <class T>
  void fill(T* to, T* last) {
    while (to != last) {
      *to++ = number<T>();
      // Then as many as the vectors can do, and a few of what has stopped them.
      T* batch = to;
      const char* const chunk = text_.data() + chunk_;
      const std::uint16_t* space = spaces_.data() + next_;
      const std::size_t done =
          internal::read_row(chunk, space, std::min<std::size_t>(found_ - next_, last - to), to);
      const std::uint16_t* const end = space + std::min(found_ - next_, done + 64);
      int faults = 0;
      for (to += done, space += done; to != last && space != end; ++space) {
        const std::size_t length = *space - space[-1] - 1;
        if (length > 0) *to++ = parse<T>(chunk + *space, length, faults);
      }
      if (faults == 0) {
        begin_ = chunk_ + space[-1] + 1, next_ = space - spaces_.data();
      } else {
        while (batch != to) *batch++ = number<T>();
      }
    }
  }

  /// What parse() refuses may still have a plus sign, or be a long integer for a modint.
  template <class T>
  static T parse_unusual(std::string_view text) {
    std::string_view rest = text;
    const bool has_sign = rest.size() > 1 && rest[1] != '-';
    if (has_sign && rest[0] == '+') rest.remove_prefix(1);
    int faults = 0;
    T value = parse<T>(rest.data() + rest.size(), rest.size(), faults);
    if constexpr (std::is_class_v<T>) {
      const bool negative = has_sign && rest[0] == '-';
      value = T(0), faults = 0;
      for (const char digit : rest.substr(negative ? 1 : 0)) {
        faults |= digit < '0' || digit > '9';
        value = value * T(10) + T(negative ? '0' - digit : digit - '0');
      }
    }
    if (faults != 0) refuse(text);
    return value;
  }

  [[noreturn]] static void refuse(std::string_view text) {
    std::string cause = "a number is malformed or does not fit its type: ";
    for (const char c : text.substr(0, 50)) cause += c > ' ' && c <= '~' ? c : '?';
    if (text.size() > 50) cause += "...";
    fail(cause.c_str());
  }

  template <class T>
  static T parse(const char* end, std::size_t size, int& faults) {
    if constexpr (std::is_class_v<T>) {
      return T(internal::integer_before<long long>(end, size, faults));
    } else if constexpr (std::is_floating_point_v<T>) {
      T value = 0;
#ifdef __cpp_lib_to_chars
      const auto [stop, error] = std::from_chars(end - size, end, value);
      faults |= error != std::errc();
#else
      char* stop = nullptr;
      value = T(sizeof(T) > 8 ? std::strtold(end - size, &stop) : std::strtod(end - size, &stop));
#endif
      faults |= stop != end;
      return value;
    } else {
      return internal::integer_before<T>(end, size, faults);
    }
  }

  /// Moves on until a word lies between begin_ and the next space.
  bool find_word() {
    for (;; ++next_, ++begin_) {
      while (next_ == found_) {
        if (ended_) return false;
        refill();
      }
      if (chunk_ + spaces_[next_] != begin_) return true;
    }
  }

  /// Reads a chunk after the word that has begun, and lists its spaces.
  void refill() {
    const std::size_t kept = end_ - begin_;
    text_.resize(std::max(text_.size(), kept + chunk_size + 2 * margin));
    if (begin_ != margin) std::memmove(&text_[margin], &text_[begin_], kept);
    begin_ = margin, chunk_ = margin + kept;
    char* const chunk = &text_[chunk_];
    std::size_t size =
        mode_ == interactive ? read_line(chunk) : std::fread(chunk, 1, chunk_size, stdin);
    if (std::ferror(stdin) != 0) fail("a read failed");
    ended_ = size == 0;
    if (ended_) chunk[size++] = '\n';
    end_ = chunk_ + size;
    std::memset(chunk + size, '.', margin);

    spaces_.resize(std::max(spaces_.size(), size + 8));
    std::uint16_t* to = spaces_.data();
    for (std::size_t at = 0; at < size; at += 64) {
      internal::Limb spaces = internal::spaces_in(chunk + at);
      // Eight at a time, or the end of this loop would be mispredicted.
      const auto take = [&] {
        *to = std::uint16_t(at + __builtin_ctzll(spaces | 1ULL << 63));
        to += spaces != 0 ? 1 : 0;
        spaces &= spaces - 1;
      };
      while (spaces != 0) take(), take(), take(), take(), take(), take(), take(), take();
    }
    next_ = 0, found_ = to - spaces_.data();
  }

  static std::size_t read_line(char* to) {
    std::fflush(stdout);
    std::size_t size = 0;
    for (int c = 0; c != '\n' && size < chunk_size && (c = std::getchar()) != EOF;) {
      to[size++] = char(c);
    }
    return size;
  }

  Mode mode_ = in_bulk;
  bool ended_ = false;
  std::vector<char> text_;
  std::vector<std::string> words_;  // what word() has returned, in blocks that never move
  std::size_t begin_ = margin, chunk_ = margin, end_ = margin;  // places in text_
  std::vector<std::uint16_t> spaces_;                           // counted from chunk_
  std::size_t next_ = 0, found_ = 0;                            // places in spaces_
};

/// Writes to stdout, in order with printf().
inline void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
    Input::fail("a write failed");
  }
}

}  // namespace contest
}  // namespace fftcore

namespace fftcore::internal {

template <class T, class = void>
inline constexpr bool has_val = false;
template <class T>
inline constexpr bool has_val<T, std::void_t<decltype(std::declval<const T&>().val())>> = true;

template <class T>
constexpr bool is_number = has_val<T> ||
                           (std::is_convertible_v<T, double> && !std::is_same_v<T, char>);

template <class T, class = void>
inline constexpr bool is_list = false;
template <class T>
inline constexpr bool is_list<T, decltype(void(std::begin(std::declval<const T&>())))> = true;

/// Whether a list is of numbers that lie side by side.
template <class List, class = void>
inline constexpr bool is_row = false;
template <class List>
inline constexpr bool is_row<List, decltype(void(std::declval<const List&>().data()))> =
    is_number<std::decay_t<decltype(*std::declval<const List&>().data())>>;

template <class T>
auto plain_number(const T& number) {
  if constexpr (has_val<T>) {
    return std::make_unsigned_t<decltype(+number.val())>(number.val());
  } else {
    return +number;
  }
}

/// Items with a space after each. It prints them when it is full.
class Line {
 public:
  template <class T>
  void add(const T& item) {
    if constexpr (std::is_convertible_v<const T&, std::string_view>) {
      flush(), contest::print(item);
      *end_++ = ' ';
    } else if constexpr (std::is_same_v<T, char>) {
      make_room(2);
      *end_++ = item;
      *end_++ = ' ';
    } else if constexpr (is_number<T>) {
      add_numbers(&item, 1);
    } else if constexpr (is_row<T>) {
      add_numbers(item.data(), item.size());
    } else if constexpr (is_list<T>) {
      for (const auto& element : item) add(element);
    } else {
      std::apply([this](const auto&... parts) { (this->add(parts), ...); }, item);
    }
  }

  void finish(bool ends_line) {
    if (end_ != text_) --end_;
    if (ends_line) *end_++ = '\n';
    flush();
  }

 private:
  void flush() { contest::print({text_, Size(std::exchange(end_, text_) - text_)}); }

  void make_room(Size bytes) {
    if (Size(std::end(text_) - end_) < bytes) flush();
  }

  template <class T>
  void add_numbers(const T* values, Size size) {
    if constexpr (std::is_floating_point_v<decltype(plain_number(*values))>) {
      for (Size i = 0; i < size; ++i) add_decimal(+values[i]);
    } else {
      add_integers(values, size);
    }
  }

  template <class T>
  void add_integers(const T* values, Size size) {
    constexpr Size slot = slot_size<decltype(plain_number(*values))>;
    char slots[(print_batch + 1) * slot];
    Size lengths[print_batch];
    for (Size at = 0; at < size; at += print_batch) {
      make_room(sizeof slots);
      const Size count = std::min(print_batch, size - at);
      const Size done = count < 4 ? 0 : write_row(values + at, count, end_);
      for (Size i = done; i < count; ++i) {
        lengths[i] = put_before(slots + (i + 1) * slot, plain_number(values[at + i]));
      }
      char* to = end_;
      for (Size i = done; i < count; ++i) {
        std::memcpy(to, slots + (i + 1) * slot - lengths[i], slot);
        to += lengths[i];
        *to++ = ' ';
      }
      end_ = to;
    }
  }

  /// With twelve decimals, and without a sign if that makes it 0.
  template <class T>
  void add_decimal(T value) {
    constexpr Size longest = 5000;  // a long double may have 4,933 digits before its point
    make_room(longest);
    std::conditional_t<(sizeof(T) > 8), long double, double> wide = value;
    if (wide <= 0 && wide > -5e-13L) wide = 0;
#ifdef __cpp_lib_to_chars
    end_ = std::to_chars(end_, end_ + longest, wide, std::chars_format::fixed, 12).ptr;
#else
    end_ += std::snprintf(end_, longest, "%.12Lf", static_cast<long double>(wide));
#endif
    *end_++ = ' ';
  }

  char text_[1 << 16];
  char* end_ = text_;
};

/// Anything but a string. It takes a conversion, so a solution's own print() outranks ours.
struct Printable {
  template <class T, std::enable_if_t<!std::is_convertible_v<const T&, std::string_view>, int> = 0>
  Printable(const T& item) : address(&item), add_to(add_as<T>) {}

  template <class T>
  static void add_as(Line& line, const void* item) {
    line.add(*static_cast<const T*>(item));
  }

  const void* address;
  void (*add_to)(Line&, const void*);
};

}  // namespace fftcore::internal

namespace fftcore {
inline namespace contest {

/// Prints numbers, modints, characters, strings, and lists, pairs and tuples of them on one line,
/// with spaces between. A floating-point number gets twelve decimals.
template <class... Items>
void print_line(const Items&... items) {
  internal::Line line;
  (line.add(items), ...);
  line.finish(true);
}

/// As print_line(item), without the line's end.
inline void print(internal::Printable item) {
  internal::Line line;
  item.add_to(line, item.address);
  line.finish(false);
}

}  // namespace contest
}  // namespace fftcore

#include "internal/restore_macros.hpp"
#endif
