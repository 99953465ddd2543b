#include "topics/hamming/problem.hpp"

#include <algorithm>
#include <tuple>

#include "methods/limits.hpp"
#include "scan/scan.hpp"
#include "text/context.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"
#include "topics/list_check.hpp"

namespace fftcore::exercises {
namespace {

using namespace search;

std::vector<std::string> shown_symbols(Unit unit, std::string_view text, std::size_t count) {
  std::vector<std::string> symbols;
  while (symbols.size() < count) {
    const std::string_view symbol = take_symbol(unit, text);
    symbols.push_back(symbol == " " ? "␣" : escape_controls(symbol));
  }
  return symbols;
}

void note_symbols(const Work& work, const Stretch& stretch, std::size_t query, Case& into) {
  const Matcher& matcher = *work.matcher;
  textbook::limits::pattern.require(into.size);
  textbook::limits::text.require(stretch.position(stretch.end));
  into.matching.pattern =
      shown_symbols(matcher.unit(), matcher.queries()[query].symbols, into.size);
  const std::vector<std::string> text =
      shown_symbols(matcher.unit(), work.batch.text_of(stretch), stretch.end - stretch.begin);
  // Stretches overlap, so this one may start with symbols that are known.
  for (std::size_t k = into.matches.size() - stretch.offset; k < text.size(); ++k) {
    into.matching.text.push_back(text[k]);
    into.matches.emplace_back();
    for (std::size_t j = 0; j < into.size; ++j) {
      into.matches.back().push_back(matcher.matches(work.codes, stretch.begin + k, query, j));
    }
  }
}

std::vector<Case> read_cases(Request request, bool for_steps, const Context& context) {
  request.threads = 1;
  request.detail = {};
  request.with_profiles = true;
  std::vector<Case> cases;
  std::size_t records = 0, held = 0;
  scan(request, context, [&](Work& work) {
    const std::vector<Query>& queries = work.matcher->queries();
    for (const Stretch& stretch : work.batch.stretches) {
      records += stretch.opens_record ? 1 : 0;
      for (std::size_t k = 0; stretch.opens_record && k < queries.size(); ++k) {
        cases.push_back({records, std::string(work.batch.name_of(stretch)),
                         std::string(queries[k].name), queries[k].strand(),
                         static_cast<std::uint32_t>(queries[k].size)});
      }
      if (for_steps) textbook::limits::profiles.require(cases.size());
      for (std::size_t k = 0; k < queries.size(); ++k) {
        Case& into = cases[cases.size() - queries.size() + k];
        if (for_steps) note_symbols(work, stretch, k, into);
        const std::span<const std::uint32_t> distances = work.profile(stretch, k);
        into.distances.insert(into.distances.end(), distances.begin(), distances.end());
        held += distances.size() + sizeof(Case) / 8;
      }
    }
    context.require_memory(32 * held, "checking these profiles");
  });
  return cases;
}

/// The inputs are read twice, for the steps and for the answer, and a pipe can be read only once.
void hold_inputs(Request& request) {
  constexpr textbook::Limit file_size{std::size_t{1} << 16, "bytes in a file"};
  for (Input& input : request.inputs) {
    Bytes bytes;
    input.open()->read(file_size.most + 1, bytes);
    file_size.require(bytes.view().size());
    input = input_in_memory(input.name, std::string(bytes.view()));
  }
}

textbook::MatchingMethod taught_method(HammingMethod method) {
  using textbook::MatchingMethod;
  switch (method) {
    case HammingMethod::automatic:
    case HammingMethod::fft:
      return MatchingMethod::correlate;
    case HammingMethod::naive:
    case HammingMethod::direct:
      return MatchingMethod::compare;
    case HammingMethod::split:
      return MatchingMethod::split;
    default:
      throw Error("--explain has steps for --algorithm naive, direct, fft and split");
  }
}

textbook::Steps explain_cases(std::vector<Case> cases, const Request& request) {
  textbook::Steps steps;
  if (request.circular) steps.say("The text is a ring, so its start is repeated after its end.");
  for (Case& one : cases) {
    if (cases.size() > 1 || one.strand == '-') {
      steps.say("Record {}, pattern {}{}:", one.record, one.pattern,
                one.strand == '-' ? ", reverse-complemented for the minus strand" : "");
    }
    one.matching.text.resize(std::min(one.matches.size(), one.distances.size() + one.size - 1));
    one.matching.matches = [&](std::size_t i, std::size_t j) -> bool { return one.matches[i][j]; };
    const auto distances = hamming_distances(one.matching, taught_method(request.method), steps);
    if (!request.k || distances.empty()) continue;
    std::vector<std::size_t> near;
    for (std::size_t i = 0; i < distances.size(); ++i) {
      if (distances[i] <= *request.k) near.push_back(i);
    }
    steps.say("The shifts with a distance of at most ${}$: {}.", *request.k,
              near.empty() ? "none" : textbook::joined(near, ", "));
  }
  if (request.best) steps.say("Keep the ${}$ of least distance.", *request.best);
  return steps;
}

Numbers as_numbers(std::vector<std::int64_t> values) {
  return {.exact = {IntegerList(std::move(values))}};
}

Verdict check_profile(const std::vector<Case>& cases, const Operand& answer) {
  const auto profile = [&](bool counts_matches) {
    std::vector<std::int64_t> values;
    for (const Case& one : cases) {
      for (const std::uint32_t d : one.distances)
        values.push_back(counts_matches ? one.size - d : d);
    }
    return as_numbers(std::move(values));
  };
  const auto place = [&](std::size_t shift) {
    auto one = cases.begin();
    for (; shift >= one->distances.size(); ++one) shift -= one->distances.size();
    const std::string where = filled(" of {} ({}) in {}", quote(one->pattern),
                                     std::string(1, one->strand), quote(one->record));
    return filled("the distance at shift {}{}", shift, cases.size() > 1 ? where : "");
  };
  const ListCheck list{read_numbers(answer, Domain::integer), place};
  return list.verdict(profile(false),
                      {{"matches are counted instead of mismatches", [&] { return profile(true); }},
                       {"the shifts are in reversed order", [&] {
                          Numbers values = profile(false);
                          values.reverse();
                          return values;
                        }}});
}

struct CaseHit {
  const Case* of;
  std::size_t start;

