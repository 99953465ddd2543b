// Linear recurrences, and the sums of subsets.

#include <algorithm>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"
#include "methods/series.hpp"

namespace fftcore::textbook {
namespace {

/// Like a_n = 2 × a_(n-1) + 3 × a_(n-2).
std::string rule_formula(const Values& rule) {
  std::string sum;
  for (std::size_t j = 0; j < rule.size(); ++j) {
    if (rule[j] == 0) continue;
    append(sum, " + ", (rule[j] == 1 ? "" : filled("{f} × ", rule[j])) + filled("a_(n-{})", j + 1));
  }
  return "a_n = " + (sum.empty() ? "0" : sum);
}

/// Σ weights[j]·values[j], and that sum written out.
Value weighted_sum(const Values& weights, const Values& values, std::string& formula) {
  Value sum = values[0] * 0;
  for (std::size_t j = 0; j < weights.size(); ++j) {
    sum = sum + weights[j] * values[j];
    append(formula, " + ", filled("{f} × {f}", weights[j], values[j]));
  }
  return sum;
}

Value near_term(Values terms, const Values& rule, std::size_t index, Steps& steps) {
  steps.heading("Apply ${}$ to one term after another", rule_formula(rule));
  steps.say("Counted from 0, the first terms are ${}$.", listed(terms));
  while (terms.size() <= index) {
    std::string formula;
    terms.push_back(weighted_sum(rule, {terms.rbegin(), terms.rend()}, formula));
    steps.show("a_{} = {} = {}", terms.size() - 1, formula, terms.back());
  }
  return terms[index];
}

Value far_term(const Values& first, const Values& rule, const mpz_class& index, Steps& steps) {
  const std::size_t skipped = first.size() - rule.size();
  const mpz_class exponent = index - skipped;
  const Value one = first[0].power(0);
  Values characteristic = Value(-1) * Values(rule.rbegin(), rule.rend());
  characteristic.push_back(one);
  steps.heading("The characteristic polynomial");
  steps.say(
      "The rule ${}$ belongs to $C = {}$. Read $x^k$ as {}. Then every multiple of $C$ stands for "
      "0, so $x^{} mod C$ gives $a_{}$ from the first terms.",
      rule_formula(rule), expression(characteristic),
      skipped == 0 ? "term k" : filled("term k + {}", skipped), exponent, index);

  const std::string bits = exponent.get_str(2);
  steps.heading("Square and multiply for $x^{} mod C$", exponent);
  steps.say("In binary, ${}$ is ${}$. For each bit, square; if the bit is 1, also multiply by $x$.",
            exponent, bits);
  Table table{{"bit", "$k$", "$x^k mod C$"}};
  Values power{one};
  mpz_class reached = 0;
  for (const char digit : bits) {
    const int bit = digit - '0';
    Steps aside;
    power = long_division(shifted(power * power, bit), characteristic, aside).remainder;
    require_short(power);
    reached = 2 * reached + bit;
    table.add({bit, reached, math("{}", expression(power))});
  }
  steps.table(std::move(table));

  steps.heading("Put the first terms in the place of the powers");
  std::string formula;
  Value term = weighted_sum(power, part(first, skipped, rule.size()), formula);
  steps.show("a_{} = {} = {}", index, formula, term);
  return term;
}

}  // namespace

Value recurrence_term(const Values& first, const Values& rule, const mpz_class& index,
                      Steps& steps) {
  limits::terms.require(first.size());
  limits::require_digits(index);
  if (index < limits::terms.most) return near_term(first, rule, index.get_ui(), steps);
  // The square of a remainder must fit a division.
  Limit{limits::terms.most / 2, "terms in a rule"}.require(rule.size());
  return far_term(first, rule, index, steps);
}

Values shortest_rule(const Values& sequence, Steps& steps) {
  limits::terms.require(sequence.size());
  steps.heading("Berlekamp and Massey's method");
  steps.say(
      "Keep a shortest rule for the terms so far, and let it predict the next. Where it misses, "
      "cancel the miss with a multiple "
      "of the rule that held before the last lengthening, which missed too. If the rule's length "
      "$L$ is at most $n/2$, it becomes $n + 1 - L$.");
  // A rule is held as 1 − Σ rule[j]·x^(j+1), whose product with the sequence has the misses as
  // terms.
  const Value one = sequence[0].power(0);
  Values current{one}, earlier{one}, rule;
  Value earlier_miss = one;
  Table table{{"$n$", "$a_n$", "predicted", "miss", "new rule"}};
  for (std::size_t n = 0; n < sequence.size(); ++n) {
    earlier = shifted(earlier, 1);
    const Value miss = part(current * sequence, n, 1)[0];
    table.add({n, sequence[n], sequence[n] - miss, miss});
    if (miss == 0) continue;
    std::size_t length = rule.size();
    const Values corrected = current - miss / earlier_miss * earlier;
    if (2 * length <= n) {
      length = n + 1 - length;
      earlier = current;
      earlier_miss = miss;
    }
    current = corrected;
    rule = Value(-1) * part(current, 1, length);
    require_short(rule);
    table.rows.back().push_back(math("{}", listed(rule)));
  }
  steps.table(std::move(table));
  steps.say("So ${}$, from $n = {}$ on.", rule_formula(rule), rule.size());
  if (2 * rule.size() > sequence.size())
    steps.say("The terms are too few to fix it, so other rules of this length are right too.");
  return rule;
}

Values sums_of_subsets(const std::vector<mpz_class>& items, bool repeats, std::size_t terms,
                       const Value& one, Steps& steps) {
  limits::terms.require(std::max(items.size(), terms));
  steps.heading("Take in one item after another");
  steps.say(repeats ? "An item $v$ divides the series of the counts by $1 - x^v$: a count is the "
                      "one above it, plus the one $v$ places to its left in its own row."
                    : "An item $v$ multiplies the series of the counts by $1 + x^v$: a count is "
                      "the one above it, plus the one $v$ places to the left of that.");
  Values counts = part({one}, 0, terms);
  Table table{indices("sum", terms), {labelled("no item", counts)}};
  for (const mpz_class& item : items) {
    const Values before = counts;
    for (std::size_t sum = 0; sum < terms; ++sum) {
      if (item <= sum) counts[sum] = counts[sum] + (repeats ? counts : before)[sum - item.get_ui()];
    }
    table.add(labelled(words("with ${}$", item), counts));
  }
  steps.table(std::move(table));
  return counts;
}

}  // namespace fftcore::textbook
