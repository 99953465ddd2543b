#include "topics/segments/problem.hpp"

#include <set>

#include "methods/limits.hpp"
#include "methods/sumset.hpp"
#include "text/context.hpp"

namespace fftcore::exercises {
namespace {

constexpr const char* swapped_slip = "the two heights are swapped";

Figure with_swapped_heights(Figure figure) {
  swap(figure.depth, figure.height);
  return figure;
}

/// With each crossing times `scale`.
Tally tally_of(const Figure& figure, const mpz_class& scale, const Context& context) {
  context.require_memory(200 * static_cast<double>(count_crossings(figure, context)),
                         "checking the list");
  Tally tally;
  for_each_sum(figure.sumset(),
               [&](std::span<const SumCount> sums) {
                 for (const SumCount& entry : sums)
                   tally[crossing_at(figure, entry.sum) * scale] = entry.pairs;
               },
               {.stop = context.stop});
  return tally;
}

Verdict check_list(const Figure& figure, const Operand& answer, const Context& context) {
  const Tally expected = tally_of(figure, 1, context);
  const mpz_class weights = figure.crossing_denominator() / figure.denominator;
  return judge_answer(answer, {}, [&](const GivenValue& value) {
    const GivenTally given = parse_tally(value, expected);
    return check_tally(
        given, expected, "segments",
        {{"the sums are not divided by " + weights.get_str(),
          [&] { return matches(given, tally_of(figure, weights, context)); }},
         {swapped_slip,
          [&] { return matches(given, tally_of(with_swapped_heights(figure), 1, context)); }}});
  });
}

}  // namespace

Steps explain(const Figure& figure, const Context& /*context*/) {
  const auto exact = [&](const std::vector<std::int64_t>& numerators) {
    textbook::limits::terms.require(numerators.size());
    std::vector<mpq_class> values(numerators.begin(), numerators.end());
    for (mpq_class& value : values) value /= figure.denominator;
    return values;
  };
  textbook::Steps steps;
  (figure.work.explains_by_table() ? textbook::crossings_by_table
                                   : textbook::crossings_by_polynomials)(
      {exact(figure.a), exact(figure.b), figure.depth, figure.height}, steps);
  return steps;
}

Verdict check(const Figure& figure, const Operand& answer, const Context& context) {
  if (figure.is_listed) return check_list(figure, answer, context);
  const std::uint64_t count = count_crossings(figure, context);
  const auto distinct = [](const std::vector<std::int64_t>& values) {
    return std::set(values.begin(), values.end()).size();
  };
  return judge_integer(answer, {}, [&](const mpz_class& given) {
    if (given == count) return Verdict();
    return wrong(should_be("the number of crossings", std::to_string(count), given.get_str()),
                 {{"segments are counted, though some cross at the same point",
                   [&] {
                     return given == figure.a.size() * figure.b.size() ||
                            given == distinct(figure.a) * distinct(figure.b);
                   }},
                  {swapped_slip, [&] {
                     return given == count_crossings(with_swapped_heights(figure), context);
                   }}});
  });
}

}  // namespace fftcore::exercises
