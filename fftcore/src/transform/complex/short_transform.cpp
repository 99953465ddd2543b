#include "transform/complex/short_transform.hpp"

#include <memory>

namespace fftcore::detail {
namespace {

bool is_5_smooth(std::size_t length) {
  for (const std::size_t p : {2, 3, 5}) {
    while (length % p == 0) length /= p;
  }
  return length == 1;
}

}  // namespace

const ShortTransform* ShortTransform::make_plan(std::size_t length) {
  // The widest vector holds four columns of the first pass.
  if (length < 32 || !is_5_smooth(length)) return nullptr;
  if (complex_kernels().short_passes.opening == nullptr) return nullptr;
  auto plan = std::make_unique<const ShortTransform>(radices_of(length / 8));
  const ShortTransform* kept = nullptr;
  return plans[length / 8].compare_exchange_strong(kept, plan.get()) ? plan.release() : kept;
}

ShortTransform::ShortTransform(const std::vector<std::size_t>& radices)
    : kernels_(complex_kernels().short_passes),
      whole_(kernels_.whole(radices)),
      parts_(radices.back()),
      positions_(1) {
  std::size_t length = 8;
  for (const std::size_t radix : radices) {
    const bool last = levels_.size() + 1 == radices.size();
    for (Level& earlier : levels_) earlier.pass.blocks *= last ? 1 : radix;
    add_level(radix, length);
    length *= radix;
  }
  levels_.back().pass.row_doubles += part_padding;

  // Column j goes where its digits, reversed, point.
  for (std::size_t level = 0; level < radices.size(); ++level) {
    std::vector<std::uint32_t> finer;
    for (const std::uint32_t position : positions_) {
      for (std::size_t digit = 0; digit < radices[level]; ++digit) {
        finer.push_back(position +
                        static_cast<std::uint32_t>(digit * levels_[level].pass.row_doubles));
      }
    }
    positions_ = std::move(finer);
  }
}

void ShortTransform::add_level(std::size_t radix, std::size_t joined_length) {
  const std::size_t lanes = complex_kernels().lanes;
  const RootsOfUnity root(radix * joined_length);
  Level& level = levels_.emplace_back();
  level.kernels = kernels_.joining(radix);
  for (std::size_t k = 0; k < radix; ++k) level.roots.push_back(root(k * joined_length));
  level.twiddles = Scratch<double>(2 * (radix - 1) * joined_length);
  double* pack = level.twiddles.data();
  for (std::size_t first = 0; first < joined_length; first += lanes) {
    for (std::size_t row = 1; row < radix; ++row, pack += 2 * lanes) {
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        const Complex twiddle = root(row * (first + lane_column(lane, lanes)));
        pack[lane] = twiddle.real();
        pack[lanes + lane] = twiddle.imag();
      }
    }
  }
  twiddles_.push_back(level.twiddles.data());
  level.pass = {1, joined_length / lanes, 2 * joined_length, level.twiddles.data(),
                level.roots.data()};
}

inline void ShortTransform::run(Complex* values, const FftCall& call, double* packs) const {
  kernels_.opening(values, positions_.size(), positions_.data(), call.negative_sign, packs);
  const Level& last = levels_.back();
  for (std::size_t part = 0; part < parts_; ++part) {
    for (const Level* level = levels_.data(); level != &last; ++level) {
      level->kernels.in_place(packs + part * last.pass.row_doubles, level->pass);
    }
  }
  last.kernels.closing[call.negative_sign][call.scale != 1](packs, last.pass, call.scale, values);
}

void ShortTransform::pass_by_pass(Complex* values, const FftCall& call) const {
  constexpr std::size_t stack_doubles = 4096 + 8 * part_padding;
  const std::size_t doubles = parts_ * levels_.back().pass.row_doubles;
  if (doubles > stack_doubles) return run(values, call, Scratch<double>(doubles).data());
  alignas(64) double packs[stack_doubles];
  run(values, call, packs);
}

}  // namespace fftcore::detail
