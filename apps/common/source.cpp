#include "common/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <new>
#include <utility>

#include "common/ascii.hpp"
#include "common/escape.hpp"
#include "common/resources.hpp"

namespace fftcore::app {
namespace {

class OpenFile {
 public:
  explicit OpenFile(const std::string& path)
      : descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_NOCTTY)) {
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor_ >= 0) ::close(descriptor_);
  }
  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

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

// Looks at the start only, so that /dev/zero or a disk image is refused before it is read.
void refuse_binary(std::string_view start, const std::string& name) {
  if (start.substr(0, first_read).find(std::string(8, '\0')) != std::string_view::npos) {
    throw Error({name}, "holds binary data, not text");
  }
}

std::size_t read_to_end(int descriptor, const std::string& name, Pages& pages) {
  pages.grow(first_read);
  for (std::size_t size = 0;;) {
    if (size == pages.size()) {
      if (size == first_read) refuse_binary({pages.data(), size}, name);
      require_memory(size, "reading more of " + name);
      pages.grow(2 * size);
    }
    const auto count = ::read(descriptor, pages.data() + size, pages.size() - size);
    if (count == 0) return size;
    if (count > 0) {
      size += count;
    } else if (errno == EAGAIN) {
      pollfd readable{descriptor, POLLIN, 0};
      ::poll(&readable, 1, -1);
    } else if (errno != EINTR) {
      throw_errno(name);
    }
  }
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

}  // namespace

Location Source::locate(const char* at) const {
  const std::string_view before(text.data(), at - text.data());
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto starts_character = [](char c) { return (c & 0xc0) != 0x80; };
  return {name, 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
          1 + static_cast<std::size_t>(std::ranges::count_if(line, starts_character))};
}

void Source::fail(const char* at, const std::string& cause) const {
  throw SyntaxError(locate(at), cause);
}

Source value_source(std::string text, std::string_view name) {
  const auto storage = std::make_shared<const std::string>(std::move(text));
  return {name.empty() ? quote(*storage) : std::string(name), *storage, false, storage};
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
  if (mappable) require_memory(size, "reading " + name);
  if (mappable && pages->map_file(file.descriptor(), size)) {
    refuse_binary({pages->data(), size}, name);
  } else {
    size = read_to_end(file.descriptor(), name, *pages);
  }
  if (size >= std::size_t{1} << 20) expect_large_allocations();
  return {name, {pages->data(), size}, true, pages};
}

void visit_operand(const std::string& operand, const std::function<void(const Source&)>& parse) {
  if (operand == "-") return parse(read_file(operand));
  struct stat status {};
  const int absence = ::stat(operand.c_str(), &status) != 0 ? errno
                      : S_ISDIR(status.st_mode)             ? EISDIR
                                                            : 0;
  bool is_value = true;
  try {
    parse(value_source(operand));
  } catch (const Error&) {
    is_value = false;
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

}  // namespace fftcore::app
