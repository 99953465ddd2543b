#include "convolution/block_convolver.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace fftcore::detail {

BlockConvolver::BlockConvolver(std::size_t length, std::uint32_t prime)
    : piece_{0, length}, nodes_(prime, length, 1) {
  if (!std::has_single_bit(length) || length < ntt::least_length) {
    throw std::invalid_argument("a block's length must be a power of two from 64");
  }
  scale_ = nodes_.scale_for(piece_, 1);
}

BlockConvolver::Operand BlockConvolver::prepare(Words values) const {
  Operand operand;
  read(values, scale_, ensure(operand.spectrum_));
  nodes_.walk({.y = operand.spectrum_.data()}, piece_);
  return operand;
}

void BlockConvolver::add_product(Sum& sum, Words block, const Operand& operand) const {
  std::uint32_t* work = ensure(sum.empty_ ? sum.spectrum_ : sum.block_);
  read(block, 1, work);
  nodes_.walk({.x = work,
               .left = work,
               .right = operand.spectrum_.data(),
               .product = sum.spectrum_.data(),
               .accumulates = !sum.empty_},
              piece_);
  sum.empty_ = false;
}

void BlockConvolver::finish(Sum& sum, std::span<std::uint32_t> out, std::size_t first) const {
  if (first + out.size() > length()) throw std::length_error("a result is longer than its block");
  if (sum.empty_) {
    std::ranges::fill(out, 0);
    return;
  }
  nodes_.walk({.joined = sum.spectrum_.data()}, piece_);
  nodes_.write(sum.spectrum_.data(), piece_, first, out);
  sum.empty_ = true;
}

std::uint32_t* BlockConvolver::ensure(Scratch<std::uint32_t>& memory) const {
  if (memory.size() < length()) memory = Scratch<std::uint32_t>(length());
  return memory.data();
}

void BlockConvolver::read(Words values, std::uint32_t scale, std::uint32_t* to) const {
  if (values.size() > length()) throw std::length_error("an operand is longer than its block");
  nodes_.read(values, piece_, scale, to);
}

}  // namespace fftcore::detail
