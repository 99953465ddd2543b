#include "methods/sumset.hpp"

#include <algorithm>
#include <set>

#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

/// The coefficient of each power of t.
using Powers = std::map<mpz_class, std::size_t>;

Powers powers_of(const std::vector<mpz_class>& exponents) {
  Powers powers;
  for (const mpz_class& exponent : exponents) ++powers[exponent];
  return powers;
}

Powers times(const Powers& a, const Powers& b) {
  Powers product;
  for (const auto& [i, x] : a) {
    for (const auto& [j, y] : b) product[i + j] += x * y;
  }
  return product;
}

std::size_t coefficient(const Powers& powers, const mpz_class& exponent) {
  const auto found = powers.find(exponent);
  return found == powers.end() ? 0 : found->second;
}

std::string in_t(const Powers& powers) {
  std::string sum;
  for (const auto& [exponent, count] : powers) {
    if (count > 0) append(sum, " + ", filled("{}t^{f}", count == 1 ? "" : spell(count), exponent));
  }
  return sum.empty() ? "0" : sum;
}

Powers show_product(const Powers& a, const Powers& b, Steps& steps) {
  Powers product = times(a, b);
  steps.show("A(t) = {}", in_t(a));
  steps.show("B(t) = {}", in_t(b));
  steps.show("A(t) B(t) = {}", in_t(product));
  return product;
}

void require_readable(const ThreeSum& problem) {
  for (const auto* list : {&problem.a, &problem.b, &problem.c}) limits::terms.require(list->size());
  if (problem.target) limits::require_digits(*problem.target);
}

mpz_class wanted_sum(const ThreeSum& problem, const mpz_class& z) {
  return problem.target ? mpz_class(*problem.target - z) : z;
}

Text wanted_heading(const ThreeSum& problem) {
  return problem.target ? math("x + y = {} - z", *problem.target) : math("x + y = z");
}

void conclude(const Triples& triples, Steps& steps) {
  std::size_t total = 0;
  for (const auto& [z, count] : triples) total += count;
  if (total == 0) return steps.say("No $z$ is reached.");
  steps.say("The least $z$ that is reached is ${}$. Ordered triples of positions in all: ${}$.",
            triples.begin()->first, total);
}

std::size_t count_pairs(const ThreeSum& problem, std::size_t k) {
  const mpz_class sum = wanted_sum(problem, problem.c[k]);
  std::size_t count = 0;
  for (std::size_t i = 0; i < problem.a.size(); ++i) {
    for (std::size_t j = 0; j < problem.b.size(); ++j) {
      const bool repeats = i == j || i == k || j == k;
      if (problem.a[i] + problem.b[j] == sum && !(problem.distinct && repeats)) ++count;
    }
  }
  return count;
}

std::vector<mpz_class> scaled(const std::vector<mpq_class>& points, const mpz_class& factor) {
  std::vector<mpz_class> exponents;
  for (const mpq_class& x : std::set(points.begin(), points.end())) {
    exponents.push_back(mpq_class(x * factor).get_num());
  }
  return exponents;
}

/// The least common denominator of the points.
mpz_class readable_denominator(const Segments& segments) {
  mpz_class denominator = 1;
  for (const auto* list : {&segments.a, &segments.b}) {
    limits::terms.require(list->size());
    for (const mpq_class& x : *list) denominator = lcm(denominator, x.get_den());
  }
  for (const mpq_class* height : {&segments.below, &segments.above}) {
    limits::require_digits(height->get_num());
    limits::require_digits(height->get_den());
  }
  return denominator;
}

SegmentFan fan(const Segments& segments, const Crossings& places) {
  const auto points = [](const std::vector<mpq_class>& xs) {
    std::vector<SegmentFan::Point> all;
    for (const mpq_class& x : std::set(xs.begin(), xs.end())) all.push_back({x.get_d(), spell(x)});
    return all;
  };
  const mpq_class axis = segments.below / (segments.below + segments.above);
  SegmentFan drawing{points(segments.a), points(segments.b), {}, axis.get_d()};
  for (const auto& [x, count] : places) drawing.crossings.push_back({x.get_d(), spell(x), count});
  return drawing;
}

}  // namespace

Sums sums_by_polynomials(const std::vector<mpz_class>& a, const std::vector<mpz_class>& b,
                         Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  steps.heading("Turn the lists into polynomials");
  steps.say(
      "Each $x$ gives a term $t^x$ of $A$, and each $y$ a term $t^y$ of $B$. Exponents add, so the "
      "coefficient of $t^s$ in the product counts the pairs with $x + y = s$.");
  return show_product(powers_of(a), powers_of(b), steps);
}

Sums sums_by_table(const std::vector<mpz_class>& a, const std::vector<mpz_class>& b, Steps& steps) {
  limits::terms.require(std::max(a.size(), b.size()));
  steps.heading("Add every pair");
  Table table{labelled("$x + y$", b)};
  Sums sums;
  for (const mpz_class& x : a) {
    Row row{x};
    for (const mpz_class& y : b) {
      row.emplace_back(mpz_class(x + y));
      ++sums[x + y];
    }
    table.add(std::move(row));
  }
  steps.table(std::move(table));
  return sums;
}

