#include "threesum/question.hpp"

#include <string>

#include "common/numbers.hpp"

namespace fftcore::app {

TripleQuestion read_triple_question(const Arguments& arguments) {
  std::vector<std::string> operands = arguments.operands();
  if (operands.empty()) operands.emplace_back("-");
  if (operands.size() == 2) {
    throw Error("expected one list or three; put the values of one list in quotes, like '1 2 4'");
  }
  arguments.forbid_together("count", "list");

  TripleQuestion question;
  question.distinct = arguments.has("distinct");
  if (question.distinct && operands.size() > 1) {
    throw Error("--distinct is about the positions of one list, and three were given");
  }
  if (arguments.has("count")) question.wanted = TripleQuestion::Wanted::count;
  if (arguments.has("list")) question.wanted = TripleQuestion::Wanted::list;
  if (const auto text = arguments.value("target")) {
    const mpz_class target = parse_integer(*text, "--target");
    if (!target.fits_slong_p()) throw Error("--target must fit a signed 64-bit integer");
    question.target = target.get_si();
  }
  for (const std::string& operand : operands) {
    question.lists.push_back(read_int64s(operand, list_options(arguments)));
  }
  return question;
}

}  // namespace fftcore::app
