#include "frame/disk.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>

namespace fftcore::app {

using namespace formats;

namespace {

class FileStream : public ByteStream {
 public:
  explicit FileStream(const std::string& path) : ByteStream(path), file_(path) {
    if (file_.descriptor() < 0) throw_errno(path);
  }

 private:
  std::size_t produce(std::span<char> out) override {
    return read_some(file_.descriptor(), out, name());
  }

  OpenFile file_;
};

/// A file's faults come up in its turn, when it is opened.
void add_file(const std::string& path, std::vector<FoundFile>& files) {
  FoundFile& file = files.emplace_back(FoundFile{path, [path] { return open_on_disk(path); }, {}});
  struct stat status {};
  if ((path == "-" ? ::fstat(STDIN_FILENO, &status) : ::stat(path.c_str(), &status)) != 0) {
    file.size = 0;
  } else if (S_ISREG(status.st_mode)) {
    file.size = status.st_size;
  }
}

/// Takes regular files and links to them, but for the one that is being written.
void add_folder(const std::filesystem::path& folder, std::vector<FoundFile>& files) {
  namespace fs = std::filesystem;
  std::error_code failure;
  std::error_code ignored;
  std::vector<fs::directory_entry> entries;
  for (fs::directory_iterator at(folder, failure); !failure && at != fs::directory_iterator();
       at.increment(failure)) {
    entries.push_back(*at);
  }
  if (failure) {
    const Error error({folder.string()}, failure.message());
    files.push_back({folder.string(), [error]() -> StreamPointer { throw Error(error); }, 0});
  }
  std::sort(entries.begin(), entries.end());
  for (const fs::directory_entry& entry : entries) {
    if (entry.is_directory(ignored) && !entry.is_symlink(ignored)) {
      add_folder(entry.path(), files);
    } else if (entry.is_regular_file(ignored) ? !fs::equivalent(entry, "/dev/stdout", ignored)
                                              : !entry.exists(ignored)) {
      add_file(entry.path().string(), files);
    }
  }
}

}  // namespace

void throw_errno(const std::string& file) {
  const int code = errno;
  throw Error({file}, std::generic_category().message(code));
}

OpenFile::OpenFile(const std::string& path)
    : descriptor_(path == "-" ? ::dup(STDIN_FILENO)
                              : ::open(path.c_str(), O_RDONLY | O_NOCTTY | O_CLOEXEC)) {}

OpenFile::~OpenFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

std::size_t read_some(int descriptor, std::span<char> out, const std::string& name) {
  while (true) {
    const auto count = ::read(descriptor, out.data(), out.size());
    if (count >= 0) return count;
    if (errno != EAGAIN && errno != EINTR) throw_errno(name);
    pollfd readable{descriptor, POLLIN, 0};
    ::poll(&readable, 1, -1);
  }
}

StreamPointer open_on_disk(const std::string& path) { return std::make_unique<FileStream>(path); }

std::vector<FoundFile> find_on_disk(const std::string& path) {
  std::vector<FoundFile> files;
  if (std::error_code ignored; path != "-" && std::filesystem::is_directory(path, ignored)) {
    add_folder(path, files);
  } else {
    add_file(path, files);
  }
  return files;
}

}  // namespace fftcore::app
