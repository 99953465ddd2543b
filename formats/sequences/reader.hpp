#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sequences/batch.hpp"
#include "sequences/decoder.hpp"
#include "sequences/survey.hpp"
#include "streams/byte_stream.hpp"
#include "text/context.hpp"

namespace fftcore::formats {

/// What the user has said about the files.
struct Reading {
  Alphabet alphabet = Alphabet::automatic;
  FileFormat layout = FileFormat::automatic;
  std::string encoding{};
  std::string wildcard{};
  /// The bytes are valid UTF-8, as a string of the caller's is, and positions in plain text must be
  /// that string's: nothing is unpacked, composed or dropped.
  bool is_verbatim = false;
};

/// One file, from its bytes to batches. Fetching and decoding share nothing, so that one thread
/// may fetch a chunk while another decodes the one before.
class Reader {
 public:
  /// Recognises the compression, the encoding and the layout.
  Reader(StreamPointer file, const Reading& reading);

  FileFormat layout() const { return survey_.layout; }
  const Survey& survey() const { return survey_; }
  /// Overrides the layout, before start().
  void read_as_plain() { survey_ = {}; }

  /// Comes before the first decode().
  void start(Alphabet alphabet, const Overlap& overlap);

  /// The next `size` bytes, or fewer if they are the last. They lie in `spare`, or in the stream.
  std::string_view fetch(std::size_t size, Bytes& spare) { return stream_->take(size, spare); }
  void decode(std::string_view chunk, bool is_last, Batch& batch);
  /// Instead of decode(), once either has failed: makes the batch that closes the open record.
  void cut(Batch& batch);

 private:
  StreamPointer stream_;
  Survey survey_;
  std::string wildcard_;
  bool is_verbatim_;
  DecoderPointer decoder_;
  std::optional<Batcher> batcher_;
  bool needs_record_ = false;
};

struct Record {
  std::string header{};
  std::string symbols{};
};

/// All the records of a file. Throws once one of them has more than `most_symbols`.
std::vector<Record> read_records(Reader& reader, Alphabet alphabet, std::size_t most_symbols,
                                 const Context& context,
                                 std::size_t chunk_size = std::size_t{1} << 16);

}  // namespace fftcore::formats
