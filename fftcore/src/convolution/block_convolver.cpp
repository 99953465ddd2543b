#include "convolution/block_convolver.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {

using ntt::kernels;

BlockConvolver::BlockConvolver(std::size_t length, std::uint32_t prime)
    : length_(length), roots_(ntt::RootTable::get(prime, length)) {
  if (!std::has_single_bit(length) || length < ntt::least_length) {
    throw std::invalid_argument("a block's length must be a power of two from 64");
  }
}

BlockConvolver::Operand BlockConvolver::prepare(Words values) const {
  Operand operand;
  read(values, roots_->modulus().twiddle(roots_->product_scale(length_)),
       ensure(operand.spectrum_));
  kernels().forward(roots_->field(), operand.spectrum_.data(), length_ / 4);
  return operand;
}

BlockConvolver::Block BlockConvolver::transform(Words values) const {
  Block block;
  read(values, roots_->field().roots[0], ensure(block.spectrum_));
  kernels().forward(roots_->field(), block.spectrum_.data(), length_ / 4);
  return block;
}

void BlockConvolver::add_product(Sum& sum, Words block, const Operand& operand) const {
  std::uint32_t* work = ensure(sum.empty_ ? sum.spectrum_ : sum.block_);
  read(block, roots_->field().roots[0], work);
  kernels().forward_multiply(roots_->field(), sum.spectrum_.data(), work, operand.spectrum_.data(),
                             length_ / 4, !sum.empty_);
  sum.empty_ = false;
}

void BlockConvolver::add_product(Sum& sum, const Block& block, const Operand& operand) const {
  kernels().multiply_spectra(roots_->field(), ensure(sum.spectrum_), block.spectrum_.data(),
                             operand.spectrum_.data(), length_, 0, !sum.empty_);
  sum.empty_ = false;
}

void BlockConvolver::finish(Sum& sum, std::span<std::uint32_t> out, std::size_t first) const {
  if (sum.empty_) {
    std::ranges::fill(out, 0);
    return;
  }
  kernels().inverse(roots_->field(), sum.spectrum_.data(), length_ / 4);
  write(sum.spectrum_.data(), out, first);
  sum.empty_ = true;
}

void BlockConvolver::multiply(Sum& workspace, Words block, const Operand& operand,
                              std::span<std::uint32_t> out, std::size_t first) const {
  std::uint32_t* work = ensure(workspace.spectrum_);
  read(block, roots_->field().roots[0], work);
  kernels().multiply_by_spectrum(roots_->field(), work, operand.spectrum_.data(), length_ / 4);
  write(work, out, first);
}

std::uint32_t* BlockConvolver::ensure(Scratch<std::uint32_t>& memory) const {
  if (memory.size() < length_) memory = Scratch<std::uint32_t>(length_);
  return memory.data();
}

void BlockConvolver::read(Words values, ntt::Twiddle scale, std::uint32_t* to) const {
  if (values.size() > length_) throw std::length_error("an operand is longer than its block");
  const std::size_t quarter = length_ / 4;
  kernels().split_from(roots_->field(), {values.data(), values.size(), scale}, to, quarter, 0, 0,
                       quarter);
}

void BlockConvolver::write(const std::uint32_t* from, std::span<std::uint32_t> out,
                           std::size_t first) const {
  if (first + out.size() > length_) throw std::length_error("a result is longer than its block");
  const std::size_t quarter = length_ / 4;
  kernels().join_to(roots_->field(), {out.data(), first, out.size()}, from, quarter, 0, 0, quarter);
}

}  // namespace fftcore::detail
