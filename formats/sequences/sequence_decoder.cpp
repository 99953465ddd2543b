#include "sequences/decoder.hpp"
#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

/// A line that has come this far is likely to go on.
constexpr std::size_t long_line = 1024;

/// Below 26 for a letter.
Lanes letter_index(Lanes bytes) { return (bytes | 0x20) - 'a'; }

Lanes higher(Lanes x, Lanes y) { return x > y ? x : y; }

/// The size of the first line, or of all if it does not end.
std::size_t line_size(std::string_view bytes) {
  std::size_t size = 0;
  for (; size + lane_count <= bytes.size(); size += lane_count) {
    const Lanes lanes = load_lanes(&bytes[size]);
    const LaneMask ends = (lanes == '\n') | (lanes == '\r');
    if (any_lane(ends)) return size + first_lane(ends);
  }
  while (size < bytes.size() && bytes[size] != '\n' && bytes[size] != '\r') ++size;
  return size;
}

/// Copies `width` ≥ lane_count bytes, and returns whether all are letters.
bool copy_letters(const char* from, std::size_t width, char* to) {
  const std::size_t last = width - lane_count;
  Lanes highest = letter_index(copy_lanes(from + last, to + last));
  for (std::size_t i = 0; i < last; i += lane_count) {
    highest = higher(highest, letter_index(copy_lanes(from + i, to + i)));
  }
  return !any_lane(highest > 25);
}

/// Copies blocks for as long as they are all letters, and returns their bytes.
std::size_t copy_blocks_of_letters(std::string_view from, char* to) {
  constexpr std::size_t block = 8 * lane_count;
  std::size_t done = 0;
  for (; done + block <= from.size(); done += block) {
    // A chunk that was lent is not in the cache yet.
    const char* const later = &from[std::min(done + 2048, from.size() - block)];
    __builtin_prefetch(later);
    __builtin_prefetch(later + block / 2);
    Lanes highest{};
#pragma GCC unroll 8
    for (std::size_t i = 0; i < block; i += lane_count) {
      highest = higher(highest, letter_index(copy_lanes(from.data() + done + i, to + done + i)));
    }
    if (any_lane(highest > 25)) break;
  }
  return done;
}

/// For at least lane_count bytes.
bool are_letters(std::string_view bytes) {
  Lanes highest = letter_index(load_lanes(&bytes[bytes.size() - lane_count]));
  for (std::size_t i = 0; i + lane_count < bytes.size(); i += lane_count) {
    highest = higher(highest, letter_index(load_lanes(&bytes[i])));
  }
  return !any_lane(highest > 25);
}

/// The same for a long text, in several chains that do not wait for each other.
bool are_all_letters(std::string_view bytes) {
  constexpr std::size_t chains = 8, block = chains * lane_count;
  std::array<Lanes, chains> highest{};
  for (; bytes.size() >= block + lane_count; bytes.remove_prefix(block)) {
    const char* const later = &bytes[std::min<std::size_t>(2048, bytes.size() - block)];
    __builtin_prefetch(later);
    __builtin_prefetch(later + block / 2);
#pragma GCC unroll 8
    for (std::size_t k = 0; k < chains; ++k) {
      highest[k] = higher(highest[k], letter_index(load_lanes(bytes.data() + k * lane_count)));
    }
  }
  return are_letters(bytes) &&
         std::ranges::none_of(highest, [](Lanes lanes) { return any_lane(lanes > 25); });
}

class SequenceDecoder : public Decoder {
 public:
  SequenceDecoder(FileFormat layout, std::string file, std::string_view wildcard,
                  std::size_t preamble)
      : layout_(layout),
        file_(std::move(file)),
        signs_("*-.?" + std::string(wildcard)),
        preamble_(preamble) {}

  void decode(std::string_view chunk, Batcher& out) override {
    if (borrows(std::exchange(latest_, chunk), chunk, out.text())) return;
    while (!chunk.empty()) {
      if (after_return_ && chunk[0] == '\n') {
        chunk.remove_prefix(1);
        after_return_ = false;
        continue;
      }
      after_return_ = false;
      if (chunk[0] == '\n' || chunk[0] == '\r') {
        end_line(chunk, out);
      } else if (line_ == Line::unknown) {
        if (!take_whole_read(chunk, out)) start_line(chunk, out);
      } else if (line_ == Line::sequence) {
        read_sequence(chunk, out.text());
      } else {
        read_other(chunk);
      }
    }
  }

