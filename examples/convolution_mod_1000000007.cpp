// Library Checker, modulo 10^9 + 7: N M, a and b give the N + M - 1 terms of their product.

#include "fftcore.hpp"
#include "judge_io.hpp"

int main() {
  judge::Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto a = input.numbers<unsigned>(n), b = input.numbers<unsigned>(m);
  judge::print_line(fftcore::convolution<1000000007>(a, b));
}
