#include "platform/scratch.hpp"

#include <array>
#include <cstdint>
#include <new>

#include <sys/mman.h>

#include "platform/mutex.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;
constexpr std::align_val_t cache_line{64};

std::size_t round_up(std::size_t value, std::size_t unit) {
  return (value + unit - 1) / unit * unit;
}

void* map_pages(std::size_t bytes) {
#ifdef __EMSCRIPTEN__
  const std::size_t slack = 0;  // it has no huge pages, and cannot unmap a part
#else
  const std::size_t slack = bytes >= huge_page ? huge_page : 0;
#endif
  void* mapped =
      mmap(nullptr, bytes + slack, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) return nullptr;  // NOLINT(performance-no-int-to-ptr)
  if (slack == 0) return mapped;
  const auto address = reinterpret_cast<std::uintptr_t>(mapped);
  const std::size_t lead = round_up(address, huge_page) - address;
  char* data = static_cast<char*>(mapped) + lead;
  if (lead > 0) munmap(mapped, lead);
  munmap(data + bytes, slack - lead);
  advise_huge_pages(data, bytes);
  return data;
}

/// The blocks released last, oldest first.
class Pool {
 public:
  /// The smallest block that holds `bytes` and wastes at most as many, or null.
  ScratchBytes take(std::size_t bytes) {
    const std::lock_guard lock(mutex_);
    std::size_t best = count_;
    for (std::size_t i = 0; i < count_; ++i) {
      const bool fits = bytes <= blocks_[i].bytes && blocks_[i].bytes / 2 <= bytes;
      if (fits && (best == count_ || blocks_[i].bytes <= blocks_[best].bytes)) best = i;
    }
    if (best == count_) return nullptr;
    const Block block = remove(best);
    return {block.data, {block.bytes}};
  }

  void give(void* data, std::size_t bytes) {
    if (bytes > most_bytes) {
      munmap(data, bytes);
      return;
    }
    const std::lock_guard lock(mutex_);
    while (count_ == blocks_.size() || held_bytes_ + bytes > most_bytes) drop_oldest();
    blocks_[count_++] = {data, bytes};
    held_bytes_ += bytes;
  }

  void clear() {
    const std::lock_guard lock(mutex_);
    while (count_ > 0) drop_oldest();
  }

 private:
  struct Block {
    void* data = nullptr;
    std::size_t bytes = 0;
  };
  static constexpr std::size_t most_bytes = std::size_t{64} << 20;

  Block remove(std::size_t index) {
    const Block block = blocks_[index];
    for (--count_; index < count_; ++index) blocks_[index] = blocks_[index + 1];
    held_bytes_ -= block.bytes;
    return block;
  }

  void drop_oldest() {
    const Block block = remove(0);
    munmap(block.data, block.bytes);
  }

  ForkSafeMutex mutex_;
  std::array<Block, 16> blocks_{};
  std::size_t count_ = 0;
  std::size_t held_bytes_ = 0;
};

constinit Pool pool;

}  // namespace

void advise_huge_pages([[maybe_unused]] void* data, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes < huge_page) return;
  const auto address = reinterpret_cast<std::uintptr_t>(data);
  const std::size_t lead = round_up(address, huge_page) - address;
  const std::size_t whole_pages = (bytes - lead) / huge_page * huge_page;
  if (whole_pages > 0) madvise(static_cast<char*>(data) + lead, whole_pages, MADV_HUGEPAGE);
#endif
}

void fault_in([[maybe_unused]] void* data, [[maybe_unused]] std::size_t bytes,
              [[maybe_unused]] unsigned threads) {
#ifdef MADV_POPULATE_WRITE
  if (bytes < 4 * huge_page) return;
  const auto address = reinterpret_cast<std::uintptr_t>(data);
  const std::size_t lead = round_up(address, huge_page) - address;
  parallel_for((bytes - lead) / huge_page, threads, [&](std::size_t page) {
    madvise(static_cast<char*>(data) + lead + page * huge_page, huge_page, MADV_POPULATE_WRITE);
  });
#endif
}

ScratchBytes acquire_scratch(std::size_t bytes) {
  if (bytes < least_pooled_bytes) return {::operator new(bytes, cache_line), {bytes}};
  if (bytes > PTRDIFF_MAX) throw std::bad_alloc();
  bytes = round_up(bytes, bytes > huge_page / 2 ? huge_page : std::size_t{64} << 10);
  if (ScratchBytes kept = pool.take(bytes)) return kept;
  void* data = map_pages(bytes);
  if (data == nullptr) {
    pool.clear();
    data = map_pages(bytes);
  }
  if (data == nullptr) throw std::bad_alloc();
  return {data, {bytes}};
}

void ReleaseScratch::operator()(void* data) const noexcept {
  if (bytes < least_pooled_bytes) {
    ::operator delete(data, cache_line);
  } else {
    pool.give(data, bytes);
  }
}

}  // namespace fftcore::detail
