// Textbook RSA.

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
  for (const char* letter : {"p", "q", "e"}) arguments.forbid_together("bits", letter);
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
  if (!arguments.has("p") || !arguments.has("q")) {
    throw Error("give --bits B for a random key, or both -p P and -q Q");
  }
  output.set_mode(0600);
  if (!arguments.has("force")) output.forbid_overwrite("add --force to replace it");
  const Progress progress("keygen");
  const RsaKey key = rsa_key_from_primes(key_option(arguments, "p"), key_option(arguments, "q"),
                                         arguments.has("e") ? key_option(arguments, "e") : 65537);
  if (const auto status = run_exercise(KeyProblem{key}, arguments, output)) return *status;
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

/// From --key, or from -n and the option named `exponent`.
RsaKey read_key(const Arguments& arguments, const std::string& exponent) {
  arguments.forbid_together("key", "n");
  arguments.forbid_together("key", exponent);
  if (const std::optional<std::string> path = arguments.value("key")) {
    RsaKey key = parse_key_file(read_file(*path)).key;
    if (exponent == "d" && key.d == 0) {
      throw Error({*path}, "a public key cannot decrypt; give the private one");
    }
    require_powers_feasible(key.n, "n");
    return key;
  }
  if (!arguments.has("n") || !arguments.has(exponent)) {
    throw Error("the key is missing: give --key FILE, or both -n and -" + exponent);
  }
  return {.n = key_option(arguments, "n"),
          .e = key_option(arguments, "e"),
          .d = key_option(arguments, "d")};
}

int run_encrypt(const Arguments& arguments, Output& output) {
  CipherProblem problem{0, read_key(arguments, "e"), true, arguments.has("text"),
                        arguments.has("key")};
  const std::string& operand = arguments.operands()[0];
  problem.input = !problem.is_text ? read_integer(value_or_file(operand))
                                   : integer_of_text(operand == "-" ? read_file("-").text : operand,
                                                     problem.key);
  if (const auto status = run_exercise(problem, arguments, output)) return *status;
  const Progress progress("encrypt");
  write_record(output, arguments, {{"ciphertext", solve(problem)}});
  return 0;
}

Operand only_value(std::string text) {
  return as_operand(value_source(std::move(text), process_context()));
}

int run_decrypt(const Arguments& arguments, Output& output) {
  CipherProblem problem{0, read_key(arguments, "d"), false, arguments.has("text"),
                        arguments.has("key")};
  problem.input = read_integer(operands_of(arguments).front());
  const std::optional<int> status =
      problem.is_text ? run_exercise(problem, arguments, output, Sequel::users_text, only_value)
                      : run_exercise(problem, arguments, output);
  if (status) return *status;
  const Progress progress("decrypt");
  const mpz_class message = solve(problem);
  if (!problem.is_text) {
    write_record(output, arguments, {{"message", message}});
    return 0;
  }
  const std::string text = text_of_integer(message);
  if (arguments.wants_json()) {
    // As in a hit, the text keeps its own script.
    JsonWriter(output)
        .open_object()
        .member("message", message)
        .key("text")
        .literal(json_string(text))
        .finish();
  } else {
    output << (output.is_terminal() ? escape_controls(text) : text) << '\n';
  }
  return 0;
}

}  // namespace

Command rsa_command() {
  const Option key{.name = "key", .value = "FILE", .help = "a key file, in PEM or DER"};
  const Option modulus{.letter = 'n', .value = "N", .help = "the modulus"};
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
           .usage = {"--bits B -o KEY.pem", "-p P -q Q [-e E]"},
           .description = "A random key comes from the operating system's randomness, and is "
                          "written as PKCS#8 that only its owner can read. From given primes it "
                          "prints n, phi, e, and d modulo phi.",
           .examples = {generate, {"numtheory rsa keygen -p 61 -q 53 -e 17", "gives d = 2753"}},
           .options = {{.name = "bits", .value = "B", .help = "the bits of n, from 512 to 16384"},
                       {.name = "force", .help = "replace an existing file"},
                       {.letter = 'p', .value = "P", .help = "a prime"},
                       {.letter = 'q', .value = "Q", .help = "another prime"},
                       {.letter = 'e', .value = "E", .help = "the exponent (default: 65537)"}},
           .max_operands = 0,
           .run = run_keygen},
          {.name = "public",
           .summary = "print the public part of a key file",
           .usage = {"KEY.pem"},
           .examples = {{"numtheory rsa public key.pem -o public.pem", "as openssl pkey -pubout"}},
           .min_operands = 1,
           .max_operands = 1,
           .run = run_public},
          {.name = "encrypt",
           .summary = "X to the power e modulo n",
           .usage = {"X --key FILE", "X -n N -e E"},
           .description = unpadded_warning,
           .examples = {encrypt, {"numtheory rsa encrypt --text hello --key key.pem", "a message"}},
           .options = {key,
                       modulus,
                       {.letter = 'e', .value = "E", .help = "the public exponent"},
                       {.name = "text", .help = "X is UTF-8 text, or - to read it"}},
           .min_operands = 1,
           .max_operands = 1,
           .run = run_encrypt},
          {.name = "decrypt",
           .summary = "Y to the power d modulo n",
           .usage = {"Y --key FILE", "Y -n N -d D"},
           .description = unpadded_warning,
           .examples = {decrypt},
           .options = {key,
                       modulus,
                       {.letter = 'd', .value = "D", .help = "the private exponent"},
                       {.name = "text", .help = "print the message as UTF-8 text"}},
           .min_operands = 1,
           .max_operands = 1,
           .run = run_decrypt}}};
}

}  // namespace fftcore::app
