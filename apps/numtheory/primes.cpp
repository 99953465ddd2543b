// Testing, factoring and finding primes.

#include <algorithm>
#include <utility>

#include "frame/failure.hpp"
#include "methods/limits.hpp"
#include "numtheory/commands.hpp"

namespace fftcore::app {
namespace {

/// Lines of text, or the elements of one JSON array.
class Answers {
 public:
  Answers(const Arguments& arguments, Output& output) : output_(output) {
    if (arguments.wants_json()) json_.emplace(output);
  }

  void write_verdict(const mpz_class& n, const PrimalityResult& result) {
    if (!json_) {
      output_ << n << ": " << name_of(result.verdict) << '\n';
      return;
    }
    array().open_object().member("n", n).member("verdict", name_of(result.verdict));
    if (result.witness) json_->member("witness", *result.witness);
    json_->close();
  }

  template <class Integer>
  void write_factors(const mpz_class& n, const std::vector<Integer>& primes) {
    if (!json_) {
      output_ << n << ':';
      for (const Integer& prime : primes) output_ << ' ' << prime;
      output_ << '\n';
      return;
    }
    array().open_object().member("n", n).key("factors").open_array();
    for (const Integer& prime : primes) json_->exact(prime);
    json_->close().close();
  }

  void finish() {
    if (json_) array().finish();
  }

 private:
  /// It opens only now, so that input which is refused leaves no bracket behind.
  JsonWriter& array() { return std::exchange(started_, true) ? *json_ : json_->open_array(true); }

