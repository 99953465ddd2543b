// NumPy's .npy format: a Python dictionary that describes the array, and then its bytes.

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <vector>

#include "numbers/containers.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

std::uint64_t unsigned_at(const char* bytes, std::size_t size, bool big_endian) {
  std::uint64_t value = 0;
  for (std::size_t k = 0; k < size; ++k) {
    value = value << 8 | static_cast<unsigned char>(bytes[big_endian ? k : size - 1 - k]);
  }
  return value;
}

// The shortest text that gives the value back, as NumPy prints it.
template <class Number>
void append_shortest(std::string& text, Number value) {
  std::array<char, 32> buffer{};
  const std::string_view digits(buffer.data(),
                                std::to_chars(buffer.begin(), buffer.end(), value).ptr);
  text += digits;
  if (std::is_floating_point_v<Number> &&
      std::ranges::none_of(digits, [](char c) { return is_one_of(c, ".en"); })) {
    text += ".0";
  }
}

class NpyArray {
 public:
  explicit NpyArray(const Source& source) : source_(source), data_(source.text) {
    const std::string_view version = take_bytes(npy_magic.size() + 2).substr(npy_magic.size());
    if (version[0] < 1 || version[0] > 3) fail("this version of the .npy format is not read");
    const std::string_view length = take_bytes(version[0] == 1 ? 2 : 4);
    header_ = take_bytes(unsigned_at(length.data(), length.size(), false));
    read_type();
    read_shape();
    by_columns_ = field("fortran_order").starts_with("True");
  }

  std::string as_text() const {
    const double count = static_cast<double>(rows_) * static_cast<double>(columns_);
    const double bytes = count * static_cast<double>(size_);
    if (bytes > static_cast<double>(data_.size())) fail("the .npy file is cut short");
    if (bytes < static_cast<double>(data_.size())) {
      fail("more follows the array; save one array to a file");
    }
    source_.context->require_memory(6 * bytes + 8 * count, "reading " + source_.name);
    std::string text;
    for (std::size_t row = 0; row < rows_ && columns_ > 0; ++row) {
      for (std::size_t column = 0; column < columns_; ++column) {
        const std::size_t index = by_columns_ ? column * rows_ + row : row * columns_ + column;
        append_value(text, data_.data() + index * size_);
        text += column + 1 < columns_ ? '\t' : '\n';
      }
    }
    return text;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw Error({source_.name}, cause); }

  std::string_view take_bytes(std::size_t count) {
    if (count > data_.size()) fail("the .npy file is cut short");
    data_.remove_prefix(count);
    return {data_.data() - count, count};
  }

  // The header from the value of `key` on.
  std::string_view field(const std::string& key) const {
    const std::size_t at = header_.find(key);
    if (at == std::string_view::npos) fail("the .npy header has no " + key);
    std::string_view rest = header_.substr(at + key.size());
    take_while(rest, [](char c) { return is_one_of(c, "'\": "); });
    return rest;
  }

  void read_type() {
    std::string_view rest = field("descr");
    const std::string_view type = take_while(rest, [](char c) { return !is_one_of(c, "'\""); });
    constexpr std::array types{"b1", "i1", "i2", "i4", "i8", "u1", "u2",
                               "u4", "u8", "f4", "f8", "c8", "c16"};
    if (type.empty() || !is_one_of(type[0], "<>|") ||
        std::ranges::count(types, type.substr(1)) == 0) {
      fail((type.starts_with('[') ? "an array of records" : "the dtype " + quote(type)) +
           " is not read; save integers, float32, float64 or complex values");
    }
    big_endian_ = type[0] == '>';
    kind_ = type[1];
    std::from_chars(type.data() + 2, type.data() + type.size(), size_);
  }

  void read_shape() {
    std::string_view rest = field("shape");
    std::vector<std::size_t> sides;
    if (!take(rest, "(")) fail("the .npy header is damaged");
    while (take_while(rest, [](char c) { return is_one_of(c, ", L"); }), !rest.starts_with(')')) {
      const auto [end, fault] = std::from_chars(rest.begin(), rest.end(), sides.emplace_back());
      if (fault != std::errc{}) fail("the .npy header is damaged");
      rest = {end, rest.end()};
    }
    if (sides.size() > 2) {
      fail("the array has " + std::to_string(sides.size()) + " dimensions, and at most 2 are read");
    }
    sides.resize(2, 1);
    rows_ = sides[0];
    columns_ = sides[1];
  }

  void append_real(std::string& text, const char* bytes, std::size_t size) const {
    const std::uint64_t bits = unsigned_at(bytes, size, big_endian_);
    if (size == 8) return append_shortest(text, std::bit_cast<double>(bits));
    append_shortest(text, std::bit_cast<float>(static_cast<std::uint32_t>(bits)));
  }

  void append_value(std::string& text, const char* bytes) const {
    if (kind_ == 'f') return append_real(text, bytes, size_);
    if (kind_ == 'c') {
      append_real(text, bytes, size_ / 2);
      text += '+';  // the grammar takes +-
      append_real(text, bytes + size_ / 2, size_ / 2);
      text += 'j';
      return;
    }
    const std::uint64_t bits = unsigned_at(bytes, size_, big_endian_);
    if (kind_ != 'i') return append_shortest(text, bits);
    const std::size_t unused = 64 - 8 * size_;
    append_shortest(text, static_cast<std::int64_t>(bits << unused) >> unused);
  }

  const Source& source_;
  std::string_view data_;
  std::string_view header_{};
  char kind_ = 0;
  std::size_t size_ = 0;
  bool big_endian_ = false;
  bool by_columns_ = false;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
};

}  // namespace

std::string npy_as_text(const Source& source) { return NpyArray(source).as_text(); }

}  // namespace fftcore::formats
