#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "sequences/batch.hpp"
#include "streams/byte_stream.hpp"

namespace fftcore::formats {

/// Turns a file's bytes into records of symbols. How the bytes are cut into chunks never changes
/// the result. Throws Error, with the place, on what the format does not allow.
class Decoder {
 public:
  Decoder() = default;
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  virtual ~Decoder() = default;

  virtual void decode(std::string_view chunk, Batcher& out) = 0;
  /// After the last chunk. A decoder of plain text may then be given another text.
  virtual void finish(Batcher& /*out*/) {}
};

using DecoderPointer = std::unique_ptr<Decoder>;

enum class FileFormat { automatic, plain, fasta, fastq, genbank, embl };

constexpr auto names_of(FileFormat /*tag*/) {
  using enum FileFormat;
  return std::to_array<Named<FileFormat>>({{automatic, "auto"},
                                           {plain, "plain"},
                                           {fasta, "fasta"},
                                           {fastq, "fastq"},
                                           {genbank, "genbank"},
                                           {embl, "embl"}});
}

/// The longest header, token, or run of white space between tokens, in bytes.
inline constexpr std::size_t longest_word = std::size_t{1} << 24;

/// FASTA, FASTQ, or letters without a header. White space is dropped. Besides letters a sequence
/// may hold * - . ? and `wildcard`. The first `preamble` lines are passed over.
DecoderPointer sequence_decoder(FileFormat layout, const std::string& file,
                                std::string_view wildcard, std::size_t preamble);

/// GenBank or EMBL. A record is named by its LOCUS or ID line.
DecoderPointer flat_decoder(const std::string& file, std::size_t preamble);

/// `source` as FASTA if it is 2bit; else `source` itself.
StreamPointer two_bit_as_fasta(StreamPointer source);

/// UTF-8 to NFC, with \n for each line end and none for the last. `offset` is that of the first
/// byte in the file.
DecoderPointer text_decoder(const std::string& file, std::uint64_t offset);

/// The same, with ASCII for all white space.
DecoderPointer token_decoder(const std::string& file, std::uint64_t offset);

}  // namespace fftcore::formats
