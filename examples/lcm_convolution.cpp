// Library Checker, modulo 998244353: N, a and b give for each k from 1 to N the sum of a[i] *
// b[j] with lcm(i, j) = k.

#include "index_convolution.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count();
  const auto a = input.numbers<mint>(n), b = input.numbers<mint>(n);
  print_line(convolution_lcm(a, b));
}
