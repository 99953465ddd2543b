// Library Checker: T pairs of signed decimal integers give a product a line.
// A numeral is a polynomial at x = 10^6, so a product is a convolution and its carries.

#include "convolution.hpp"
#include "io.hpp"

using namespace fftcore;

/// Groups of six digits, the lowest first. Flips `negative` if there is a sign.
void read_groups(std::string_view numeral, std::vector<long long>& groups, bool& negative) {
  if (numeral.size() > 1 && numeral[0] == '-') negative = !negative, numeral.remove_prefix(1);
  groups.assign((numeral.size() + 5) / 6, 0);
  for (std::size_t k = groups.size(), i = 0; k-- > 0;) {
    for (; i < numeral.size() - 6 * k; ++i) {
      if (numeral[i] < '0' || numeral[i] > '9') Input::fail("a number is malformed");
      groups[k] = 10 * groups[k] + (numeral[i] - '0');
    }
  }
}

int main() {
  Input input;
  std::vector<long long> a, b;
  std::vector<char> text;
  for (std::size_t cases = input.count(); cases > 0; --cases) {
    bool negative = false;
    read_groups(input.word(), a, negative), read_groups(input.word(), b, negative);
    const auto terms = convolution_ll(a, b);
    text.resize(6 * terms.size() + 8);
    char *const last = &text.back(), *start = last;
    for (std::uint64_t k = 0, carry = 0; k < terms.size() || carry > 0; ++k, carry /= 1000000) {
      if (k < terms.size()) carry += terms[k];
      auto group = unsigned(carry % 1000000);
      for (int i = 0; i < 6; ++i, group /= 10) *--start = char('0' + group % 10);
    }
    while (start + 1 < last && *start == '0') ++start;
    if (negative && *start != '0') *--start = '-';
    *last = '\n';
    print({start, std::size_t(last + 1 - start)});
  }
}
