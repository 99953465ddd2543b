// Sums, Horner's rule, roots, division and series.

#include <algorithm>
#include <stdexcept>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {

Values operator+(const Values& a, const Values& b) {
  Values sum = part(a, 0, std::max(a.size(), b.size()));
  for (std::size_t k = 0; k < b.size(); ++k) sum[k] = sum[k] + b[k];
  return sum;
}

Values operator-(const Values& a, const Values& b) { return a + Value(-1) * b; }

Values operator*(const Values& a, const Values& b) {
  Values product(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j] = product[i + j] + a[i] * b[j];
  }
  return product;
}

Values operator*(const Value& factor, const Values& a) { return Values{factor} * a; }

Values part(const Values& a, std::size_t first, std::size_t count) {
  Values result(count, a.empty() ? Value() : a.front() * 0);
  for (std::size_t k = 0; k < count && first + k < a.size(); ++k) result[k] = a[first + k];
  return result;
}

Values shifted(const Values& a, std::size_t places) {
  Values result = part(a, a.size(), places);
  result.insert(result.end(), a.begin(), a.end());
  return result;
}

Values trimmed(Values a) {
  while (a.size() > 1 && a.back() == 0) a.pop_back();
  return a;
}

Values linear(const Value& root) { return {0 - root, root.power(0)}; }

Values with_leading(const Values& monic, const Value& leading, Steps& steps) {
  if (leading == 1) return monic;
  steps.heading("Multiply by the leading coefficient");
  steps.show("{f} × {f} = {}", leading, expression(monic), expression(leading * monic));
  return leading * monic;
}

void require_short(const Values& values) {
  for (const Value& value : values) {
    if (!value.is_rational()) continue;
    limits::require_digits(value.rational().get_num());
    limits::require_digits(value.rational().get_den());
  }
}

std::string power_of_x(std::size_t exponent) {
  if (exponent < 2) return exponent == 0 ? "1" : "x";
  return filled("x^{}", exponent);
}

Row indices(Text label, std::size_t count) {
  Row row{std::move(label)};
  for (std::size_t k = 0; k < count; ++k) row.emplace_back(k);
  return row;
}

std::string expression(const Values& polynomial) {
  std::string sum;
  for (std::size_t k = polynomial.size(); k-- > 0;) {
    std::string number = polynomial[k].get_str();
    if (number == "0") continue;
    const bool negative = number.starts_with('-') && number.find_first_of("+-", 1) > number.size();
    if (negative) number.erase(0, 1);
    if (negative && sum.empty())
      sum = "-";
    else if (!sum.empty())
      sum += negative ? " - " : " + ";
    sum += k == 0 ? filled("{t}", number)
                  : filled("{f}{}", number == "1" ? "" : number, power_of_x(k));
  }
  return sum.empty() ? "0" : sum;
}

namespace {

/// A header: `label`, then the powers of x from the highest of `count` terms down.
Row falling_powers(Text label, std::size_t count) {
  Row row{std::move(label)};
  while (count-- > 0) row.push_back(math("{}", power_of_x(count)));
  return row;
}

Values backwards(const Values& a) { return {a.rbegin(), a.rend()}; }

Values by_columns(const Values& a, const Values& b, bool adds, Steps& steps) {
  const std::size_t n = std::max(a.size(), b.size());
  limits::terms.require(n);
  Values result = adds ? a + b : a - b;
  steps.heading("{} the coefficients of like powers", adds ? "Add" : "Subtract");
  Table table{falling_powers({}, n)};
  table.add(labelled("$A$", backwards(part(a, 0, n))));
  table.add(labelled("$B$", backwards(part(b, 0, n))));
  table.rule();
  table.add(labelled(adds ? "$A + B$" : "$A - B$", backwards(result)));
  steps.table(std::move(table));
  steps.show("{t} {} {t} = {}", expression(a), adds ? "+" : "-", expression(b), expression(result));
  return result;
}

void state_division(const Values& a, const Values& b, const Division& result, Steps& steps) {
  steps.say("So $A = B Q + R$:");
  steps.show("{} = ({})({}) + {t}", expression(a), expression(b), expression(result.quotient),
             expression(result.remainder));
}

}  // namespace

