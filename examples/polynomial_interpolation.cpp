// Library Checker, modulo 998244353: N, N points and N values give the N terms.

#include "evaluation.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count();
  const auto points = input.numbers<mint>(n), values = input.numbers<mint>(n);
  print_line(interpolate(points, values));
}
