// Library Checker, modulo 998244353: N M c and f(0), ..., f(N - 1) give f(c), ..., f(c + M - 1).

#include "evaluation.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count();
  const auto c = input.number<mint>();
  print_line(shift_samples(input.numbers<mint>(n), c, m));
}
