#pragma once

// The Chinese remainder theorem without Garner's chain. With P the product of the primes, each
// transform is scaled to give y_i = term·(P/p_i)^−1 mod p_i, and then
//
//   term = Σ y_i·(P/p_i) − u·P,  where u is Σ y_i/p_i less the fraction term/P.
//
// That fraction lies in a known interval shorter than 1, so an approximate sum finds u.

#include <algorithm>
#include <cstdint>

#include "convolution/primes.hpp"

namespace fftcore::detail {

/// Terms are rebuilt so many at a time, which the first-level cache holds.
constexpr Size crt_tile = 256;

/// Calls write(to) for a kernel that writes whole groups, and leaves `count` ≤ crt_tile in `out`.
template <class T, class Write>
void write_whole_groups(T* out, Size count, const Write& write) {
  if (count % row_group == 0) return write(out);
  alignas(64) T padded[crt_tile];
  write(padded);
  std::copy_n(padded, count, out);
}

/// (P/p_i)^−1 mod p_i.
std::uint64_t crt_factor(const Basis& basis, Size i);

/// Writes the low limbs of terms in two's complement.
void rebuild_exactly(const Basis& basis, bool is_signed, const ResidueRows& rows,
                     LimbRows<std::uint64_t> to);

/// Rebuilds non-negative terms modulo any number from 1, for operands of up to 64 bits.
class ModularCrt {
 public:
  ModularCrt(const Basis& basis, std::uint64_t modulus);

  /// Up to crt_tile terms.
  template <class T>
  void rebuild(const ResidueRows& rows, T* to) const;

 private:
  Basis basis_;
  ModularWeights weights_;
};

}  // namespace fftcore::detail
