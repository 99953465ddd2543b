#include <iconv.h>

#include "streams/byte_stream.hpp"
#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

using namespace std::literals;

class Transcoder : public ByteStream {
 public:
  Transcoder(StreamPointer source, const std::string& encoding)
      : ByteStream(source->name()),
        source_(std::move(source)),
        encoding_(encoding),
        converter_(iconv_open("UTF-8", encoding.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw Error("--encoding: " + quote(encoding) + " is unknown; iconv -l lists the names");
    }
  }
  ~Transcoder() override { iconv_close(converter_); }

 private:
  std::size_t produce(std::span<char> out) override {
    constexpr std::size_t longest_character = 16;
    char* to = out.data();
    std::size_t room = out.size();
    while (room == out.size()) {
      const std::string_view bytes = source_->peek(longest_character);
      // At the end, a null input draws out a letter that was waiting for its accent.
      char* from = bytes.empty() ? nullptr : const_cast<char*>(bytes.data());
      std::size_t left = bytes.size();
      iconv(converter_, &from, &left, &to, &room);
      if (bytes.empty()) break;
      if (left == bytes.size() && room == out.size()) {
        fail(invalid_text(source_->position(), encoding_));
      }
      source_->skip(bytes.size() - left);
    }
    return out.size() - room;
  }

  StreamPointer source_;
  std::string encoding_;
  iconv_t converter_;
};

/// The encoding that a byte-order mark names, or that of UTF-16 whose spaces and line ends leave
/// zeros on one side; else empty.
std::string wide_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  if (start.size() < 4 || start.size() % 2 != 0) return {};
  // The high bytes of Latin, Greek, Cyrillic, Hebrew and Arabic letters are control codes.
  std::array<std::size_t, 2> zeros{};
  std::array<std::size_t, 2> controls{};
  for (std::size_t i = 0; i < start.size(); ++i) {
    zeros[i % 2] += start[i] == 0 ? 1 : 0;
    controls[i % 2] += static_cast<unsigned char>(start[i]) < '\t' ? 1 : 0;
  }
  for (const std::size_t high : {0, 1}) {
    if (zeros[high] > 8 * zeros[1 - high] && 8 * controls[high] > 3 * start.size()) {
      return high == 0 ? "UTF-16BE" : "UTF-16LE";
    }
  }
  return {};
}

}  // namespace

StreamPointer in_utf8(StreamPointer source, const std::string& encoding) {
  constexpr std::size_t sample = 1024;
  const std::string name =
      encoding.empty() ? wide_encoding(source->peek(sample).substr(0, sample)) : encoding;
  if (!name.empty() && !equals_without_case(name, "utf-8")) {
    source = std::make_unique<Transcoder>(std::move(source), name);
  }
  if (source->peek(3).starts_with("\xef\xbb\xbf")) source->skip(3);
  return source;
}

std::string invalid_text(std::uint64_t offset, std::string_view encoding) {
  return "not " + std::string(encoding) + " at byte offset " + std::to_string(offset) +
         "; name the encoding with --encoding, or use --alphabet bytes";
}

}  // namespace fftcore::formats
