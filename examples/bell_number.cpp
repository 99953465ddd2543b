// Library Checker, modulo 998244353: N gives the Bell numbers from 0 to N.

#include "counting.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  print_line(bell_numbers<mint>(input.count() + 1));
}
