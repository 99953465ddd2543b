// Library Checker, modulo 998244353: N gives s(N, 0), ..., s(N, N), with their signs.

#include "counting.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  print_line(stirling_first_kind<mint>(input.count()));
}
