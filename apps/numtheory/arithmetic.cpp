// Euclid and modular arithmetic.

#include <stdexcept>

#include "numtheory/commands.hpp"

namespace fftcore::app {
namespace {

template <Arithmetic operation>
int run_arithmetic(const Arguments& arguments, Output& output) {
  const ArithmeticProblem problem =
      read_arithmetic(operation, operands_of(arguments), process_context());
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const Progress progress(arguments.command());
  std::vector<Field> fields;
  try {
    fields = solve(problem);
  } catch (const std::domain_error& absence) {
    refuse_after_steps(output, arguments, "value", absence.what());
  }
  if (!fields.empty()) {
    write_record(output, arguments, fields);
  } else if (arguments.wants_json()) {
    JsonWriter(output).open_object().member("residue", nullptr).member("modulus", nullptr).finish();
  } else {
    output << "no\n";
  }
  return fields.empty() ? 1 : 0;
}

template <Arithmetic operation>
Command modular_command(std::string_view name, std::string_view summary, Example example) {
  return {.name = name,
          .summary = summary,
          .usage = {"A B M"},
          .examples = {example},
          .min_operands = 3,
          .max_operands = 3,
          .run = run_arithmetic<operation>};
}

}  // namespace

void refuse_after_steps(Output& output, const Arguments& arguments, std::string_view field,
                        const std::string& cause) {
  if (arguments.has("explain") && arguments.value("output").value_or("-") == "-") {
    if (arguments.wants_json()) {
      JsonWriter(output).open_object().member(field, nullptr).finish();
    } else {
      output << "no\n";
    }
    output.commit();
  }
  throw std::domain_error(cause);
}

void write_record(Output& output, const Arguments& arguments, const std::vector<Field>& fields) {
  if (arguments.wants_json()) {
    JsonWriter json(output);
    json.open_object();
    for (const auto& [name, value] : fields) json.member(name, value);
    return json.finish();
  }
  for (const Field& field : fields)
    output << field.value << (&field == &fields.back() ? '\n' : ' ');
}

std::vector<Command> arithmetic_commands() {
  return {
      {.name = "gcd",
       .summary = "the greatest common divisor",
       .usage = {"A B..."},
       .examples = {{"numtheory gcd 12 -18 30", "prints 6"}},
       .min_operands = 2,
       .run = run_arithmetic<Arithmetic::gcd>},
      {.name = "lcm",
       .summary = "the least common multiple",
       .usage = {"A B..."},
       .examples = {{"numtheory lcm 4 6 10", "prints 60"}},
       .min_operands = 2,
       .run = run_arithmetic<Arithmetic::lcm>},
      {.name = "bezout",
       .summary = "g x y with Ax + By = g, by extended Euclid",
       .usage = {"A B"},
       .examples = {{"numtheory bezout 240 46", "prints 2 -9 47"}},
       .min_operands = 2,
       .max_operands = 2,
       .run = run_arithmetic<Arithmetic::bezout>},
      {.name = "mod",
       .summary = "the remainder of A, from 0 to M - 1",
       .usage = {"A M", "add|sub|mul|div A B M"},
       .examples = {{"numtheory mod -7 5", "prints 3"},
                    {"numtheory mod div 3 4 7", "prints 6, since 4 * 6 = 3 modulo 7"}},
       .min_operands = 2,
       .max_operands = 2,
       .subcommands = {modular_command<Arithmetic::add>("add", "A + B modulo M",
                                                        {"numtheory mod add 5 4 7", "prints 2"}),
                       modular_command<Arithmetic::sub>("sub", "A - B modulo M",
                                                        {"numtheory mod sub 3 4 7", "prints 6"}),
                       modular_command<Arithmetic::mul>("mul", "A times B modulo M",
                                                        {"numtheory mod mul 3 4 7", "prints 5"}),
                       modular_command<Arithmetic::div>("div", "A times the inverse of B modulo M",
                                                        {"numtheory mod div 3 4 7", "prints 6"})},
       .run = run_arithmetic<Arithmetic::reduce>},
      {.name = "inverse",
       .summary = "the x with Ax = 1 modulo M",
       .usage = {"A M"},
       .examples = {{"numtheory inverse -3 10", "prints 3"}},
       .min_operands = 2,
       .max_operands = 2,
       .run = run_arithmetic<Arithmetic::inverse>},
      {.name = "powmod",
       .summary = "A to the power B modulo M; B may be negative",
       .usage = {"A B M"},
       .examples = {{"numtheory powmod 2 10^18 10^9+7", "by repeated squaring"}},
       .options = {timeout_option},
       .min_operands = 3,
       .max_operands = 3,
       .run = limited<run_arithmetic<Arithmetic::powmod>>},
      {.name = "crt",
       .summary = "solve x = A modulo M, x = B modulo N, ...",
       .usage = {"A M [B N...]"},
       .description = "Prints the least solution and the modulus of all solutions, or no (exit 1). "
                      "The moduli need not be coprime.",
       .examples = {{"numtheory crt 2 3 3 5 2 7", "prints 23 105"}},
       .min_operands = 2,
       .run = limited<run_arithmetic<Arithmetic::crt>>},
  };
}

}  // namespace fftcore::app
