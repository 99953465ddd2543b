#include "frame/files.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <new>
#include <utility>

#include "frame/disk.hpp"
#include "frame/failure.hpp"
#include "frame/resources.hpp"
#include "numbers/containers.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

// Mapped memory: a file's own pages, or a buffer that grows without being copied.
class Pages {
 public:
  Pages() = default;
  Pages(const Pages&) = delete;
  Pages& operator=(const Pages&) = delete;
  ~Pages() {
    if (size_ > 0) ::munmap(data_, size_);
  }

  char* data() const { return static_cast<char*>(data_); }
  std::size_t size() const { return size_; }

  bool map_file(int descriptor, std::size_t size) {
    // A larger file may yet be refused for its first bytes.
    const int flags = MAP_PRIVATE | (size <= std::size_t{64} << 20 ? MAP_POPULATE : 0);
    return adopt(::mmap(nullptr, size, PROT_READ, flags, descriptor, 0), size);
  }

  void grow(std::size_t size) {
    constexpr int private_memory = MAP_PRIVATE | MAP_ANONYMOUS;
    void* data = size_ > 0 ? ::mremap(data_, size_, size, MREMAP_MAYMOVE)
                           : ::mmap(nullptr, size, PROT_READ | PROT_WRITE, private_memory, -1, 0);
    if (!adopt(data, size)) throw std::bad_alloc();
    ::madvise(data_, size_, MADV_HUGEPAGE);
  }

 private:
  bool adopt(void* data, std::size_t size) {
    if (data == MAP_FAILED) return false;
    data_ = data;
    size_ = size;
    return true;
  }

  void* data_ = nullptr;
  std::size_t size_ = 0;
};

constexpr std::size_t first_read = std::size_t{1} << 16;

std::size_t read_to_end(int descriptor, const std::string& name, Pages& pages) {
  pages.grow(first_read);
  for (std::size_t size = 0;;) {
    if (size == pages.size()) {
      // So that /dev/zero or a disk image is refused before it is read.
      if (size == first_read) refuse_binary({pages.data(), size}, name);
      process_context().require_memory(size, "reading more of " + name);
      pages.grow(2 * size);
    }
    const std::size_t count =
        read_some(descriptor, {pages.data() + size, pages.size() - size}, name);
    if (count == 0) return size;
    size += count;
  }
}

std::string temporary_folder() {
  const char* folder = std::getenv("TMPDIR");
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

bool looks_like_path(std::string_view operand) {
  if (operand.starts_with('/') || operand.starts_with("./") || operand.starts_with("../")) {
    return true;
  }
  const std::size_t dot = operand.rfind('.');
  const std::string_view ending = dot == std::string_view::npos ? "" : operand.substr(dot + 1);
  if (ending.size() >= 2 && is_letter(ending[0]) && is_letter(ending[1])) return true;
  const auto both_letters = [](char a, char b) { return is_letter(a) && is_letter(b); };
  return operand.find_first_of(" \n,;^*+([") == std::string_view::npos &&
         std::ranges::adjacent_find(operand, both_letters) != operand.end() &&
         is_letter(operand[0]) && operand != "nan" && operand != "inf";
}

void visit_operand(const std::string& operand, const std::function<void(const Source&)>& parse) {
  if (operand == "-") return parse(read_file(operand));
  struct stat status {};
  const int absence = ::stat(operand.c_str(), &status) != 0 ? errno
                      : S_ISDIR(status.st_mode)             ? EISDIR
                                                            : 0;
  bool is_value = true;
  try {
    parse(value_source(operand, process_context()));
  } catch (const Error&) {
    is_value = false;
    if (absence != 0 && looks_like_option(operand)) throw UnknownOption(operand);
    if (absence != 0 && absence != EISDIR && !looks_like_path(operand)) throw;
  }
  if (is_value && absence != 0) return;
  if (is_value) {
    const bool is_signed = operand.starts_with('-') || operand.starts_with('+');
    throw Error(quote(operand) + " is both a value and a file; write ./" + operand +
                " for the file, or " + (is_signed ? "'(" + operand + ")'" : '+' + operand) +
                " for the value");
  }
  parse(read_file(operand));
}

}  // namespace

StreamPointer open_file(const std::string& path) { return open_on_disk(path); }

std::vector<FoundFile> find_files(const std::string& path) { return find_on_disk(path); }

bool is_regular_file(const std::string& path) {
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

std::size_t read_standard_input(std::span<char> out) {
  return read_some(STDIN_FILENO, out, "standard input");
}

Source read_file(const std::string& path) {
  static bool standard_input_is_read = false;
  if (path == "-" && std::exchange(standard_input_is_read, true)) {
    throw Error("standard input can be read only once; give the other operand as a file");
  }
  const std::string name = path == "-" ? "standard input" : path;
  const OpenFile file(path);
  struct stat status {};
  if (file.descriptor() < 0 || ::fstat(file.descriptor(), &status) != 0) throw_errno(name);

  const auto pages = std::make_shared<Pages>();
  auto size = static_cast<std::size_t>(status.st_size);
  const bool mappable =
      S_ISREG(status.st_mode) && size > first_read && ::lseek(file.descriptor(), 0, SEEK_CUR) == 0;
  if (mappable) process_context().require_memory(size, "reading " + name);
  if (mappable && pages->map_file(file.descriptor(), size)) {
    guard_mapping({pages->data(), size}, name);
    refuse_binary({pages->data(), size}, name);
  } else {
    size = read_to_end(file.descriptor(), name, *pages);
  }
  if (size >= std::size_t{1} << 20) expect_large_allocations();
  return {name, {pages->data(), size}, true, pages, &process_context()};
}

Operand value_or_file(std::string word) {
  return [operand = std::move(word)](const auto& parse) { visit_operand(operand, parse); };
}

int open_nameless_file() {
  std::string path = temporary_folder() + "/fftcore-XXXXXX";
  const int descriptor = ::mkostemp(path.data(), O_CLOEXEC);
  if (descriptor < 0) throw_errno(temporary_folder() + " (TMPDIR)");
  ::unlink(path.c_str());
  return descriptor;
}

TemporaryFile::~TemporaryFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

void TemporaryFile::write(std::uint64_t offset, std::string_view bytes) {
  if (descriptor_ < 0) descriptor_ = open_nameless_file();
  while (!bytes.empty()) {
    const auto count =
        ::pwrite(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count < 0) throw_errno(temporary_folder() + " (TMPDIR)");
    bytes.remove_prefix(count);
    offset += count;
  }
}

void TemporaryFile::read(std::uint64_t offset, std::span<char> out) {
  while (!out.empty()) {
    errno = EIO;
    const auto count = ::pread(descriptor_, out.data(), out.size(), static_cast<off_t>(offset));
    if (count <= 0) throw_errno(temporary_folder() + " (TMPDIR)");
    out = out.subspan(count);
    offset += count;
  }
}

}  // namespace fftcore::app
