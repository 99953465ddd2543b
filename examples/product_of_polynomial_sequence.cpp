// Library Checker, modulo 998244353: N polynomials, each its degree and its terms, give their
// product. In a queue, each takes part in log N products, so the total is O(D log D log N).

#include <deque>

#include "convolution.hpp"
#include "io.hpp"

using namespace fftcore;

int main() {
  Input input;
  std::deque<std::vector<unsigned>> queue = {{1}};
  for (std::size_t count = input.count(); count > 0; --count) {
    queue.push_back(input.numbers<unsigned>(input.count() + 1));
  }
  for (; queue.size() > 1; queue.erase(queue.begin(), queue.begin() + 2)) {
    queue.push_back(convolution(queue[0], queue[1]));
  }
  print_line(queue[0]);
}
