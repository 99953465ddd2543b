// Library Checker, modulo 998244353: N M and N terms of f give N terms of f^M.

#include "io.hpp"
#include "series.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count();
  const auto exponent = input.number<long long>();
  print_line(pow_series(input.numbers<mint>(n), exponent, n));
}
