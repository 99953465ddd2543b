#include "streams/byte_stream.hpp"

#include "text/error.hpp"

namespace fftcore::formats {
namespace {

class MemoryStream : public ByteStream {
 public:
  MemoryStream(std::string name, std::string_view bytes)
      : ByteStream(std::move(name)), rest_(bytes) {}

 private:
  std::size_t produce(std::span<char> out) override {
    const std::size_t count = rest_.copy(out.data(), out.size());
    rest_.remove_prefix(count);
    return count;
  }

  std::string_view lend(std::size_t count) override {
    if (rest_.size() <= count) return {};
    return std::exchange(rest_, rest_.substr(count)).substr(0, count);
  }

  std::string_view rest_;
};

}  // namespace

std::string_view ByteStream::peek(std::size_t least) {
  constexpr std::size_t step = std::size_t{1} << 15;
  while (ahead_.size() - taken_ < least && !ended_) {
    if (taken_ > 0) std::memmove(ahead_.data(), ahead_.data() + taken_, ahead_.size() - taken_);
    ahead_.truncate(ahead_.size() - std::exchange(taken_, 0));
    char* out = ahead_.room(step);
    const std::size_t count = produce({out, step});
    ahead_.end_at(out + count);
    ended_ = count == 0;
  }
  return ahead_.view().substr(taken_);
}

void ByteStream::skip(std::size_t count) {
  taken_ += count;
  position_ += count;
}

void ByteStream::read(std::size_t count, Bytes& out) {
  out.truncate(0);
  out.room(count);
  while (out.size() < count) {
    const std::size_t wanted = count - out.size();
    if (ended_ || taken_ < ahead_.size() || wanted < least_room) {
      const std::string_view shown = peek().substr(0, wanted);
      if (shown.empty()) return;
      out.append(shown);
      skip(shown.size());
    } else {
      const std::size_t produced = produce({out.data() + out.size(), wanted});
      out.truncate(out.size() + produced);
      position_ += produced;
      ended_ = produced == 0;
    }
  }
}

std::string_view ByteStream::take(std::size_t count, Bytes& spare) {
  const std::string_view lent = taken_ == ahead_.size() ? lend(count) : std::string_view();
  position_ += lent.size();
  if (!lent.empty()) return lent;
  read(count, spare);
  return spare.view();
}

void ByteStream::fail(const std::string& cause) const { throw Error({name_}, cause); }

StreamPointer open_memory(std::string name, std::string_view bytes) {
  return std::make_unique<MemoryStream>(std::move(name), bytes);
}

}  // namespace fftcore::formats
