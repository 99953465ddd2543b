#include "transform/complex/four_step.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "platform/parallel.hpp"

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
  // A short transform stays in the L1 cache, where a narrow panel leaves more room for it.
  if (rows <= 32) return 8;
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
      first_width_(panel_columns(rows)),
      second_width_(panel_columns(length / rows)),
      second_positions_(positions_after(second_)) {
  const std::size_t lanes = kernels_.lanes;
  const std::size_t arrays = packs_for(second_.length(), lanes);
  const std::size_t slots = packs_for(rows, lanes) * lanes;
  // One more pack keeps the arrays from sharing cache sets.
  transposed_stride_ = (arrays * lanes + 1) * 2 * lanes;
  transposed_doubles_ = slots / lanes * transposed_stride_;
  panel_stride_ = (rows + 1) * 2 * lanes;
  panel_doubles_ = first_width_ / lanes * panel_stride_;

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
    throw_if_stopped();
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

void FourStep::first_half(const Complex* values, std::size_t begin, std::size_t end, bool swapped,
                          const Workspace& memory) const {
  const std::size_t lanes = kernels_.lanes;
  const std::size_t slots = slot_positions_.size();
  const int lane_bits = std::countr_zero(lanes);
  Tiles tiles = {slots >> lane_bits, slot_positions_.data(), lane_twiddles_.data(),
                 &common_twiddles_[(begin >> lane_bits) * slots], transposed_stride_};
  for (std::size_t column = begin; column < end; column += first_width_) {
    throw_if_stopped();
    const Panel panel = {memory.panel, panel_stride_, first_.length(),
                         std::min(first_width_, end - column), swapped};
    kernels_.gather_panel(values + column, second_.length(), panel);
    double* packs = panel.packs;
    for (std::size_t done = 0; done < panel.columns; done += lanes) {
      first_.forward(packs);
      kernels_.twiddle_and_transpose(packs, tiles, memory.transposed + (column + done) * 2 * lanes);
      packs += panel_stride_;
      tiles.common_twiddles += slots;
    }
  }
}

void FourStep::second_half(double* transposed, std::size_t begin, std::size_t end,
                           const FftCall& call, Complex* values) const {
  double* packs = transposed + (begin >> std::countr_zero(kernels_.lanes)) * transposed_stride_;
  for (std::size_t row = begin; row < end; row += second_width_) {
    throw_if_stopped();
    const Panel panel = {packs, transposed_stride_, second_.length(),
                         std::min(second_width_, end - row), call.negative_sign};
    for (std::size_t done = 0; done < panel.columns; done += kernels_.lanes) {
      second_.forward(packs);
      packs += transposed_stride_;
    }
    kernels_.scatter_panel(panel, second_positions_.data(), call.scale, values + row,
                           first_.length());
  }
}

void FourStep::transform(Complex* values, const FftCall& call) const {
  const std::size_t rows = first_.length();
  const std::size_t columns = second_.length();
  // A short transform takes less time than an allocation and a few divisions.
  constexpr std::size_t stack_doubles = 4096;
  if (transposed_doubles_ + panel_doubles_ <= stack_doubles) {
    alignas(64) double memory[stack_doubles];
    first_half(values, 0, columns, call.negative_sign, {memory, memory + transposed_doubles_});
    return second_half(memory, 0, rows, call, values);
  }

  const unsigned threads = length() < least_threaded_fft ? 1 : std::clamp(call.threads, 1U, 64U);
  const Scratch<double> memory(transposed_doubles_ + threads * panel_doubles_);
  const auto share_of = [&](std::size_t count, std::size_t width) {
    return threads == 1 ? count : packs_for(packs_for(count, width), threads) * width;
  };
  const std::size_t share = share_of(columns, first_width_);
  parallel_ranges(columns, share, threads, [&](std::size_t begin, std::size_t end) {
    double* panel = &memory[transposed_doubles_ + begin / share * panel_doubles_];
    first_half(values, begin, end, call.negative_sign, {memory.data(), panel});
  });
  parallel_ranges(rows, share_of(rows, second_width_), threads,
                  [&](std::size_t begin, std::size_t end) {
                    second_half(memory.data(), begin, end, call, values);
                  });
}

}  // namespace fftcore::detail
