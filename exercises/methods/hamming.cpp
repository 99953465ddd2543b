#include "methods/hamming.hpp"

#include <algorithm>
#include <numeric>

#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

using Vector = std::vector<std::uint32_t>;

Row numbered(Text label, std::size_t count) {
  Vector numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return labelled(std::move(label), numbers);
}

Row symbol_row(Text label, const std::vector<std::string>& symbols) {
  Row row{std::move(label)};
  for (const std::string& symbol : symbols) row.push_back(words("{}", symbol));
  return row;
}

Vector by_comparing(const Matching& problem, std::size_t alignments, Steps& steps) {
  steps.say(
      "Lay the pattern under the text at each shift $i$, and count the mismatches, marked ✗.");
  Table table{numbered("$i$", problem.text.size())};
  table.header.emplace_back("distance");
  table.add(symbol_row("text", problem.text));
  table.rule();
  Vector distances(alignments);
  for (std::size_t i = 0; i < alignments; ++i) {
    Row row(problem.text.size() + 2);
    for (std::size_t j = 0; j < problem.pattern.size(); ++j) {
      const bool match = problem.matches(i + j, j);
      row[1 + i + j] = words(match ? "{}" : "✗{}", problem.pattern[j]);
      distances[i] += match ? 0 : 1;
    }
    row.front() = i;
    row.back() = distances[i];
    table.add(std::move(row));
  }
  steps.table(std::move(table));
  return distances;
}

struct Indicators {
  std::string symbol;
  Vector text, pattern;
};

std::vector<Indicators> indicators_of(const Matching& problem) {
  std::vector<Indicators> all;
  for (std::size_t j = 0; j < problem.pattern.size(); ++j) {
    auto found = std::ranges::find(all, problem.pattern[j], &Indicators::symbol);
    if (found == all.end()) {
      Vector text(problem.text.size());
      for (std::size_t i = 0; i < text.size(); ++i) text[i] = problem.matches(i, j) ? 1 : 0;
      found = all.insert(found, {problem.pattern[j], text, Vector(problem.pattern.size())});
    }
    found->pattern[j] = 1;
  }
  return all;
}

void show_indicators(const Matching& problem, const std::vector<Indicators>& all, Steps& steps) {
  steps.say(
      "For each symbol of the pattern, $T$ has a 1 where the text matches it, and $P$ has a 1 "
      "where the pattern holds it.");
  Table table{numbered("position", std::max(problem.text.size(), problem.pattern.size()))};
  table.add(symbol_row("text", problem.text));
  table.add(symbol_row("pattern", problem.pattern));
  for (const Indicators& of : all) {
    table.rule();
    table.add(labelled(words("$T$ for {}", of.symbol), of.text));
    table.add(labelled(words("$P$ for {}", of.symbol), of.pattern));
  }
  steps.table(std::move(table));
}

Vector correlation(const Indicators& of, std::size_t alignments) {
  Vector sums(alignments);
  for (std::size_t i = 0; i < alignments; ++i) {
    for (std::size_t j = 0; j < of.pattern.size(); ++j) sums[i] += of.text[i + j] * of.pattern[j];
  }
  return sums;
}

Vector votes(const Indicators& of, std::size_t alignments) {
  Vector sums(alignments);
  for (std::size_t j = 0; j < of.pattern.size(); ++j) {
    if (of.pattern[j] == 0) continue;
    for (std::size_t at = j; at < j + alignments; ++at) {
      if (of.text[at] != 0) ++sums[at - j];
    }
  }
  return sums;
}

Vector by_symbols(const Matching& problem, std::size_t alignments, bool split, Steps& steps) {
  const std::vector<Indicators> all = indicators_of(problem);
  const auto length = static_cast<std::uint32_t>(problem.pattern.size());
  show_indicators(problem, all, steps);

  steps.heading("Correlate and add");
  steps.say(
      "Slide $P$ along $T$. At shift $i$, the sum of $T_(i+j) × P_j$ over all $j$ counts the "
      "matches of that symbol. It is a coefficient of the product of $T$ and the reversed $P$, so "
      "one FFT product gives every shift at once.");
  if (split) {
    steps.say(
        "A symbol that the pattern holds fewer than $√{}$ times is rare, and needs no product: "
        "each pair of a 1 at $T_t$ and a 1 at $P_j$ casts a vote for shift $t - j$.",
        length);
  }
  Table table{numbered("shift $i$", alignments)};
  Vector matches(alignments);
  for (const Indicators& of : all) {
    const auto held = std::ranges::count(of.pattern, 1U);
    const bool rare = split && held * held < length;
    const Vector sums = rare ? votes(of, alignments) : correlation(of, alignments);
    table.add(labelled(words(rare ? "votes for {}" : "correlation for {}", of.symbol), sums));
    for (std::size_t i = 0; i < alignments; ++i) matches[i] += sums[i];
  }
  Vector distances;
  for (const std::uint32_t count : matches) distances.push_back(length - count);
  table.rule();
  table.add(labelled("sum: matches", matches));
  table.add(labelled(words("distance: {} - matches", length), distances));
  steps.table(std::move(table));
  return distances;
}

SlidingPattern sliding(const Matching& problem, std::size_t alignments) {
  SlidingPattern drawing{problem.text, problem.pattern};
  for (std::size_t i = 0; i < alignments; ++i) {
    std::vector<bool>& row = drawing.matches.emplace_back();
    for (std::size_t j = 0; j < problem.pattern.size(); ++j)
      row.push_back(problem.matches(i + j, j));
  }
  return drawing;
}

}  // namespace

std::vector<std::uint32_t> hamming_distances(const Matching& problem, MatchingMethod method,
                                             Steps& steps) {
  limits::text.require(problem.text.size());
  limits::pattern.require(problem.pattern.size());
  steps.heading(method == MatchingMethod::compare ? "Compare at each shift" : "Indicator vectors");
  if (problem.text.size() < problem.pattern.size()) {
    steps.say("The text is shorter than the pattern, so there is no alignment.");
    return {};
  }
  const std::size_t alignments = problem.text.size() - problem.pattern.size() + 1;
  steps.draw(sliding(problem, alignments));
  if (method == MatchingMethod::compare) return by_comparing(problem, alignments, steps);
  return by_symbols(problem, alignments, method == MatchingMethod::split, steps);
}

}  // namespace fftcore::textbook
