// Library Checker: N and N coefficients of f give the first N of 1/f modulo 998244353.

#include <fftcore/polynomial.hpp>

#include "judge_io.hpp"

int main() {
  judge::Input input;
  const auto f = input.numbers<std::uint32_t>(input.count());
  judge::print_line(fftcore::inverse_series(f, f.size(), {.modulus = 998244353}));
}
