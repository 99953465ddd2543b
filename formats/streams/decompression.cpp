#include <isa-l/igzip_lib.h>
#ifndef FFTCORE_ONLY_GZIP
#include <bzlib.h>
#include <lzma.h>
#include <zstd.h>
#endif

#include <new>

#include "streams/byte_stream.hpp"

namespace fftcore::formats {
namespace {

using namespace std::literals;

constexpr std::string_view gzip_magic = "\x1f\x8b\x08";

class Decompressor : public ByteStream {
 public:
  Decompressor(StreamPointer compressed, std::string_view format)
      : ByteStream(compressed->name()), source_(std::move(compressed)), format_(format) {}

 protected:
  ByteStream& source() { return *source_; }

  [[noreturn]] void fail_as(std::string_view state, std::string_view detail = {}) const {
    fail("the " + format_ + " data is " + std::string(state) + " at byte offset " +
         std::to_string(source_->position()) + std::string(detail));
  }

 private:
  StreamPointer source_;
  std::string format_;
};

class GzipStream : public Decompressor {
 public:
  explicit GzipStream(StreamPointer compressed) : Decompressor(std::move(compressed), "gzip") {}

 private:
  std::size_t produce(std::span<char> out) override {
    const auto room = static_cast<std::uint32_t>(std::min<std::size_t>(out.size(), 1U << 30));
    while (in_member_ || start_member()) {
      const std::size_t offered = offer(1);
      state_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
      state_.avail_out = room;
      const int status = isal_inflate(&state_);
      source().skip(offered - state_.avail_in);
      if (status != ISAL_DECOMP_OK) fail_as("damaged");
      in_member_ = state_.block_state != ISAL_BLOCK_FINISH;
      if (state_.avail_out < room) return room - state_.avail_out;
      if (in_member_ && offered == 0) fail_as("cut short");
    }
    return 0;
  }

  std::size_t offer(std::size_t least) {
    const std::string_view bytes = source().peek(least);
    state_.next_in = reinterpret_cast<std::uint8_t*>(const_cast<char*>(bytes.data()));
    state_.avail_in = static_cast<std::uint32_t>(bytes.size());
    return bytes.size();
  }

  /// False at the end of the file.
  bool start_member() {
    const std::string_view start = source().peek(16);
    if (!start.starts_with(gzip_magic)) {
      check_end();
      return false;
    }
    is_bgzf_ = start.size() >= 16 && (start[3] & 4) != 0 && start.substr(12, 4) == "BC\2\0"sv;
    isal_inflate_init(&state_);
    isal_gzip_header header{};
    // Room for the longest extra field and a name, so that the header is parsed in one call.
    const std::size_t offered = offer(is_bgzf_ ? 1024 : std::size_t{1} << 17);
    const int status = isal_read_gzip_header(&state_, &header);
    source().skip(offered - state_.avail_in);
    if (status != ISAL_DECOMP_OK) fail_as(status == ISAL_END_INPUT ? "cut short" : "damaged");
    state_.crc_flag = ISAL_GZIP_NO_HDR_VER;
    return in_member_ = true;
  }

  void check_end() {
    // Tapes and some archivers pad with zeros.
    for (std::string_view rest = source().peek(); !rest.empty(); rest = source().peek()) {
      const std::size_t zeros = std::min(rest.find_first_not_of('\0'), rest.size());
      source().skip(zeros);
      if (zeros < rest.size()) fail_as(gzip_magic.starts_with(rest) ? "cut short" : "damaged");
    }
    if (is_bgzf_ && state_.total_out != 0) {
      fail_as("cut short", ", where BGZF has an empty last block; to search it anyway, use zcat");
    }
  }

  inflate_state state_{};
  bool in_member_ = false;
  bool is_bgzf_ = false;
};

#ifdef FFTCORE_ONLY_GZIP

template <class Stream>
StreamPointer unpacked(StreamPointer source, const std::string& format) {
  source->fail(format + " is not read on this page; unpack the file first, or pack it with gzip");
}

class XzStream;
class ZstdStream;
class Bzip2Stream;

#else

template <class Stream>
StreamPointer unpacked(StreamPointer source, const std::string& format) {
  return std::make_unique<Stream>(std::move(source), format);
}

class XzStream : public Decompressor {
 public:
  XzStream(StreamPointer compressed, std::string_view format)
      : Decompressor(std::move(compressed), format) {
    if (lzma_stream_decoder(&state_, UINT64_MAX, LZMA_CONCATENATED) != LZMA_OK) {
      throw std::bad_alloc();
    }
  }
  ~XzStream() override { lzma_end(&state_); }

