#pragma once

// A file, its decompressed bytes and their UTF-8 form are all streams, each reading the last.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "streams/bytes.hpp"

namespace fftcore::formats {

/// Its members throw Error, with the file's name, on bytes that cannot be read.
class ByteStream {
 public:
  explicit ByteStream(std::string name) : name_(std::move(name)) {}
  ByteStream(const ByteStream&) = delete;
  ByteStream& operator=(const ByteStream&) = delete;
  virtual ~ByteStream() = default;

  const std::string& name() const { return name_; }
  /// The bytes read or skipped so far.
  std::uint64_t position() const { return position_; }

  /// Some of the next bytes, without taking them: fewer than `least` only at the end.
  std::string_view peek(std::size_t least = 1);
  /// Takes bytes that peek() has shown.
  void skip(std::size_t count);
  /// Replaces `out` by the next `count` bytes, or by all that are left.
  void read(std::size_t count, Bytes& out);
  /// The same bytes. A stream in memory may lend its own, and then leaves `spare` alone.
  std::string_view take(std::size_t count, Bytes& spare);

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  /// Returns 0 only at the end. There is room for at least `least_room` bytes.
  virtual std::size_t produce(std::span<char> out) = 0;
  /// Exactly the next `count` bytes, which outlive the stream; or none.
  virtual std::string_view lend(std::size_t /*count*/) { return {}; }
  static constexpr std::size_t least_room = 64;

  std::string name_;
  Bytes ahead_;
  std::size_t taken_ = 0;
  std::uint64_t position_ = 0;
  bool ended_ = false;
};

using StreamPointer = std::unique_ptr<ByteStream>;

/// `bytes` must outlive the stream.
StreamPointer open_memory(std::string name, std::string_view bytes);

/// What `source` holds if it is gzip, bzip2, xz or zstd; else `source` itself.
StreamPointer decompressed(StreamPointer source);

/// `source` in UTF-8, without a byte-order mark. An empty `encoding` stands for UTF-8, or for
/// UTF-16 or UTF-32 where a mark or the zero bytes show it. UTF-8 passes unchecked.
StreamPointer in_utf8(StreamPointer source, const std::string& encoding);

/// The cause and the remedies for a byte at `offset` that is not text in `encoding`.
std::string invalid_text(std::uint64_t offset, std::string_view encoding);

}  // namespace fftcore::formats
