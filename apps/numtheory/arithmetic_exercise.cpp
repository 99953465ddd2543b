// Exercises on Euclid, modular arithmetic and RSA.

#include <algorithm>
#include <map>

#include "common/escape.hpp"
#include "common/numbers.hpp"
#include "numtheory/exercise.hpp"
#include "numtheory/record.hpp"
#include "textbook/numtheory.hpp"

namespace fftcore::app {
namespace {

using Integers = std::vector<mpz_class>;
using textbook::filled;

/// Integers by name, from `x = 1, y = 2` or from a bare list that is as long as one of `forms`.
std::map<std::string, mpz_class> parse_fields(const Source& source,
                                              const std::vector<std::vector<std::string>>& forms) {
  std::vector<std::string_view> parts = split_answer(source.text, " \t\r\n,;=()[]");
  const std::vector<std::string>& all = forms.back();
  std::map<std::string, mpz_class> fields;
  const bool named = source.text.find('=') != std::string_view::npos;
  for (std::size_t k = 0; named && k + 1 < parts.size(); k += 2) {
    const std::string name(parts[k] == "φ" ? "phi" : parts[k] == "gcd" ? "g" : parts[k]);
    if (std::ranges::count(all, name) > 0) fields[name] = parse_integer(parts[k + 1], "--check");
  }
  for (const std::vector<std::string>& form : forms) {
    if (named || form.size() != parts.size()) continue;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      fields[form[k]] = parse_integer(parts[k], "--check");
    }
  }
  const auto has = [&](const std::string& name) { return fields.contains(name); };
  if (std::ranges::all_of(forms.front(), has) && parts.size() == fields.size() * (named ? 2 : 1)) {
    return fields;
  }
  throw Error(filled("--check: expected '{}' or '{}'", textbook::joined(forms.front(), " "),
                     textbook::joined(all, " ")));
}

mpz_class integer_answer(const Arguments& arguments) {
  return read_integer(*arguments.value("check"));
}

struct ResidueSlip {
  std::string what;
  std::function<mpz_class()> result;
};

Verdict check_residue(const mpz_class& given, const mpz_class& expected, const mpz_class& modulus,
                      const std::vector<ResidueSlip>& slips = {}) {
  if (given == expected) return {};
  std::vector<Slip> all{
      {filled("the value is not reduced: it must be from 0 to {}", mpz_class(modulus - 1)),
       [&] { return (given - expected) % modulus == 0; }}};
  for (const ResidueSlip& slip : slips) {
    all.push_back({slip.what, [&] { return slip.result() == given; }});
  }
  return wrong(should_be("the value", expected.get_str(), given.get_str()), all);
}

Verdict check_power(const mpz_class& given, const mpz_class& a, const mpz_class& b,
                    const mpz_class& m) {
  const auto raised = [&](const mpz_class& exponent) { return power_mod(a, exponent, m); };
  std::string bits = mpz_class(abs(b)).get_str(2);
  std::ranges::reverse(bits);
  return check_residue(
      given, raised(b), m,
      {{"the exponent's sign is dropped", [&] { return raised(abs(b)); }},
       {"the exponent is reduced by the modulus, which changes the power",
        [&] { return raised(b % m); }},
       {"the exponent's bits are taken in reversed order",
        [&] { return raised(sgn(b) * mpz_class(bits, 2)); }},
       {"the base is multiplied by the exponent", [&] { return multiply_mod(a, b, m); }}});
}

Verdict check_gcd(const mpz_class& given, const Integers& numbers) {
  mpz_class divisor = 0;
  for (const mpz_class& number : numbers) divisor = fftcore::gcd(divisor, number);
  if (given == divisor) return {};
  const auto is_multiple = [&] {
    mpz_class multiple = 1;
    for (const mpz_class& number : numbers) multiple = lcm(multiple, number);
    return given == multiple;
  };
  return wrong(should_be("the gcd", divisor.get_str(), given.get_str()),
               {{"a gcd is never negative", [&] { return given == -divisor; }},
                {"this is the least common multiple", is_multiple},
                {"this is a common divisor, but not the greatest",
                 [&] { return given > 1 && divisor % given == 0; }}});
}

Verdict check_bezout(const mpz_class& a, const mpz_class& b, const Arguments& arguments) {
  auto given = parse_answer(arguments, [](const Source& source) {
    return parse_fields(source, {{"x", "y"}, {"g", "x", "y"}});
  });
  const mpz_class g = fftcore::gcd(a, b), x = given["x"], y = given["y"], sum = a * x + b * y;
  if (given.contains("g") && given["g"] != g) return check_gcd(given["g"], {a, b});
  if (sum == g) return {};
  return wrong(should_be(filled("{f} × {f} + {f} × {f}", a, x, b, y), g.get_str(), sum.get_str()),
               {{"x and y are swapped", [&] { return a * y + b * x == g; }},
                {"both signs are wrong", [&] { return sum == -g; }},
                {"the sign of x is wrong", [&] { return b * y - a * x == g; }},
                {"the sign of y is wrong", [&] { return a * x - b * y == g; }}});
}

Verdict check_system(const Integers& operands, const Arguments& arguments) {
  const std::optional<Congruence> solution = chinese_remainder(congruences<Congruence>(operands));
  auto given = parse_answer(arguments, [](const Source& source) {
    if (yes_or_no(source.text) == false) return std::map<std::string, mpz_class>();
    return parse_fields(source, {{"x"}, {"x", "m"}});
  });
  if (!solution) return given.empty() ? Verdict() : wrong("there is no solution");
  if (given.empty()) return wrong(filled("there is a solution, {}", solution->residue));
  Verdict verdict = check_residue(given["x"], solution->residue, solution->modulus);
  if (!verdict.difference.empty() || !given.contains("m") || given["m"] == solution->modulus) {
    return verdict;
  }
  mpz_class product = 1;
  for (std::size_t k = 1; k < operands.size(); k += 2) product *= operands[k];
  return wrong(should_be("the modulus", solution->modulus.get_str(), given["m"].get_str()),
               {{"the moduli share a factor, so it is their least common multiple",
                 [&] { return given["m"] == product; }}});
}

Verdict check_arithmetic(std::string_view command, const Integers& operands,
                         const Arguments& arguments) {
  const mpz_class &a = operands[0], &b = operands[1], &m = operands.back();
  if (command == "bezout") return check_bezout(a, b, arguments);
  if (command == "crt") return check_system(operands, arguments);
  const mpz_class given = integer_answer(arguments);
  if (command == "gcd") return check_gcd(given, operands);
  if (command == "powmod") return check_power(given, a, b, m);
  if (command == "add") return check_residue(given, add_mod(a, b, m), m);
  if (command == "mul") return check_residue(given, multiply_mod(a, b, m), m);
  if (command == "sub") {
    return check_residue(given, subtract_mod(a, b, m), m,
                         {{"this is B - A", [&] { return subtract_mod(b, a, m); }}});
  }
  if (command == "div") {
    return check_residue(
        given, divide_mod(a, b, m), m,
        {{"A is multiplied by B, not by its inverse", [&] { return multiply_mod(a, b, m); }},
         {"this is B divided by A", [&] { return divide_mod(b, a, m); }}});
  }
  return check_residue(
      given, inverse_mod(a, m), m,
      {{"the sign of the Bézout coefficient is dropped", [&] { return inverse_mod(-a, m); }},
       {"this is the other Bézout coefficient, that of the modulus",
        [&] { return bezout(a, m).y; }}});
}

textbook::Steps explain_arithmetic(std::string_view command, const Integers& operands) {
  using textbook::Operation;
  const std::map<std::string_view, Operation> operations{{"add", Operation::add},
                                                         {"sub", Operation::subtract},
                                                         {"mul", Operation::multiply},
                                                         {"div", Operation::divide}};
  const mpz_class &a = operands[0], &b = operands[1], &m = operands.back();
  textbook::Steps steps;
  if (command == "gcd") textbook::gcd(operands, steps);
  if (command == "bezout") textbook::bezout(a, b, steps);
  if (command == "inverse") textbook::inverse(a, m, steps);
  if (command == "powmod") textbook::power(a, b, m, steps);
  if (command == "crt") chinese_remainder(congruences<textbook::Congruence>(operands), steps);
  if (operations.contains(command)) modular(operations.at(command), a, b, m, steps);
  return steps;
}

Verdict check_key(const RsaKey& key, const Arguments& arguments) {
  auto given = parse_answer(arguments, [](const Source& source) {
    return parse_fields(source, {{"d"}, {"n", "phi", "e", "d"}});
  });
  const mpz_class phi = (key.p - 1) * (key.q - 1), lambda = lcm(key.p - 1, key.q - 1);
  for (const auto& [name, value] : {std::pair{"n", &key.n}, {"phi", &phi}, {"e", &key.e}}) {
    if (!given.contains(name) || given[name] == *value) continue;
    return wrong(should_be(name, value->get_str(), given[name].get_str()));
  }
  // Exactly these undo the encryption of every message.
  const mpz_class& d = given["d"];
  const bool inverts = (key.e * d - 1) % lambda == 0;
  if (inverts && d > 0) return {};
  return wrong(
      should_be("d", key.d.get_str(), d.get_str()),
      {{"the value is not reduced: add phi to make it positive", [&] { return inverts; }},
       {"e is inverted modulo n, not modulo phi", [&] { return (key.e * d - 1) % key.n == 0; }},
       {"the sign of the Bézout coefficient is dropped",
        [&] { return (key.e * d + 1) % phi == 0; }}});
}

}  // namespace

