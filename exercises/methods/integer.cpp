// Each method runs the same way whether it is counted or shown: `steps` is null for counting.

#include "methods/integer.hpp"

#include <algorithm>
#include <cmath>

#include "methods/arithmetic.hpp"
#include "methods/digits.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

constexpr Limit shown_multiplier{1'000'000, "as the number of times to add"};

std::string numeral(const Digits& digits) { return DigitArithmetic::numeral(digits); }

Digits by_adding(const Digits& a, const Digits& b, DigitArithmetic& arithmetic, Steps* steps) {
  const unsigned long times = arithmetic.value(b).get_ui();
  if (steps != nullptr) steps->heading("Add up ${}$ copies of ${}$", numeral(b), numeral(a));
  Table table{{"copies", "sum"}};
  Digits sum;
  for (unsigned long copies = 1; copies <= times; ++copies) {
    const bool shown = steps != nullptr && (times <= 20 || copies <= 5 || copies + 2 > times);
    const std::string before =
        shown && copies > 1 ? filled("{} + {} = ", numeral(sum), numeral(a)) : "";
    arithmetic.add(sum, a);
    if (shown) {
      table.add({math("{}", mpz_class(copies).get_str(arithmetic.base())),
                 math("{}{}", before, numeral(sum))});
    } else if (copies == 6) {
      table.add({"…"});
    }
  }
  if (steps != nullptr) steps->table(std::move(table));
  return sum;
}

/// A digit a cell, ending `places` cells before the last of `width`.
Row digit_row(Text sign, const Digits& digits, std::size_t places, std::size_t width) {
  const std::string text = numeral(digits);
  Row row(1 + width);
  row.front() = std::move(sign);
  for (std::size_t k = 0; k < text.size(); ++k) {
    row[1 + width - places - text.size() + k] = math("{}", text.substr(k, 1));
  }
  return row;
}

Digits by_rows(const Digits& a, const Digits& b, DigitArithmetic& arithmetic, Steps* steps) {
  Digits sum;
  std::vector<Digits> rows;
  for (std::size_t place = 0; place < b.size(); ++place) {
    const Digits row = arithmetic.times_digit(a, b[place]);
    arithmetic.add(sum, row, place);
    if (steps != nullptr) rows.push_back(row);
  }
  if (steps == nullptr) return sum;
  steps->heading("Long multiplication");
  steps->say("Each digit of ${}$ gives a row, one place further to the left. Add the rows.",
             numeral(b));
  const std::size_t width = sum.size();
  Table table{{}, {digit_row({}, a, 0, width), digit_row("$×$", b, 0, width)}};
  table.rule();
  for (std::size_t place = 0; place < rows.size(); ++place) {
    table.add(digit_row(place == 0 ? Text() : "$+$", rows[place], place, width));
    table.rows.back().push_back(
        math("{} × {} = {}", numeral(a), numeral(b.substr(place, 1)), numeral(rows[place])));
  }
  table.rule();
  table.add(digit_row({}, sum, 0, width));
  steps->table(std::move(table));
  return sum;
}

void draw_node(std::string_view name, const Digits& a, const Digits& b, const Digits& product,
               unsigned depth, Steps& steps) {
  steps.drawing<ProductTree>().nodes.push_back(
      {std::string(name.substr(0, 1)), numeral(a), numeral(b), numeral(product), depth});
}

Digits by_halves(const Digits& a, const Digits& b, std::string_view name, unsigned depth,
                 DigitArithmetic& arithmetic, Steps* steps) {
  if (std::min(a.size(), b.size()) < 2) {
    const auto& [shorter, longer] = a.size() < b.size() ? std::tie(a, b) : std::tie(b, a);
    Digits product = shorter.empty() ? Digits() : arithmetic.times_digit(longer, shorter[0]);
    if (steps != nullptr) {
      steps->line(math("{} = {} × {} = {}", name, numeral(a), numeral(b), numeral(product)), depth);
      draw_node(name, a, b, product, depth, *steps);
    }
    return product;
  }
  const std::size_t half = std::max(a.size(), b.size()) / 2;
  const Digits a_high = DigitArithmetic::high(a, half), b_high = DigitArithmetic::high(b, half);
  Digits a_sum = DigitArithmetic::low(a, half), b_sum = DigitArithmetic::low(b, half);
  if (steps != nullptr) {
    steps->line(words("${} = {} × {}$, split into ${}$ | ${}$ and ${}$ | ${}$", name, numeral(a),
                      numeral(b), numeral(a_high), numeral(a_sum), numeral(b_high), numeral(b_sum)),
                depth);
  }
  const Digits top = by_halves(a_high, b_high, "H", depth + 1, arithmetic, steps);
  const Digits bottom = by_halves(a_sum, b_sum, "L", depth + 1, arithmetic, steps);
  const std::string of_sums = steps == nullptr
                                  ? ""
                                  : filled("S = ({} + {}) × ({} + {})", numeral(a_high),
                                           numeral(a_sum), numeral(b_high), numeral(b_sum));
  arithmetic.add(a_sum, a_high);
  arithmetic.add(b_sum, b_high);
  const Digits sums = by_halves(a_sum, b_sum, of_sums, depth + 1, arithmetic, steps);
  Digits middle = sums, product = bottom;
  arithmetic.subtract(middle, top);
  arithmetic.subtract(middle, bottom);
  arithmetic.add(product, middle, half);
  arithmetic.add(product, top, 2 * half);
  if (steps != nullptr) {
    steps->line(math("S - H - L = {} - {} - {} = {}", numeral(sums), numeral(top), numeral(bottom),
                     numeral(middle)),
                depth + 1);
    steps->line(math("{} = {} × 1{} + {} × 1{} + {} = {}", name.substr(0, 1), numeral(top),
                     std::string(2 * half, '0'), numeral(middle), std::string(half, '0'),
                     numeral(bottom), numeral(product)),
                depth + 1);
    draw_node(name, a, b, product, depth, *steps);
  }
  return product;
}

