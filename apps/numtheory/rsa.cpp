// Textbook RSA.

#include <algorithm>
#include <iterator>

#include "numtheory/commands.hpp"
#include "numtheory/key_file.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

constexpr std::string_view unpadded_warning =
    "This is RSA without padding: it is for learning and checking, not for protecting data.";

/// The value of a one-letter option, or 0.
mpz_class key_option(const Arguments& arguments, const std::string& letter) {
  mpz_class value = integer_option(arguments, letter).value_or(0);
  require_powers_feasible(value, letter);
  return value;
}

/// Refuses one prime alone, and an n that is not their product.
bool has_both_primes(const Arguments& arguments) {
  if (!arguments.has("p") && !arguments.has("q")) return false;
  if (!arguments.has("p") || !arguments.has("q")) throw Error("give both -p P and -q Q");
  if (arguments.has("n") &&
      key_option(arguments, "n") != key_option(arguments, "p") * key_option(arguments, "q")) {
    throw Error("-n is not the product of -p and -q");
  }
  return true;
}

void write_pem(Output& output, const Arguments& arguments, const RsaKey& key,
               const std::string& pem) {
  if (!arguments.wants_json()) {
    output << pem;
    return;
  }
  JsonWriter(output)
      .open_object()
      .member("n", key.n)
      .member("e", key.e)
      .member("pem", pem)
      .finish();
}

void refuse_exercise(const Arguments& arguments, const std::string& what) {
  if (!is_exercise(arguments)) return;
  throw Error(what + " has no steps or answer to check; try rsa keygen -p P -q Q");
}

int generate_key(const Arguments& arguments, Output& output) {
  refuse_exercise(arguments, "a random key");
  for (const char* letter : {"p", "q", "n", "e"}) arguments.forbid_together("bits", letter);
  const auto bits = static_cast<unsigned>(*arguments.unsigned_value("bits", 512, 16384));
  if (!arguments.has("output")) {
    throw Error("a private key needs a place: add -o KEY.pem, or -o - to print it");
  }
  output.set_mode(0600);
  if (!arguments.has("force")) output.forbid_overwrite("add --force to replace it");
  const Progress progress("keygen");
  const RsaKey key = generate_rsa_key(bits);
  write_pem(output, arguments, key, private_pem(key));
  return 0;
}

int derive_key(const Arguments& arguments, Output& output) {
  const bool has_primes = has_both_primes(arguments);
  if (!has_primes && !arguments.has("n")) {
    throw Error("give --bits B for a random key, or both -p P and -q Q");
  }
  output.set_mode(0600);
  if (!arguments.has("force")) output.forbid_overwrite("add --force to replace it");
  const Progress progress("keygen");
  const mpz_class e = arguments.has("e") ? key_option(arguments, "e") : 65537;
  const KeyProblem problem =
      has_primes ? key_problem(key_option(arguments, "p"), key_option(arguments, "q"), e)
                 : key_problem(key_option(arguments, "n"), e);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  if (!problem.absence.empty()) refuse_after_steps(output, arguments, "d", problem.absence);
  const RsaKey& key = problem.key;
  const std::vector<Field> fields{
      {"n", key.n}, {"phi", (key.p - 1) * (key.q - 1)}, {"e", key.e}, {"d", key.d}};
  if (arguments.wants_json()) {
    write_record(output, arguments, fields);
  } else {
    for (const auto& [name, value] : fields) output << name << " = " << value << '\n';
  }
  return 0;
}

int run_keygen(const Arguments& arguments, Output& output) {
  return (arguments.has("bits") ? generate_key : derive_key)(arguments, output);
}

int run_public(const Arguments& arguments, Output& output) {
  refuse_exercise(arguments, "a key file");
  const KeyFile file = parse_key_file(read_file(arguments.operands()[0]));
  write_pem(output, arguments, file.key, file.public_pem);
  return 0;
}

/// From -p and -q, with -e or -d.
RsaKey key_of_primes(const Arguments& arguments) {
  const mpz_class p = key_option(arguments, "p"), q = key_option(arguments, "q");
  arguments.forbid_together("e", "d");
  if (arguments.has("e")) return rsa_key_from_primes(p, q, key_option(arguments, "e"));
  if (!arguments.has("d")) throw Error("the exponent is missing: add -e E");
  // Each exponent is the inverse of the other.
  const mpz_class d = key_option(arguments, "d"), phi = (p - 1) * (q - 1);
  if (d < 2 || fftcore::gcd(d, phi) != 1)
    throw Error("d must be at least 2, and coprime to (p - 1)(q - 1)");
  RsaKey key = rsa_key_from_primes(p, q, d);
  swap(key.e, key.d);
  return key;
}

/// From --key, from the primes, or from -n and the option named `exponent`.
RsaKey read_key(const Arguments& arguments, const std::string& exponent) {
  for (const char* letter : {"n", "e", "d", "p", "q"}) arguments.forbid_together("key", letter);
  if (has_both_primes(arguments)) return key_of_primes(arguments);
  if (const std::optional<std::string> path = arguments.value("key")) {
    RsaKey key = parse_key_file(read_file(*path)).key;
    if (exponent == "d" && key.d == 0) {
      throw Error({*path}, "a public key cannot decrypt; give the private one");
    }
    require_powers_feasible(key.n, "n");
    return key;
  }
  if (!arguments.has("n") || !arguments.has(exponent)) {
    throw Error("the key is missing: give --key FILE, both -n and -" + exponent +
                ", or -p, -q and -e");
  }
  return {.n = key_option(arguments, "n"),
          .e = key_option(arguments, "e"),
          .d = key_option(arguments, "d")};
}

