// Library Checker, modulo 998244353: N, and a and b of 2^N terms, give for each k the sum of
// a[i] * b[j] with i OR j = k and i AND j = 0.

#include "index_convolution.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = std::size_t{1} << input.count();
  const auto a = input.numbers<mint>(n), b = input.numbers<mint>(n);
  print_line(convolution_subset(a, b));
}
