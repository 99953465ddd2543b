#include "common/numbers.hpp"
#include "common/program.hpp"
#include "common/sum_work.hpp"
#include "threesum/answer.hpp"
#include "threesum/exercise.hpp"
#include "threesum/question.hpp"

namespace fftcore::app {
namespace {

int run(const Arguments& arguments, Output& output) {
  const TripleQuestion question = read_triple_question(arguments);
  if (arguments.has("explain"))
    write_steps(output, arguments, explain_triples(question, arguments));
  if (arguments.has("check"))
    return write_verdict(output, arguments, check_triples(question, arguments));
  const TripleAnswer answer = compute_answer(question, arguments);
  return print_answer(question, answer, arguments.format() == "json", output);
}

Command command() {
  return {
      .name = "threesum",
      .summary = "find or count x + y = z among 64-bit integers",
      .usage = {"[LIST]", "A B C"},
      .description =
          "Are there x, y and z in LIST with x + y = z? One element may serve more than once. With "
          "three lists, x is from A, y from B and z from C. A list is a value, a file, or - for "
          "standard input, which is the default.\n\n"
          "Prints yes and the triple with the least z, then the least x; or no, with exit status "
          "1.",
      .examples = {{"threesum '1 2 4'", "yes, 1 + 1 = 2"},
                   {"threesum --distinct --target 0 '-7 3 4 9'", "yes, 3 + 4 + -7 = 0"},
                   {"threesum --count data/squares.txt", "Pythagorean triples, in both orders"}},
      .options = with_list_options(
          {{.name = "distinct", .help = "use three different positions of the one list"},
           {.name = "target", .value = "T", .help = "ask for x + y + z = T instead"},
           {.name = "count", .help = "print the number of ordered triples of positions"},
           {.name = "list", .help = "print each z that is reached, and its number of triples"}}),
      .algorithms = {sum_algorithms.begin(), sum_algorithms.end()},
      .max_operands = 3,
      .run = run};
}

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) {
  return run_program(with_exercises(fftcore::app::command()), argc, argv);
}
