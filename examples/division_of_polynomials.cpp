// Library Checker: N M, f and g give the lengths of the quotient and remainder modulo 998244353,
// and then each.

#include <fftcore/polynomial.hpp>

#include "judge_io.hpp"

int main() {
  judge::Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto f = input.numbers<std::uint32_t>(n), g = input.numbers<std::uint32_t>(m);
  const auto [quotient, remainder] = fftcore::divide(f, g, {.modulus = 998244353});
  judge::print_line(std::vector{quotient.size(), remainder.size()});
  judge::print_line(quotient);
  judge::print_line(remainder);
}
