#include "streams/spool.hpp"

namespace fftcore::formats {

void Spool::add(std::size_t channel, std::string_view bytes) {
  constexpr std::size_t most_in_memory = std::size_t{16} << 20;
  if (bytes.empty()) return;
  size_ += bytes.size();
  const bool fits = store_ == nullptr || size_ <= most_in_memory;
  channels_[channel].push_back({std::string(fits ? bytes : ""), stored_, bytes.size()});
  if (fits) return;
  store_->write(stored_, bytes);
  stored_ += bytes.size();
}

void Spool::drain(const std::function<void(std::string_view)>& write) {
  std::string buffer;
  for (const auto& [channel, pieces] : channels_) {
    for (const Piece& piece : pieces) {
      buffer.resize(piece.bytes.empty() ? piece.size : 0);
      if (!buffer.empty()) store_->read(piece.offset, buffer);
      write(piece.bytes.empty() ? buffer : piece.bytes);
    }
  }
  channels_.clear();
  size_ = stored_ = 0;
}

}  // namespace fftcore::formats
