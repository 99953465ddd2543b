// Library Checker: T triples X Y M give, a line each, the least K with X^K = Y modulo M, or -1.

#include "io.hpp"
#include "number_theory.hpp"

using namespace fftcore;

int main() {
  Input input;
  for (std::size_t cases = input.count(); cases > 0; --cases) {
    const auto given = input.numbers<long long>(3);
    print_line(discrete_log(given[0], given[1], given[2]).value_or(-1));
  }
}
