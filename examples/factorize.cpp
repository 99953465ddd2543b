// Library Checker: Q numbers give, a line each, the count of their primes and the primes
// ascending.

#include "io.hpp"
#include "number_theory.hpp"

using namespace fftcore;

int main() {
  Input input;
  for (const auto n : input.numbers<std::uint64_t>(input.count())) {
    const auto primes = factor(n);
    print_line(primes.size(), primes);
  }
}
