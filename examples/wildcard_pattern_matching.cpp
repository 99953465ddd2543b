// Library Checker: lines S and T of a-z and * give 1 for each place in S where T matches, else 0.
// The sum of (s - t)^2 = s^2 - 2st + t^2 over the pairs without a * is three correlations. It is
// below 25^2 * 2^19, so it is 0 modulo the prime only if it is 0.

#include "convolution.hpp"
#include "io.hpp"

using namespace fftcore;

constexpr int prime = 998244353;

/// Each letter's number to the power 0, 1 or 2, and 0 for a wildcard.
std::vector<int> powers_of(const std::string& letters, int exponent) {
  std::vector<int> powers;
  for (const char letter : letters) {
    const int x = letter - 'a', power[] = {1, x, x * x};
    powers.push_back(letter == '*' ? 0 : power[exponent]);
  }
  return powers;
}

int main() {
  Input input;
  const std::string text(input.word());
  std::string pattern(input.word());
  std::reverse(pattern.begin(), pattern.end());
  const auto correlation = [&](int exponent) {
    return convolution<prime>(powers_of(text, exponent), powers_of(pattern, 2 - exponent));
  };
  const auto tt = correlation(0), st = correlation(1), ss = correlation(2);
  std::string matches;
  for (std::size_t end = pattern.size() - 1; end < text.size(); ++end) {
    matches += (ss[end] - 2LL * st[end] + tt[end]) % prime == 0 ? '1' : '0';
  }
  print(matches + '\n');
}