/// With the complex roots of unity that courses use, where counting uses residues.
Digits by_polynomials(const Digits& a, const Digits& b, int base, Steps& steps) {
  const Values first(a.begin(), a.end()), second(b.begin(), b.end());
  steps.heading("Read the digits as coefficients");
  steps.say("At $x = {}$, $A = {}$ and $B = {}$ are the two numbers.{}", base, expression(first),
            expression(second), base == 10 ? "" : " The working is in decimal.");
  const Values coefficients = fft_product(first, second, steps);
  steps.heading("Carry");
  Table table{{"$k$", "$c_k$ and the carry", "digit", "next carry"}};
  Digits product;
  long carry = 0;
  for (std::size_t k = 0; k < coefficients.size() || carry != 0; ++k) {
    const long term = k < coefficients.size() ? coefficients[k].rational().get_num().get_si() : 0;
    const long column = term + carry;
    product.push_back(static_cast<char>(column % base));
    table.add({k, math("{} + {} = {}", term, carry, column), math("{}", numeral(product.substr(k))),
               column / base});
    carry = column / base;
  }
  steps.table(std::move(table));
  steps.say("Read the digits from the bottom up: ${}$.", numeral(product));
  return product;
}

/// Needs operands that are not zero.
Digits run_method(IntegerMethod method, const Digits& a, const Digits& b,
                  DigitArithmetic& arithmetic, Steps* steps) {
  if (method == IntegerMethod::addition) return by_adding(a, b, arithmetic, steps);
  if (method == IntegerMethod::schoolbook) return by_rows(a, b, arithmetic, steps);
  if (method == IntegerMethod::fft) {
    return steps == nullptr ? arithmetic.by_transform(a, b)
                            : by_polynomials(a, b, arithmetic.base(), *steps);
  }
  if (steps != nullptr) {
    steps->heading("Karatsuba's three products");
    steps->say(
        "Split each number into a high and a low half. $H$ is the product of the high halves, $L$ "
        "that of the low halves, and $S$ that of each number's two halves added. The middle part "
        "of the whole product is then $S - H - L$, which saves a fourth product.");
    steps->draw(ProductTree());
  }
  return by_halves(a, b, "P", 0, arithmetic, steps);
}

double estimated_operations(IntegerMethod method, const mpz_class& a, const mpz_class& b,
                            int base) {
  const auto n = static_cast<double>(mpz_sizeinbase(a.get_mpz_t(), base));
  const auto m = static_cast<double>(mpz_sizeinbase(b.get_mpz_t(), base));
  const double longer = std::max(n, m), shorter = std::min(n, m);
  if (method == IntegerMethod::addition) {
    return mpz_sizeinbase(b.get_mpz_t(), 2) > 60 ? HUGE_VAL : std::abs(b.get_d()) * (n + 1);
  }
  if (method == IntegerMethod::schoolbook) return 3 * n * m;
  if (method == IntegerMethod::karatsuba) {
    return longer * (30 * std::pow(shorter, std::log2(1.5)) + 3 * std::log2(longer));
  }
  return longer > DigitArithmetic::longest_transformed ? HUGE_VAL : 9 * (n + m) * std::log2(n + m);
}

}  // namespace

std::optional<CountedProduct> counted_product(IntegerMethod method, const mpz_class& a,
                                              const mpz_class& b, int base, double budget) {
  if (a == 0 || b == 0) return CountedProduct{0, {}};
  if (estimated_operations(method, a, b, base) > budget) return std::nullopt;
  DigitArithmetic arithmetic(base);
  const Digits product =
      run_method(method, arithmetic.digits(a), arithmetic.digits(b), arithmetic, nullptr);
  return CountedProduct{arithmetic.value(product), arithmetic.counts()};
}

mpz_class integer_product(IntegerMethod method, const mpz_class& a, const mpz_class& b, int base,
                          Steps& steps) {
  DigitArithmetic arithmetic(base);
  for (const mpz_class* factor : {&a, &b}) {
    limits::digits.require(mpz_sizeinbase(factor->get_mpz_t(), base) - 1);
    limits::digits.require(arithmetic.digits(*factor).size());
  }
  if (a == 0 || b == 0) {
    steps.say("A factor is 0, and so is the product.");
    return 0;
  }
  if (method == IntegerMethod::addition) {
    shown_multiplier.require(mpz_sizeinbase(b.get_mpz_t(), 2) > 60 ? SIZE_MAX : b.get_ui());
  }
  if (base != 10 && method != IntegerMethod::fft) steps.say("All numbers are in base {}.", base);
  const int sign = sgn(a) * sgn(b);
  if (a < 0 || b < 0) {
    steps.say("Multiply without the signs. {}.", sign < 0
                                                     ? "They differ, so the product is negative"
                                                     : "They agree, so the product is positive");
  }
  return sign * arithmetic.value(run_method(method, arithmetic.digits(a), arithmetic.digits(b),
                                            arithmetic, &steps));
}

}  // namespace fftcore::textbook
