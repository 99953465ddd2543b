// Library Checker, modulo 998244353: N and N terms of f give N terms of a square root, or -1.

#include "io.hpp"
#include "series.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const auto f = input.numbers<mint>(input.count());
  const auto root = sqrt_series(f, f.size());
  root ? print_line(*root) : print_line(-1);
}
