// Every public call of release 0.1.0's contest header. Never edit it.

#include <algorithm>
#include <array>
#include <iostream>
#include <vector>

#include "fftcore.hpp"

namespace {

struct Modint {
  Modint(long long x = 0) : value(static_cast<unsigned>(x % mod())) {}
  static constexpr int mod() { return 7; }
  unsigned val() const { return value; }
  unsigned value;
};

}  // namespace

int main() try {
  using Ints = std::vector<int>;
  using Longs = std::vector<long long>;
  using Limbs = std::vector<unsigned long long>;
  const Ints a = {1, 2, 3}, b = {4, -5};
  const std::vector<Modint> residues = {3, 4};
  const Limbs wide = {1ULL << 63, 3};
  const std::array checks = {fftcore::convolution(a, b) == Ints{4, 3, 2, 998244338},
                             fftcore::convolution<1000000007>(a, b) == Ints{4, 3, 2, 999999992},
                             fftcore::convolution(a, b, 7) == Ints{4, 3, 2, 6},
                             fftcore::convolution(residues, residues)[1].val() == 3,
                             fftcore::convolution_mod_2_64(wide, wide) == Limbs{0, 0, 9},
                             fftcore::convolution_ll({1, -2}, {3, 4}) == Longs{3, -2, -8},
                             fftcore::pow_mod(2, 10, 1000) == 24,
                             fftcore::inv_mod(3, 7) == 5,
                             fftcore::is_prime(998244353) && !fftcore::is_prime(561ULL)};
  const auto passed = std::find(checks.begin(), checks.end(), false) - checks.begin();
  std::cout << "the first " << passed << " of " << checks.size() << " checks hold\n";
  return passed == std::ssize(checks) ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
