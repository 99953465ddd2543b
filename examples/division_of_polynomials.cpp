// Library Checker, modulo 998244353: N M, f and g give the lengths of the quotient and the
// remainder, and then each.

#include "division.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto f = input.numbers<mint>(n), g = input.numbers<mint>(m);
  const auto [quotient, rest] = divide(f, g);
  print_line(quotient.size(), rest.size());
  print_line(quotient);
  print_line(rest);
}
