#include "transform/complex/roots.hpp"

#include <bit>
#include <numbers>
#include <utility>

namespace fftcore::detail {

RootsOfUnity::RootsOfUnity(std::size_t order)
    : order_(order), fine_bits_(static_cast<unsigned>(std::bit_width(order)) / 2) {
  const long double step = std::numbers::pi_v<long double> / 4 / static_cast<long double>(order);
  const auto root = [&](std::size_t steps) {
    return std::polar(1.0L, step * static_cast<long double>(steps));
  };
  const std::size_t fine_count = std::size_t{1} << fine_bits_;
  for (std::size_t steps = 0; steps < fine_count; ++steps) fine_.push_back(root(steps));
  for (std::size_t steps = 0; steps <= order; steps += fine_count) coarse_.push_back(root(steps));
}

Complex RootsOfUnity::operator()(std::size_t exponent) const {
  std::size_t steps = 8 * (exponent < order_ ? exponent : exponent % order_);
  const auto reflect = [&](std::size_t mirror) {
    const bool beyond = steps > mirror;
    if (beyond) steps = 2 * mirror - steps;
    return beyond;
  };
  const bool below = reflect(4 * order_);
  const bool left = reflect(2 * order_);
  const bool steep = reflect(order_);

  const auto& a = coarse_[steps >> fine_bits_];
  const auto& b = fine_[steps & (fine_.size() - 1)];
  auto cosine = static_cast<double>(a.real() * b.real() - a.imag() * b.imag());
  auto sine = static_cast<double>(a.real() * b.imag() + a.imag() * b.real());
  if (steep) std::swap(cosine, sine);
  return {left ? -cosine : cosine, below ? -sine : sine};
}

}  // namespace fftcore::detail
