#include "transform/complex/lane_transform.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "platform/stop.hpp"

namespace fftcore::detail {

std::vector<std::size_t> radices_of(std::size_t length) {
  std::vector<std::size_t> radices;
  int twos = std::countr_zero(length);
  length >>= twos;
  while (twos > 0) {
    const int taken = twos == 4 ? 2 : std::min(twos, 3);  // 4·4 is cheaper than 8·2.
    radices.push_back(std::size_t{1} << taken);
    twos -= taken;
  }
  for (std::size_t p = 3; p <= largest_radix && length > 1; p += 2) {
    for (; length % p == 0; length /= p) radices.push_back(p);
  }
  std::ranges::sort(radices, std::greater());
  return radices;
}

double operations_per_pack(std::size_t length) {
  double operations = 0;
  for (const std::size_t radix : radices_of(length)) {
    const auto size = static_cast<double>(radix);
    operations += 6 + (radix % 2 == 0 ? size * 0.75 : size * 1.25);
  }
  return operations;
}

LaneTransform::LaneTransform(std::size_t length, Modulus c)
    : length_(length), modulus_(c), pack_doubles_(2 * complex_kernels().lanes) {
  const RootsOfUnity root(4 * length);
  std::vector<std::size_t> exponents = {first_exponent()};
  std::size_t stride = length;
  for (const std::size_t radix : radices_of(length)) {
    stride /= radix;
    Level level = {radix, stride, complex_kernels().of_radix(radix), {}, {}};
    for (std::size_t k = 0; k < radix; ++k) level.roots.push_back(root(4 * length / radix * k));
    level.twiddles.reserve(exponents.size() * (radix - 1));
    for (const std::size_t exponent : exponents) {
      throw_if_stopped();
      const std::size_t w = exponent / radix;
      for (std::size_t j = 1; j < radix; ++j) level.twiddles.push_back(root(w * j));
    }
    levels_.push_back(std::move(level));
    if (stride > 1) exponents = split_exponents(exponents, radix);
  }
}

std::vector<std::size_t> LaneTransform::split_exponents(const std::vector<std::size_t>& parents,
                                                        std::size_t radix) const {
  const std::size_t turn = 4 * length_ / radix;
  std::vector<std::size_t> children;
  children.reserve(parents.size() * radix);
  for (const std::size_t parent : parents) {
    for (std::size_t k = 0; k < radix; ++k) children.push_back(parent / radix + k * turn);
  }
  return children;
}

std::vector<std::size_t> LaneTransform::exponents() const {
  std::vector<std::size_t> exponents = {first_exponent()};
  for (const Level& level : levels_) exponents = split_exponents(exponents, level.radix);
  return exponents;
}

void LaneTransform::run(RadixKernel* kernel, double* packs, const Part& part) const {
  const Level& level = levels_[part.level];
  kernel(packs + (part.block * level.block_size() + part.column) * pack_doubles_,
         {level.radix, level.stride, part.count, part.columns,
          &level.twiddles[part.block * (level.radix - 1)], level.roots.data()});
}

void LaneTransform::split(double* packs, const Part& part) const {
  const RadixKernels& kernels = levels_[part.level].kernels;
  const bool untwiddled = modulus_ == Modulus::one && part.block == 0 && part.count == 1;
  run(untwiddled ? kernels.untwiddled : kernels.forward, packs, part);
}

void LaneTransform::merge(double* packs, const Part& part) const {
  run(levels_[part.level].kernels.inverse, packs, part);
}

bool LaneTransform::fits_cache(std::size_t level) const {
  // Half of a 32 kB cache, since a product works on two blocks.
  constexpr std::size_t cached_doubles = 2048;
  return level + 1 >= levels_.size() ||
         levels_[level].block_size() * pack_doubles_ <= cached_doubles;
}

void LaneTransform::forward(double* packs, std::size_t level, std::size_t block) const {
  if (!fits_cache(level)) {
    throw_if_stopped();
    const std::size_t radix = levels_[level].radix;
    split(packs, {level, block, 1, 0, levels_[level].stride});
    for (std::size_t k = 0; k < radix; ++k) forward(packs, level + 1, block * radix + k);
    return;
  }
  for (std::size_t count = 1; level < levels_.size(); count *= levels_[level++].radix) {
    split(packs, {level, block * count, count, 0, levels_[level].stride});
  }
}

void LaneTransform::inverse(double* packs, std::size_t level, std::size_t block) const {
  if (level == levels_.size()) return;
  std::size_t count = levels_[level].block_size();
  for (std::size_t inner = levels_.size(); inner-- > level;) {
    count /= levels_[inner].radix;
    merge(packs, {inner, block * count, count, 0, levels_[inner].stride});
  }
}

}  // namespace fftcore::detail
