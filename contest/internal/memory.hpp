// Memory in huge pages. On Linux, a short program otherwise spends longer on page faults than on
// its transforms.
#ifndef FFTCORE_CONTEST_MEMORY
#define FFTCORE_CONTEST_MEMORY

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace fftcore::internal {

using Size = std::size_t;
using Word = std::uint32_t;
using Limb = std::uint64_t;

constexpr Size huge_page = 1 << 21;

inline Size bytes_to_boundary(const void* place, Size alignment) {
  return (0 - reinterpret_cast<std::uintptr_t>(place)) % alignment;
}

inline void ask_for_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] Size bytes) {
#ifdef MADV_HUGEPAGE
  if (block == nullptr || bytes < 2 * huge_page) return;
  const Size skipped = bytes_to_boundary(block, huge_page);
  madvise(static_cast<char*>(block) + skipped, bytes - skipped, MADV_HUGEPAGE);
#endif
}

/// Once glibc has freed a block of 30 MB, it takes lesser ones from its heap and keeps them there.
/// So the second block here is heap, and later vectors get its huge pages, again and again.
inline void prepare_heap() {
#ifdef __GLIBC__
  [[maybe_unused]] static void* const volatile small_pages = [] {
    void* volatile block = std::malloc(15 * huge_page);
    std::free(block);
    block = std::malloc(15 * huge_page);
    ask_for_huge_pages(block, 15 * huge_page);
    const Size skipped = bytes_to_boundary(block, huge_page);
    std::free(block);
    return std::malloc(skipped);
  }();
#endif
}

/// `count` value-initialised elements.
template <class T>
std::vector<T> new_list(Size count) {
  if (count < (1 << 18) / sizeof(T)) return std::vector<T>(count);
  prepare_heap();
  std::vector<T> list;
  list.reserve(count);
  ask_for_huge_pages(list.data(), count * sizeof(T));
  list.resize(count);
  return list;
}

/// Words that start at a cache line, and have no values yet.
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(Size count) {
    if (count >= 1 << 16) prepare_heap();
    memory_.reset(new Word[count + 16]);  // NOLINT(modernize-make-unique): that would fill it
    ask_for_huge_pages(memory_.get(), count * sizeof(Word));
  }

  Word* data() const { return memory_.get() + bytes_to_boundary(memory_.get(), 64) / sizeof(Word); }

 private:
  std::unique_ptr<Word[]> memory_;
};

}  // namespace fftcore::internal

#endif
