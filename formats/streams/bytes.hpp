#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>
#include <string_view>

namespace fftcore::formats {

/// A growing buffer that, unlike std::string, never clears what is about to be written.
class Bytes {
 public:
  char* data() {
    own();
    return data_.get();
  }
  std::size_t size() const { return size_; }
  std::string_view view() const { return {lent_ != nullptr ? lent_ : data_.get(), size_}; }

  /// Shows bytes that lie elsewhere, and copies them only if it is written to.
  void borrow(std::string_view bytes) { lent_ = bytes.data(), size_ = bytes.size(); }

  /// Room for `count` more bytes; then pass the end of what was written to end_at().
  char* room(std::size_t count) {
    own();
    return grown(count);
  }
  void end_at(const char* end) { size_ = end - data_.get(); }
  void truncate(std::size_t size) {
    size_ = size;
    if (size == 0) lent_ = nullptr;
  }
  void append(std::string_view bytes) {
    end_at(std::copy(bytes.begin(), bytes.end(), room(bytes.size())));
  }

 private:
  /// On AMD's Zen 3 the kernel copies a file several times slower to an address that is just past a
  /// page's start, as that of a large block from malloc() is.
  static constexpr std::align_val_t alignment{64};
  struct Release {
    void operator()(char* block) const { ::operator delete(block, alignment); }
  };
  using Block = std::unique_ptr<char, Release>;

  char* grown(std::size_t count) {
    if (capacity_ - size_ <= count) {
      capacity_ = std::max(size_ + count + count / 8 + 64, capacity_ + capacity_ / 2);
      Block larger(static_cast<char*>(::operator new(capacity_, alignment)));
      std::copy_n(data_.get(), size_, larger.get());
      data_ = std::move(larger);
    }
    return data_.get() + size_;
  }

  void own() {
    if (lent_ == nullptr) return;
    const std::string_view bytes = view();
    truncate(0);
    end_at(std::ranges::copy(bytes, grown(bytes.size())).out);
  }

  Block data_;
  const char* lent_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

// Sixteen bytes at a time, which every processor can do without a choice at run time.
using Lanes = std::uint8_t __attribute__((vector_size(16)));
using LaneMask = std::int8_t __attribute__((vector_size(16)));
inline constexpr std::size_t lane_count = sizeof(Lanes);

inline Lanes load_lanes(const char* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, lane_count);
  return lanes;
}

inline Lanes copy_lanes(const char* from, char* to) {
  const Lanes lanes = load_lanes(from);
  std::memcpy(to, &lanes, lane_count);
  return lanes;
}

inline bool any_lane(LaneMask mask) {
  const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(mask);
  return (halves[0] | halves[1]) != 0;
}

/// The first lane that is set, or lane_count.
inline std::size_t first_lane(LaneMask mask) {
  const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(mask);
  return (halves[0] != 0 ? std::countr_zero(halves[0]) : 64 + std::countr_zero(halves[1])) / 8;
}

/// Copies up to the first byte that `stops` marks, and returns how many. `to` has room for all.
template <class Stops>
std::size_t copy_until(std::string_view from, char* to, Stops stops) {
  std::size_t done = 0;
  for (; done + lane_count <= from.size(); done += lane_count) {
    const LaneMask mask = stops(copy_lanes(&from[done], to + done));
    if (any_lane(mask)) return done + first_lane(mask);
  }
  for (; done < from.size(); ++done) {
    if (stops(Lanes{static_cast<std::uint8_t>(from[done])})[0] != 0) break;
    to[done] = from[done];
  }
  return done;
}

/// How many bytes `marks` marks.
template <class Marks>
std::size_t count_marked(std::string_view bytes, Marks marks) {
  std::size_t count = 0;
  while (bytes.size() >= lane_count) {
    const std::size_t run = std::min<std::size_t>(255, bytes.size() / lane_count) * lane_count;
    Lanes counts{};
    for (std::size_t i = 0; i < run; i += lane_count) {
      counts -= std::bit_cast<Lanes>(marks(load_lanes(&bytes[i])));
    }
    for (std::size_t lane = 0; lane < lane_count; ++lane) count += counts[lane];
    bytes.remove_prefix(run);
  }
  for (const char byte : bytes) count += marks(Lanes{static_cast<std::uint8_t>(byte)})[0] & 1;
  return count;
}

}  // namespace fftcore::formats
