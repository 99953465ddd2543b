// Orders, roots and logarithms, and the group that they live in.

#include "topics/numtheory/residues.hpp"

#include "numtheory/commands.hpp"

namespace fftcore::app {
namespace {

/// The name of the answer in JSON.
std::string_view field_of(Question question) {
  constexpr std::array names{"phi",       "symbol",    "order",    "root",
                             "logarithm", "solutions", "solutions"};
  return names.at(static_cast<std::size_t>(question));
}

void write_solutions(Output& output, const Arguments& arguments, const ResidueProblem& problem,
                     const std::vector<mpz_class>& values) {
  if (!arguments.wants_json()) {
    if (values.empty()) output << "no\n";
    for (const mpz_class& value : values)
      output << value << (&value == &values.back() ? '\n' : ' ');
    return;
  }
  JsonWriter json(output);
  json.open_object().key(field_of(problem.question));
  if (!problem.has_list() && values.empty()) json.value(nullptr);
  if (problem.has_list()) json.open_array();
  for (const mpz_class& value : values) json.value(value);
  json.finish();
}

template <Question question>
int run_question(const Arguments& arguments, Output& output) {
  const ResidueProblem problem =
      read_residue_problem(question, operands_of(arguments), process_context());
  // A list that is too long is refused before any step is printed.
  if (question == Question::solve && arguments.has("explain") && !arguments.has("check"))
    solve(problem);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const Progress progress(arguments.command());
  const std::vector<mpz_class> values = solve(problem);
  write_solutions(output, arguments, problem, values);
  return values.empty() ? 1 : 0;
}

template <Question question>
Command question_command(std::string_view name, std::string_view summary, std::string_view usage,
                         std::string_view description, Example example) {
  const std::size_t operands = 1 + std::ranges::count(usage, ' ');
  const bool may_be_long = question != Question::jacobi && question != Question::solve;
  return {.name = name,
          .summary = summary,
          .usage = {usage},
          .description = description,
          .examples = {example},
          .options = may_be_long ? std::vector{timeout_option} : std::vector<Option>(),
          .min_operands = operands,
          .max_operands = operands,
          .run = limited<run_question<question>>};
}

int run_group(const Arguments& arguments, Output& output) {
  const GroupProblem problem =
      read_group_problem(operands_of(arguments).front(), arguments.has("additive"));
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const std::vector<GroupElement> elements = solve(problem);
  if (!arguments.wants_json()) {
    for (const auto& [value, order] : elements) output << value << ' ' << order << '\n';
    return 0;
  }
  JsonWriter json(output);
  json.open_array(true);
  for (const auto& [value, order] : elements) {
    json.open_object().key("element").exact(value).key("order").exact(order).close();
  }
  json.finish();
  return 0;
}

}  // namespace

std::vector<Command> residue_commands() {
  return {
      question_command<Question::solve>("solve", "every x with Ax = B modulo M", "A B M",
                                        "Prints those from 0 to M - 1, ascending, or no (exit 1). "
                                        "More than a million are refused, with their count.",
                                        {"numtheory solve 12 18 30", "prints 4 9 14 19 24 29"}),
      question_command<Question::phi>(
          "phi", "Euler's function: how many of 1 to N are coprime to N", "N",
          "It takes as long as factoring N.", {"numtheory phi 360", "prints 96"}),
      question_command<Question::order>("order", "the least k above 0 with A^k = 1 modulo M", "A M",
                                        "Prints no (exit 1) if A and M share a factor.",
                                        {"numtheory order 2 31", "prints 5"}),
      question_command<Question::primroot>(
          "primroot", "the least primitive root modulo M", "M",
          "Prints no (exit 1) unless M is 1, 2, 4, a power of an odd prime, or twice such a power.",
          {"numtheory primroot 998244353", "prints 3"}),
      question_command<Question::dlog>(
          "dlog", "the least x from 0 with G^x = H modulo M", "G H M",
          "Prints no (exit 1) if there is none. M may be composite, and may share a factor with G.",
          {"numtheory dlog 3 13 17", "prints 4"}),
      question_command<Question::jacobi>("jacobi", "the Jacobi symbol of A over an odd N", "A N",
                                         "For a prime N it is Legendre's symbol: 1 if A is a "
                                         "square modulo N, -1 if not, and 0 if N divides A.",
                                         {"numtheory jacobi 1001 9907", "prints -1"}),
      question_command<Question::sqrt>(
          "sqrt", "every x with x^2 = A modulo M", "A M",
          "Prints those from 0 to M - 1, ascending, or no (exit 1). M may be composite. More than "
          "a million are refused, with their count.",
          {"numtheory sqrt 4 15", "prints 2 7 8 13"}),
      {.name = "group",
       .summary = "each unit modulo M, with its order",
       .usage = {"M"},
       .description = "--explain adds the group's table, the powers and the index of each element, "
                      "and all subgroups.",
       .examples = {{"numtheory group 14 --explain", "the six units modulo 14"}},
       .options = {{.name = "additive", .help = "all residues, under addition"}},
       .min_operands = 1,
       .max_operands = 1,
       .run = limited<run_group>},
  };
}

}  // namespace fftcore::app
