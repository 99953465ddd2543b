#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "hamming/input/batch.hpp"

namespace fftcore::app::hamming {

/// Turns a file's bytes into records of symbols. How the bytes are cut into chunks never changes
/// the result. Throws Error, with the place, on what the format does not allow.
class Decoder {
 public:
  Decoder() = default;
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  virtual ~Decoder() = default;

  virtual void decode(std::string_view chunk, Batcher& out) = 0;
  /// After the last chunk.
  virtual void finish(Batcher& /*out*/) {}
};

using DecoderPointer = std::unique_ptr<Decoder>;

enum class Layout { automatic, plain, fasta, fastq };

/// The longest header, token, or run of white space between tokens, in bytes.
inline constexpr std::size_t longest_word = std::size_t{1} << 24;

/// FASTA, FASTQ, or letters without a header. White space is dropped. Besides letters a sequence
/// may hold * - . ? and `wildcard`.
DecoderPointer sequence_decoder(Layout layout, const std::string& file, std::string_view wildcard);

/// UTF-8 to NFC, with \n for each line end and none for the last. `offset` is that of the first
/// byte in the file.
DecoderPointer text_decoder(const std::string& file, std::uint64_t offset);

/// The same, with ASCII for all white space.
DecoderPointer token_decoder(const std::string& file, std::uint64_t offset);

}  // namespace fftcore::app::hamming
