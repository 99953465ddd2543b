// Library Checker, modulo 998244353: N, and N terms each of f and g, give N terms of f(g(x)).

#include "io.hpp"
#include "series.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count();
  const auto f = input.numbers<mint>(n), g = input.numbers<mint>(n);
  print_line(compose_series(f, g, n));
}
