#include <iostream>

#include <fftcore/convolution.hpp>
#include <fftcore/hamming.hpp>
#include <fftcore/integer.hpp>

int main() {
  const std::vector<std::uint32_t> a{1, 2, 3}, b{4, 5};
  for (const auto term : fftcore::convolve_mod(a, b, 998244353)) std::cout << term << ' ';
  for (const auto distance : fftcore::hamming_distances("banana", "nan")) std::cout << distance;
  std::cout << ' ' << fftcore::multiply(mpz_class(123), mpz_class(456)) << '\n';
}
