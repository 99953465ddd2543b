#include "transform/complex/bluestein.hpp"

#include <algorithm>
#include <span>

#include "platform/stop.hpp"

namespace fftcore::detail {

// Of the product's 3n − 2 terms the middle n are wanted, and a wrap at 2n − 1 spares them.
Bluestein::Bluestein(std::size_t length)
    : product_(WrappedProduct::length_for(
          (2 * length - 2) / WrappedProduct::terms_per_pack<Complex>() + 1)),
      chirp_(reserved_vector<Complex>(length)) {
  const RootsOfUnity root(2 * length);
  const Scratch<Complex> filter(2 * length - 1);
  for (std::size_t j = 0, square = 0; j < length; ++j) {
    throw_if_stopped();
    chirp_.push_back(root(square));
    filter[length - 1 + j] = filter[length - 1 - j] = std::conj(chirp_.back());
    square += 2 * j + 1;
    if (square >= 2 * length) square -= 2 * length;
  }
  filter_ = product_.prepare(Window<const Complex>{filter.span()}, 1);
}

void Bluestein::transform(Complex* values, const FftCall& call) const {
  const std::span<Complex> all(values, length());
  WrappedProduct::Memory memory(product_);
  product_.multiply_prepared(Window<const Complex>{all, 0, chirp_.data()}, filter_.data(),
                             Window{all, std::ssize(all) - 1, chirp_.data()}, memory, call.threads);
  if (call.negative_sign) std::reverse(all.begin() + 1, all.end());
  if (call.scale == 1) return;
  for (Complex& value : all) value *= call.scale;
}

}  // namespace fftcore::detail
