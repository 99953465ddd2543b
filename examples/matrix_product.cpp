// Library Checker: N M K, an N x M and an M x K matrix give their product modulo 998244353.

#include <span>

#include <fftcore/matrix.hpp>

#include "judge_io.hpp"

int main() {
  judge::Input input;
  const std::size_t n = input.count(), m = input.count(), k = input.count();
  const fftcore::WordMatrix a{n, m, input.numbers<std::uint32_t>(n * m)};
  const fftcore::WordMatrix b{m, k, input.numbers<std::uint32_t>(m * k)};
  const fftcore::WordMatrix c = fftcore::multiply_mod(a, b, 998244353);
  for (std::size_t row = 0; row < n; ++row) {
    judge::print_line(std::span(c.cells).subspan(row * k, k));
  }
}
