// Testing, factoring and finding primes.

#include <algorithm>
#include <utility>

#include <fftcore/numtheory.hpp>

#include "common/error.hpp"
#include "common/numbers.hpp"
#include "common/terminal.hpp"
#include "numtheory/candidates.hpp"
#include "numtheory/commands.hpp"
#include "numtheory/exercise.hpp"
#include "numtheory/record.hpp"

namespace fftcore::app {
namespace {

/// Lines of text, or the elements of one JSON array.
class Answers {
 public:
  Answers(const Arguments& arguments, Output& output)
      : output_(output), json_(wants_json(arguments)) {}

  void write_verdict(const mpz_class& n, const PrimalityResult& result) {
    const std::string_view verdict = verdict_word(result.verdict);
    if (!json_) {
      output_ << n << ": " << verdict << '\n';
      return;
    }
    open_object(n);
    output_ << R"(,"verdict":")" << verdict << '"';
    if (result.witness) output_ << R"(,"witness":")" << *result.witness << '"';
    output_ << '}';
  }

  template <class Integer>
  void write_factors(const mpz_class& n, const std::vector<Integer>& primes) {
    if (!json_) {
      output_ << n << ':';
      for (const Integer& prime : primes) output_ << ' ' << prime;
      output_ << '\n';
      return;
    }
    open_object(n);
    output_ << R"(,"factors":[)";
    for (std::size_t i = 0; i < primes.size(); ++i) {
      output_ << (i == 0 ? "\"" : ",\"") << primes[i] << '"';
    }
    output_ << "]}";
  }

  void finish() {
    if (json_) output_ << (started_ ? "]\n" : "[]\n");
  }

 private:
  void open_object(const mpz_class& n) {
    output_ << (std::exchange(started_, true) ? ",\n" : "[") << R"({"n":")" << n << '"';
  }

  Output& output_;
  bool json_;
  bool started_ = false;
};

/// Calls `answer` on each number, which is read now unless `held`. Answers show before any wait,
/// for input or on a long number.
template <class Answer>
void answer_each(const Arguments& arguments, const std::optional<IntegerList>& held, Output& output,
                 Answer&& answer) {
  mpz_class n;
  const auto visit = [&](const IntegerList& batch) {
    for (std::size_t i = 0; i < batch.size(); ++i) {
      if (!batch.is_word(i)) require_powers_feasible(batch[i], "a number");
    }
    Progress progress(arguments.command(), batch.size() > 1 ? batch.size() : 0);
    for (std::size_t i = 0; i < batch.size(); ++i, progress.advance()) {
      mpz_set(n.get_mpz_t(), batch.view(i).get_mpz_t());
      if (mpz_size(n.get_mpz_t()) > 1) output.flush();
      answer(n);
    }
    output.flush();
  };
  held ? visit(*held) : for_each_batch(arguments, visit);
}

const std::vector<std::string_view>& test_names() {
  // In the order of PrimalityTest.
  static const std::vector<std::string_view> names{"auto", "fermat", "solovay-strassen",
                                                   "miller-rabin"};
  return names;
}

PrimalityOptions primality_options(const Arguments& arguments) {
  arguments.forbid_together("base", "rounds");
  PrimalityOptions options;
  options.test = static_cast<PrimalityTest>(std::ranges::find(test_names(), arguments.algorithm()) -
                                            test_names().begin());
  const bool named = options.test != PrimalityTest::automatic;
  if (arguments.has("base") && !named) {
    throw Error("--base needs --algorithm fermat, solovay-strassen or miller-rabin");
  }
  for (const std::string& base : arguments.values("base")) {
    options.bases.push_back(parse_integer(base, "--base"));
    if (options.bases.back() == 0) throw Error("--base: 0 tests nothing; try 2");
  }
  options.rounds = static_cast<unsigned>(
      arguments.unsigned_value("rounds", named ? 1 : 0, 1'000'000).value_or(options.rounds));
  options.seed = arguments.unsigned_value("seed");
  return options;
}

int run_isprime(const Arguments& arguments, Output& output) {
  PrimalityOptions options = primality_options(arguments);
  const std::optional<IntegerList> held = exercise_numbers(arguments);
  if (const auto status = exercise_isprime(held, options, arguments, output)) return *status;
  if (options.test == PrimalityTest::automatic) {
    record_stat("algorithm", "baillie-psw, with miller-rabin above 2^64");
  }
  Answers answers(arguments, output);
  int status = 0;
  answer_each(arguments, held, output, [&](const mpz_class& n) {
    const PrimalityResult result = test_primality(n, options);
    if (!result) status = 1;
    answers.write_verdict(n, result);
  });
  answers.finish();
  return status;
}

FactorOptions factor_options(const Arguments& arguments) {
  if (!arguments.has("timeout")) return {};
  const mpq_class seconds = parse_rational(*arguments.value("timeout"), "--timeout");
  if (seconds <= 0) throw Error("--timeout must be above 0 seconds");
  return {std::chrono::duration<double>(std::min(seconds, mpq_class(1e12)).get_d())};
}