CipherProblem read_cipher(const Arguments& arguments, bool encrypts) {
  CipherProblem problem{{},
                        read_key(arguments, encrypts ? "e" : "d"),
                        encrypts,
                        arguments.has("text"),
                        arguments.has("key"),
                        arguments.has("p") && arguments.has("e")};
  for (const std::string& operand : arguments.operands()) {
    if (encrypts && problem.is_text) {
      problem.blocks.push_back(
          integer_of_text(operand == "-" ? read_file("-").text : operand, problem.key));
      continue;
    }
    for (mpz_class& block : read_blocks(value_or_file(operand), problem.key))
      problem.blocks.push_back(std::move(block));
  }
  return problem;
}

/// A line each. In JSON one block is an object, and several are an array of them.
void write_blocks(Output& output, const Arguments& arguments, const CipherProblem& problem,
                  const std::vector<mpz_class>& results) {
  std::vector<std::string> texts;
  if (problem.gives_text())
    std::ranges::transform(results, std::back_inserter(texts), text_of_integer);
  if (!arguments.wants_json()) {
    for (const std::string& text : texts)
      output << (output.is_terminal() ? escape_controls(text) : text) << '\n';
    for (std::size_t k = texts.size(); k < results.size(); ++k) output << results[k] << '\n';
    return;
  }
  JsonWriter json(output);
  if (results.size() > 1) json.open_array(true);
  for (std::size_t k = 0; k < results.size(); ++k) {
    json.open_object().member(problem.encrypts ? "ciphertext" : "message", results[k]);
    // As in a hit, the text keeps its own script.
    if (!texts.empty()) json.key("text").literal(json_string(texts[k]));
    json.close();
  }
  json.finish();
}

Operand only_value(std::string text) {
  return as_operand(value_source(std::move(text), process_context()));
}

template <bool encrypts>
int run_cipher(const Arguments& arguments, Output& output) {
  const CipherProblem problem = read_cipher(arguments, encrypts);
  const std::optional<int> status =
      problem.gives_text()
          ? run_exercise(problem, arguments, output, Sequel::users_text, only_value)
          : run_exercise(problem, arguments, output);
  if (status) return *status;
  const Progress progress(encrypts ? "encrypt" : "decrypt");
  write_blocks(output, arguments, problem, solve(problem));
  return 0;
}

}  // namespace

Command rsa_command() {
  const Option key{.name = "key", .value = "FILE", .help = "a key file, in PEM or DER"};
  const Option modulus{.letter = 'n', .value = "N", .help = "the modulus"};
  const Option p{.letter = 'p', .value = "P", .help = "a prime"};
  const Option q{.letter = 'q', .value = "Q", .help = "another prime"};
  const Option exponent{.letter = 'e', .value = "E", .help = "the public exponent"};
  const Example generate{"numtheory rsa keygen --bits 2048 -o key.pem", "a random key"};
  const Example encrypt{"numtheory rsa encrypt 65 -n 3233 -e 17", "prints 2790"};
  const Example decrypt{"numtheory rsa decrypt 2790 -n 3233 -d 2753", "prints 65"};
  return {
      .name = "rsa",
      .summary = "textbook RSA: for learning and checking, not for protecting data",
      .description = unpadded_warning,
      .examples = {generate, encrypt, decrypt},
      .subcommands = {
          {.name = "keygen",
           .summary = "make a random key, or work one out from its primes",
           .usage = {"--bits B -o KEY.pem", "-p P -q Q [-e E]", "-n N [-e E]"},
           .description = "A random key comes from the operating system's randomness, and is "
                          "written as PKCS#8 that only its owner can read. From given primes, or "
                          "their product, it prints n, phi, e, and d modulo phi.",
           .examples = {generate, {"numtheory rsa keygen -p 61 -q 53 -e 17", "gives d = 2753"}},
           .options =
               {{.name = "bits", .value = "B", .help = "the bits of n, from 512 to 16384"},
                {.name = "force", .help = "replace an existing file"},
                p,
                q,
                {.letter = 'n', .value = "N", .help = "their product, which is then factored"},
                {.letter = 'e', .value = "E", .help = "the exponent (default: 65537)"},
                timeout_option},
           .max_operands = 0,
           .run = limited<run_keygen>},
          {.name = "public",
           .summary = "print the public part of a key file",
           .usage = {"KEY.pem"},
           .examples = {{"numtheory rsa public key.pem -o public.pem", "as openssl pkey -pubout"}},
           .min_operands = 1,
           .max_operands = 1,
           .run = run_public},
          {.name = "encrypt",
           .summary = "X to the power e modulo n",
           .usage = {"X... --key FILE", "X... -n N -e E", "X... -p P -q Q -e E"},
           .description = unpadded_warning,
           .examples = {encrypt, {"numtheory rsa encrypt --text hello --key key.pem", "a message"}},
           .options = {key,
                       modulus,
                       exponent,
                       p,
                       q,
                       {.name = "text", .help = "X is UTF-8 text, or - to read it"},
                       timeout_option},
           .min_operands = 1,
           .run = limited<run_cipher<true>>},
          {.name = "decrypt",
           .summary = "Y to the power d modulo n",
           .usage = {"Y... --key FILE", "Y... -n N -d D", "Y... -p P -q Q -e E"},
           .description = unpadded_warning,
           .examples = {decrypt,
                        {"numtheory rsa decrypt 2790 1 -p 61 -q 53 -e 17",
                         "two blocks, a line each"}},
           .options = {key,
                       modulus,
                       {.letter = 'd', .value = "D", .help = "the private exponent"},
                       p,
                       q,
                       exponent,
                       {.name = "text", .help = "print the message as UTF-8 text"},
                       timeout_option},
           .min_operands = 1,
           .run = limited<run_cipher<false>>}}};
}

}  // namespace fftcore::app
