// Library Checker: Q primes give a primitive root a line.

#include "io.hpp"
#include "number_theory.hpp"

using namespace fftcore;

int main() {
  Input input;
  for (const auto p : input.numbers<long long>(input.count())) print_line(primitive_root(p));
}