  Output& output_;
  std::optional<JsonWriter> json_;
  bool started_ = false;
};

/// All the numbers if this is an exercise, and else none: they are then answered as they come.
IntegerList exercise_numbers(const Arguments& arguments) {
  IntegerList all;
  if (!is_exercise(arguments)) return all;
  for_each_batch(arguments, [&](const IntegerList& batch) {
    for (std::size_t k = 0; k < batch.size(); ++k) {
      require_powers_feasible(batch[k], "a number");
      all.push_back(batch[k]);
    }
    if (arguments.has("explain")) textbook::limits::operands.require(all.size());
  });
  if (all.empty()) throw Error("there is no number");
  return all;
}

/// Calls `answer` on each number, which is read now unless `held`. Answers show before any wait,
/// for input or on a long number.
template <class Answer>
void answer_each(const Arguments& arguments, const IntegerList& held, Output& output,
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
  held.empty() ? for_each_batch(arguments, visit) : visit(held);
}

template <class Problem>
std::optional<int> timed_exercise(const Problem& problem, const Arguments& arguments,
                                  Output& output) {
  std::optional<int> status;
  within_limits(timeout_of(arguments), [&] { status = run_exercise(problem, arguments, output); });
  return status;
}

PrimalityOptions primality_options(const Arguments& arguments) {
  arguments.forbid_together("base", "rounds");
  PrimalityOptions options;
  options.test = arguments.choice("algorithm", PrimalityTest::automatic);
  const bool is_named = options.test != PrimalityTest::automatic;
  if (arguments.has("base") && !is_named) {
    throw Error("--base needs --algorithm fermat, solovay-strassen or miller-rabin");
  }
  for (const std::string& base : arguments.values("base")) {
    options.bases.push_back(parse_integer(base, "--base", process_context()));
    if (options.bases.back() == 0) throw Error("--base: 0 tests nothing; try 2");
  }
  options.rounds = static_cast<unsigned>(
      arguments.unsigned_value("rounds", is_named ? 1 : 0, 1'000'000).value_or(options.rounds));
  options.seed = arguments.unsigned_value("seed");
  return options;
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

int run_isprime(const Arguments& arguments, Output& output) {
  const PrimalityOptions asked = primality_options(arguments);
  PrimalityProblem problem{exercise_numbers(arguments), asked};
  std::vector<mpz_class> unwarned = asked.bases;
  for (std::size_t k = 0; k < problem.numbers.size(); ++k) {
    warn_of_idle_bases(problem.numbers[k], unwarned, process_context());
  }
  if (arguments.has("explain")) draw_bases(problem);
  const auto timeout = timeout_of(arguments);
  if (const auto status = timed_exercise(problem, arguments, output)) return *status;
  if (asked.test == PrimalityTest::automatic)
    record_algorithm("baillie-psw, with miller-rabin above 2^64");
  Answers answers(arguments, output);
  int status = 0;
  answer_each(arguments, problem.numbers, output, [&](const mpz_class& n) {
    if (!unwarned.empty()) warn_of_idle_bases(n, unwarned, process_context());
    PrimalityResult result;
    const auto test = [&] { result = test_primality(n, problem.options); };
    try {
      timeout ? with_timeout(*timeout, test) : test();
    } catch (const TimedOut&) {
      status = 2;
      return report(describe_unfinished(n, {}));
    }
    if (!result) status = std::max(status, 1);
    answers.write_verdict(n, result);
  });
  answers.finish();
  return status;
}

textbook::RhoWalk rho_walk(const Arguments& arguments) {
  for (const std::string option : {"start", "constant", "cycle"}) {
    if (arguments.has(option) && (arguments.algorithm() != "rho" || !arguments.has("explain"))) {
      throw Error("--" + option + " sets the walk that is shown; add --algorithm rho --explain");
    }
  }
  const textbook::RhoWalk usual;
  return {integer_option(arguments, "start").value_or(usual.start),
          integer_option(arguments, "constant").value_or(usual.constant),
          arguments.choice("cycle") == "brent"};
}

int run_factor(const Arguments& arguments, Output& output) {
  const FactorOptions options = {.timeout = timeout_of(arguments),
                                 .method = arguments.choice("algorithm", FactorMethod::automatic)};
  const bool is_automatic = options.method == FactorMethod::automatic;
  const FactorProblem problem{exercise_numbers(arguments), options.method, rho_walk(arguments)};
  if (const auto status = timed_exercise(problem, arguments, output)) return *status;
  if (is_automatic)
    record_algorithm("trial division, rho, elliptic curves and the quadratic sieve, as needed");
  Answers answers(arguments, output);
  int status = 0;
  const auto fail = [&](const std::string& message) {
    output.flush();
    report(message);
    status = 2;
  };
  answer_each(arguments, problem.numbers, output, [&](const mpz_class& n) {
    if (n < 0) return fail(n.get_str() + " is negative; factor it without its sign");
    if (is_automatic && n.fits_ulong_p()) return answers.write_factors(n, factor(n.get_ui()));
    const Factorization found = factor(n, options);
    if (!found.complete()) return fail(describe_unfinished(n, found));
    answers.write_factors(n, found.primes);
  });
  answers.finish();
  return status;
}

int run_carmichael(const Arguments& arguments, Output& output) {
  const mpz_class n = read_integer(operands_of(arguments).front());
  require_powers_feasible(n, "the number");
  if (const auto status = run_exercise(CarmichaelProblem{n}, arguments, output)) return *status;
  const Progress progress("carmichael");
  const bool yes = is_carmichael(n);
  if (arguments.wants_json()) {
    JsonWriter(output).open_object().member("n", n).member("carmichael", yes).finish();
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
  if (const auto status = run_exercise(RandomPrimeProblem{prime}, arguments, output))
    return *status;
  write_record(output, arguments, {{"prime", prime}});
  return 0;
}

}  // namespace

std::vector<Command> prime_commands() {
  const Option seed{.name = "seed", .value = "S", .help = "make the random choices repeatable"};
  const Option timeout{
      .name = "timeout", .value = "S", .help = "the most seconds to spend on one number"};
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
            seed,
            timeout}),
       .algorithms = all_names<PrimalityTest>(),
       .run = limited<run_isprime, false>},
      {.name = "factor",
       .summary = "print the prime factors of numbers",
       .usage = {"[N...]"},
       .description = "With no number it reads standard input. After a timeout it names the part "
                      "that is still composite, goes on to the next number, and exits with 2.",
       .examples = {{"numtheory factor 360", "prints 360: 2 2 2 3 3 5"},
                    {"numtheory factor 2^256+1 --timeout 10", "give up after ten seconds"},
                    {"numtheory factor 8051 --algorithm rho --explain",
                     "the table of Pollard's rho"}},
       .options = with_list_options(
           {timeout,
            {.name = "start", .value = "X", .help = "where the steps of rho start (default: 2)"},
            {.name = "constant", .value = "C", .help = "they go from x to x^2 + C (default: 1)"},
            {.name = "cycle",
             .value = "NAME",
             .help = "how they find the cycle",
             .choices = {"floyd", "brent"}}}),
       .algorithms = all_names<FactorMethod>(),
       .run = limited<run_factor, false>},
      {.name = "carmichael",
       .summary = "whether N is a Carmichael number",
       .usage = {"N"},
       .examples = {{"numtheory carmichael 561", "prints yes"}},
       .options = {timeout_option},
       .min_operands = 1,
       .max_operands = 1,
       .run = limited<run_carmichael>},
      {.name = "prime",
       .summary = "a random prime of exactly B bits",
       .usage = {"--bits B"},
       .examples = {{"numtheory prime --bits 256", "from the operating system's randomness"}},
       .options = {{.name = "bits", .value = "B", .help = "its length, from 2 to 16384"},
                   seed,
                   timeout_option},
       .max_operands = 0,
       .run = limited<run_prime>},
  };
}

}  // namespace fftcore::app