 private:
  std::size_t produce(std::span<char> out) override {
    state_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    state_.avail_out = out.size();
    while (!finished_ && state_.avail_out == out.size()) {
      const std::string_view bytes = source().peek();
      state_.next_in = reinterpret_cast<const std::uint8_t*>(bytes.data());
      state_.avail_in = bytes.size();
      const lzma_ret status = lzma_code(&state_, bytes.empty() ? LZMA_FINISH : LZMA_RUN);
      source().skip(bytes.size() - state_.avail_in);
      if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
      finished_ = status == LZMA_STREAM_END;
      if (status != LZMA_OK && !finished_) fail_as(bytes.empty() ? "cut short" : "damaged");
    }
    return out.size() - state_.avail_out;
  }

  lzma_stream state_ = LZMA_STREAM_INIT;
  bool finished_ = false;
};

class ZstdStream : public Decompressor {
 public:
  ZstdStream(StreamPointer compressed, std::string_view format)
      : Decompressor(std::move(compressed), format), state_(ZSTD_createDCtx()) {
    if (state_ == nullptr) throw std::bad_alloc();
    // Genomes are often packed with --long.
    ZSTD_DCtx_setParameter(state_, ZSTD_d_windowLogMax,
                           ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  }
  ~ZstdStream() override { ZSTD_freeDCtx(state_); }

 private:
  std::size_t produce(std::span<char> out) override {
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    while (to.pos == 0) {
      const std::string_view bytes = source().peek();
      if (bytes.empty() && !in_frame_) break;
      ZSTD_inBuffer from{bytes.data(), bytes.size(), 0};
      const std::size_t status = ZSTD_decompressStream(state_, &to, &from);
      source().skip(from.pos);
      if (ZSTD_isError(status) != 0) fail_as("unreadable", ": "s + ZSTD_getErrorName(status));
      in_frame_ = status != 0;
      if (in_frame_ && bytes.empty() && to.pos == 0) fail_as("cut short");
    }
    return to.pos;
  }

  ZSTD_DCtx* state_;
  bool in_frame_ = false;
};

/// Reads any number of members, as pbzip2 writes them.
class Bzip2Stream : public Decompressor {
 public:
  using Decompressor::Decompressor;
  ~Bzip2Stream() override { BZ2_bzDecompressEnd(&state_); }

 private:
  std::size_t produce(std::span<char> out) override {
    const auto room = static_cast<unsigned>(std::min<std::size_t>(out.size(), 1U << 30));
    state_.next_out = out.data();
    state_.avail_out = room;
    while (state_.avail_out == room) {
      const std::string_view bytes = source().peek();
      if (state_.state == nullptr) {
        if (bytes.empty()) break;
        if (BZ2_bzDecompressInit(&state_, 0, 0) != BZ_OK) throw std::bad_alloc();
      }
      state_.next_in = const_cast<char*>(bytes.data());
      state_.avail_in = static_cast<unsigned>(bytes.size());
      const int status = BZ2_bzDecompress(&state_);
      source().skip(bytes.size() - state_.avail_in);
      if (status == BZ_MEM_ERROR) throw std::bad_alloc();
      if (status == BZ_STREAM_END) {
        BZ2_bzDecompressEnd(&state_);
      } else if (status != BZ_OK) {
        fail_as("damaged");
      } else if (bytes.empty() && state_.avail_out == room) {
        fail_as("cut short");
      }
    }
    return room - state_.avail_out;
  }

  bz_stream state_{};
};

#endif

}  // namespace

StreamPointer decompressed(StreamPointer source) {
  const std::string_view start = source->peek(10);
  if (start.starts_with(gzip_magic)) return std::make_unique<GzipStream>(std::move(source));
  if (start.starts_with("\xfd\x37zXZ\0"sv)) return unpacked<XzStream>(std::move(source), "xz");
  const bool is_skippable_frame =
      start.size() >= 4 && (start[0] & 0xf0) == 0x50 && start.substr(1, 3) == "\x2a\x4d\x18";
  if (start.starts_with("\x28\xb5\x2f\xfd") || is_skippable_frame) {
    return unpacked<ZstdStream>(std::move(source), "zstd");
  }
  if (start.size() >= 10 && start.starts_with("BZh") &&
      (start.substr(4, 6) == "1AY&SY" || start.substr(4, 6) == "\x17\x72\x45\x38\x50\x90")) {
    return unpacked<Bzip2Stream>(std::move(source), "bzip2");
  }
  if (start.starts_with("PK\3\4")) {
    const std::string_view names = source->peek(1 << 12);
    const auto holds = [&](std::string_view name) {
      return names.find(name) != std::string_view::npos;
    };
    source->fail(holds("[Content_Types].xml") || holds("xl/") || holds("docProps/") ||
                         holds("_rels/") || holds("opendocument")
                     ? "an Office file is not searched; save it as text or CSV, or if it is a "
                       "sheet of patterns, give it with -f"
                     : "zip is not read; pipe it through unzip -p");
  }
  return source;
}

}  // namespace fftcore::formats
