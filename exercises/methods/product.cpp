// Products of polynomials without a transform.

#include <algorithm>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

Text monomial(const Value& coefficient, std::size_t exponent) {
  return math("{}", expression(shifted({coefficient}, exponent)));
}

Values karatsuba_node(const Values& a, const Values& b, std::string_view name, unsigned depth,
                      Steps& steps) {
  const std::string left = expression(a), right = expression(b);
  const auto draw = [&](const Values& product) {
    steps.drawing<ProductTree>().nodes.push_back(
        {std::string(name), filled("{f}", left), filled("{f}", right), expression(product), depth});
  };
  if (std::min(a.size(), b.size()) == 1) {
    draw(a * b);
    steps.line(math("{} = {f} × {f} = {}", name, left, right, expression(a * b)), depth);
    return a * b;
  }
  const std::size_t half = (std::max(a.size(), b.size()) + 1) / 2;
  const auto low = [&](const Values& p) { return part(p, 0, std::min(half, p.size())); };
  const auto high = [&](const Values& p) {
    return part(p, half, std::max(p.size(), half + 1) - half);
  };
  steps.line(words("${} = {f} × {f}$, split at ${}$", name, left, right, power_of_x(half)), depth);
  const Values top = karatsuba_node(high(a), high(b), "H", depth + 1, steps);
  const Values bottom = karatsuba_node(low(a), low(b), "L", depth + 1, steps);
  const Values sums = karatsuba_node(high(a) + low(a), high(b) + low(b), "S", depth + 1, steps);
  const Values middle = sums - top - bottom;
  Values product =
      part(shifted(top, 2 * half) + shifted(middle, half) + bottom, 0, a.size() + b.size() - 1);
  steps.line(math("S - H - L = {t} - {t} - {t} = {}", expression(sums), expression(top),
                  expression(bottom), expression(middle)),
             depth + 1);
  steps.line(
      math("{} = {f} × {} + {f} × {} + {t} = {}", name, expression(top), power_of_x(2 * half),
           expression(middle), power_of_x(half), expression(bottom), expression(product)),
      depth + 1);
  draw(product);
  return product;
}

}  // namespace

Values schoolbook_product(const Values& a, const Values& b, Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  steps.heading("Multiply each term of ${}$ by each of ${}$", expression(a), expression(b));
  Table table{{"$×$"}};
  for (std::size_t j = 0; j < b.size(); ++j) table.header.push_back(monomial(b[j], j));
  Values product(a.size() + b.size() - 1);
  std::vector<std::string> sums(product.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    Row row{monomial(a[i], i)};
    for (std::size_t j = 0; j < b.size(); ++j) {
      const Value term = a[i] * b[j];
      row.push_back(monomial(term, i + j));
      product[i + j] = product[i + j] + term;
      append(sums[i + j], " + ", filled("{f} × {f}", a[i], b[j]));
    }
    table.add(std::move(row));
  }
  steps.table(std::move(table));
  steps.heading("Add along the diagonals, which hold like powers");
  for (std::size_t k = 0; k < sums.size(); ++k)
    steps.show("c_{} = {} = {}", k, sums[k], product[k]);
  steps.say("The product is ${}$.", expression(product));
  return product;
}

Values karatsuba_product(const Values& a, const Values& b, Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  steps.heading("Karatsuba's three products");
  steps.say(
      "Split each factor at $x^m$ into a high and a low half. $H$ is the product of the high "
      "halves, $L$ that of the low halves, and $S$ that of each factor's two halves added. Then "
      "the whole product is $H x^(2m) + (S - H - L) x^m + L$.");
  steps.draw(ProductTree());
  return karatsuba_node(a, b, "C", 0, steps);
}

Values wrap(const Values& a, std::size_t length, int turn, Steps& steps) {
  limits::transform.require(length);
  steps.heading("Wrap around: $x^{}$ counts as {}", length, turn);
  Table table{indices("$k$", length)};
  Values sum = part(a, a.size(), length);
  for (std::size_t first = 0; first < a.size(); first += length) {
    const bool negated = turn < 0 && first / length % 2 == 1;
    const Values terms =
        Value(negated ? -1 : 1) * part(a, first, std::min(length, a.size() - first));
    table.add(
        labelled(first == 0 ? math("c_k") : math("{}c_(k+{})", negated ? "-" : "", first), terms));
    sum = sum + terms;
  }
  table.rule();
  table.add(labelled("sum", sum));
  steps.table(std::move(table));
  return sum;
}

}  // namespace fftcore::textbook
