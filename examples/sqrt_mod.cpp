// Library Checker: T pairs Y P give, a line each, a square root of Y modulo the prime P, or -1.

#include "io.hpp"
#include "number_theory.hpp"

using namespace fftcore;

int main() {
  Input input;
  for (std::size_t cases = input.count(); cases > 0; --cases) {
    const auto square = input.number<long long>(), prime = input.number<long long>();
    print_line(sqrt_mod(square, prime).value_or(-1));
  }
}
