// Derivatives, integrals, shifts and common divisors of polynomials.

#include <algorithm>
#include <utility>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"
#include "methods/series.hpp"

namespace fftcore::textbook {

Values derivative(const Values& a, Steps& steps) {
  limits::terms.require(a.size());
  steps.heading("Differentiate $A = {}$ term by term", expression(a));
  steps.say("The derivative of $c x^k$ is $k c x^(k-1)$, and that of a constant is 0.");
  Values result = part(a, a.size(), std::max<std::size_t>(a.size() - 1, 1));
  Table table{{"term", "derivative"}};
  for (std::size_t k = a.size(); k-- > 1;) {
    if (a[k] == 0) continue;
    result[k - 1] = static_cast<long>(k) * a[k];
    table.add({math("{}", expression(shifted({a[k]}, k))),
               math("{} × {f} × {} = {}", k, a[k], power_of_x(k - 1),
                    expression(shifted({result[k - 1]}, k - 1)))});
  }
  steps.table(std::move(table));
  steps.say("The derivative is ${}$.", expression(result));
  return result;
}

Series integral(const Values& a, Steps& steps) {
  limits::terms.require(a.size());
  steps.heading("Integrate $A = {}$ term by term", expression(a));
  steps.say("The integral of $c x^k$ from 0 is $c x^(k+1)/(k + 1)$.");
  Values result = part(a, a.size(), a.size() + 1);
  Table table{{"term", "integral"}};
  for (std::size_t k = a.size(); k-- > 0;) {
    if (a[k] == 0) continue;
    const Value divisor = static_cast<long>(k + 1);
    if (!can_divide(divisor, a[k], filled("The term of degree {}", k), steps)) return std::nullopt;
    result[k + 1] = a[k] / divisor;
    table.add({math("{}", expression(shifted({a[k]}, k))),
               math("{f} × {}/{} = {}", a[k], power_of_x(k + 1), k + 1,
                    expression(shifted({result[k + 1]}, k + 1)))});
  }
  steps.table(std::move(table));
  steps.say("The integral is ${}$.", expression(result));
  return result;
}

Values taylor_shift(const Values& a, const Value& c, Steps& steps) {
  limits::terms.require(a.size());
  steps.heading("Synthetic division of $A = {}$ by $x - {t}$, again and again", expression(a), c);
  steps.say(
      "In each row, a number is the one above it plus ${}$ times the one to its left. The last of "
      "the row is a remainder, and is the next coefficient of $A(x + {t})$.",
      c, c);
  Values row(a.rbegin(), a.rend()), result;
  Table table{{}, {labelled("$A$", row)}, {1}};
  for (; !row.empty(); row.pop_back()) {
    for (std::size_t k = 1; k < row.size(); ++k) row[k] = row[k] + c * row[k - 1];
    table.add(labelled(words("for ${}$", power_of_x(result.size())), row));
    result.push_back(row.back());
  }
  steps.table(std::move(table));
  steps.say("So $A(x + {t})$ is ${}$.", c, expression(result));
  return result;
}

Values polynomial_gcd(const Values& a, const Values& b, Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  steps.heading("Euclid's algorithm on ${}$ and ${}$", expression(a), expression(b));
  steps.say("Divide, then divide the divisor by the remainder, until the remainder is 0.");
  Values dividend = trimmed(a), divisor = trimmed(b);
  if (dividend.size() < divisor.size()) std::swap(dividend, divisor);
  while (lowest_power(divisor)) {
    Steps aside;
    const auto [quotient, remainder] = long_division(dividend, divisor, aside);
    require_short(remainder);
    steps.show("{} = ({})({}) + {t}", expression(dividend), expression(quotient),
               expression(divisor), expression(remainder));
    dividend = std::exchange(divisor, remainder);
  }
  const Value leading = dividend.back();
  if (leading == 0 || leading == 1) {
    steps.say("The last divisor, ${}$, is the gcd.", expression(dividend));
    return dividend;
  }
  steps.say("The gcd is the last divisor, made monic:");
  steps.show("{f}/{f} = {}", expression(dividend), leading, expression(1 / leading * dividend));
  return 1 / leading * dividend;
}

}  // namespace fftcore::textbook
