#include "sequences/decoder.hpp"
#include "streams/byte_stream.hpp"
#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace fftcore::formats {
namespace {

/// NFC works on clusters: a character and the marks after it. The last cluster of a chunk is held
/// back, since more marks may follow, and so is a character that the chunk's end has cut.
class TextDecoder : public Decoder {
 public:
  TextDecoder(std::string file, std::uint64_t offset, bool plain_spaces)
      : file_(std::move(file)), offset_(offset), plain_spaces_(plain_spaces) {}

  void decode(std::string_view chunk, Batcher& out) override { convert(chunk, out.text()); }
  void finish(Batcher& out) override { release(out.text()); }

 protected:
  void convert(std::string_view chunk, Bytes& text) {
    cluster_ = text.size();
    text.append(held_);
    while (!cut_.empty() && !chunk.empty()) {
      std::string joined = std::exchange(cut_, {}) + chunk[0];
      chunk.remove_prefix(1);
      std::string_view bytes = joined;
      take_character(bytes, text);
    }
    while (!chunk.empty()) {
      if (std::exchange(after_return_, false) && chunk[0] == '\n') {
        advance(chunk, 1);
      } else if (is_ascii(chunk[0])) {
        take_ascii(chunk, text);
      } else {
        take_character(chunk, text);
      }
    }
    held_ = text.view().substr(cluster_);
    text.truncate(cluster_);
  }

  void release(Bytes& text) {
    if (!cut_.empty()) fail(invalid_text(offset_, "UTF-8"));
    if (held_ != "\n") text.append(needs_composing_ ? composed(held_) : held_);
    held_.clear();
    needs_composing_ = false;
  }

  [[noreturn]] void fail(const std::string& cause) const { throw Error({file_}, cause); }

 private:
  static constexpr std::size_t most_marks = 1000;

  void advance(std::string_view& chunk, std::size_t count) {
    chunk.remove_prefix(count);
    offset_ += count;
  }

  void end_cluster(Bytes& text) {
    if (std::exchange(needs_composing_, false)) {
      const std::string cluster = composed(text.view().substr(cluster_));
      text.truncate(cluster_);
      text.append(cluster);
    }
    cluster_ = text.size();
    marks_ = 0;
  }

  void take_ascii(std::string_view& chunk, Bytes& text) {
    end_cluster(text);
    char* to = text.room(chunk.size());
    std::size_t count =
        copy_until(chunk, to, [](Lanes bytes) { return (bytes > 0x7f) | (bytes == '\r'); });
    if (count < chunk.size() && chunk[count] == '\r') {
      to[count++] = '\n';
      after_return_ = true;
    }
    advance(chunk, count);
    text.end_at(to + count);
    cluster_ = text.size() - 1;
  }

  void take_character(std::string_view& chunk, Bytes& text) {
    const auto [character, size] = first_code_point(chunk);
    if (size == 0) {
      if (chunk.size() >= 4) fail(invalid_text(offset_, "UTF-8"));
      cut_ = std::exchange(chunk, {});
      return;
    }
    const Composing composing = composing_of(character);
    if (composing != Composing::mark) {
      end_cluster(text);
    } else if (++marks_ > most_marks) {
      fail("more than 1,000 combining marks in a row at byte offset " + std::to_string(offset_) +
           "; use --alphabet bytes");
    }
    needs_composing_ |= composing != Composing::stable;
    text.append(plain_spaces_ && is_wide_space(character) ? " " : chunk.substr(0, size));
    advance(chunk, size);
  }

  std::string file_;
  std::uint64_t offset_;
  bool plain_spaces_;
  /// Where the last cluster starts in the text.
  std::size_t cluster_ = 0;
  std::size_t marks_ = 0;
  bool needs_composing_ = false;
  bool after_return_ = false;
  std::string held_;
  std::string cut_;
};

/// Holds back the last token or run of white space, which the next chunk may continue.
class TokenDecoder : public TextDecoder {
 public:
  TokenDecoder(std::string file, std::uint64_t offset)
      : TextDecoder(std::move(file), offset, true) {}

  void decode(std::string_view chunk, Batcher& out) override {
    const std::size_t known = pending_.size();
    convert(chunk, pending_);
    const std::string_view text = pending_.view();
    std::size_t run = text.size();
    while (run > known && is_space(text[run - 1]) == is_space(text.back())) --run;
    if (known > 0 && run == known && is_space(text[0]) == is_space(text.back())) run = 0;
    if (text.size() - run > longest_word) fail("a token or a gap is longer than 16 MiB");
    if (run == 0) return;
    out.text().append(text.substr(0, run));
    std::memmove(pending_.data(), &text[run], text.size() - run);
    pending_.truncate(text.size() - run);
  }

  void finish(Batcher& out) override {
    release(pending_);
    out.text().append(pending_.view());
    pending_.truncate(0);
  }

 private:
  Bytes pending_;
};

}  // namespace

DecoderPointer text_decoder(const std::string& file, std::uint64_t offset) {
  return std::make_unique<TextDecoder>(file, offset, false);
}

DecoderPointer token_decoder(const std::string& file, std::uint64_t offset) {
  return std::make_unique<TokenDecoder>(file, offset);
}

}  // namespace fftcore::formats
