#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "convolution/int192.hpp"
#include "convolution/limb_modulus.hpp"
#include "convolution/word_operand.hpp"

namespace fftcore::detail {

/// The largest primes below 2^30 with roots of order 2^23. Six exceed 2^177, which covers 64-bit
/// values in any list that fits memory.
inline constexpr std::array<std::uint32_t, 6> crt_primes = {998244353, 897581057, 880803841,
                                                            754974721, 645922817, 595591169};
inline constexpr std::size_t crt_longest_transform = std::size_t{1} << 27;

/// How many of crt_primes determine every term of a·b.
std::size_t primes_needed(const WordOperand& a, const WordOperand& b);

/// Where some terms start modulo each of the first crt_primes.
using CrtRows = std::array<const std::uint32_t*, crt_primes.size()>;

/// Up to CrtProduct::tile non-negative terms, from their residues in `primes` rows, modulo a
/// modulus below 2^30.
void rebuild_modulo(const CrtRows& rows, std::size_t primes, MutableWords terms,
                    const ntt::WordModulus& modulus);

/// An exact product of machine integers, held as its residues modulo as few primes as it needs.
/// Terms are read a tile at a time, by any number of threads.
class CrtProduct {
 public:
  /// Few enough terms for the first-level cache.
  static constexpr std::size_t tile = 512;

  CrtProduct(const WordOperand& a, const WordOperand& b, const Plan& plan, unsigned threads);

  /// The terms from `begin`.
  void read(std::size_t begin, std::span<Int192> terms) const;

  /// The terms from `begin`, modulo a modulus below 2^30. No operand may be negative.
  void read_modulo(std::size_t begin, MutableWords terms, const ntt::WordModulus& modulus) const;
  /// The same for a modulus from 2^30.
  void read_modulo(std::size_t begin, std::span<std::uint64_t> terms,
                   const LimbModulus& modulus) const;

 private:
  CrtRows rows_from(std::size_t begin) const;

  std::size_t primes_;
  bool signed_;
  std::array<Scratch<std::uint32_t>, crt_primes.size()> rows_;
};

}  // namespace fftcore::detail
