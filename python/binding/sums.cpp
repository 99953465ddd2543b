// 3SUM and the sums of two lists.

#include <fftcore/internal/estimates.hpp>
#include <fftcore/sumset.hpp>

#include "binding/exact.hpp"

namespace fftcore::python {
namespace {

/// The lists as words, and options that leave room for them.
struct Summands {
  explicit Summands(const Operands& o)
      : options{.threads = o.options.threads, .stop = o.options.stop} {
    double bytes = 0;
    for (std::size_t i = 0; i < o.lists.size(); ++i)
      bytes += internal::summand_bytes(lists.emplace_back(o.words(i)));
    o.context.require_memory(bytes, "sorting these values");
    if (o.options.memory_limit) options.memory_limit = *o.options.memory_limit / 2;
  }

  /// Of one list or three. The numbers are whether positions must differ, and any target.
  ThreeSum three_sum(const Operands& o) const {
    const auto list = [&](std::size_t i) -> auto& { return lists.at(lists.size() == 1 ? 0 : i); };
    ThreeSum question{.x = list(0), .y = list(1), .z = list(2), .distinct = o.size(0) != 0};
    if (o.numbers.size() > 1) question.target = o.word(1);
    return question;
  }

  std::vector<std::vector<std::int64_t>> lists;
  SumOptions options;
};

/// Counts stay below 2^87, so they are signed too.
void push_wide(IntegerList& list, __int128_t value) {
  const auto low = static_cast<std::int64_t>(value);
  if (low == value) return list.push_back(low);
  const mpz_class high = static_cast<long>(value >> 64);
  list.push_back(mpz_class((high << 64) + static_cast<unsigned long>(value)));
}

}  // namespace

void add_sums(ExactCalls& calls) {
  calls["find_triple"].run = [](Operands& o) {
    const Summands summands(o);
    const std::optional<Triple> triple = find_triple(summands.three_sum(o), summands.options);
    return only(triple ? IntegerList{triple->x, triple->y, triple->z} : IntegerList());
  };
  calls["count_triples"].run = [](Operands& o) {
    const Summands summands(o);
    IntegerList count;
    push_wide(count, count_triples(summands.three_sum(o), summands.options));
    return only(std::move(count));
  };
  calls["count_triples_by_z"].run = [](Operands& o) {
    const Summands summands(o);
    Lists columns(2);
    for (const auto& [z, triples] : count_triples_by_z(summands.three_sum(o), summands.options)) {
      columns[0].numerators.push_back(z);
      push_wide(columns[1].numerators, triples);
    }
    return columns;
  };
  calls["count_sums"].run = [](Operands& o) {
    const Summands summands(o);
    const Sumset sumset{summands.lists.at(0), summands.lists.at(1), o.word(0), o.word(1)};
    return only(IntegerList{count_sums(sumset, summands.options)});
  };
  calls["sumset"].run = [](Operands& o) {
    const Summands summands(o);
    Lists columns(2);
    std::size_t next_check = 1 << 20;
    const auto append = [&](std::span<const SumCount> sums) {
      if (columns[0].size() > next_check)
        o.context.require_memory(32 * (next_check *= 2), "listing these sums");
      for (const auto& [sum, pairs] : sums) {
        push_wide(columns[0].numerators, sum);
        columns[1].numerators.push_back(pairs);
      }
    };
    for_each_sum({summands.lists.at(0), summands.lists.at(1), o.word(0), o.word(1)}, append,
                 summands.options);
    return columns;
  };
}

}  // namespace fftcore::python