  std::uint32_t distance() const { return of->distances[start]; }
  /// The first six columns of the table.
  std::string row() const {
    return filled("{}\t{}\t{}\t{}\t{}\t{}", escape_field(of->record), escape_field(of->pattern),
                  std::string(1, of->strand), start, start + of->size, distance());
  }
};

enum class Rule { right, matches, below_k, plus_strand, from_one };

/// In the order of the output.
std::vector<CaseHit> hits_of(const std::vector<Case>& cases, const Request& request, Rule rule) {
  const std::int64_t k = request.k.value_or(UINT32_MAX);
  std::vector<CaseHit> hits;
  for (const Case& one : cases) {
    if (rule == Rule::plus_strand && one.strand == '-') continue;
    for (std::size_t start = 0; start < one.distances.size(); ++start) {
      const std::uint32_t d = one.distances[start];
      const std::int64_t counted = rule == Rule::matches ? one.size - d : d;
      if (counted <= (rule == Rule::below_k ? k - 1 : k)) hits.push_back({&one, start});
    }
  }
  std::ranges::sort(hits, {}, [&](const CaseHit& hit) {
    return std::tuple(request.best ? hit.distance() : 0, hit.of->record_index, hit.start, hit.of);
  });
  if (request.best && hits.size() > *request.best) hits.resize(*request.best);
  return hits;
}

Verdict check_table(std::string_view table, const std::vector<CaseHit>& hits,
                    const Context& context) {
  std::vector<std::string> rows;
  for (std::string_view line : split_answer(table, "\r\n")) {
    if (std::ranges::count(line, '\t') > 5) line = line.substr(0, line.rfind('\t'));
    rows.emplace_back(line);
  }
  const auto spaced = [](std::string row) {
    std::ranges::replace(row, '\t', ' ');
    return '\'' + row + '\'';
  };
  for (std::size_t k = 1; k < rows.size() && k <= hits.size(); ++k) {
    if (rows[k] == plain_text(value_source(hits[k - 1].row(), context)).text) continue;
    return wrong(should_be(filled("hit {}", k), spaced(hits[k - 1].row()), spaced(rows[k])));
  }
  if (rows.size() == hits.size() + 1) return {};
  return wrong(should_be("the number of hits", std::to_string(hits.size()),
                         std::to_string(rows.size() - 1)));
}

Verdict check_hits(const SearchProblem& problem, const Operand& answer, const Context& context) {
  const std::vector<Case>& cases = problem.cases;
  const Request& request = problem.request;
  std::string table;
  std::vector<std::int64_t> given = parse_answer(answer, [&](const Source& source) {
    if (source.text.starts_with("record\t") && !problem.count_only) table = source.text;
    if (!table.empty() || says_none(source.text)) return std::vector<std::int64_t>();
    const Numbers numbers = parse_numbers(source, Domain::int64);
    std::vector<std::int64_t> values;
    for (std::size_t k = 0; k < numbers.size(); ++k) {
      values.push_back(numbers.exact.numerators[k].get_si());
    }
    return values;
  });
  if (!table.empty()) return check_table(table, hits_of(cases, request, Rule::right), context);

  const auto starts = [&](Rule rule) {
    std::vector<std::int64_t> values;
    for (const CaseHit& hit : hits_of(cases, request, rule)) {
      values.push_back(static_cast<std::int64_t>(hit.start) + (rule == Rule::from_one ? 1 : 0));
    }
    std::ranges::sort(values);
    if (problem.count_only) values = {static_cast<std::int64_t>(values.size())};
    return as_numbers(std::move(values));
  };
  const auto slip = [&](const char* what, Rule rule) {
    return ListSlip{what, [&starts, rule] { return starts(rule); }};
  };
  std::ranges::sort(given);
  const ListCheck list{as_numbers(std::move(given)), [&](std::size_t k) {
                         return problem.count_only ? "the number of hits"
                                                   : filled("the start of hit {}", k + 1);
                       }};
  return list.verdict(starts(Rule::right),
                      {slip("positions are counted from 1, not from 0", Rule::from_one),
                       slip("hits with exactly K mismatches are left out", Rule::below_k),
                       slip("the minus strand is left out", Rule::plus_strand),
                       slip("matches are counted instead of mismatches", Rule::matches)});
}

}  // namespace

SearchProblem read_search(Request request, bool count_only, bool for_steps,
                          const Context& context) {
  if (for_steps) hold_inputs(request);
  std::vector<Case> cases = read_cases(request, for_steps, context);
  return {std::move(request), count_only, std::move(cases)};
}

Steps explain(const SearchProblem& problem, const Context& /*context*/) {
  return explain_cases(problem.cases, problem.request);
}

Verdict check(const SearchProblem& problem, const Operand& answer, const Context& context) {
  return problem.request.wants_hits() ? check_hits(problem, answer, context)
                                      : check_profile(problem.cases, answer);
}

}  // namespace fftcore::exercises
