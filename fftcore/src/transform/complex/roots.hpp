#pragma once

#include <complex>
#include <cstddef>
#include <vector>

namespace fftcore::detail {

using Complex = std::complex<double>;

/// The powers of e^(2πi/order), from tables of O(√order) entries. Each is computed in long double
/// and rounded once, and those on the axes are exact.
class RootsOfUnity {
 public:
  explicit RootsOfUnity(std::size_t order);

  /// e^(2πi·exponent/order).
  Complex operator()(std::size_t exponent) const;

 private:
  std::size_t order_;
  unsigned fine_bits_;
  // The first octant, in steps of 2π/(8·order): an angle is a coarse one plus a fine one.
  std::vector<std::complex<long double>> coarse_;
  std::vector<std::complex<long double>> fine_;
};

}  // namespace fftcore::detail