Values add(const Values& a, const Values& b, Steps& steps) { return by_columns(a, b, true, steps); }

Values subtract(const Values& a, const Values& b, Steps& steps) {
  return by_columns(a, b, false, steps);
}

Values horner(const Values& a, const Values& xs, Steps& steps) {
  limits::terms.require(a.size());
  limits::points.require(xs.size());
  steps.heading("Horner's rule for $A(x) = {}$", expression(a));
  steps.say(
      "Bring down the leading coefficient. Then multiply each sum by $x$, write it under the next "
      "coefficient, and add. The last sum is the value.");
  Values results;
  for (const Value& x : xs) {
    Row products{words("times ${}$", x), {}};
    Values sums{a.back()};
    for (std::size_t k = a.size() - 1; k-- > 0;) {
      const Value product = sums.back() * x;
      products.emplace_back(product);
      sums.push_back(product + a[k]);
    }
    steps.table({falling_powers(math("x = {}", x), a.size()),
                 {labelled("coefficient", backwards(a)), products, labelled("sum", sums)},
                 {2}});
    steps.show("A({}) = {}", x, sums.back());
    results.push_back(sums.back());
  }
  return results;
}

Values estrin(const Values& a, const Values& xs, Steps& steps) {
  limits::terms.require(a.size());
  limits::points.require(xs.size());
  steps.heading("Estrin's scheme for $A(x) = {}$", expression(a));
  steps.say(
      "Join the coefficients in pairs, as $a_0 + a_1 x$. Join those sums in pairs with $x^2$, "
      "then with $x^4$, until one is left.");
  Values results;
  for (const Value& x : xs) {
    Values sums = a;
    Value power = x;
    for (std::size_t exponent = 1; sums.size() > 1; exponent *= 2, power = power * power) {
      steps.line(words("with ${} = {}$:", power_of_x(exponent), power));
      Values next;
      for (std::size_t k = 0; k < sums.size(); k += 2) {
        const Value high = part(sums, k + 1, 1).front();
        next.push_back(sums[k] + high * power);
        steps.line(math("{} + {f} × {f} = {}", sums[k], high, power, next.back()), 1);
      }
      sums = next;
    }
    steps.say("So $A({}) = {}$.", x, sums.front());
    results.push_back(sums.front());
  }
  return results;
}

Values from_roots(const Values& roots, const Value& leading, Steps& steps) {
  limits::terms.require(roots.size());
  steps.heading("Multiply by $x - r$ for one root $r$ after another");
  Values product{leading.power(0)};
  for (const Value& root : roots) {
    const Values next = product * linear(root);
    const std::string factor = product.size() == 1
                                   ? filled("x - {t}", root)
                                   : filled("({})(x - {t})", expression(product), root);
    if (factor == expression(next)) {
      steps.show("{}", factor);
    } else {
      steps.show("{} = {}", factor, expression(next));
    }
    product = next;
  }
  if (roots.empty()) steps.say("With no roots, the product is 1.");
  return with_leading(product, leading, steps);
}

Division long_division(const Values& a, const Values& b, Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  const Values divisor = trimmed(b);
  const Value reciprocal = 1 / divisor.back();
  steps.heading("Long division of $A = {}$ by $B = {}$", expression(a), expression(b));
  steps.say(
      "Divide the leading term of what is left by that of $B$, and subtract $B$ times the result. "
      "Stop when what is left has a lower degree than $B$.");
  Division result{{a.front() * 0}, trimmed(a)};
  Table table{{"left", "term of $Q$", "term times $B$"}};
  for (Values& left = result.remainder; left.size() >= divisor.size() && !(left.back() == 0);) {
    const Values term = shifted({left.back() * reciprocal}, left.size() - divisor.size());
    table.add({math("{}", expression(left)), math("{}", expression(term)),
               math("{}", expression(term * divisor))});
    result.quotient = result.quotient + term;
    left = trimmed(left - term * divisor);
  }
  table.add({math("{}", expression(result.remainder))});
  steps.table(std::move(table));
  state_division(a, b, result, steps);
  return result;
}

