#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

namespace fftcore::detail {

#if defined(__SANITIZE_ADDRESS__)
#define FFTCORE_CHECKS_BOUNDS
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FFTCORE_CHECKS_BOUNDS
#endif
#endif

/// Smaller blocks are left to malloc, and AddressSanitizer must see them all.
#ifdef FFTCORE_CHECKS_BOUNDS
constexpr std::size_t least_pooled_bytes = SIZE_MAX;
#else
constexpr std::size_t least_pooled_bytes = std::size_t{128} << 10;
#endif

/// Asks for huge pages under a large range that has not been touched yet.
void advise_huge_pages(void* data, std::size_t bytes);

/// Has threads share the page faults of a large range that has not been touched yet.
void fault_in(void* data, std::size_t bytes, unsigned threads);

struct ReleaseScratch {
  std::size_t bytes = 0;
  void operator()(void* data) const noexcept;
};
using ScratchBytes = std::unique_ptr<void, ReleaseScratch>;

ScratchBytes acquire_scratch(std::size_t bytes);

/// Uninitialised working memory, aligned to 64 bytes. Faulting in fresh pages costs as much as a
/// transform of them, so large blocks get huge pages and a bounded pool keeps them for reuse.
template <class T>
class Scratch {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Scratch() = default;
  explicit Scratch(std::size_t size) : bytes_(acquire_scratch(size * sizeof(T))), size_(size) {}

  T* data() const { return static_cast<T*>(bytes_.get()); }
  std::size_t size() const { return size_; }
  std::span<T> span() const { return {data(), size_}; }
  T& operator[](std::size_t index) const { return data()[index]; }

 private:
  ScratchBytes bytes_;
  std::size_t size_ = 0;
};

/// An empty vector with room for `size` values, on huge pages if it is large.
template <class T>
std::vector<T> reserved_vector(std::size_t size) {
  std::vector<T> values;
  values.reserve(size);
  advise_huge_pages(values.data(), size * sizeof(T));
  return values;
}

/// `size` zeros, on huge pages if they are many.
template <class T>
std::vector<T> zero_vector(std::size_t size, unsigned threads = 1) {
  std::vector<T> values = reserved_vector<T>(size);
  if (threads > 1) fault_in(values.data(), size * sizeof(T), threads);
  values.resize(size);
  return values;
}

}  // namespace fftcore::detail