Triples triples_by_polynomials(const ThreeSum& problem, Steps& steps) {
  require_readable(problem);
  const Powers a = powers_of(problem.a);
  Powers pairs = sums_by_polynomials(problem.a, problem.b, steps);
  if (problem.distinct) {
    steps.say("$A(t^2)$ holds the pairs that use one position twice. Take them away.");
    for (const auto& [x, count] : a) pairs[2 * x] -= count;
    steps.show("A(t) B(t) - A(t^2) = {}", in_t(pairs));
  }

  steps.heading("Look up each $z$");
  Table table{{"$z$", wanted_heading(problem), "coefficient", "copies of $z$", "triples"}};
  if (problem.distinct) table.header.insert(table.header.begin() + 3, "pairs that use $z$ itself");
  Triples triples;
  for (const auto& [z, copies] : powers_of(problem.c)) {
    const mpz_class sum = wanted_sum(problem, z);
    std::size_t count = coefficient(pairs, sum);
    Row row{z, sum, count};
    if (problem.distinct) {
      const std::size_t own = 2 * (coefficient(a, sum - z) - (sum == 2 * z ? 1 : 0));
      row.emplace_back(own);
      count -= own;
    }
    row.insert(row.end(), {copies, count * copies});
    table.add(std::move(row));
    if (count > 0) triples[z] = count * copies;
  }
  steps.table(std::move(table));
  conclude(triples, steps);
  return triples;
}

Triples triples_by_table(const ThreeSum& problem, Steps& steps) {
  require_readable(problem);
  sums_by_table(problem.a, problem.b, steps);

  steps.heading("Look for each $z$ in the table");
  if (problem.distinct) steps.say("Skip the diagonal, and the row and column of $z$ itself.");
  Table table{{"$z$", wanted_heading(problem), "times found"}};
  Triples triples;
  for (std::size_t k = 0; k < problem.c.size(); ++k) {
    const std::size_t count = count_pairs(problem, k);
    table.add({problem.c[k], wanted_sum(problem, problem.c[k]), count});
    if (count > 0) triples[problem.c[k]] += count;
  }
  steps.table(std::move(table));
  conclude(triples, steps);
  return triples;
}

Crossings crossings_by_polynomials(const Segments& segments, Steps& steps) {
  const auto& [a, b, below, above] = segments;
  const mpz_class denominator = readable_denominator(segments);
  const mpq_class ratio = above / below;
  const mpz_class of_a = ratio.get_num() * denominator, of_b = ratio.get_den() * denominator;
  const mpz_class total = of_a + of_b;
  const std::string a_term = of_a == 1 ? "a" : filled("{}a", of_a);
  const std::string b_term = of_b == 1 ? "b" : filled("{}b", of_b);

  steps.heading("Turn the points into polynomials");
  steps.say(
      "The segment from $(a, -{})$ to $(b, {})$ crosses the axis at $s/{}$, where $s = {} + {}$. "
      "Each distinct $a$ gives a term $t^{}$ of $A$, and each distinct $b$ a term $t^{}$ of $B$. "
      "Exponents add, so the product has one term $t^s$ for each crossing.",
      below, above, total, a_term, b_term, of_a == 1 ? a_term : '(' + a_term + ')',
      of_b == 1 ? b_term : '(' + b_term + ')');
  const Powers product =
      show_product(powers_of(scaled(a, of_a)), powers_of(scaled(b, of_b)), steps);

  steps.heading("Read off the crossings");
  Table table{{"exponent $s$", words("crossing $s/{}$", total), "coefficient: segments"}};
  Crossings places;
  for (const auto& [sum, count] : product) {
    const mpq_class x = mpq_class(sum) / total;
    table.add({sum, x, count});
    places[x] = count;
  }
  steps.table(std::move(table));
  steps.draw(fan(segments, places));
  steps.say("The number of terms, ${}$, is the number of crossings.", places.size());
  return places;
}

Crossings crossings_by_table(const Segments& segments, Steps& steps) {
  const auto& [a, b, below, above] = segments;
  readable_denominator(segments);
  steps.heading("Cross every segment with the axis");
  steps.say("The segment from $(a, -{})$ to $(b, {})$ crosses at $({f} × a + {f} × b)/{f}$.", below,
            above, above, below, mpq_class(below + above));
  const std::set columns(b.begin(), b.end());
  Table table{labelled("$a$ down, $b$ across", columns)};
  Crossings places;
  for (const mpq_class& from : std::set(a.begin(), a.end())) {
    Row row{from};
    for (const mpq_class& to : columns) {
      const mpq_class x = (above * from + below * to) / (below + above);
      row.emplace_back(x);
      ++places[x];
    }
    table.add(std::move(row));
  }
  steps.table(std::move(table));
  steps.draw(fan(segments, places));
  steps.say("The number of different values, ${}$, is the number of crossings.", places.size());
  return places;
}

}  // namespace fftcore::textbook
