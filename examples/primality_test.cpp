// Library Checker: Q numbers give Yes or No a line.

#include "io.hpp"
#include "number_theory.hpp"

using namespace fftcore;

int main() {
  Input input;
  for (const auto n : input.numbers<std::uint64_t>(input.count())) {
    print(is_prime(n) ? "Yes\n" : "No\n");
  }
}
