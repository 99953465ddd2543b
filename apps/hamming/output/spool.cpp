#include "hamming/output/spool.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "common/error.hpp"

namespace fftcore::app::hamming {

Spool::~Spool() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

void Spool::add(std::size_t channel, std::string_view bytes) {
  constexpr std::size_t most_in_memory = std::size_t{16} << 20;
  if (bytes.empty()) return;
  size_ += bytes.size();
  const bool fits = size_ <= most_in_memory;
  channels_[channel].push_back({std::string(fits ? bytes : ""), file_size_, bytes.size()});
  if (!fits) write_file(bytes);
}

void Spool::write_file(std::string_view bytes) {
  if (descriptor_ < 0) {
    const char* folder = std::getenv("TMPDIR");
    folder_ = folder != nullptr && *folder != '\0' ? folder : "/tmp";
    std::string path = folder_ + "/hamming-XXXXXX";
    folder_ += " (TMPDIR)";
    descriptor_ = ::mkstemp(path.data());
    if (descriptor_ < 0) throw_errno(folder_);
    ::unlink(path.c_str());
  }
  while (!bytes.empty()) {
    const auto count =
        ::pwrite(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(file_size_));
    if (count < 0) throw_errno(folder_);
    bytes.remove_prefix(count);
    file_size_ += count;
  }
}

void Spool::drain(const std::function<void(std::string_view)>& write) {
  std::string buffer;
  for (const auto& [channel, pieces] : channels_) {
    for (const Piece& piece : pieces) {
      buffer.resize(piece.bytes.empty() ? piece.size : 0);
      for (std::size_t done = 0; done < buffer.size();) {
        errno = EIO;
        const auto count = ::pread(descriptor_, &buffer[done], piece.size - done,
                                   static_cast<off_t>(piece.offset + done));
        if (count <= 0) throw_errno(folder_);
        done += count;
      }
      write(piece.bytes.empty() ? buffer : piece.bytes);
    }
  }
  channels_.clear();
  size_ = file_size_ = 0;
}

}  // namespace fftcore::app::hamming
