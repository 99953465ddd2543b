// Euclid and modular arithmetic.

#include <fftcore/numtheory.hpp>

#include "common/error.hpp"
#include "common/resources.hpp"
#include "common/terminal.hpp"
#include "numtheory/commands.hpp"
#include "numtheory/exercise.hpp"
#include "numtheory/record.hpp"

namespace fftcore::app {
namespace {

using ModularOperation = mpz_class (*)(const mpz_class&, const mpz_class&, const mpz_class&);

/// The operands, if there is room for Euclid's matrices and the products beside them.
std::vector<mpz_class> read_with_room(const Arguments& arguments) {
  std::vector<mpz_class> values = read_operands(arguments);
  std::size_t limbs = 0;
  for (const mpz_class& value : values) limbs += mpz_size(value.get_mpz_t());
  require_memory(12 * limbs * sizeof(mp_limb_t), "arithmetic on these operands");
  return values;
}

int run_gcd(const Arguments& arguments, Output& output) {
  const std::vector<mpz_class> values = read_with_room(arguments);
  if (const auto status = exercise_arithmetic(values, arguments, output)) return *status;
  const Progress progress("gcd");
  mpz_class divisor = 0;
  for (const mpz_class& value : values) divisor = fftcore::gcd(divisor, value);
  write_record(output, arguments, {{"gcd", divisor}});
  return 0;
}

int run_bezout(const Arguments& arguments, Output& output) {
  const std::vector<mpz_class> values = read_with_room(arguments);
  if (const auto status = exercise_arithmetic(values, arguments, output)) return *status;
  const Progress progress("bezout");
  const Bezout result = bezout(values[0], values[1]);
  write_record(output, arguments, {{"gcd", result.gcd}, {"x", result.x}, {"y", result.y}});
  return 0;
}

template <ModularOperation Operation>
int run_modular(const Arguments& arguments, Output& output) {
  const std::vector<mpz_class> values = read_with_room(arguments);
  if (const auto status = exercise_arithmetic(values, arguments, output)) return *status;
  const Progress progress("mod");
  write_record(output, arguments, {{"value", Operation(values[0], values[1], values[2])}});
  return 0;
}

int run_inverse(const Arguments& arguments, Output& output) {
  const std::vector<mpz_class> values = read_with_room(arguments);
  if (const auto status = exercise_arithmetic(values, arguments, output)) return *status;
  const Progress progress("inverse");
  write_record(output, arguments, {{"value", inverse_mod(values[0], values[1])}});
  return 0;
}

int run_powmod(const Arguments& arguments, Output& output) {
  const std::vector<mpz_class> values = read_with_room(arguments);
  require_powers_feasible(values[2], "the modulus");
  if (const auto status = exercise_arithmetic(values, arguments, output)) return *status;
  const Progress progress("powmod");
  write_record(output, arguments, {{"value", power_mod(values[0], values[1], values[2])}});
  return 0;
}

int run_crt(const Arguments& arguments, Output& output) {
  if (arguments.operands().size() % 2 != 0) {
    throw Error("the last residue has no modulus: expected A M [B N...]");
  }
  const std::vector<mpz_class> values = read_with_room(arguments);
  if (const auto status = exercise_arithmetic(values, arguments, output)) return *status;
  const Progress progress("crt");
  const std::optional<Congruence> solution = chinese_remainder(congruences<Congruence>(values));
  if (!solution) {
    output << (wants_json(arguments) ? R"({"residue":null,"modulus":null})" : "no") << '\n';
    return 1;
  }
  write_record(output, arguments, {{"residue", solution->residue}, {"modulus", solution->modulus}});
  return 0;
}

template <ModularOperation Operation>
Command modular_command(std::string_view name, std::string_view summary, Example example) {
  return {.name = name,
          .summary = summary,
          .usage = {"A B M"},
          .examples = {example},
          .min_operands = 3,
          .max_operands = 3,
          .run = run_modular<Operation>};
}

}  // namespace

std::vector<Command> arithmetic_commands() {
  return {
      {.name = "gcd",
       .summary = "the greatest common divisor",
       .usage = {"A B..."},
       .examples = {{"numtheory gcd 12 -18 30", "prints 6"}},
       .min_operands = 2,
       .run = run_gcd},
      {.name = "bezout",
       .summary = "g x y with Ax + By = g, by extended Euclid",
       .usage = {"A B"},
       .examples = {{"numtheory bezout 240 46", "prints 2 -9 47"}},
       .min_operands = 2,
       .max_operands = 2,
       .run = run_bezout},
      {.name = "mod",
       .summary = "add, subtract, multiply or divide modulo M",
       .examples = {{"numtheory mod div 3 4 7", "prints 6, since 4 * 6 = 3 modulo 7"}},
       .subcommands = {modular_command<add_mod>("add", "A + B modulo M",
                                                {"numtheory mod add 5 4 7", "prints 2"}),
                       modular_command<subtract_mod>("sub", "A - B modulo M",
                                                     {"numtheory mod sub 3 4 7", "prints 6"}),
                       modular_command<multiply_mod>("mul", "A times B modulo M",
                                                     {"numtheory mod mul 3 4 7", "prints 5"}),
                       modular_command<divide_mod>("div", "A times the inverse of B modulo M",
                                                   {"numtheory mod div 3 4 7", "prints 6"})}},
      {.name = "inverse",
       .summary = "the x with Ax = 1 modulo M",
       .usage = {"A M"},
       .examples = {{"numtheory inverse -3 10", "prints 3"}},
       .min_operands = 2,
       .max_operands = 2,
       .run = run_inverse},
      {.name = "powmod",
       .summary = "A to the power B modulo M; B may be negative",
       .usage = {"A B M"},
       .examples = {{"numtheory powmod 2 10^18 10^9+7", "by repeated squaring"}},
       .min_operands = 3,
       .max_operands = 3,
       .run = run_powmod},
      {.name = "crt",
       .summary = "solve x = A modulo M, x = B modulo N, ...",
       .usage = {"A M [B N...]"},
       .description = "Prints the least solution and the modulus of all solutions, or no (exit 1). "
                      "The moduli need not be coprime.",
       .examples = {{"numtheory crt 2 3 3 5 2 7", "prints 23 105"}},
       .min_operands = 2,
       .run = run_crt},
  };
}

}  // namespace fftcore::app
