#include "transform/complex/four_step.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "transform/parallel.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t least_threaded_fft = std::size_t{1} << 14;

std::size_t packs_for(std::size_t numbers, std::size_t lanes) {
  return (numbers + lanes - 1) / lanes;
}

/// Where each frequency lies after the transform.
std::vector<std::size_t> positions_after(const LaneTransform& transform) {
  const std::vector<std::size_t> exponents = transform.exponents();
  std::vector<std::size_t> positions(exponents.size());
  for (std::size_t k = 0; k < exponents.size(); ++k) positions[exponents[k] / 4] = k;
  return positions;
}

/// Wide enough to use the cache lines of a row well, and small enough for the L2 cache.
std::size_t panel_columns(std::size_t rows) {
  constexpr std::size_t panel_numbers = std::size_t{1} << 14;
  return std::clamp<std::size_t>(panel_numbers / rows / 8 * 8, 16, 32);
}

}  // namespace

bool FourStep::supports(std::size_t length) {
  length >>= std::countr_zero(length);
  for (std::size_t p = 3; p <= largest_radix && length > 1; p += 2) {
    while (length % p == 0) length /= p;
  }
  return length == 1;
}

std::size_t FourStep::cheapest_row_count(std::size_t length) {
  const std::size_t lanes = complex_kernels().lanes;
  const auto half_cost = [&](std::size_t rows, std::size_t columns) {
    // The square root stands for the caches, and keeps the matrix near a square.
    const auto size = static_cast<double>(rows);
    const double per_pack = 12 + operations_per_pack(rows) + std::sqrt(size);
    return static_cast<double>(packs_for(columns, lanes)) * size * per_pack;
  };
  std::size_t best = 1;
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t rows = 1; rows * rows <= length; ++rows) {
    if (length % rows != 0) continue;
    const double cost = half_cost(rows, length / rows) + half_cost(length / rows, rows);
    if (cost < least) best = rows;
    least = std::min(least, cost);
  }
  return best;
}

FourStep::FourStep(std::size_t length, std::size_t rows)
    : kernels_(complex_kernels()),
      first_(rows, LaneTransform::Modulus::one),
      second_(length / rows, LaneTransform::Modulus::one),
      second_positions_(positions_after(second_)) {
  const std::size_t lanes = kernels_.lanes;
  const std::size_t arrays = packs_for(second_.length(), lanes);
  const std::size_t slots = packs_for(rows, lanes) * lanes;
  // One more pack keeps the arrays from sharing cache sets.
  transposed_stride_ = (arrays * lanes + 1) * 2 * lanes;

  const RootsOfUnity root(length);
  const std::vector<std::size_t> positions = positions_after(first_);
  slot_positions_.resize(slots);
  lane_twiddles_ = Scratch<double>(slots * 2 * lanes);
  common_twiddles_.resize(arrays * slots);
  std::vector<std::size_t> frequencies(slots);
  for (std::size_t slot = 0; slot < slots; ++slot) {
    frequencies[slot] = (slot - slot % lanes + lane_column(slot % lanes, lanes)) % rows;
    slot_positions_[slot] = positions[frequencies[slot]];
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      const Complex twiddle = root(frequencies[slot] * lane_column(lane, lanes));
      lane_twiddles_[2 * slot * lanes + lane] = twiddle.real();
      lane_twiddles_[(2 * slot + 1) * lanes + lane] = twiddle.imag();
    }
  }
  for (std::size_t array = 0; array < arrays; ++array) {
    for (std::size_t slot = 0; slot < slots; ++slot) {
      common_twiddles_[array * slots + slot] = root(frequencies[slot] * array * lanes);
    }
  }
}

std::size_t FourStep::bytes() const {
  return first_.bytes() + second_.bytes() + common_twiddles_.size() * sizeof(Complex) +
         lane_twiddles_.size() * sizeof(double) +
         (slot_positions_.size() + second_positions_.size()) * sizeof(std::size_t);
}

void FourStep::first_half(const Complex* values, std::size_t column, const Panel& panel,
                          double* transposed) const {
  const std::size_t lanes = kernels_.lanes;
  const std::size_t slots = slot_positions_.size();
  Tiles tiles = {slots / lanes, slot_positions_.data(), lane_twiddles_.data(),
                 &common_twiddles_[column / lanes * slots], transposed_stride_};
  kernels_.gather_panel(values + column, second_.length(), panel);
  double* packs = panel.packs;
  for (std::size_t done = 0; done < panel.columns; done += lanes) {
    first_.forward(packs);
    kernels_.twiddle_and_transpose(packs, tiles, transposed + (column + done) * 2 * lanes);
    packs += panel.array_stride;
    tiles.common_twiddles += slots;
  }
}

void FourStep::second_half(const Panel& panel, double scale, Complex* values) const {
  double* packs = panel.packs;
  for (std::size_t done = 0; done < panel.columns; done += kernels_.lanes) {
    second_.forward(packs);
    packs += panel.array_stride;
  }
  kernels_.scatter_panel(panel, second_positions_.data(), scale, values, first_.length());
}

void FourStep::transform(Complex* values, const FftCall& call) const {
  const std::size_t lanes = kernels_.lanes;
  const std::size_t rows = first_.length();
  const std::size_t columns = second_.length();
  const unsigned threads = length() < least_threaded_fft ? 1 : std::clamp(call.threads, 1U, 64U);

  const std::size_t width = panel_columns(rows);
  const std::size_t panel_stride = (rows + 1) * 2 * lanes;
  const std::size_t panel_doubles = width / lanes * panel_stride;
  const std::size_t transposed_doubles = slot_positions_.size() / lanes * transposed_stride_;
  const Scratch<double> memory(transposed_doubles + threads * panel_doubles);
  double* transposed = memory.data();

  const std::size_t share = packs_for(packs_for(columns, width), threads) * width;
  parallel_ranges(columns, share, threads, [&](std::size_t begin, std::size_t end) {
    double* packs = transposed + transposed_doubles + begin / share * panel_doubles;
    for (std::size_t column = begin; column < end; column += width) {
      const std::size_t taken = std::min(width, end - column);
      first_half(values, column, {packs, panel_stride, rows, taken, call.negative_sign},
                 transposed);
    }
  });
  parallel_ranges(rows, panel_columns(columns), threads, [&](std::size_t begin, std::size_t end) {
    double* packs = transposed + begin / lanes * transposed_stride_;
    second_half({packs, transposed_stride_, columns, end - begin, call.negative_sign}, call.scale,
                values + begin);
  });
}

}  // namespace fftcore::detail