std::optional<int> exercise_arithmetic(const Integers& operands, const Arguments& arguments,
                                       Output& output) {
  const std::string command = arguments.command().substr(arguments.command().rfind(' ') + 1);
  if (arguments.has("explain"))
    write_steps(output, arguments, explain_arithmetic(command, operands));
  if (!arguments.has("check")) return std::nullopt;
  return write_verdict(output, arguments, check_arithmetic(command, operands, arguments));
}

std::optional<int> exercise_keygen(const RsaKey& key, const Arguments& arguments, Output& output) {
  if (arguments.has("explain")) {
    textbook::Steps steps;
    textbook::rsa_private_exponent(key.p, key.q, key.e, steps);
    write_steps(output, arguments, steps);
  }
  if (!arguments.has("check")) return std::nullopt;
  return write_verdict(output, arguments, check_key(key, arguments));
}

std::optional<int> exercise_cipher(const mpz_class& input, const RsaKey& key, bool encrypts,
                                   const Arguments& arguments, Output& output) {
  if (!is_exercise(arguments)) return std::nullopt;
  const mpz_class result = encrypts ? rsa_encrypt(input, key) : rsa_decrypt(input, key);
  const bool gives_text = arguments.has("text") && !encrypts;
  if (arguments.has("explain")) {
    textbook::Steps steps;
    if (arguments.has("text") && encrypts) textbook::show_bytes(input, steps);
    if (encrypts) textbook::rsa_encrypt(input, key.e, key.n, steps);
    if (!encrypts) textbook::rsa_decrypt(input, key.d, key.n, steps);
    if (gives_text) textbook::show_bytes(result, steps);
    write_steps(output, arguments, steps,
                gives_text ? AnswerHolds::users_text : AnswerHolds::numbers);
  }
  if (!arguments.has("check")) return std::nullopt;
  if (gives_text) {
    const std::string given = *arguments.value("check");
    const std::string text = bytes_of(result);
    return write_verdict(
        output, arguments,
        text == given ? Verdict() : wrong(should_be("the text", quote(text), quote(given))));
  }
  // The slips of a power would raise to a secret exponent without guarding it.
  const mpz_class given = integer_answer(arguments);
  return write_verdict(output, arguments,
                       arguments.has("key")
                           ? check_residue(given, result, key.n)
                           : check_power(given, input, encrypts ? key.e : key.d, key.n));
}

void refuse_exercise(const Arguments& arguments, const std::string& what) {
  if (!is_exercise(arguments)) return;
  throw Error(what + " has no steps or answer to check; try rsa keygen -p P -q Q");
}

}  // namespace fftcore::app
