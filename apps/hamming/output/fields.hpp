#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "common/digits.hpp"
#include "common/escape.hpp"
#include "common/output.hpp"
#include "hamming/matcher.hpp"

namespace fftcore::app::hamming {

inline void append_number(std::string& out, std::uint64_t value) {
  std::array<char, integer_room> digits{};
  out.append(digits.data(), format_integer(digits.data(), value) - digits.data());
}

/// Opens the JSON object of a hit or a profile. `record` is a JSON string.
inline void open_object(std::string& out, std::string_view record, const Query& query) {
  out.append(R"({"record":)").append(record).append(R"(,"pattern":)");
  append_json_string(out, query.name);
  out.append(R"(,"strand":")").append(1, query.strand()).append(1, '"');
}

/// In --format json each element is written after this, and the first comma is dropped.
inline constexpr std::string_view json_separator = ",\n";

/// The output between its opening and its end. Nothing is written before the first batch has been
/// read, so that a file which is refused leaves no header behind.
class Listing {
 public:
  Listing(Output& output, Format format, std::string header)
      : output_(output), is_array_(format == Format::json), header_(std::move(header)) {}

  void write(std::string_view text) {
    if (text.empty()) return;
    if (!std::exchange(has_begun_, true)) {
      output_ << (is_array_ ? "[" : header_);
      if (is_array_) text.remove_prefix(1);
    }
    output_ << text;
    if (output_.is_terminal()) output_.flush();
  }

  void end() {
    if (is_array_) {
      output_ << (has_begun_ ? "\n]\n" : "[]\n");
    } else if (!has_begun_) {
      output_ << header_;
    }
  }

 private:
  Output& output_;
  bool is_array_;
  std::string header_;
  bool has_begun_ = false;
};

/// A thread passes on what it has formatted once it is this long.
inline constexpr std::size_t piece_bytes = std::size_t{1} << 18;

}  // namespace fftcore::app::hamming
