// Library Checker, modulo 998244353: N M a r and N terms of f give f(a * r^k) for k < M.

#include "evaluation.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto start = input.number<mint>(), ratio = input.number<mint>();
  print_line(evaluate_geometric(input.numbers<mint>(n), start, ratio, m));
}
