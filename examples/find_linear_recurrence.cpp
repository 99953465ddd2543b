// Library Checker, modulo 998244353: N and N terms give the length and the factors of a shortest
// rule that they follow.

#include "io.hpp"
#include "recurrence.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const auto rule = find_recurrence(input.numbers<mint>(input.count()));
  print_line(rule.size());
  print_line(rule);
}
