// Exercises on RSA.

#include <algorithm>
#include <stdexcept>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"
#include "numbers/integers.hpp"
#include "numbers/numbers.hpp"
#include "text/escape.hpp"
#include "topics/numtheory/checks.hpp"
#include "topics/numtheory/forms.hpp"
#include "topics/numtheory/problem.hpp"

namespace fftcore::exercises {
namespace {

std::string bytes_of(const mpz_class& value) {
  std::string bytes(mpz_sizeinbase(value.get_mpz_t(), 256), '\0');
  std::size_t size = 0;
  mpz_export(bytes.data(), &size, 1, 1, 0, 0, value.get_mpz_t());
  bytes.resize(size);
  return bytes;
}

bool is_utf8(std::string_view text) {
  while (const std::size_t bytes = text.empty() ? 0 : first_code_point(text).bytes) {
    text.remove_prefix(bytes);
  }
  return text.empty();
}

/// Whether the lines are long, and could be the digits of one block.
bool may_be_wrapped(const std::vector<std::string_view>& lines, const RsaKey& key) {
  std::size_t digits = 0;
  for (const std::string_view line : lines) digits += line.size();
  return lines[0].size() >= 20 && digits <= mpz_sizeinbase(key.n.get_mpz_t(), 10);
}

Verdict check_block(const CipherProblem& problem, const mpz_class& input, const mpz_class& result,
                    const mpz_class& given) {
  const RsaKey& key = problem.key;
  // The slips of a power would raise to a secret exponent without guarding it.
  if (problem.is_secret) return check_residue(given, result, key.n);
  return check_power(given, input, problem.encrypts ? key.e : key.d, key.n);
}

Verdict check_blocks(const CipherProblem& problem, const std::vector<mpz_class>& results,
                     const GivenValue& given) {
  const Comma comma = given.comma == Comma::detect ? Comma::separator : given.comma;
  const IntegerList values =
      parse_numbers(given.source, Domain::integer, {.comma = comma}).exact.numerators;
  if (values.size() != results.size()) {
    return wrong(should_be("the number of blocks", std::to_string(results.size()),
                           std::to_string(values.size())));
  }
  for (std::size_t k = 0; k < results.size(); ++k) {
    Verdict verdict = check_block(problem, problem.blocks[k], results[k], values[k]);
    if (verdict.is_correct()) continue;
    verdict.difference.insert(0, filled("in block {}, ", k + 1));
    return verdict;
  }
  return {};
}

}  // namespace

KeyProblem key_problem(const mpz_class& p, const mpz_class& q, const mpz_class& e) {
  try {
    return {rsa_key_from_primes(p, q, e)};
  } catch (const std::invalid_argument& refusal) {
    if (p == q || e < 2 || !test_primality(p) || !test_primality(q)) throw;
    return {{.n = p * q, .e = e, .p = p, .q = q}, refusal.what()};
  }
}

KeyProblem key_problem(const mpz_class& n, const mpz_class& e) {
  const Factorization found = factor(std::max<mpz_class>(n, 0));
  if (!found.complete()) throw TimedOut();
  if (found.primes.size() != 2) throw Error("n must be the product of two primes");
  KeyProblem problem = key_problem(found.primes[0], found.primes[1], e);
  problem.is_factored = true;
  return problem;
}

Steps explain(const KeyProblem& problem, const Context& /*context*/) {
  Steps steps;
  const RsaKey& key = problem.key;
  if (problem.is_factored)
    steps.say("Factoring ${}$ gives the primes ${}$ and ${}$.", key.n, key.p, key.q);
  try {
    textbook::rsa_private_exponent(key.p, key.q, key.e, steps);
  } catch (const std::domain_error&) {
    steps.say("So there is no private key.");
  }
  return steps;
}

Verdict check(const KeyProblem& problem, const Operand& answer, const Context& /*context*/) {
  const RsaKey& key = problem.key;
  auto given = parse_answer(answer, [&](const Source& source) {
    if (says_none(source.text)) return Fields();
    if (problem.absence.empty()) refuse_other_quotients(source, key.d, lcm(key.p - 1, key.q - 1));
    Fields fields = parse_fields(source, {{"d"}, {"n", "d"}, {"n", "phi", "e", "d"}});
    // Books write the private key as (n, d) or as (d, n).
    const bool is_bare_pair = fields.size() == 2 && fields.contains("n") &&
                              !statements_of(source)[0].label.starts_with('(') &&
                              statements_of(source).size() == 1;
    if (is_bare_pair && fields["d"] == key.n) swap(fields["n"], fields["d"]);
    return fields;
  });
  if (!problem.absence.empty()) return given.empty() ? Verdict() : wrong(problem.absence);
  if (given.empty()) return wrong("there is a private key");
  const mpz_class phi = (key.p - 1) * (key.q - 1), lambda = lcm(key.p - 1, key.q - 1);
  for (const auto& [name, value] : {std::pair{"n", &key.n}, {"phi", &phi}, {"e", &key.e}}) {
    if (!given.contains(name) || given[name] == *value) continue;
    return wrong(should_be(name, value->get_str(), given[name].get_str()));
  }
  if (given.contains("m") && given["m"] != phi && given["m"] != lambda) {
    return wrong(should_be("the modulus of d", phi.get_str(), given["m"].get_str()));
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

mpz_class integer_of_text(std::string_view text, const RsaKey& key) {
  if (!is_utf8(text)) throw Error("the message is not UTF-8; give it as an integer, like 0x1f");
  if (text.starts_with('\0')) throw Error("the message starts with a NUL, which would be lost");
  mpz_class value;
  mpz_import(value.get_mpz_t(), text.size(), 1, 1, 0, 0, text.data());
  if (value >= key.n && key.n > 1) {
    const std::size_t room = (mpz_sizeinbase(key.n.get_mpz_t(), 2) - 1) / 8;
    throw Error("the message of " + std::to_string(text.size()) +
                " bytes is not below n, which always has room for " + std::to_string(room));
  }
  return value;
}

std::string text_of_integer(const mpz_class& value) {
  std::string text = bytes_of(value);
  if (!is_utf8(text)) throw Error("the message is not UTF-8; check the key, or leave out --text");
  return text;
}

std::vector<mpz_class> read_blocks(const Operand& operand, const RsaKey& key) {
  return parse_operand(operand, [&](const Source& source) {
    std::vector<mpz_class> blocks;
    try {
      blocks.push_back(parse_integer(source));
    } catch (const Error&) {
      const std::vector<std::string_view> lines = split_answer(source.text, "\r\n");
      if (lines.size() < 2 || may_be_wrapped(lines, key)) throw;
      const IntegerList list = parse_expressions(source);
      if (list.size() != lines.size()) throw;
      for (std::size_t k = 0; k < list.size(); ++k) blocks.push_back(list[k]);
    }
    return blocks;
  });
}

std::vector<mpz_class> solve(const CipherProblem& problem) {
  std::vector<mpz_class> results;
  results.reserve(problem.blocks.size());
  for (const mpz_class& block : problem.blocks) {
    results.push_back((problem.encrypts ? rsa_encrypt : rsa_decrypt)(block, problem.key));
  }
  return results;
}

Steps explain(const CipherProblem& problem, const Context& /*context*/) {
  textbook::limits::operands.require(problem.blocks.size());
  const std::vector<mpz_class> results = solve(problem);
  const RsaKey& key = problem.key;
  Steps steps;
  if (problem.derives_key && problem.encrypts)
    steps.show("n = p q = {} × {} = {}", key.p, key.q, key.n);
  if (problem.derives_key && !problem.encrypts)
    textbook::rsa_private_exponent(key.p, key.q, key.e, steps);
  for (std::size_t k = 0; k < results.size(); ++k) {
    const mpz_class& block = problem.blocks[k];
    if (problem.is_text && problem.encrypts) textbook::show_bytes(block, steps);
    if (problem.encrypts) textbook::rsa_encrypt(block, key.e, key.n, steps);
    if (!problem.encrypts) textbook::rsa_decrypt(block, key.d, key.n, steps);
    if (problem.gives_text()) textbook::show_bytes(results[k], steps);
  }
  return steps;
}

Verdict check(const CipherProblem& problem, const Operand& answer, const Context& /*context*/) {
  const std::vector<mpz_class> results = solve(problem);
  if (problem.gives_text()) {
    // The blocks may stand a line each, as they are printed, or run together.
    std::string text, lines;
    for (const mpz_class& result : results) {
      text += bytes_of(result);
      lines += (&result == results.data() ? "" : "\n") + bytes_of(result);
    }
    return parse_operand(answer, [&](const Source& given) {
      if (given.text == text || given.text == lines) return Verdict();
      return wrong(should_be("the text", quote(text), quote(given.text)));
    });
  }
  if (results.size() > 1) {
    return judge_answer(answer, {problem.key.n, true}, [&](const GivenValue& given) {
      return check_blocks(problem, results, given);
    });
  }
  return judge_integer(answer, problem.key.n, [&](const mpz_class& given) {
    return check_block(problem, problem.blocks[0], results[0], given);
  });
}

}  // namespace fftcore::exercises
