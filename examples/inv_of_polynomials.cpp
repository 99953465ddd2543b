// Library Checker, modulo 998244353: N M, f and g give the length and the terms of the inverse
// of f modulo g, or -1.

#include "division.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto f = input.numbers<mint>(n), g = input.numbers<mint>(m);
  if (const auto inverse = polynomial_inverse(f, g)) {
    print_line(inverse->size());
    print_line(*inverse);
  } else {
    print_line(-1);
  }
}
