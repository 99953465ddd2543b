#include <algorithm>
#include <array>
#include <bit>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

/// The largest of the three sizes of a product.
std::size_t readable_side(const Matrix& a, const Matrix& b) {
  const std::size_t side = std::max({a.size(), b.size(), b.front().size()});
  limits::matrix_side.require(side);
  return side;
}

/// With zeros past the edges.
Matrix block(const Matrix& a, std::size_t top, std::size_t left, std::size_t rows,
             std::size_t columns) {
  Matrix result;
  for (std::size_t i = top; i < top + rows; ++i) {
    result.push_back(i < a.size() ? part(a[i], left, columns) : part(a[0], a[0].size(), columns));
  }
  return result;
}

/// A signed sum of blocks, each by its number from 1; 0 ends it.
using Combination = std::array<int, 4>;

// The quarters are numbered along the rows.
constexpr std::array<std::array<Combination, 2>, 7> seven_products{{{{{1, 4}, {1, 4}}},
                                                                    {{{3, 4}, {1}}},
                                                                    {{{1}, {2, -4}}},
                                                                    {{{4}, {3, -1}}},
                                                                    {{{1, 2}, {4}}},
                                                                    {{{3, -1}, {1, 2}}},
                                                                    {{{2, -4}, {3, 4}}}}};
constexpr std::array<Combination, 4> four_quarters{{{1, 4, -5, 7}, {3, 5}, {2, 4}, {1, -2, 3, 6}}};

std::string block_name(char letter, std::size_t index) {
  const std::size_t subscript = letter == 'M' ? index + 1 : 11 + index / 2 * 10 + index % 2;
  return filled("{}_{}", std::string(1, letter), subscript);
}

struct Combined {
  Matrix value{};
  std::string names{}, numbers{};
};

Combined combine(const Combination& combination, const std::vector<Matrix>& blocks, char letter) {
  Combined sum{Matrix(blocks[0].size())};
  for (const int term : combination) {
    if (term == 0) break;
    const std::size_t index = std::abs(term) - 1;
    for (std::size_t i = 0; i < sum.value.size(); ++i) {
      sum.value[i] = sum.value[i] + Value(term < 0 ? -1 : 1) * blocks[index][i];
    }
    append(sum.names, term < 0 ? " - " : " + ", block_name(letter, index));
    append(sum.numbers, term < 0 ? " - " : " + ",
           filled(sum.numbers.empty() ? "{}" : "{t}", bracketed(blocks[index])));
  }
  return sum;
}

std::vector<Matrix> quarters(const Matrix& a, char letter, unsigned depth, Steps& steps) {
  const std::size_t half = a.size() / 2;
  std::vector<Matrix> blocks;
  std::string all;
  for (std::size_t k = 0; k < 4; ++k) {
    blocks.push_back(block(a, k / 2 * half, k % 2 * half, half, half));
    append(all, ", ", filled("{} = {}", block_name(letter, k), bracketed(blocks[k])));
  }
  if (depth == 0 || half > 1) steps.line(math("{}", all), depth);
  return blocks;
}

Matrix strassen_node(const Matrix& a, const Matrix& b, unsigned depth, Steps& steps) {
  const std::size_t half = a.size() / 2;
  const std::vector<Matrix> of_a = quarters(a, 'A', depth, steps);
  const std::vector<Matrix> of_b = quarters(b, 'B', depth, steps);
  std::vector<Matrix> products;
  for (const auto& [from_a, from_b] : seven_products) {
    const Combined left = combine(from_a, of_a, 'A'), right = combine(from_b, of_b, 'B');
    const std::string name = block_name('M', products.size());
    const std::string start = filled("{} = {f} × {f}", name, left.names, right.names);
    if (half == 1) {
      products.push_back({{left.value[0][0] * right.value[0][0]}});
      steps.line(
          math("{} = {f} × {f} = {}", start, left.numbers, right.numbers, products.back()[0][0]),
          depth);
    } else {
      steps.line(math("{} = {} × {}", start, bracketed(left.value), bracketed(right.value)), depth);
      products.push_back(strassen_node(left.value, right.value, depth + 1, steps));
      steps.line(words("so its product is ${}$", bracketed(products.back())), depth + 1);
    }
  }
  if (depth == 0) steps.heading("Put the quarters of the product together");
  Matrix c(a.size());
  for (std::size_t k = 0; k < 4; ++k) {
    const Combined quarter = combine(four_quarters.at(k), products, 'M');
    steps.line(math("{} = {} = {} = {}", block_name('C', k), quarter.names, quarter.numbers,
                    bracketed(quarter.value)),
               depth);
    for (std::size_t i = 0; i < half; ++i) {
      Values& row = c[k / 2 * half + i];
      row.insert(row.end(), quarter.value[i].begin(), quarter.value[i].end());
    }
  }
  return c;
}

