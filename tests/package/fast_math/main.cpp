#include <iostream>

#include <fftcore/matrix.hpp>

int main() {
#ifdef __FAST_MATH__
  std::cout << "the parent keeps its flags\n";
#endif
  const fftcore::WordMatrix a{1, 1, {100000}};
  std::cout << fftcore::multiply_mod(a, a, 998244353).cells[0] << '\n';
}
