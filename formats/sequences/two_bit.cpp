// UCSC's 2bit format: a header, an index of names and offsets, and for each sequence its size, its
// blocks of N, its blocks of lower case, and four bases a byte in the order T, C, A, G.

#include <deque>
#include <vector>

#include "sequences/decoder.hpp"
#include "streams/byte_stream.hpp"

namespace fftcore::formats {
namespace {

constexpr auto bases_of_byte = [] {
  std::array<std::array<char, 4>, 256> bases{};
  for (std::size_t byte = 0; byte < bases.size(); ++byte) {
    for (std::size_t i = 0; i < 4; ++i) bases[byte][i] = "TCAG"[byte >> (6 - 2 * i) & 3];
  }
  return bases;
}();

class TwoBitStream : public ByteStream {
 public:
  TwoBitStream(StreamPointer source, bool is_big_endian)
      : ByteStream(source->name()), source_(std::move(source)), is_big_endian_(is_big_endian) {
    number(4);
    const std::uint64_t version = number(4);
    if (version > 1) fail("2bit version " + std::to_string(version) + " is unknown");
    std::uint64_t count = number(4);
    number(4);
    for (; count > 0; --count) {
      std::string name(bytes(number(1)));
      if (name.empty() || name.find_first_of("\r\n") != std::string::npos) fail_as("damaged");
      index_.push_back({number(version == 0 ? 4 : 8), std::move(name)});
    }
    std::ranges::stable_sort(index_, {}, &Entry::offset);
  }

 private:
  struct Entry {
    std::uint64_t offset;
    std::string name;
  };
  struct Block {
    std::uint64_t begin, end;
  };

  [[noreturn]] void fail_as(std::string_view state) const {
    fail("the 2bit data is " + std::string(state) + " at byte offset " +
         std::to_string(source_->position()));
  }

  /// Valid until the next call.
  std::string_view bytes(std::size_t count) {
    const std::string_view shown = source_->peek(count).substr(0, count);
    source_->skip(shown.size());
    if (shown.size() < count) fail_as("cut short");
    return shown;
  }

  std::uint64_t number(std::size_t size) {
    const std::string_view digits = bytes(size);
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size; ++i) {
      value = value << 8 | static_cast<std::uint8_t>(digits[is_big_endian_ ? i : size - 1 - i]);
    }
    return value;
  }

  void pass(std::uint64_t count) {
    while (count > 0) count -= bytes(std::min<std::uint64_t>(count, 1 << 15)).size();
  }

  void open_sequence() {
    if (index_.front().offset < source_->position()) fail_as("damaged");
    pass(index_.front().offset - source_->position());
    header_ = (has_begun_ ? "\n>" : ">") + index_.front().name + '\n';
    has_begun_ = true;
    index_.pop_front();
    size_ = number(4);
    done_ = 0;
    gaps_.clear();
    for (std::uint64_t count = number(4); count > 0; --count) gaps_.push_back({number(4), 0});
    for (Block& gap : gaps_) {
      gap.end = gap.begin + number(4);
      if (gap.end > size_) fail_as("damaged");
    }
    std::ranges::sort(gaps_, {}, &Block::begin);
    pass(8 * number(4) + 4);  // Sequences are compared without case.
  }

  std::size_t produce(std::span<char> out) override {
    if (header_.empty() && done_ == size_) {
      if (index_.empty()) return 0;
      open_sequence();
    }
    if (!header_.empty()) {
      const std::size_t count = header_.copy(out.data(), out.size());
      header_.erase(0, count);
      return count;
    }
    const auto count = std::min<std::uint64_t>({size_ - done_, out.size() / 4 * 4, 1 << 16});
    char* to = out.data();
    for (const char byte : bytes((count + 3) / 4)) {
      to = std::ranges::copy(bases_of_byte[static_cast<std::uint8_t>(byte)], to).out;
    }
    const std::uint64_t end = done_ + count;
    for (; !gaps_.empty() && gaps_.front().begin < end; gaps_.pop_front()) {
      const Block gap = gaps_.front();
      std::fill(out.data() + (std::clamp(gap.begin, done_, end) - done_),
                out.data() + (std::clamp(gap.end, done_, end) - done_), 'N');
      if (gap.end > end) break;
    }
    done_ = end;
    return count;
  }

  StreamPointer source_;
  bool is_big_endian_;
  bool has_begun_ = false;
  std::deque<Entry> index_;
  std::string header_;
  std::deque<Block> gaps_;
  std::uint64_t size_ = 0;
  std::uint64_t done_ = 0;
};

}  // namespace

StreamPointer two_bit_as_fasta(StreamPointer source) {
  const std::string_view start = source->peek(4);
  const bool is_big_endian = start.starts_with("\x1a\x41\x27\x43");
  if (!is_big_endian && !start.starts_with("\x43\x27\x41\x1a")) return source;
  return std::make_unique<TwoBitStream>(std::move(source), is_big_endian);
}

}  // namespace fftcore::formats
