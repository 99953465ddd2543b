#pragma once

#include <array>
#include <cstddef>

#include <fftcore/options.hpp>

namespace fftcore::detail {

/// So many of a product's last terms cost less by the schoolbook than by the least transform.
constexpr std::size_t longest_tail = 32;

/// How to multiply modulo one prime.
struct Plan {
  ProductMethod method = ProductMethod::schoolbook;
  /// fft: the lengths of the pieces, powers of two that never rise and cover the result but for at
  /// most longest_tail terms, then zeros. blocks: the first is the length of a block.
  std::array<std::size_t, 3> lengths{};
  /// In units of about 1/16 of a vector instruction.
  double cost = 0;
};

/// The cheapest plan for n × m terms by `method`, or by any if that is `automatic`, with transforms
/// no longer than `longest`. Where one transform cannot hold the result, `fft` becomes `blocks`.
Plan plan_product(std::size_t n, std::size_t m, ProductMethod method, std::size_t longest);

}  // namespace fftcore::detail
