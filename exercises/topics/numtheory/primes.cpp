// Exercises on primes.

#include <algorithm>
#include <random>

#include "methods/limits.hpp"
#include "methods/numtheory.hpp"
#include "numbers/numbers.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "topics/numtheory/forms.hpp"
#include "topics/numtheory/problem.hpp"

namespace fftcore::exercises {
namespace {

/// One answer for each number, without the `N:` that the program itself prints.
std::vector<std::string_view> answers_for(const IntegerList& numbers, std::string_view text,
                                          std::string_view separators, const Context& context) {
  std::vector<std::string_view> answers = split_answer(text, separators);
  if (answers.size() != numbers.size()) {
    throw Error(filled("--check: expected as many answers as numbers ({}), separated by semicolons",
                       numbers.size()));
  }
  for (std::size_t k = 0; k < answers.size(); ++k) {
    const std::string_view sign = answers[k].find(" is ") != std::string_view::npos ? " is "
                                  : answers[k].find('=') != std::string_view::npos  ? "="
                                                                                    : ":";
    const std::size_t at = answers[k].find(sign);
    if (at == std::string_view::npos) continue;
    const std::string_view left = trim(answers[k].substr(0, at));
    const std::string_view right = trim(answers[k].substr(at + sign.size()));
    const auto is_the_number = [&](std::string_view side) {
      return side == "n" || side == "N" ||
             parse_answer_integer(value_source(std::string(side), context, "--check")) ==
                 numbers[k];
    };
    const bool is_reversed = sign == "=" && right.find_first_not_of("0123456789,") == right.npos &&
                             is_the_number(right) && left != "n" && left != "N";
    if (!is_reversed && !is_the_number(left)) {
      throw Error(filled("--check: answer {} is not about {}", k + 1, numbers[k]));
    }
    answers[k] = is_reversed ? left : right;
  }
  return answers;
}

Primality parse_claim(std::string_view text) {
  take(text, "a ");
  if (text == "not a prime") return Primality::below_two;
  if (const std::optional<bool> yes = yes_or_no(text)) {
    return *yes ? Primality::probable_prime : Primality::below_two;
  }
  for (const auto& [verdict, name] : names_of(Primality{})) {
    if (equals_without_case(text, name)) return verdict;
  }
  throw Error("--check: " + quote(text) + " is not prime, probable prime, composite or not prime");
}

Verdict check_claim(const mpz_class& n, Primality claim, const PrimalityOptions& options) {
  const PrimalityResult result = test_primality(n, options);
  const auto is_prime = [&] { return static_cast<bool>(test_primality(n)); };
  const bool claims_pass = claim >= Primality::probable_prime;
  if (claims_pass == static_cast<bool>(result) && (claim != Primality::composite || n > 1) &&
      (claim != Primality::prime || is_prime())) {
    return {};
  }
  return wrong(
      should_be(filled("the verdict on {}", n), name_of(result.verdict), name_of(claim)),
      {{"passing the test does not prove a number prime", [&] { return result && claims_pass; }},
       {"it is composite, but this test does not find that out",
        [&] { return result && !is_prime(); }},
       {"it passes the Fermat test for base 2, which does not prove it prime", [&] {
          return claims_pass && options.test == PrimalityTest::automatic &&
                 test_primality(n, {PrimalityTest::fermat, {2}});
        }}});
}

/// The verdict on words about a named test, like `witness` or `not a pseudoprime`, if they are
/// such.
std::optional<Verdict> check_test_claim(const mpz_class& n, std::string_view text,
                                        const PrimalityOptions& options) {
  if (affirms(text, {})) return std::nullopt;
  const std::optional<bool> witness = affirms(text, {"witness", "fails"});
  const std::optional<bool> passes = affirms(text, {"passes"});
  const std::optional<bool> liar = affirms(
      text, {"liar", "strong liar", "pseudoprime", "strong pseudoprime", "euler pseudoprime"});
  if (!witness && !passes && !liar) return std::nullopt;
  if (options.bases.empty())
    throw Error("--check: " + quote(text) + " is about a base; give --algorithm and --base");
  const bool does_pass = static_cast<bool>(test_primality(n, options));
  const bool is_pseudoprime = does_pass && !test_primality(n);
  if (liar ? *liar == is_pseudoprime : passes ? *passes == does_pass : *witness != does_pass)
    return Verdict();
  return wrong(
      !does_pass       ? filled("{} fails the test, so it has a witness and is no pseudoprime", n)
      : is_pseudoprime ? filled("{} is composite and passes the test, so it is a pseudoprime and "
                                "no base is a witness",
                                n)
                       : filled("{} is prime, so it has no witness and is no pseudoprime", n));
}

/// Of `7 is a witness`, the words about the base.
std::string_view without_base(std::string_view text, const PrimalityOptions& options) {
  std::string_view rest = text;
  const bool names_base =
      options.bases.size() == 1 && take(rest, options.bases[0].get_str() + " is ");
  return names_base && affirms(rest, {"witness", "liar", "strong liar"}) ? rest : text;
}

/// Of `p = 19, q = 73`, the values as a list. Any other text stays.
std::string without_factor_labels(const Source& answer) {
  const std::vector<Statement> statements = statements_of(answer);
  std::string values;
  for (const Statement& statement : statements) {
    if (statements.size() < 2 || statement.label.empty() || statement.name() == "n" ||
        statement.values.size() > 1) {
      return std::string(answer.text);
    }
    textbook::append(values, ", ", statement.values[0]);
  }
  return values;
}

void explain_primality(const mpz_class& n, const PrimalityOptions& options,
                       textbook::Steps& steps) {
  using textbook::PrimeTest;
  if (options.test == PrimalityTest::automatic) {
    if (textbook::passes_small_bases(n, steps) && !test_primality(n, options)) {
      steps.say("Yet it is composite: it fails the stronger test that gives the answer.");
    }
    return;
  }
  PrimeTest test = PrimeTest::miller_rabin;
  if (options.test == PrimalityTest::fermat) test = PrimeTest::fermat;
  if (options.test == PrimalityTest::solovay_strassen) test = PrimeTest::solovay_strassen;
  passes(test, n, options.bases, steps);
}

/// It takes no factoring, so it is quick whatever the number.
Verdict check_factors(const mpz_class& n, const std::vector<PrimePower>& powers) {
  if (n < 0) throw Error(n.get_str() + " is negative; factor it without its sign");
  if (n < 2) return powers.empty() ? Verdict() : wrong(filled("{} has no prime factors", n));
  mpz_class rest = n, reach = 1;
  for (const auto& [base, exponent] : powers) {
    if (base < 2 || exponent < 0)
      return wrong(filled("{f}^{f} is no power of a prime", base, exponent));
    for (mpz_class k = 0; k < exponent; ++k, rest /= base) {
      if (n % base != 0) return wrong(filled("{} does not divide {}", base, n));
      if (rest % base != 0) return wrong(filled("{} does not divide {} that often", base, n));
    }
    if (exponent == 0) continue;
    if (!test_primality(base)) return wrong(filled("{} is not prime", base));
    reach *= base;
  }
  if (rest == 1) return {};
  return wrong(should_be("the product of the factors", n.get_str(), mpz_class(n / rest).get_str()),
               {{"a repeated prime is listed only once", [&] {
                   const mpz_class bits = mpz_sizeinbase(n.get_mpz_t(), 2);
                   return reach * rest == n && power_mod(reach, bits, rest) == 0;
                 }}});
}

}  // namespace

void warn_of_idle_bases(const mpz_class& n, std::vector<mpz_class>& bases, const Context& context) {
  if (n < 5) return;
  std::erase_if(bases, [&](const mpz_class& base) {
    const mpz_class residue = add_mod(base, 1, n) - 1;
    if (residue > 1) return false;
    context.warn(
        {},
        filled("the base {} is {} modulo {}, so passing it proves nothing; take one from 2 to {}",
               base, residue, n, mpz_class(n - 2)));
    return true;
  });
}

void draw_bases(PrimalityProblem& problem) {
  auto& [numbers, options] = problem;
  if (options.test == PrimalityTest::automatic || !options.bases.empty()) return;
  textbook::limits::bases.require(options.rounds);
  if (numbers.size() > 1)
    throw Error("--explain draws bases for one number; give them with --base");
  gmp_randclass random(gmp_randinit_default);
  random.seed(options.seed.value_or(std::random_device()()));
  const mpz_class choices = std::max<mpz_class>(1, numbers[0] - 3);
  while (options.bases.size() < options.rounds) {
    options.bases.emplace_back(2 + random.get_z_range(choices));
  }
}

Steps explain(const PrimalityProblem& problem, const Context& /*context*/) {
  Steps steps;
  for (std::size_t k = 0; k < problem.numbers.size(); ++k)
    explain_primality(problem.numbers[k], problem.options, steps);
  return steps;
}

Verdict check(const PrimalityProblem& problem, const Operand& answer, const Context& context) {
  const IntegerList& numbers = problem.numbers;
  const PrimalityOptions& options = problem.options;
  return parse_answer(answer, [&](const Source& source) {
    const std::vector<std::string_view> claims = answers_for(
        numbers, without_base(source.text, options), numbers.size() > 1 ? "\n;," : "\n;", context);
    if (!options.bases.empty() && affirms(claims[0], {})) {
      context.warn(
          {},
          "--check: yes says that the number passes the test; of the base, answer witness or liar");
    }
    // Every claim is read, so that a faulty one is refused even after a wrong one.
    Verdict first;
    for (std::size_t k = 0; k < claims.size(); ++k) {
      std::optional<Verdict> verdict = check_test_claim(numbers[k], claims[k], options);
      if (!verdict) verdict = check_claim(numbers[k], parse_claim(claims[k]), options);
      if (first.is_correct()) first = std::move(*verdict);
    }
    return first;
  });
}

Steps explain(const FactorProblem& problem, const Context& /*context*/) {
  Steps steps;
  for (std::size_t k = 0; k < problem.numbers.size(); ++k) {
    if (problem.method == FactorMethod::rho) {
      textbook::factor_by_rho(problem.numbers[k], problem.walk, steps);
    } else {
      textbook::factor(problem.numbers[k], steps);
    }
  }
  return steps;
}

Verdict check(const FactorProblem& problem, const Operand& answer, const Context& context) {
  const IntegerList& numbers = problem.numbers;
  const auto lists = parse_answer(answer, [&](const Source& source) {
    // A single number's factors may stand one to a line.
    std::string text =
        numbers.size() == 1 ? without_factor_labels(source) : std::string(source.text);
    if (numbers.size() == 1) std::ranges::replace_if(text, is_space, ' ');
    std::vector<std::vector<PrimePower>> parsed;
    for (const std::string_view one : answers_for(numbers, text, "\r\n;", context)) {
      parsed.push_back(parse_powers(value_source(std::string(one), context, "--check")));
    }
    return parsed;
  });
  Verdict verdict;
  for (std::size_t k = 0; k < lists.size() && verdict.difference.empty(); ++k) {
    verdict = check_factors(numbers[k], lists[k]);
  }
  return verdict;
}

Steps explain(const CarmichaelProblem& problem, const Context& /*context*/) {
  Steps steps;
  textbook::is_carmichael(problem.n, steps);
  return steps;
}

Verdict check(const CarmichaelProblem& problem, const Operand& answer, const Context& /*context*/) {
  const mpz_class& n = problem.n;
  const bool given = parse_answer(answer, [](const Source& source) {
    if (const std::optional<bool> yes = yes_or_no(source.text)) return *yes;
    throw Error("--check: expected yes or no");
  });
  if (given == is_carmichael(n)) return {};
  return wrong(should_be("the answer", given ? "no" : "yes", given ? "yes" : "no"),
               {{"it is prime, and a Carmichael number is composite",
                 [&] { return given && test_primality(n); }},
                {"it passes the Fermat test for base 2, but not for every coprime base", [&] {
                   return given && test_primality(n, {PrimalityTest::fermat, {2}});
                 }}});
}

Steps explain(const RandomPrimeProblem& problem, const Context& /*context*/) {
  Steps steps;
  steps.say("Draw random numbers of {} bits until one passes. That one was ${}$.",
            mpz_sizeinbase(problem.found.get_mpz_t(), 2), problem.found);
  textbook::passes_small_bases(problem.found, steps);
  return steps;
}

Verdict check(const RandomPrimeProblem& problem, const Operand& answer,
              const Context& /*context*/) {
  const std::size_t bits = mpz_sizeinbase(problem.found.get_mpz_t(), 2);
  return judge_integer(answer, {}, [&](const mpz_class& given) {
    const std::size_t length = mpz_sizeinbase(given.get_mpz_t(), 2);
    if (length == bits) return check_claim(given, Primality::prime, {});
    return wrong(should_be("the number of bits", std::to_string(bits), std::to_string(length)));
  });
}

}  // namespace fftcore::exercises
