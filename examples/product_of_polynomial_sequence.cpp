// Library Checker: N polynomials, each its degree and coefficients, give their product modulo
// 998244353. Always multiplying the two shortest keeps the total at O(D log D log N).

#include "fftcore.hpp"
#include "judge_io.hpp"

int main() {
  judge::Input input;
  std::multimap<std::size_t, std::vector<unsigned>> by_length = {{1, {1}}};
  for (std::size_t count = input.count(); count > 0; --count) {
    const std::size_t length = input.count() + 1;
    by_length.emplace(length, input.numbers<unsigned>(length));
  }
  while (by_length.size() > 1) {
    const auto a = by_length.extract(by_length.begin()), b = by_length.extract(by_length.begin());
    by_length.emplace(a.key() + b.key() - 1, fftcore::convolution(a.mapped(), b.mapped()));
  }
  judge::print_line(by_length.begin()->second);
}
