#include "streams/sink.hpp"

#include <algorithm>
#include <cstring>

namespace fftcore::formats {

Sink& Sink::operator<<(std::string_view text) {
  if (text.size() > capacity / 2) {
    flush();
    send(text);
  } else {
    advance(std::copy(text.begin(), text.end(), reserve(text.size())));
  }
  return *this;
}

Sink& Sink::write_integer(mpz_srcptr value) {
  const std::size_t room = mpz_sizeinbase(value, 10) + 2;
  if (room > capacity) {
    const std::unique_ptr<char[]> text(new char[room]);
    return *this << mpz_get_str(text.get(), 10, value);
  }
  char* out = mpz_get_str(reserve(room), 10, value);
  advance(out + std::strlen(out));
  return *this;
}

void Sink::flush() {
  const std::string_view bytes(buffer_.get(), cursor_ - buffer_.get());
  cursor_ = buffer_.get();
  send(bytes);
}

}  // namespace fftcore::formats
