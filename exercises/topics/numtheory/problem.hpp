#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <fftcore/integer_list.hpp>
#include <fftcore/numtheory.hpp>

#include "methods/numtheory.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

/// The most bits of a modulus of powers, or of a number to test or factor. A single power of that
/// size already takes hours.
inline constexpr std::size_t longest_modulus = std::size_t{1} << 20;

/// Throws if `value` has more than longest_modulus bits.
void require_powers_feasible(const mpz_class& value, std::string_view what);

/// One integer of an answer.
struct Field {
  std::string_view name;
  mpz_class value;
};

enum class Arithmetic { gcd, lcm, bezout, reduce, add, sub, mul, div, inverse, powmod, crt };

struct ArithmeticProblem {
  Arithmetic operation;
  /// A modulus is last. For `crt`, a residue and a modulus in turn.
  std::vector<mpz_class> operands{};
  /// For `reduce` and `powmod`, each operand as it was written; empty if that is long.
  std::vector<std::string> texts{};
};

/// Refuses operands that pass the limits or the memory.
ArithmeticProblem read_arithmetic(Arithmetic operation, std::span<const Operand> operands,
                                  const Context& context);
/// Empty if there is no solution.
std::vector<Field> solve(const ArithmeticProblem& problem);
Steps explain(const ArithmeticProblem& problem, const Context& context);
Verdict check(const ArithmeticProblem& problem, const Operand& answer, const Context& context);

struct PrimalityProblem {
  IntegerList numbers{};
  PrimalityOptions options{};
};

/// Comes before explain(): a named test's steps and its answer must use the same random bases.
void draw_bases(PrimalityProblem& problem);

/// Warns of each base that is 0 or ±1 modulo n, and removes it, so that it is warned of once.
void warn_of_idle_bases(const mpz_class& n, std::vector<mpz_class>& bases, const Context& context);
Steps explain(const PrimalityProblem& problem, const Context& context);
Verdict check(const PrimalityProblem& problem, const Operand& answer, const Context& context);

struct FactorProblem {
  IntegerList numbers{};
  FactorMethod method = FactorMethod::automatic;
  /// The walk that the steps of rho take.
  textbook::RhoWalk walk{};
};

Steps explain(const FactorProblem& problem, const Context& context);
Verdict check(const FactorProblem& problem, const Operand& answer, const Context& context);

struct CarmichaelProblem {
  mpz_class n;
};

Steps explain(const CarmichaelProblem& problem, const Context& context);
Verdict check(const CarmichaelProblem& problem, const Operand& answer, const Context& context);

/// Any prime with as many bits as the one that was found is a correct answer.
struct RandomPrimeProblem {
  mpz_class found;
};

Steps explain(const RandomPrimeProblem& problem, const Context& context);
Verdict check(const RandomPrimeProblem& problem, const Operand& answer, const Context& context);

/// The private exponent from p, q and e.
struct KeyProblem {
  RsaKey key;
  /// Why there is none, if e has no inverse.
  std::string absence{};
  /// Whether p and q were found from n.
  bool is_factored = false;
};

/// Both throw if there are not two distinct primes, or e < 2.
KeyProblem key_problem(const mpz_class& p, const mpz_class& q, const mpz_class& e);
KeyProblem key_problem(const mpz_class& n, const mpz_class& e);
Steps explain(const KeyProblem& problem, const Context& context);
Verdict check(const KeyProblem& problem, const Operand& answer, const Context& context);

struct CipherProblem {
  std::vector<mpz_class> blocks;
  RsaKey key;
  bool encrypts = true;
  /// Whether the message stands for bytes of text.
  bool is_text = false;
  /// Whether the key is a real one, whose exponent only the guarded power may use.
  bool is_secret = false;
  /// Whether the key was worked out from p, q and e.
  bool derives_key = false;

  bool gives_text() const { return is_text && !encrypts; }
};

/// Between UTF-8 text and its big-endian bytes. Both throw if it is not UTF-8.
mpz_class integer_of_text(std::string_view text, const RsaKey& key);
std::string text_of_integer(const mpz_class& value);

/// One integer, or one on each line. Lines that could be one block's wrapped digits are refused.
std::vector<mpz_class> read_blocks(const Operand& operand, const RsaKey& key);

std::vector<mpz_class> solve(const CipherProblem& problem);
Steps explain(const CipherProblem& problem, const Context& context);
Verdict check(const CipherProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
