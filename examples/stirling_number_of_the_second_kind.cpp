// Library Checker, modulo 998244353: N gives S(N, 0), ..., S(N, N).

#include "counting.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  print_line(stirling_second_kind<mint>(input.count()));
}
