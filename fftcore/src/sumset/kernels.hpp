#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "transform/ntt/types.hpp"

namespace fftcore::detail::sumset {

using ntt::Word;

/// The pointwise kernels take a multiple of this many words.
inline constexpr std::size_t word_group = ntt::widest_leaf;

/// out[i] = x[i]·y[i]/2^32 in [0, p), from x in [0, 2p) and y in [0, p). `out` may be either.
void multiply_pointwise(const ntt::Field& field, Word* out, const Word* x, const Word* y,
                        std::size_t size);

/// sum[i] += x[i]·y[i]·z[i]/2^64 in [0, p), from x in [0, 2p) and the others in [0, p).
void add_pointwise(const ntt::Field& field, Word* sum, const Word* x, const Word* y, const Word* z,
                   std::size_t size);

using BitTile = std::array<std::uint64_t, 32>;

/// The union of the tiles at bytes[start + shifts[i]]. Stops when it is full, and returns how many
/// it took.
std::size_t unite_tiles(const std::uint8_t* bytes, std::ptrdiff_t start,
                        std::span<const std::ptrdiff_t> shifts, BitTile& tile);

std::uint64_t count_bits(std::span<const std::uint64_t> words);

}  // namespace fftcore::detail::sumset