void state_product(const Matrix& a, const Matrix& b, const Matrix& c, Steps& steps) {
  steps.say("So ${f} × {f} = {}$.", bracketed(a), bracketed(b), bracketed(c));
}

}  // namespace

std::string bracketed(const Matrix& a) {
  if (a.size() == 1 && a[0].size() == 1) return a[0][0].get_str();
  std::string rows;
  for (const Values& row : a) append(rows, "; ", joined(row, ", "));
  return '[' + rows + ']';
}

Matrix schoolbook_product(const Matrix& a, const Matrix& b, Steps& steps) {
  readable_side(a, b);
  steps.heading("Rows times columns");
  steps.say("$c_(ij)$ is row $i$ of $A$ times column $j$ of $B$, term by term, added up.");
  Matrix c(a.size(), Values(b.front().size()));
  for (std::size_t i = 0; i < c.size(); ++i) {
    for (std::size_t j = 0; j < c[i].size(); ++j) {
      std::string sum;
      for (std::size_t k = 0; k < b.size(); ++k) {
        c[i][j] = c[i][j] + a[i][k] * b[k][j];
        append(sum, " + ", filled("{f} × {f}", a[i][k], b[k][j]));
      }
      steps.show("c_{}{} = {} = {}", i + 1, j + 1, sum, c[i][j]);
    }
  }
  state_product(a, b, c, steps);
  return c;
}

Matrix strassen_product(const Matrix& a, const Matrix& b, Steps& steps) {
  const std::size_t n = std::max<std::size_t>(2, std::bit_ceil(readable_side(a, b)));
  steps.heading("Strassen's seven products");
  if (std::min({a.size(), b.size(), b.front().size()}) < n) {
    steps.say("Pad both matrices with zeros to ${} × {}$.", n, n);
  }
  steps.say("Cut each into quarters, and make seven products of quarters instead of eight{}.",
            n > 2 ? ", each in the same way" : "");
  const Matrix padded = strassen_node(block(a, 0, 0, n, n), block(b, 0, 0, n, n), 0, steps);
  Matrix c = block(padded, 0, 0, a.size(), b.front().size());
  state_product(a, b, c, steps);
  return c;
}

Matrix matrix_power(const Matrix& a, const mpz_class& exponent, MatrixProduct product,
                    Steps& steps) {
  constexpr std::size_t most_worked_products = 6;
  readable_side(a, a);
  limits::require_digits(exponent);
  Matrix power = a;
  if (exponent == 0) {
    for (std::size_t i = 0; i < a.size(); ++i)
      power[i] = part(shifted({a[0][0].power(0)}, i), 0, a.size());
    steps.say("The power 0 is the identity, ${}$.", bracketed(power));
    return power;
  }
  const std::string bits = exponent.get_str(2);
  const bool shows_working =
      bits.size() + std::ranges::count(bits, '1') - 2 <= most_worked_products;
  steps.heading("Square and multiply for $A^{}$", exponent);
  steps.say(
      "In binary, ${}$ is ${}$. Start from $A$. For each bit after the first, square; if the bit "
      "is 1, also multiply by $A$.",
      exponent, bits);
  steps.show("A = {}", bracketed(a));
  mpz_class reached = 1;
  const auto multiply_by = [&](const Matrix& factor, const mpz_class& its_exponent) {
    const std::string name =
        filled("A^{} = A^{} × A^{}", mpz_class(reached + its_exponent), reached, its_exponent);
    Steps aside;
    if (shows_working) steps.say("Next is ${}$.", name);
    power = product(power, factor, shows_working ? steps : aside);
    for (const Values& row : power) require_short(row);
    if (!shows_working) steps.show("{} = {}", name, bracketed(power));
    reached += its_exponent;
  };
  for (const char bit : bits.substr(1)) {
    multiply_by(power, reached);
    if (bit == '1') multiply_by(a, 1);
  }
  return power;
}

}  // namespace fftcore::textbook
