// Library Checker, modulo 998244353: N T and N items give, for each sum from 1 to T, the subsets
// that reach it.

#include "counting.hpp"
#include "io.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t n = input.count(), most = input.count();
  auto counts = subset_sums<mint>(input.numbers<int>(n), most + 1);
  counts.erase(counts.begin());
  print_line(counts);
}
