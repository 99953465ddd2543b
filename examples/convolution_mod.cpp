// Library Checker, modulo 998244353: N M, a and b give the N + M - 1 terms of their product.

#include "convolution.hpp"
#include "io.hpp"

using namespace fftcore;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto a = input.numbers<unsigned>(n), b = input.numbers<unsigned>(m);
  print_line(convolution(a, b));
}
