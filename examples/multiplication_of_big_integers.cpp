// Library Checker: T pairs of signed decimal integers give a product a line.
// A numeral is a polynomial at x = 10^6, so a product is a convolution and its carries.

#include "fftcore.hpp"
#include "judge_io.hpp"

namespace {

// A term is then below 10^12 times the length, which fits 64 bits up to 55 million digits.
constexpr std::size_t group_size = 6;
constexpr long long group_base = 1'000'000;

/// Least significant first. Flips `negative` if there is a sign.
std::vector<long long> groups_of(std::string_view numeral, bool& negative) {
  if (numeral.front() == '-') {
    negative = !negative;
    numeral.remove_prefix(1);
  }
  std::vector<long long> groups((numeral.size() + group_size - 1) / group_size);
  for (std::size_t i = 0; i < numeral.size(); ++i) {
    if (numeral[i] < '0' || numeral[i] > '9') judge::fail("a number is malformed");
    long long& group = groups[(numeral.size() - 1 - i) / group_size];
    group = 10 * group + (numeral[i] - '0');
  }
  return groups;
}

std::string numeral_of(const std::vector<long long>& terms, bool negative) {
  std::string text;
  long long carry = 0;
  for (std::size_t k = 0; k < terms.size() || carry > 0; ++k) {
    if (k < terms.size()) carry += terms[k];
    long long group = carry % group_base;
    carry /= group_base;
    for (std::size_t i = 0; i < group_size; ++i, group /= 10) text += char('0' + group % 10);
  }
  text.erase(text.find_last_not_of('0') + 1);
  if (text.empty()) return "0";
  if (negative) text += '-';
  return {text.rbegin(), text.rend()};
}

}  // namespace

int main() {
  judge::Input input;
  for (std::size_t cases = input.count(); cases > 0; --cases) {
    bool negative = false;
    const auto a = groups_of(input.word(), negative), b = groups_of(input.word(), negative);
    judge::print(numeral_of(fftcore::convolution_ll(a, b), negative) + '\n');
  }
}
