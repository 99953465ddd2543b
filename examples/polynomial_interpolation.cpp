// Library Checker: N, N points and N values give the N coefficients modulo 998244353.

#include <fftcore/polynomial.hpp>

#include "judge_io.hpp"

int main() {
  judge::Input input;
  const std::size_t n = input.count();
  const auto xs = input.numbers<std::uint32_t>(n), ys = input.numbers<std::uint32_t>(n);
  judge::print_line(fftcore::interpolate(xs, ys, {.modulus = 998244353}));
}
