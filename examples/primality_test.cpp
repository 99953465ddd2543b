// Library Checker: Q numbers give Yes or No a line.

#include "fftcore.hpp"
#include "judge_io.hpp"

int main() {
  judge::Input input;
  for (const auto n : input.numbers<std::uint64_t>(input.count())) {
    judge::print(fftcore::is_prime(n) ? "Yes\n" : "No\n");
  }
}
