// Library Checker: N M, N coefficients and M points give the M values modulo 998244353.

#include <fftcore/polynomial.hpp>

#include "judge_io.hpp"

int main() {
  judge::Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto f = input.numbers<std::uint32_t>(n), points = input.numbers<std::uint32_t>(m);
  judge::print_line(fftcore::evaluate(f, points, {.modulus = 998244353}));
}
