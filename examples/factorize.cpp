// Library Checker: Q numbers give, a line each, the count of their primes and the primes ascending.

#include <fftcore/numtheory.hpp>

#include "judge_io.hpp"

int main() {
  judge::Input input;
  for (const auto n : input.numbers<std::uint64_t>(input.count())) {
    std::vector<std::uint64_t> line = fftcore::factor(n);
    line.insert(line.begin(), line.size());
    judge::print_line(line);
  }
}
