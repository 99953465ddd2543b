#include "sequences/reader.hpp"

#include <fftcore/hamming.hpp>

#include "text/ascii.hpp"
#include "text/error.hpp"

namespace fftcore::formats {
namespace {

class ByteDecoder : public Decoder {
  void decode(std::string_view chunk, Batcher& out) override { out.text().append(chunk); }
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

/// The next line that is not blank.
std::string_view take_line(std::string_view& text) {
  take_while(text, is_space);
  return trim(take_while(text, [](char c) { return c != '\n' && c != '\r'; }));
}

FileFormat layout_of(std::string_view start) {
  std::string_view line = take_line(start);
  if (line.starts_with('@')) {
    const std::string_view second = take_line(start);
    const bool has_bases = !second.empty() && std::ranges::all_of(second, is_nucleotide);
    const bool has_plus = second == "+" || take_line(start).starts_with('+');
    return has_bases || has_plus ? FileFormat::fastq : FileFormat::plain;
  }
  while (line.starts_with(';')) line = take_line(start);
  return line.starts_with('>') ? FileFormat::fasta : FileFormat::plain;
}

}  // namespace

Reader::Reader(StreamPointer file, const Reading& reading)
    : stream_(std::move(file)), layout_(reading.layout), wildcard_(reading.wildcard) {
  const bool is_raw = reading.alphabet == Alphabet::bytes || reading.alphabet == Alphabet::bits;
  if (!is_raw) stream_ = in_utf8(decompressed(std::move(stream_)), reading.encoding);
  if (is_raw || reading.alphabet == Alphabet::tokens) layout_ = FileFormat::plain;
  if (layout_ == FileFormat::automatic) layout_ = layout_of(sample());
}

std::string_view Reader::sample() {
  constexpr std::size_t size = std::size_t{1} << 14;
  return stream_->peek(size).substr(0, size);
}

void Reader::start(Alphabet alphabet, const Overlap& overlap) {
  const std::string& file = stream_->name();
  if (layout_ != FileFormat::plain || alphabet == Alphabet::dna || alphabet == Alphabet::protein) {
    const bool is_sign = wildcard_.size() == 1 && is_ascii(wildcard_[0]);
    decoder_ = sequence_decoder(layout_, file, is_sign ? wildcard_ : "");
  } else if (alphabet == Alphabet::bytes) {
    decoder_ = std::make_unique<ByteDecoder>();
  } else if (alphabet == Alphabet::bits) {
    decoder_ = std::make_unique<BitDecoder>();
  } else if (alphabet == Alphabet::tokens) {
    decoder_ = token_decoder(file, stream_->position());
  } else {
    decoder_ = text_decoder(file, stream_->position());
  }
  batcher_.emplace(unit_of(alphabet), overlap);
}

bool Reader::fetch(std::size_t size, Bytes& chunk) {
  stream_->read(size, chunk);
  return chunk.size() < size;
}

void Reader::decode(std::string_view chunk, bool is_last, Batch& batch) {
  batch.file = stream_->name();
  batch.has_headers = layout_ != FileFormat::plain;
  batcher_->begin(batch);
  if (!std::exchange(has_begun_, true) && !batch.has_headers) batcher_->begin_record({});
  decoder_->decode(chunk, *batcher_);
  if (is_last) decoder_->finish(*batcher_);
  batcher_->end(is_last);
}

std::vector<Record> read_records(Reader& reader, Alphabet alphabet, std::size_t most_symbols,
                                 const Context& context, std::size_t chunk_size) {
  reader.start(alphabet, {});
  std::vector<Record> records;
  Bytes chunk;
  Batch batch;
  std::size_t held = 0;
  std::size_t next_check = std::size_t{1} << 24;
  for (bool is_last = false; !is_last;) {
    context.throw_if_stopped();
    is_last = reader.fetch(chunk_size, chunk);
    reader.decode(chunk.view(), is_last, batch);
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
