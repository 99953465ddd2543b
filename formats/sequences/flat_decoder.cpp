#include "sequences/decoder.hpp"
#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

/// A record is a LOCUS or ID line, annotations, an ORIGIN or SQ line, numbered lines of letters,
/// and `//`. Only the start of a line of annotations is kept.
class FlatDecoder : public Decoder {
 public:
  FlatDecoder(std::string file, std::size_t preamble)
      : file_(std::move(file)), preamble_(preamble) {}

  void decode(std::string_view chunk, Batcher& out) override {
    while (!chunk.empty()) {
      if (std::exchange(after_return_, false) && take(chunk, "\n")) continue;
      if (part_ == Part::between && chunk[0] != '\n' && chunk[0] != '\r' &&
          line_number_ > preamble_ && !std::exchange(is_marked_, true)) {
        out.mark_record(chunk.data());
      }
      const auto piece = take_while(chunk, [](char c) { return c != '\n' && c != '\r'; });
      if (part_ == Part::sequence && line_.empty() && (is_in_letters_ || !piece.starts_with('/'))) {
        is_in_letters_ = true;
        read_letters(piece, out.text());
      } else {
        line_ += piece.substr(0, longest_start - line_.size());
      }
      if (chunk.empty()) return;
      after_return_ = chunk[0] == '\r';
      chunk.remove_prefix(1);
      end_line(out);
    }
  }

  void finish(Batcher& out) override {
    end_line(out);
    if (part_ != Part::between) {
      throw Error({file_, record_line_}, "the record is cut short: it has no closing //");
    }
    if (record_line_ == 0) throw Error({file_}, "has no LOCUS line of GenBank, or ID line of EMBL");
  }

 private:
  enum class Part { between, annotations, sequence };
  static constexpr std::size_t longest_start = 1024;

  void read_letters(std::string_view piece, Bytes& text) {
    char* const start = text.room(piece.size());
    char* to = start;
    for (const char c : piece) {
      if (is_letter(c) || is_one_of(c, "*-.?")) {
        *to++ = c;
      } else if (!is_digit(c) && !is_space(c)) {
        throw Error({file_, line_number_}, quote({&c, 1}) + " cannot be in a sequence");
      }
    }
    has_letters_ |= to != start;
    text.end_at(to);
  }

  void end_line(Batcher& out) {
    std::string_view line = line_;
    take(line, "\xef\xbb\xbf");
    line = trim(line);
    const bool is_indented = line_.starts_with("     ");
    if (part_ == Part::between) {
      if (line_number_ > preamble_ && (take(line, "LOCUS ") || take(line, "ID "))) {
        begin_record(trim(line), out);
      } else if (line.starts_with('>')) {
        throw Error({file_, line_number_}, "FASTA follows GenBank or EMBL; keep them in two files");
      }
    } else if (line == "//" && !is_indented) {
      if (!has_letters_) {
        throw Error({file_, record_line_},
                    "the record has no sequence; fetch it in full or as FASTA, or search its "
                    "annotations with --input plain");
      }
      part_ = Part::between;
      is_marked_ = false;
    } else if (part_ == Part::sequence && !line.empty()) {
      throw Error({file_, line_number_}, "expected the // that closes the record");
    } else if (!is_indented &&
               (line.starts_with("ORIGIN") || line == "SQ" || line.starts_with("SQ "))) {
      part_ = Part::sequence;
    }
    line_.clear();
    is_in_letters_ = false;
    ++line_number_;
  }

  void begin_record(std::string_view line, Batcher& out) {
    out.begin_record(line.substr(0, line.find_first_of(" \t;")), line_number_);
    record_line_ = line_number_;
    part_ = Part::annotations;
    has_letters_ = false;
  }

  std::string file_;
  std::size_t preamble_;
  Part part_ = Part::between;
  std::string line_;
  std::size_t line_number_ = 1;
  std::size_t record_line_ = 0;
  bool after_return_ = false;
  bool is_in_letters_ = false;
  bool is_marked_ = false;
  bool has_letters_ = false;
};

}  // namespace

DecoderPointer flat_decoder(const std::string& file, std::size_t preamble) {
  return std::make_unique<FlatDecoder>(file, preamble);
}

}  // namespace fftcore::formats