std::string describe_unfinished(const mpz_class& n, const Factorization& found) {
  std::string text = n.get_str() + ": out of time";
  for (const auto& [label, list] : {std::pair{"; primes found:", &found.primes},
                                    {"; still composite:", &found.composites},
                                    {"; not yet tested:", &found.untested}}) {
    if (!list->empty()) text += label;
    for (const mpz_class& part : *list) text += ' ' + part.get_str();
  }
  return text + "; allow more with --timeout";
}

int run_factor(const Arguments& arguments, Output& output) {
  const FactorOptions options = factor_options(arguments);
  const std::optional<IntegerList> held = exercise_numbers(arguments);
  if (const auto status = exercise_factor(held, arguments, output)) return *status;
  record_stat("algorithm",
              "trial division, rho, elliptic curves and the quadratic sieve, as needed");
  Answers answers(arguments, output);
  int status = 0;
  const auto fail = [&](const std::string& message) {
    output.flush();
    report(message);
    status = 2;
  };
  answer_each(arguments, held, output, [&](const mpz_class& n) {
    if (n < 0) return fail(n.get_str() + " is negative; factor it without its sign");
    if (n.fits_ulong_p()) return answers.write_factors(n, factor(n.get_ui()));
    const Factorization found = factor(n, options);
    if (!found.complete()) return fail(describe_unfinished(n, found));
    answers.write_factors(n, found.primes);
  });
  answers.finish();
  return status;
}

int run_carmichael(const Arguments& arguments, Output& output) {
  const mpz_class n = read_operands(arguments).front();
  require_powers_feasible(n, "the number");
  if (const auto status = exercise_carmichael(n, arguments, output)) return *status;
  const Progress progress("carmichael");
  const bool yes = is_carmichael(n);
  if (wants_json(arguments)) {
    output << R"({"n":")" << n << R"(","carmichael":)" << (yes ? "true" : "false") << "}\n";
  } else {
    output << (yes ? "yes\n" : "no\n");
  }
  return yes ? 0 : 1;
}

int run_prime(const Arguments& arguments, Output& output) {
  const std::optional<std::uint64_t> bits = arguments.unsigned_value("bits", 2, 16384);
  if (!bits) throw Error("the length is missing: add --bits B");
  const Progress progress("prime");
  const mpz_class prime =
      random_prime(static_cast<unsigned>(*bits), arguments.unsigned_value("seed"));
  if (const auto status = exercise_prime(prime, arguments, output)) return *status;
  write_record(output, arguments, {{"prime", prime}});
  return 0;
}

}  // namespace

std::vector<Command> prime_commands() {
  const Option seed{.name = "seed", .value = "S", .help = "make the random choices repeatable"};
  return {
      {.name = "isprime",
       .summary = "test numbers for primality",
       .usage = {"[N...]"},
       .description =
           "Prints prime (proved, below 2^64), probable prime, composite, or not prime (below 2), "
           "and exits with 1 after either of the last two. With no number it reads standard input."
           "\n\nA named algorithm runs just that test. --format json adds the base that it failed.",
       .examples = {{"numtheory isprime 97 2^127-1", "a prime and a probable prime"},
                    {"numtheory isprime 561 --algorithm fermat --base 2", "561 fools this test"}},
       .options = with_list_options(
           {{.name = "base", .value = "A", .help = "a base of the named test", .repeatable = true},
            {.name = "rounds", .value = "K", .help = "how many random bases (default: 20)"},
            seed}),
       .algorithms = test_names(),
       .run = run_isprime},
      {.name = "factor",
       .summary = "print the prime factors of numbers",
       .usage = {"[N...]"},
       .description = "With no number it reads standard input. After a timeout it names the part "
                      "that is still composite, goes on to the next number, and exits with 2.",
       .examples = {{"numtheory factor 360", "prints 360: 2 2 2 3 3 5"},
                    {"numtheory factor 2^256+1 --timeout 10", "give up after ten seconds"}},
       .options = with_list_options(
           {{.name = "timeout", .value = "S", .help = "the most seconds to spend on one number"}}),
       .run = run_factor},
      {.name = "carmichael",
       .summary = "whether N is a Carmichael number",
       .usage = {"N"},
       .examples = {{"numtheory carmichael 561", "prints yes"}},
       .min_operands = 1,
       .max_operands = 1,
       .run = run_carmichael},
      {.name = "prime",
       .summary = "a random prime of exactly B bits",
       .usage = {"--bits B"},
       .examples = {{"numtheory prime --bits 256", "from the operating system's randomness"}},
       .options = {{.name = "bits", .value = "B", .help = "its length, from 2 to 16384"}, seed},
       .max_operands = 0,
       .run = run_prime},
  };
}

}  // namespace fftcore::app
