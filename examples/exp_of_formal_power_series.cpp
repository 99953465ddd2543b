// Library Checker, modulo 998244353: N and N terms of f give N terms of exp f.

#include "io.hpp"
#include "series.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const auto f = input.numbers<mint>(input.count());
  print_line(exp_series(f, f.size()));
}
