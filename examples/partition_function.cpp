// Library Checker, modulo 998244353: N gives the partition numbers from 0 to N.

#include "counting.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  print_line(partition_numbers<mint>(input.count() + 1));
}
