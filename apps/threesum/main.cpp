#include <utility>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "topics/threesum/problem.hpp"

namespace fftcore::app {
namespace {

using Wanted = TripleProblem::Wanted;

SumWork work_of(const Arguments& arguments) {
  return {arguments.choice("algorithm", SumMethod::automatic), arguments.threads(),
          record_algorithm};
}

TripleProblem read_problem(const Arguments& arguments) {
  std::vector<Operand> operands = operands_of(arguments);
  if (operands.empty()) operands.push_back(value_or_file("-"));
  if (operands.size() == 2) {
    throw Error("expected one list or three; put the values of one list in quotes, like '1 2 4'");
  }
  arguments.forbid_together("count", "list");

  TripleProblem problem;
  problem.distinct = arguments.has("distinct");
  if (problem.distinct && operands.size() > 1) {
    throw Error("--distinct is about the positions of one list, and three were given");
  }
  if (arguments.has("count")) problem.wanted = Wanted::count;
  if (arguments.has("list")) problem.wanted = Wanted::list;
  if (const auto target = integer_option(arguments, "target")) {
    if (!target->fits_slong_p()) throw Error("--target must fit a signed 64-bit integer");
    problem.target = target->get_si();
  }
  for (const Operand& operand : operands)
    problem.lists.push_back(read_int64s(operand, list_options(arguments)));
  problem.work = work_of(arguments);
  return problem;
}

void print_count(Sink& output, __uint128_t count) {
  if (count <= UINT64_MAX) {
    output << static_cast<std::uint64_t>(count);
  } else {
    output << to_mpz(static_cast<__int128_t>(count));
  }
}

void print_json(const TripleProblem& problem, const TripleAnswer& answer, Output& output) {
  JsonWriter json(output);
  const auto add_triples = [&](__uint128_t count) {
    json.key("triples").exact([&](Sink& sink) { print_count(sink, count); });
  };
  json.open_object();
  if (problem.wanted == Wanted::count) add_triples(answer.count);
  if (problem.wanted == Wanted::witness) json.member("found", answer.witness.has_value());
  if (const auto& triple = answer.witness)
    json.key("x").exact(triple->x).key("y").exact(triple->y).key("z").exact(triple->z);
  if (problem.wanted == Wanted::list) json.key("reached").open_array();
  for (const TripleCount& entry : answer.list) {
    json.open_object().key("z").exact(entry.z);
    add_triples(entry.triples);
    json.close();
  }
  json.finish();
}

void print_text(const TripleProblem& problem, const TripleAnswer& answer, Output& output) {
  if (problem.wanted == Wanted::count) {
    print_count(output, answer.count);
    output << '\n';
  }
  if (problem.wanted == Wanted::witness) output << (answer.witness ? "yes\n" : "no\n");
  if (const auto& triple = answer.witness) {
    output << triple->x << " + " << triple->y;
    if (problem.target) output << " + " << triple->z;
    output << " = " << problem.target.value_or(triple->z) << '\n';
  }
  for (const TripleCount& entry : answer.list) {
    print_count(output << entry.z << '\t', entry.triples);
    output << '\n';
  }
}

SumsProblem read_sums(const Arguments& arguments) {
  for (const char* other : {"distinct", "target", "count", "list"})
    arguments.forbid_together("sums", other);
  const std::vector<Operand> operands = operands_of(arguments);
  if (operands.size() != 2)
    throw Error("--sums takes two lists, each in quotes, like '0 1 3' '1 2'");
  return {read_int64s(operands[0], list_options(arguments)),
          read_int64s(operands[1], list_options(arguments)), work_of(arguments)};
}

void print_sum(Sink& output, __int128_t sum) {
  if (sum >= INT64_MIN && sum <= INT64_MAX) {
    output << static_cast<std::int64_t>(sum);
  } else {
    output << to_mpz(sum);
  }
}

int run_sums(const Arguments& arguments, Output& output) {
  const SumsProblem problem = read_sums(arguments);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const bool wants_json = arguments.wants_json();
  JsonWriter json(output);
  bool has_begun = false;
  // Nothing is printed before the first sum, so a refusal leaves no half of an answer.
  const auto begin = [&] {
    if (!std::exchange(has_begun, true) && wants_json) json.open_object().key("sums").open_array();
  };
  solve(problem, process_context(), [&](std::span<const SumCount> sums) {
    begin();
    for (const SumCount& entry : sums) {
      if (wants_json) {
        json.open_object().key("sum").exact([&](Sink& sink) { print_sum(sink, entry.sum); });
        json.key("pairs").exact(entry.pairs).close();
      } else {
        print_sum(output, entry.sum);
        output << '\t' << entry.pairs << '\n';
      }
    }
  });
  begin();
  if (wants_json) json.finish();
  return problem.a.empty() || problem.b.empty() ? 1 : 0;
}

int run(const Arguments& arguments, Output& output) {
  if (arguments.has("sums")) return run_sums(arguments, output);
  const TripleProblem problem = read_problem(arguments);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const TripleAnswer answer = solve(problem, process_context());
  (arguments.wants_json() ? print_json : print_text)(problem, answer, output);
  return problem.wanted == Wanted::count || answer.witness || !answer.list.empty() ? 0 : 1;
}

}  // namespace

Command program_command() {
  return {
      .name = "threesum",
      .summary = "find or count x + y = z among 64-bit integers",
      .usage = {"[LIST]", "A B C", "--sums A B"},
      .description =
          "Are there x, y and z in LIST with x + y = z? One element may serve more than once. With "
          "three lists, x is from A, y from B and z from C. A list is a value, a file, or - for "
          "standard input, which is the default.\n\n"
          "Prints yes and the triple with the least z, then the least x; or no, with exit status "
          "1.",
      .examples = {{"threesum '1 2 4'", "yes, 1 + 1 = 2"},
                   {"threesum --distinct --target 0 '-7 3 4 9'", "yes, 3 + 4 + -7 = 0"},
                   {"threesum --count data/squares.txt", "Pythagorean triples, in both orders"},
                   {"threesum --sums '0 1 3' '1 2'", "each a + b, with its number of pairs"}},
      .options = with_list_options(
          {{.name = "distinct", .help = "use three different positions of the one list"},
           {.name = "target", .value = "T", .help = "ask for x + y + z = T instead"},
           {.name = "count", .help = "print the number of ordered triples of positions"},
           {.name = "list", .help = "print each z that is reached, and its number of triples"},
           {.name = "sums", .help = "print each a + b of two lists, and its number of pairs"}}),
      .algorithms = all_names<SumMethod>(),
      .max_operands = 3,
      .run = run};
}

}  // namespace fftcore::app
