// Library Checker, modulo 2^64: N M, a and b give the N + M - 1 terms of their product.

#include "convolution.hpp"
#include "io.hpp"

using namespace fftcore;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto a = input.numbers<std::uint64_t>(n), b = input.numbers<std::uint64_t>(m);
  print_line(convolution_mod_2_64(a, b));
}
