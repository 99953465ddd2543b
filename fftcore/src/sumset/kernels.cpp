#include "sumset/kernels.hpp"

#include <algorithm>

#include "platform/dispatch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "sumset/kernels.cpp"
#include <hwy/foreach_target.h>

#include "transform/ntt/arithmetic-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace fftcore::detail::sumset::HWY_NAMESPACE {

using namespace ntt::HWY_NAMESPACE;

/// Montgomery's product: the low words cancel, and the high ones differ by less than p.
HWY_INLINE Vec reduced_product(Vec x, Vec y, Vec p, Vec p_inverse) {
  const Wide even = mul_even(x, y);
  const Wide odd = mul_even(odd_to_even(x), odd_to_even(y));
  const auto multiple = [&](Wide product) HWY_ATTR {
    return mul_even(low_words(mul_even(low_words(product), p_inverse)), p);
  };
  const Vec difference = sub(high_words(even, odd), high_words(multiple(even), multiple(odd)));
  return minimum(difference, add(difference, p));
}

void multiply_pointwise(const ntt::Field& field, Word* out, const Word* x, const Word* y,
                        std::size_t size) {
  const Vec p = splat(field.p);
  const Vec p_inverse = splat(field.p_inverse);
  for (std::size_t i = 0; i < size; i += lanes) {
    store(out + i, reduced_product(load(x + i), load(y + i), p, p_inverse));
  }
}

void add_pointwise(const ntt::Field& field, Word* sum, const Word* x, const Word* y, const Word* z,
                   std::size_t size) {
  const Vec p = splat(field.p);
  const Vec p_inverse = splat(field.p_inverse);
  for (std::size_t i = 0; i < size; i += lanes) {
    const Vec product = reduced_product(load(x + i), load(y + i), p, p_inverse);
    const Vec term = reduced_product(product, load(z + i), p, p_inverse);
    store(sum + i, shrink(add(load(sum + i), term), p));
  }
}

std::size_t unite_tiles(const std::uint8_t* bytes, std::ptrdiff_t start,
                        std::span<const std::ptrdiff_t> shifts, BitTile& tile) {
  constexpr hn::ScalableTag<std::uint64_t> words;
  constexpr std::size_t width = hn::MaxLanes(words);
  constexpr std::size_t vectors = std::tuple_size_v<BitTile> / width;
  constexpr std::size_t check_every = 16;
  hn::Vec<decltype(words)> parts[vectors];
  for (auto& part : parts) part = hn::Zero(words);
  std::size_t taken = 0;
  for (bool full = false; !full && taken < shifts.size();) {
    for (const std::size_t end = std::min(shifts.size(), taken + check_every); taken < end;) {
      const std::uint8_t* from = bytes + (start + shifts[taken++]);
      for (std::size_t v = 0; v < vectors; ++v) {
#if HWY_TARGET == HWY_SCALAR
        std::uint64_t word = 0;
        hwy::CopyBytes<sizeof word>(from + v * sizeof word, &word);
        parts[v] |= hn::Set(words, word);
#else
        constexpr hn::Repartition<std::uint8_t, decltype(words)> octets;
        parts[v] |= hn::BitCast(words, hn::LoadU(octets, from + v * width * 8));
#endif
      }
    }
    auto common = parts[0];
    for (const auto& part : parts) common &= part;
    full = hn::AllTrue(words, common == hn::Set(words, UINT64_MAX));
  }
  for (std::size_t v = 0; v < vectors; ++v) hn::StoreU(parts[v], words, &tile[v * width]);
  return taken;
}

// Compiled for each target because the portable one has no instruction for it.
std::uint64_t count_bits(std::span<const std::uint64_t> words) {
  std::uint64_t count = 0;
  for (const std::uint64_t word : words) count += __builtin_popcountll(word);
  return count;
}

}  // namespace fftcore::detail::sumset::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fftcore::detail::sumset {

void multiply_pointwise(const ntt::Field& field, Word* out, const Word* x, const Word* y,
                        std::size_t size) {
  FFTCORE_DISPATCH(multiply_pointwise)(field, out, x, y, size);
}

void add_pointwise(const ntt::Field& field, Word* sum, const Word* x, const Word* y, const Word* z,
                   std::size_t size) {
  FFTCORE_DISPATCH(add_pointwise)(field, sum, x, y, z, size);
}

std::size_t unite_tiles(const std::uint8_t* bytes, std::ptrdiff_t start,
                        std::span<const std::ptrdiff_t> shifts, BitTile& tile) {
  return FFTCORE_DISPATCH(unite_tiles)(bytes, start, shifts, tile);
}

std::uint64_t count_bits(std::span<const std::uint64_t> words) {
  return FFTCORE_DISPATCH(count_bits)(words);
}

}  // namespace fftcore::detail::sumset
#endif