  void finish(Batcher& out) override {
    std::string_view line_end = "\n";
    if (line_ != Line::unknown) end_line(line_end, out);
    if (layout_ == FileFormat::fastq && part_ != Part::between) {
      throw Error({file_, header_line_}, "the FASTQ record is cut short");
    }
  }

 private:
  enum class Line { unknown, header, sequence, separator, quality, comment };
  /// Where in a record the next line belongs.
  enum class Part { between, sequence, quality };

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error({file_, line_number_, column_ + 1}, cause);
  }

  void advance(std::string_view& chunk, std::size_t count) {
    chunk.remove_prefix(count);
    column_ += count;
  }

  /// A long line in memory is its own symbols: `text` shows them where they lie, with its own
  /// before them. Only chunks that are lent adjoin, so `before` is then still there.
  bool borrows(std::string_view before, std::string_view chunk, Bytes& text) {
    if (line_ != Line::sequence || column_ <= long_line || chunk.size() < lane_count ||
        before.data() + before.size() != chunk.data() || !before.ends_with(text.view()) ||
        !are_all_letters(chunk)) {
      return false;
    }
    text.borrow({chunk.data() - text.size(), text.size() + chunk.size()});
    bases_ += chunk.size();
    column_ += chunk.size();
    return true;
  }

  /// Takes a FASTQ record of four plain lines at once, if the chunk starts with one.
  bool take_whole_read(std::string_view& chunk, Batcher& out) {
    if (layout_ != FileFormat::fastq || part_ != Part::between || chunk[0] != '@' ||
        line_number_ <= preamble_) {
      return false;
    }
    const std::size_t header = line_size(chunk);
    if (header > longest_word || !chunk.substr(header).starts_with('\n')) return false;
    const std::string_view rest = chunk.substr(header + 1);
    const std::size_t size = rest.find('\n');
    if (size < lane_count || size > rest.size() / 2 || 2 * size + 4 > rest.size() ||
        !rest.substr(size).starts_with("\n+\n") || rest[2 * size + 3] != '\n' ||
        count_blanks(rest.substr(size + 3, size)) > 0 || !are_letters(rest.substr(0, size))) {
      return false;
    }
    out.mark_record(chunk.data());
    out.begin_record(trim(chunk.substr(1, header - 1)), line_number_);
    out.text().append(rest.substr(0, size));
    chunk = rest.substr(2 * size + 4);
    line_number_ += 4;
    column_ = 0;
    return true;
  }

  bool starts_comment(char first) const {
    return layout_ == FileFormat::fasta &&
           (first == ';' || (first == '#' && !is_one_of('#', signs_)));
  }

  void start_line(std::string_view& chunk, Batcher& out) {
    constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
    const char first = chunk[0];
    const bool is_fastq = layout_ == FileFormat::fastq;
    // Files that were joined keep their byte-order marks.
    if (is_space(first) || (column_ < 3 && first == byte_order_mark[column_]) ||
        (layout_ == FileFormat::plain && is_digit(first))) {
      advance(chunk, 1);
    } else if (line_number_ <= preamble_ || starts_comment(first)) {
      line_ = Line::comment;
    } else if (part_ == Part::quality) {
      line_ = Line::quality;
    } else if (is_fastq ? first == '@' && part_ == Part::between
                        : first == '>' && layout_ == FileFormat::fasta) {
      line_ = Line::header;
      header_.clear();
      out.mark_record(chunk.data());
      advance(chunk, 1);

    } else if (part_ == Part::between && layout_ != FileFormat::plain) {
      fail(is_fastq ? "expected a FASTQ header, which starts with @"
                    : "expected a FASTA header, which starts with >");
    } else {
      line_ = is_fastq && first == '+' ? Line::separator : Line::sequence;
    }
  }

  void read_sequence(std::string_view& chunk, Bytes& text) {
    char* const start = text.room(chunk.size());
    char* to = start;
    if (column_ > long_line) {
      to += copy_blocks_of_letters(chunk, to);
      advance(chunk, to - start);
    }
    while (!chunk.empty() && chunk[0] != '\n' && chunk[0] != '\r') {
      const std::size_t letters =
          copy_until(chunk, to, [](Lanes bytes) { return letter_index(bytes) > 25; });
      to += letters;
      advance(chunk, letters);
      if (letters == column_ && letters >= lane_count && layout_ != FileFormat::fastq) {
        to = copy_like_lines(chunk, to);
      }
      for (; !chunk.empty() && !is_letter(chunk[0]) && chunk[0] != '\n' && chunk[0] != '\r';
           advance(chunk, 1)) {
        if (!is_space(chunk[0])) *to++ = checked_sign(chunk[0]);
      }
    }
    bases_ += to - start;
    text.end_at(to);
  }

  /// At the end of a line of letters: takes each next line that has at least as many, up to there.
  char* copy_like_lines(std::string_view& chunk, char* to) {
    const std::size_t width = column_;
    const std::size_t gap = chunk.starts_with("\r\n") ? 2 : 1;
    const char* from = chunk.data();
    const char* const end = from + chunk.size();
    std::size_t lines = 0;
    while (static_cast<std::size_t>(end - from) >= gap + width && from[gap - 1] == '\n' &&
           (gap == 1 || from[0] == '\r') && copy_letters(from + gap, width, to)) {
      from += gap + width;
      to += width;
      ++lines;
    }
    chunk = {from, end};
    line_number_ += lines;
    return to;
  }

  char checked_sign(char sign) const {
    if (is_one_of(sign, signs_)) return sign;
    if (sign == '>' && layout_ == FileFormat::fasta) fail("a FASTA header must start its line");
    if (sign == '@' && layout_ == FileFormat::fastq) fail("expected the + line of a FASTQ record");
    fail(quote({&sign, 1}) + " cannot be in a sequence" +
         (layout_ == FileFormat::plain ? "" : "; if this is ordinary text, use --input plain"));
  }

  void read_other(std::string_view& chunk) {
    const std::string_view piece = chunk.substr(0, line_size(chunk));
    if (line_ == Line::header) {
      if (header_.size() + piece.size() > longest_word) {
        throw Error({file_, line_number_}, "the header is longer than 16 MiB");
      }
      header_ += piece;
    } else if (line_ == Line::quality) {
      const std::size_t blanks = count_blanks(piece);
      qualities_ += piece.size() - blanks;
    }
    advance(chunk, piece.size());
  }

  static std::size_t count_blanks(std::string_view piece) {
    const auto is_blank = [](Lanes bytes) { return bytes <= ' '; };
    if (piece.size() < lane_count) return count_marked(piece, is_blank);
    LaneMask seen = is_blank(load_lanes(&piece[piece.size() - lane_count]));
    for (std::size_t i = 0; i + lane_count < piece.size(); i += lane_count) {
      seen |= is_blank(load_lanes(&piece[i]));
    }
    return any_lane(seen) ? count_marked(piece, is_blank) : 0;
  }

  void end_line(std::string_view& chunk, Batcher& out) {
    if (line_ == Line::header) {
      out.begin_record(trim(header_), line_number_);
      header_line_ = line_number_;
      part_ = Part::sequence;
      bases_ = qualities_ = 0;
    } else if (line_ == Line::separator || line_ == Line::quality) {
      if (qualities_ > bases_) {
        throw Error({file_, header_line_}, "the FASTQ record has " + std::to_string(bases_) +
                                               " bases, and another number of qualities");
      }
      part_ = qualities_ == bases_ ? Part::between : Part::quality;
    }
    after_return_ = chunk[0] == '\r';
    chunk.remove_prefix(1);
    line_ = Line::unknown;
    ++line_number_;
    column_ = 0;
  }

  FileFormat layout_;
  std::string file_;
  std::string signs_;
  std::size_t preamble_;
  Line line_ = Line::unknown;
  Part part_ = Part::between;
  bool after_return_ = false;
  std::size_t line_number_ = 1;
  std::size_t column_ = 0;
  std::string_view latest_;
  std::string header_;
  std::size_t header_line_ = 0;
  std::uint64_t bases_ = 0;
  std::uint64_t qualities_ = 0;
};

}  // namespace

DecoderPointer sequence_decoder(FileFormat layout, const std::string& file,
                                std::string_view wildcard, std::size_t preamble) {
  return std::make_unique<SequenceDecoder>(layout, file, wildcard, preamble);
}

}  // namespace fftcore::formats
