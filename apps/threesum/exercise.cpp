#include "threesum/exercise.hpp"

#include <algorithm>
#include <array>

#include "common/exercise/tally_check.hpp"
#include "common/numbers.hpp"
#include "common/sum_work.hpp"
#include "textbook/limits.hpp"
#include "textbook/sumset.hpp"
#include "threesum/answer.hpp"

namespace fftcore::app {
namespace {

using textbook::filled;

/// `no`, `yes`, or a triple with or without `yes` before it.
struct Claim {
  bool found = true;
  std::vector<mpz_class> triple{};
};

Claim parse_claim(std::string_view text, const std::optional<std::int64_t>& target) {
  std::vector<std::string_view> parts = split_answer(text, " \t\r\n,;:+=()[]");
  Claim claim;
  const std::optional<bool> said = parts.empty() ? std::nullopt : yes_or_no(parts.front());
  if (said) {
    if (parts.size() == 1) return {*said};
    if (*said) parts.erase(parts.begin());
  }
  bool negative = false;
  for (std::string_view part : parts) {
    // 3 + 4 - 7 and 3+4-7 both end in −7.
    while (!part.empty()) {
      for (; take(part, "-");) negative = !negative;
      const std::string_view digits = take_while(part, [](char c) { return c != '-'; });
      if (digits.empty()) continue;
      claim.triple.emplace_back((std::exchange(negative, false) ? -1 : 1) *
                                parse_integer(digits, "--check"));
    }
  }
  if (target && claim.triple.size() == 4 && claim.triple.back() == *target) claim.triple.pop_back();
  if (claim.triple.size() == 3) return claim;
  throw Error(target ? filled("--check: expected yes, no or 'x + y + z = {}'", *target)
                     : "--check: expected yes, no or 'x + y = z'");
}

Verdict check_triple(const std::vector<mpz_class>& triple, const TripleQuestion& question) {
  const ThreeSum lists = question.three_sum();
  const std::array<std::span<const std::int64_t>, 3> sources{lists.x, lists.y, lists.z};
  for (std::size_t k = 0; k < 3; ++k) {
    const mpz_class& value = triple[k];
    const auto held = value.fits_slong_p() ? std::ranges::count(sources.at(k), value.get_si()) : 0;
    const std::string list = question.lists.size() == 1 ? "the list" : std::string(1, "ABC"[k]);
    if (held == 0) return wrong(filled("{} is not in {}", value, list));
    if (question.distinct && held < std::ranges::count(triple, value)) {
      return wrong(filled("{} is used more often than the list holds it", value));
    }
  }
  const mpz_class &x = triple[0], &y = triple[1], &z = triple[2], pair = x + y;
  if (!question.target) {
    if (pair == z) return {};
    return wrong(filled("{} + {t} is {}, not {}", x, y, pair, z),
                 {{"this solves x + y + z = 0, which is --target 0", [&] { return pair == -z; }}});
  }
  if (pair + z == *question.target) return {};
  return wrong(
      filled("{} + {t} + {t} is {}, not {}", x, y, z, mpz_class(pair + z), *question.target),
      {{"this solves x + y = z", [&] { return pair == z; }}});
}

/// The question with --distinct the other way, and the slip that this is.
std::pair<TripleQuestion, std::string> other_reading(TripleQuestion question) {
  const char* slip = question.distinct ? "one position is used more than once"
                                       : "the positions are kept distinct, though one may repeat";
  question.distinct = !question.distinct && question.lists.size() == 1;
  return {std::move(question), slip};
}

Verdict check_witness(const TripleQuestion& question, const Arguments& arguments) {
  const Claim claim = parse_answer(
      arguments, [&](const Source& source) { return parse_claim(source.text, question.target); });
  if (!claim.triple.empty()) return check_triple(claim.triple, question);
  const std::optional<Triple> witness = compute_answer(question, arguments).witness;
  if (claim.found == witness.has_value()) return {};
  const auto other = other_reading(question);
  return wrong(witness ? filled("there is a triple: x = {}, y = {}, z = {}", witness->x, witness->y,
                                witness->z)
                       : "there is no triple",
               {{other.second, [&] {
                   return compute_answer(other.first, arguments).witness.has_value() == claim.found;
                 }}});
}

Verdict check_count(const TripleQuestion& question, const Arguments& arguments) {
  const mpz_class given = read_integer(*arguments.value("check"));
  const auto count = [&](const TripleQuestion& of) {
    return to_mpz(static_cast<__int128_t>(compute_answer(of, arguments).count));
  };
  const mpz_class expected = count(question);
  if (given == expected) return {};
  const auto other = other_reading(question);
  return wrong(should_be("the count", expected.get_str(), given.get_str()),
               {{other.second, [&] { return count(other.first) == given; }},
                {"the triples are counted without their order", [&] {
                   return question.distinct && given * (question.target ? 6 : 2) == expected;
                 }}});
}

}  // namespace

textbook::Steps explain_triples(const TripleQuestion& question, const Arguments& arguments) {
  const auto exact = [](std::span<const std::int64_t> values) {
    textbook::limits::terms.require(values.size());
    return std::vector<mpz_class>(values.begin(), values.end());
  };
  const ThreeSum lists = question.three_sum();
  const textbook::ThreeSum problem{exact(lists.x), exact(lists.y), exact(lists.z), lists.distinct,
                                   lists.target};
  textbook::Steps steps;
  (explains_by_table(arguments) ? textbook::triples_by_table : textbook::triples_by_polynomials)(
      problem, steps);
  return steps;
}

Verdict check_triples(const TripleQuestion& question, const Arguments& arguments) {
  if (question.wanted == TripleQuestion::Wanted::witness) return check_witness(question, arguments);
  if (question.wanted == TripleQuestion::Wanted::count) return check_count(question, arguments);
  Tally expected;
  for (const TripleCount& entry : compute_answer(question, arguments).list) {
    expected[entry.z] = to_mpz(static_cast<__int128_t>(entry.triples));
  }
  return check_tally(read_tally(arguments, expected.size()), expected, "triples");
}

}  // namespace fftcore::app
