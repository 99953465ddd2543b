#include "sumset/bit_set.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include <fftcore/options.hpp>

#include "platform/parallel.hpp"
#include "platform/stop.hpp"
#include "sumset/pairs.hpp"

namespace fftcore::detail::sumset {
namespace {

constexpr std::size_t tile_bytes = sizeof(BitTile);
constexpr std::size_t tile_bits = 8 * tile_bytes;

double tile_cost(const Summands& summands, double shifts) {
  const std::string_view target = vector_target();
  const double in_cache = target == "avx512" ? 6 : target == "avx2" ? 7 : 20;
  // Close shifts read mostly the same bytes. Past the L2 cache each read waits for memory.
  const double gap =
      static_cast<double>(summands.a().last()) / static_cast<double>(summands.a().size());
  const double bytes_read = shifts * std::min<double>(gap, tile_bytes);
  return 200 + shifts * (in_cache + 14 * std::clamp((bytes_read - 3e5) / 9e5, 0.0, 1.0));
}

bool has_bit(const BitTile& bits, std::size_t place) {
  return (bits[place / 64] >> place % 64 & 1) != 0;
}

}  // namespace

double ShiftedBits::bytes(const Summands& summands) {
  return static_cast<double>(summands.length()) + 8 * static_cast<double>(summands.a().size());
}

double ShiftedBits::tiles_of(const Summands& summands) {
  return std::ceil(static_cast<double>(summands.length()) / tile_bits);
}

double ShiftedBits::tiles_of(const Search& search) {
  const auto span = static_cast<double>(search.exponents.back() - search.exponents.front());
  return std::min(1 + span / tile_bits, static_cast<double>(search.size()));
}

double ShiftedBits::hopeful_cost(const Summands& summands, double tiles) {
  const auto width = static_cast<double>(summands.b().last() + 1);
  const auto columns = static_cast<double>(summands.b().size());
  const double meeting =
      summands.pairs() / columns * width / static_cast<double>(summands.length());
  const double filling = std::log(tile_bits) * width / columns;
  return 1.5 * width + 15 * columns + tiles * tile_cost(summands, std::min(meeting, filling));
}

ShiftedBits::ShiftedBits(const Summands& summands) : summands_(summands) {
  const Terms& a = summands.a();
  const Terms& b = summands.b();
  // A tile that hangs over either end of a copy reads zeros.
  constexpr std::size_t margin = tile_bytes + 8;
  const std::size_t stride = static_cast<std::size_t>(b.last() / 8) + margin;
  copies_ = Scratch<std::uint8_t>(margin + 8 * stride);
  std::ranges::fill(copies_.span(), 0);
  std::uint8_t* first = copies_.data() + margin;
  for (std::size_t j = 0; j < b.size(); ++j) {
    first[b.low(j) / 8] |= static_cast<std::uint8_t>(1U << b.low(j) % 8);
  }
  for (unsigned shift = 1; shift < 8; ++shift) {
    throw_if_stopped();
    const std::uint8_t* below = first - 1;
    std::uint8_t* copy = first + shift * stride;
    for (std::size_t i = 0; i < stride; ++i) {
      copy[i] = static_cast<std::uint8_t>(first[i] << shift | below[i] >> (8 - shift));
    }
  }
  shifts_.reserve(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    shifts_.push_back(static_cast<std::ptrdiff_t>(margin + a.low(i) % 8 * stride - a.low(i) / 8));
  }
}

std::size_t ShiftedBits::fill(std::size_t tile, BitTile& bits) const {
  throw_if_stopped();
  const Exponent low = tile * tile_bits;
  const Exponent high = low + tile_bits;
  const std::size_t begin = summands_.a().count_below(low - std::min(low, summands_.b().last()));
  const std::size_t end = summands_.a().count_below(summands_.is_square() ? high / 2 : high);
  return unite_tiles(copies_.data(), static_cast<std::ptrdiff_t>(tile * tile_bytes),
                     std::span(shifts_).subspan(begin, end - begin), bits);
}

template <class ExponentAt>
double ShiftedBits::mean_tile_cost(std::size_t count, const ExponentAt& exponent_at) const {
  const std::size_t samples =
      std::clamp<std::size_t>(static_cast<std::size_t>(tiles_of(summands_)) / 16, 1, 32);
  std::size_t shifts = 0;
  BitTile bits;
  for (std::size_t sample = 0; sample < samples; ++sample) {
    shifts += fill(exponent_at((2 * sample + 1) * count / (2 * samples)) / tile_bits, bits);
  }
  return tile_cost(summands_, static_cast<double>(shifts) / static_cast<double>(samples));
}

double ShiftedBits::cost() const {
  const auto length = static_cast<std::size_t>(summands_.length());
  return tiles_of(summands_) * mean_tile_cost(length, [](std::size_t index) { return index; });
}

double ShiftedBits::cost(const Search& search) const {
  return tiles_of(search) * mean_tile_cost(search.size(), [&](std::size_t index) {
           return static_cast<std::size_t>(search.exponents[index]);
         });
}

std::uint64_t ShiftedBits::count_sums(const SumOptions& options) const {
  const auto tiles = static_cast<std::size_t>(tiles_of(summands_));
  std::atomic<std::uint64_t> total = 0;
  parallel_ranges(tiles, 256, options.threads, [&](std::size_t begin, std::size_t end) {
    std::uint64_t count = 0;
    BitTile bits;
    for (std::size_t tile = begin; tile < end; ++tile) {
      fill(tile, bits);
      count += count_bits(bits);
    }
    total += count;
    report_progress(options, end - begin, tiles);
  });
  return total;
}

void ShiftedBits::search(const Search& search, const SumOptions& options) const {
  // Batches grow, so that a search that is settled early costs little.
  for (std::size_t first = 0, size = 64; first < search.size(); first += size, size += size / 2) {
    size = std::min(size, search.size() - first);
    const auto exponents = search.exponents.subspan(first, size);
    const auto counts = search.counts.subspan(first, size);
    parallel_ranges(size, 2048, options.threads, [&](std::size_t begin, std::size_t end) {
      BitTile bits;
      for (std::size_t i = begin; i < end; ++i) {
        const auto tile = static_cast<std::size_t>(exponents[i] / tile_bits);
        if (i == begin || tile != exponents[i - 1] / tile_bits) fill(tile, bits);
        counts[i] = has_bit(bits, exponents[i] % tile_bits) ? 1 : 0;
      }
      report_progress(options, end - begin, search.size());
    });

    std::vector<Exponent> present;
    for (std::size_t i = 0; i < size; ++i) {
      if (counts[i] != 0) present.push_back(exponents[i]);
    }
    std::vector<std::uint64_t> exact(present.size());
    const bool settled =
        search_pairs(summands_, {present, exact, search.settles}, {.threads = options.threads});
    auto next = exact.begin();
    for (std::uint64_t& count : counts) count = count != 0 ? *next++ : 0;
    if (settled) return;
  }
}

void ShiftedBits::list_sums(const SumReader& reader, const SumOptions& options) const {
  constexpr std::size_t batch = 32;
  const auto tiles = static_cast<std::size_t>(tiles_of(summands_));
  for (std::size_t first = 0; first < tiles; first += batch) {
    const std::size_t last = std::min(tiles, first + batch);
    std::vector<Exponent> present;
    BitTile bits;
    for (std::size_t tile = first; tile < last; ++tile) {
      if (fill(tile, bits) == 0) continue;
      for (std::size_t place = 0; place < tile_bits; ++place) {
        if (has_bit(bits, place)) present.push_back(tile * tile_bits + place);
      }
    }
    std::vector<std::uint64_t> counts(present.size());
    search_pairs(summands_, {present, counts}, {.threads = options.threads});
    std::vector<SumCount> sums(present.size());
    for (std::size_t i = 0; i < sums.size(); ++i)
      sums[i] = {summands_.sum_at(present[i]), counts[i]};
    if (!sums.empty()) reader(sums);
    report_progress(options, last - first, tiles);
  }
}

}  // namespace fftcore::detail::sumset
