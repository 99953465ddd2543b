#pragma once

// The product by transforms, in pieces that fit the cache however long it is.
//
// Piece k is the product at g^k·x, modulo x^L − 1, for a generator g. Its coefficient j is
// g^(kj)·Σ c[j + tL]·y^t at y = g^(kL), so K pieces give the K coefficients c[j + tL] by
// interpolation. A factor with n terms folds into a piece in O(n), and a search reads only its own
// coefficients from each piece: it never holds the whole product.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "sumset/search.hpp"

namespace fftcore::detail::sumset {

struct PiecePrime {
  std::uint32_t value;
  std::uint32_t generator;
};
/// 483·2^21 + 1 and 479·2^21 + 1. Their product exceeds most_summands², and so every coefficient.
inline constexpr std::array<PiecePrime, 2> piece_primes = {{{1012924417, 5}, {1004535809, 3}}};
/// The kernels split a lone node only if its quarters hold two leaves.
inline constexpr std::size_t shortest_piece = 128;
inline constexpr std::size_t longest_piece = std::size_t{1} << 25;
/// g^L has an order of at least this, and the K points must differ.
constexpr std::size_t most_pieces(std::size_t length) {
  return 479 * std::max<std::size_t>(1, (std::size_t{1} << 21) / length);
}

struct PiecePlan {
  std::size_t length = 0;
  std::size_t pieces = 0;
  std::size_t primes = 1;
  unsigned workers = 1;
  double cost = std::numeric_limits<double>::infinity();
  /// If no plan fits, the least that one needs: infinite if the product is too long for any.
  double bytes = std::numeric_limits<double>::infinity();

  bool fits() const { return pieces != 0; }
};

/// The fastest plan within the options' memory for a search of `wanted` coefficients, or, if that
/// is 0, for all of them.
PiecePlan plan_pieces(const Summands& summands, std::size_t wanted, const SumOptions& options);

void search_pieces(const Summands& summands, const Search& search, const PiecePlan& plan,
                   const SumOptions& options);
/// Every coefficient of the factors must be 1.
std::uint64_t count_sums_by_pieces(const Summands& summands, const PiecePlan& plan,
                                   const SumOptions& options);
void list_sums_by_pieces(const Summands& summands, const PiecePlan& plan, const SumReader& reader,
                         const SumOptions& options);

}  // namespace fftcore::detail::sumset
