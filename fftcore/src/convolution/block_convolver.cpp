#include "convolution/block_convolver.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace fftcore::detail {

BlockConvolver::BlockConvolver(std::size_t length, std::uint32_t prime, std::uint32_t factor)
    : piece_{0, length}, nodes_(prime, length, 1) {
  if (!std::has_single_bit(length) || length < ntt::least_length) {
    throw std::invalid_argument("a block's length must be a power of two from 64");
  }
  scale_ = nodes_.scale_for(piece_, factor);
}

BlockConvolver::Operand BlockConvolver::prepare(Words values) const {
  Operand operand;
  operand.spectrum_ = spectrum_of(values, scale_);
  return operand;
}

BlockConvolver::Block BlockConvolver::transform(Words values) const {
  Block block;
  block.spectrum_ = spectrum_of(values, 1);
  return block;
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

void BlockConvolver::add_product(Sum& sum, const Block& block, const Operand& operand) const {
  nodes_.walk({.left = block.spectrum_.data(),
               .right = operand.spectrum_.data(),
               .product = ensure(sum.spectrum_),
               .accumulates = !sum.empty_},
              piece_);
  sum.empty_ = false;
}

void BlockConvolver::finish(Sum& sum, std::span<std::uint32_t> out, std::size_t first) const {
  if (sum.empty_) {
    std::ranges::fill(out, 0);
    return;
  }
  nodes_.walk({.joined = sum.spectrum_.data()}, piece_);
  write(sum.spectrum_.data(), out, first);
  sum.empty_ = true;
}

void BlockConvolver::multiply(Sum& workspace, Words block, const Operand& operand,
                              std::span<std::uint32_t> out, std::size_t first) const {
  std::uint32_t* work = ensure(workspace.spectrum_);
  read(block, 1, work);
  nodes_.walk(ntt::product_by_spectrum(work, operand.spectrum_.data()), piece_);
  write(work, out, first);
}

std::uint32_t* BlockConvolver::ensure(Scratch<std::uint32_t>& memory) const {
  if (memory.size() < length()) memory = Scratch<std::uint32_t>(length());
  return memory.data();
}

void BlockConvolver::read(Words values, std::uint32_t scale, std::uint32_t* to) const {
  if (values.size() > length()) throw std::length_error("an operand is longer than its block");
  nodes_.read(values, piece_, scale, to);
}

void BlockConvolver::write(const std::uint32_t* from, std::span<std::uint32_t> out,
                           std::size_t first) const {
  if (first + out.size() > length()) throw std::length_error("a result is longer than its block");
  nodes_.write(from, piece_, first, out);
}

Scratch<std::uint32_t> BlockConvolver::spectrum_of(Words values, std::uint32_t scale) const {
  Scratch<std::uint32_t> spectrum(length());
  read(values, scale, spectrum.data());
  nodes_.walk({.y = spectrum.data()}, piece_);
  return spectrum;
}

}  // namespace fftcore::detail