Division newton_division(const Values& a, const Values& b, Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  const Values dividend = trimmed(a), divisor = trimmed(b);
  if (dividend.size() < divisor.size()) return long_division(a, b, steps);
  const std::size_t terms = dividend.size() - divisor.size() + 1;
  steps.heading("Reverse the coefficients");
  steps.say("The reversed quotient is $rev(A)/rev(B)$, as a power series up to $x^{}$.", terms - 1);
  steps.show("rev(A) = {}", expression(backwards(dividend)));
  steps.show("rev(B) = {}", expression(backwards(divisor)));
  const Values series = newton_inverse(backwards(divisor), terms, steps);
  const Values reversed = part(backwards(dividend) * series, 0, terms);
  Division result{trimmed(backwards(reversed)), {}};
  result.remainder = trimmed(dividend - divisor * result.quotient);
  steps.heading("Multiply, and reverse again");
  steps.show("rev(Q) ≡ ({})({}) ≡ {} (mod x^{})", expression(backwards(dividend)),
             expression(series), expression(reversed), terms);
  steps.show("Q = {}", expression(result.quotient));
  steps.show("R = A - B Q = {}", expression(result.remainder));
  state_division(a, b, result, steps);
  return result;
}

Values inverse_by_terms(const Values& a, std::size_t terms, Steps& steps) {
  limits::terms.require(std::max(a.size(), terms));
  steps.heading("Solve $F G = 1$ for one term after another, where $F = {}$", expression(a));
  steps.say(
      "The constant term of $F G$ is 1 and every other is 0, so "
      "$g_k = -(f_1 g_(k-1) + … + f_k g_0)/f_0$.");
  Values inverse{1 / a.front()};
  steps.show("g_0 = 1/{f} = {}", a.front(), inverse.front());
  for (std::size_t k = 1; k < terms; ++k) {
    Value sum;
    std::string formula;
    for (std::size_t j = 1; j <= k && j < a.size(); ++j) {
      sum = sum + a[j] * inverse[k - j];
      append(formula, " + ", filled("{f} × {f}", a[j], inverse[k - j]));
    }
    inverse.push_back((0 - sum) / a.front());
    steps.show("g_{} = -({})/{f} = {}", k, formula.empty() ? "0" : formula, a.front(), inverse[k]);
  }
  return inverse;
}

Values newton_inverse(const Values& a, std::size_t terms, Steps& steps) {
  limits::terms.require(std::max(a.size(), terms));
  steps.heading("Newton's iteration for the inverse of $F = {}$", expression(a));
  steps.say(
      "Start from the inverse of the constant term. If $G$ is right in its first $k$ terms, then "
      "$G (2 - F G)$ is right in the first $2k$.");
  Values inverse{1 / a.front()};
  steps.show("G ≡ {f}^(-1) ≡ {} (mod x)", a.front(), inverse.front());
  while (inverse.size() < terms) {
    const std::size_t known = std::min(2 * inverse.size(), terms);
    const Values product = part(a * inverse, 0, known), correction = Values{2} - product;
    const Values next = part(inverse * correction, 0, known);
    steps.say("To {} terms:", known);
    steps.show("F G ≡ ({})({}) ≡ {} (mod x^{})", expression(part(a, 0, known)), expression(inverse),
               expression(product), known);
    steps.show("G (2 - F G) ≡ ({})({}) ≡ {} (mod x^{})", expression(inverse),
               expression(correction), expression(next), known);
    inverse = next;
  }
  return part(inverse, 0, terms);
}

}  // namespace fftcore::textbook
