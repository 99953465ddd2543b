// Library Checker, modulo 998244353: d k, the first d terms and the d factors of the rule give
// term k.

#include "io.hpp"
#include "recurrence.hpp"

using namespace fftcore;
using mint = modint998244353;

int main() {
  Input input;
  const std::size_t d = input.count();
  const auto k = input.number<long long>();
  const auto start = input.numbers<mint>(d), rule = input.numbers<mint>(d);
  print_line(recurrence_term(start, rule, k));
}
