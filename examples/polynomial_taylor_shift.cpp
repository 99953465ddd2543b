// Library Checker, modulo 998244353: N c and N terms of f give the terms of f(x + c).

#include "evaluation.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count();
  const auto c = input.number<mint>();
  print_line(taylor_shift(input.numbers<mint>(n), c));
}
