// Library Checker, modulo 998244353: N M K, an N x M and an M x K matrix give their product.

#include "io.hpp"
#include "matrix.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), m = input.count(), k = input.count();
  std::vector<std::vector<mint>> a(n), b(m);
  for (auto& row : a) row = input.numbers<mint>(m);
  for (auto& row : b) row = input.numbers<mint>(k);
  for (const auto& row : matrix_product(a, b)) print_line(row);
}
