// Kattis: N integers within 50,000 of zero give the number of ordered triples of distinct positions
// with a + b = c. Squaring the polynomial of counts gives the number of pairs with each sum.

#include "fftcore.hpp"
#include "judge_io.hpp"

int main() {
  constexpr int bound = 50'000;
  judge::Input input;
  const auto values = input.numbers<int>(input.count());
  std::vector<long long> counts(2 * bound + 1);
  for (const int value : values) {
    if (value < -bound || value > bound) judge::fail("a value is out of range");
    ++counts[value + bound];
  }

  auto pairs = fftcore::convolution_ll(counts, counts);
  for (const int value : values) --pairs[2 * (value + bound)];  // a position with itself
  long long triples = 0;
  for (const int c : values) {
    // c + 0 and 0 + c would use c's own position again.
    const long long other_zeros = counts[bound] - (c == 0 ? 1 : 0);
    triples += pairs[c + 2 * bound] - 2 * other_zeros;
  }
  judge::print(std::to_string(triples) + '\n');
}
