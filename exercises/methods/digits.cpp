#include "methods/digits.hpp"

#include <algorithm>
#include <bit>
#include <vector>

namespace fftcore::textbook {
namespace {

constexpr std::string_view digit_names = "0123456789abcdefghijklmnopqrstuvwxyz";

Digits without_leading_zeros(Digits digits) {
  while (!digits.empty() && digits.back() == 0) digits.pop_back();
  return digits;
}

/// Transforms modulo 998244353 = 119·2^23 + 1. Making the table of roots is not counted.
class CountingTransform {
 public:
  static constexpr std::uint64_t prime = 998244353;
  using Residues = std::vector<std::uint64_t>;

  CountingTransform(std::size_t n, Counts& counts) : counts_(counts), roots_(n, 1) {
    const std::uint64_t root = raised(3, (prime - 1) / n);
    for (std::size_t k = 1; k < n; ++k) roots_[k] = roots_[k - 1] * root % prime;
  }

  Residues convolve(const Digits& a, const Digits& b) {
    const std::size_t n = roots_.size();
    Residues x(a.begin(), a.end()), y(b.begin(), b.end());
    x.resize(n);
    y.resize(n);
    x = transform(x, false);
    y = transform(y, false);
    for (std::size_t k = 0; k < n; ++k) x[k] = multiply(x[k], y[k]);
    x = transform(x, true);
    x.resize(a.size() + b.size() - 1);
    const std::uint64_t reciprocal = raised(n, prime - 2);
    for (std::uint64_t& value : x) value = multiply(value, reciprocal);
    return x;
  }

 private:
  static std::uint64_t raised(std::uint64_t base, std::uint64_t exponent) {
    if (exponent == 0) return 1;
    return raised(base * base % prime, exponent / 2) * (exponent % 2 == 0 ? 1 : base) % prime;
  }

  std::uint64_t multiply(std::uint64_t a, std::uint64_t b) {
    ++counts_.digit_multiplications;
    return a * b % prime;
  }

  Residues transform(const Residues& input, bool inverse) {
    Residues output(input.size());
    recurse(input.data(), 1, output.data(), inverse);
    return output;
  }

  void recurse(const std::uint64_t* input, std::size_t stride, std::uint64_t* output,
               bool inverse) {
    const std::size_t n = roots_.size(), half = n / stride / 2;
    if (half == 0) {
      *output = *input;
      return;
    }
    recurse(input, 2 * stride, output, inverse);
    recurse(input + stride, 2 * stride, output + half, inverse);
    for (std::size_t k = 0; k < half; ++k) {
      const std::uint64_t even = output[k], odd = output[k + half];
      const std::uint64_t turned =
          k == 0 ? odd : multiply(odd, roots_[inverse ? n - k * stride : k * stride]);
      output[k] = (even + turned) % prime;
      output[k + half] = (even + prime - turned) % prime;
      counts_.digit_additions += 2;
    }
  }

  Counts& counts_;
  Residues roots_;
};

static_assert(35 * 35 * DigitArithmetic::longest_transformed < CountingTransform::prime);

}  // namespace

Digits DigitArithmetic::digits(const mpz_class& value) const {
  Digits result = mpz_class(abs(value)).get_str(base_);
  std::ranges::reverse(result);
  for (char& digit : result) digit = static_cast<char>(digit_names.find(digit));
  return without_leading_zeros(result);
}

mpz_class DigitArithmetic::value(const Digits& digits) const {
  return mpz_class(numeral(digits), base_);
}

std::string DigitArithmetic::numeral(const Digits& digits) {
  std::string text(digits.rbegin(), digits.rend());
  for (char& digit : text) digit = digit_names[digit];
  return text.empty() ? "0" : text;
}

Digits DigitArithmetic::low(const Digits& a, std::size_t count) {
  return without_leading_zeros(a.substr(0, count));
}

Digits DigitArithmetic::high(const Digits& a, std::size_t count) {
  return a.substr(std::min(count, a.size()));
}

void DigitArithmetic::add(Digits& sum, const Digits& term, std::size_t places) {
  if (term.empty()) return;
  // Digits with nothing above them are only brought down.
  const std::size_t held = sum.size();
  if (held > 0) ++counts_.additions;
  if (held < places + term.size()) sum.resize(places + term.size());
  int carry = 0;
  for (std::size_t k = 0; k < term.size() || (carry != 0 && places + k < sum.size()); ++k) {
    if (places + k < held || carry != 0) ++counts_.digit_additions;
    const int column = sum[places + k] + (k < term.size() ? term[k] : 0) + carry;
    carry = column >= base_ ? 1 : 0;
    sum[places + k] = static_cast<char>(column - carry * base_);
  }
  if (carry != 0) sum.push_back(1);
}

void DigitArithmetic::subtract(Digits& rest, const Digits& term) {
  if (term.empty()) return;
  ++counts_.additions;
  int borrow = 0;
  for (std::size_t k = 0; k < term.size() || borrow != 0; ++k) {
    ++counts_.digit_additions;
    const int column = rest[k] - (k < term.size() ? term[k] : 0) - borrow;
    borrow = column < 0 ? 1 : 0;
    rest[k] = static_cast<char>(column + borrow * base_);
  }
  rest = without_leading_zeros(std::move(rest));
}

Digits DigitArithmetic::times_digit(const Digits& a, int digit) {
  Digits row = a;
  int carry = 0;
  for (char& place : row) {
    ++counts_.digit_multiplications;
    if (carry != 0) ++counts_.digit_additions;
    const int column = place * digit + carry;
    carry = column / base_;
    place = static_cast<char>(column % base_);
  }
  row.push_back(static_cast<char>(carry));
  return without_leading_zeros(std::move(row));
}

Digits DigitArithmetic::by_transform(const Digits& a, const Digits& b) {
  if (a.empty() || b.empty()) return {};
  CountingTransform transform(std::bit_ceil(a.size() + b.size() - 1), counts_);
  Digits product;
  std::uint64_t carry = 0;
  for (const std::uint64_t coefficient : transform.convolve(a, b)) {
    if (carry != 0) ++counts_.digit_additions;
    carry += coefficient;
    product.push_back(static_cast<char>(carry % base_));
    carry /= base_;
  }
  for (; carry != 0; carry /= base_) product.push_back(static_cast<char>(carry % base_));
  return product;
}

}  // namespace fftcore::textbook
