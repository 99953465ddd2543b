#include "sequences/reader.hpp"

#include "text/ascii.hpp"
#include "text/error.hpp"

namespace fftcore::formats {
namespace {

class ByteDecoder : public Decoder {
  void decode(std::string_view chunk, Batcher& out) override { out.text().append(chunk); }
};

/// Holds back the last character, which the next chunk may continue.
class VerbatimDecoder : public Decoder {
  void decode(std::string_view chunk, Batcher& out) override {
    const auto starts_character = [](char c) { return (c & 0xc0) != 0x80; };
    const auto last = std::find_if(chunk.rbegin(), chunk.rend(), starts_character);
    if (last != chunk.rend()) {
      const auto whole = static_cast<std::size_t>(chunk.rend() - last) - 1;
      finish(out);
      out.text().append(chunk.substr(0, whole));
      chunk.remove_prefix(whole);
    }
    held_ += chunk;
  }

  void finish(Batcher& out) override { out.text().append(std::exchange(held_, {})); }

  std::string held_;
};

/// Writes the characters 0 and 1.
class BitDecoder : public Decoder {
  void decode(std::string_view chunk, Batcher& out) override {
    static_assert(std::endian::native == std::endian::little);
    char* to = out.text().room(8 * chunk.size());
    for (const char byte : chunk) {
      const std::uint64_t spread = static_cast<std::uint8_t>(byte) * 0x8040201008040201U;
      const std::uint64_t digits = (spread >> 7 & 0x0101010101010101) | 0x3030303030303030;
      std::memcpy(to, &digits, 8);
      to += 8;
    }
    out.text().end_at(to);
  }
};

/// Makes a record of each line, without its line end.
class LineDecoder : public Decoder {
 public:
  LineDecoder(DecoderPointer inner, bool is_raw) : inner_(std::move(inner)), is_raw_(is_raw) {}

  void decode(std::string_view chunk, Batcher& out) override {
    while (!chunk.empty()) {
      if (!is_in_line_) {
        out.mark_record(chunk.data());
        out.begin_record({});
      }
      const std::size_t end = chunk.find('\n');
      is_in_line_ = end == std::string_view::npos;
      const std::size_t size = is_in_line_ ? chunk.size() : end + 1;
      // The other decoders drop a last line end themselves.
      inner_->decode(chunk.substr(0, is_raw_ ? end : size), out);
      if (!is_in_line_) inner_->finish(out);
      chunk.remove_prefix(size);
    }
  }

  void finish(Batcher& out) override { inner_->finish(out); }

 private:
  DecoderPointer inner_;
  bool is_raw_;
  bool is_in_line_ = false;
};

/// Enough to tell the layout: more than usual if comments fill the start.
std::string_view sample_of(ByteStream& stream) {
  constexpr std::size_t size = std::size_t{1} << 14;
  const std::string_view start = stream.peek(size).substr(0, size);
  const std::size_t late = start.find('\n', size / 2);
  const bool has_remarks = late < size - 1 && late + 1 < start.size() &&
                           is_one_of(start[0], "#;") && is_one_of(start[late + 1], "#;");
  return has_remarks ? stream.peek(64 * size).substr(0, 64 * size) : start;
}

}  // namespace

Reader::Reader(StreamPointer file, const Reading& reading)
    : stream_(std::move(file)), wildcard_(reading.wildcard), is_verbatim_(reading.is_verbatim) {
  if (reading.alphabet == Alphabet::bytes || reading.alphabet == Alphabet::bits) return;
  if (!is_verbatim_)
    stream_ = in_utf8(two_bit_as_fasta(decompressed(std::move(stream_))), reading.encoding);
  if (reading.alphabet == Alphabet::tokens) return;
  survey_ = survey_of(sample_of(*stream_), reading.layout, stream_->name());
}

void Reader::start(Alphabet alphabet, const Overlap& overlap) {
  const std::string& file = stream_->name();
  const bool is_plain = layout() == FileFormat::plain;
  if (layout() == FileFormat::genbank || layout() == FileFormat::embl) {
    decoder_ = flat_decoder(file, survey_.preamble);
  } else if (!is_plain || alphabet == Alphabet::dna || alphabet == Alphabet::protein) {
    const bool is_sign = wildcard_.size() == 1 && is_ascii(wildcard_[0]);
    decoder_ = sequence_decoder(layout(), file, is_sign ? wildcard_ : "", survey_.preamble);
  } else if (alphabet == Alphabet::bytes) {
    decoder_ = std::make_unique<ByteDecoder>();
  } else if (alphabet == Alphabet::bits) {
    decoder_ = std::make_unique<BitDecoder>();
  } else if (alphabet == Alphabet::tokens) {
    decoder_ = token_decoder(file, stream_->position());
  } else if (is_verbatim_) {
    decoder_ = std::make_unique<VerbatimDecoder>();
  } else {
    decoder_ = text_decoder(file, stream_->position());
  }
  if (is_plain && overlap.by_line) {
    decoder_ = std::make_unique<LineDecoder>(std::move(decoder_), alphabet == Alphabet::bytes);
  }
  needs_record_ = is_plain && !overlap.by_line;
  batcher_.emplace(unit_of(alphabet), overlap);
}

void Reader::decode(std::string_view chunk, bool is_last, Batch& batch) {
  batch.file = stream_->name();
  batch.has_headers = layout() != FileFormat::plain;
  batcher_->begin(batch, chunk);
  if (std::exchange(needs_record_, false)) batcher_->begin_record({});
  decoder_->decode(chunk, *batcher_);
  if (is_last) decoder_->finish(*batcher_);
  batcher_->end(is_last);
}

void Reader::cut(Batch& batch) {
  batch.file = stream_->name();
  batch.has_headers = layout() != FileFormat::plain;
  batcher_->cut(batch);
}

std::vector<Record> read_records(Reader& reader, Alphabet alphabet, std::size_t most_symbols,
                                 const Context& context, std::size_t chunk_size) {
  reader.start(alphabet, {});
  std::vector<Record> records;
  Bytes spare;
  Batch batch;
  std::size_t held = 0;
  std::size_t next_check = std::size_t{1} << 24;
  for (bool is_last = false; !is_last;) {
    context.throw_if_stopped();
    const std::string_view chunk = reader.fetch(chunk_size, spare);
    is_last = chunk.size() < chunk_size;
    reader.decode(chunk, is_last, batch);
    for (const Stretch& stretch : batch.stretches) {
      if (stretch.position(stretch.end) > most_symbols) {
        throw Error({batch.file}, "holds more than " + std::to_string(most_symbols) +
                                      " symbols, which is the limit");
      }
      if (stretch.opens_record) records.push_back({std::string(batch.header_of(stretch))});
      records.back().symbols += batch.text_of(stretch);
    }
    held += batch.text.size() + batch.stretches.size() * sizeof(Record);
    if (held > next_check) context.require_memory(next_check = 2 * held, "reading " + batch.file);
  }
  return records;
}

}  // namespace fftcore::formats
