// An answer is judged or refused, and each of its statements has a value.

#include "fuzz/number_input.hpp"
#include "topics/list_check.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::exercises;
  const auto input = number_input(data, size);
  if (!input) return 0;
  unless_refused([&] {
    const Source text = answer_text(input->source);
    for (const Statement& statement : statements_of(text)) require(!statement.values.empty());
    return judge_answer(as_operand(text), {7, true}, [](const GivenValue& given) {
      const ListCheck list{
          .given = parse_numbers(given.source, Domain::rational, {.comma = given.comma}),
          .place = [](std::size_t) { return "it"; },
          .written = WrittenDecimals(given)};
      return list.verdict({.exact = {{1, 2}, 3}});
    });
  });
  return 0;
}
