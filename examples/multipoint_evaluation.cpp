// Library Checker, modulo 998244353: N M, N terms of f and M points give the M values.

#include "evaluation.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto f = input.numbers<mint>(n), points = input.numbers<mint>(m);
  print_line(evaluate(f, points));
}
