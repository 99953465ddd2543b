#pragma once

// --explain and --check. Each exercise_ function writes the steps if they are asked for. If there
// is an answer to check, it then writes the verdict and returns the exit status.

#include <optional>
#include <string>
#include <vector>

#include <fftcore/integer_list.hpp>
#include <fftcore/numtheory.hpp>

#include "common/exercise/exercise.hpp"

namespace fftcore::app {

/// For gcd, bezout, mod, inverse, powmod and crt.
std::optional<int> exercise_arithmetic(const std::vector<mpz_class>& operands,
                                       const Arguments& arguments, Output& output);

std::optional<int> exercise_keygen(const RsaKey& key, const Arguments& arguments, Output& output);
std::optional<int> exercise_cipher(const mpz_class& input, const RsaKey& key, bool encrypts,
                                   const Arguments& arguments, Output& output);
/// Throws under --explain or --check, saying that `what` has neither.
void refuse_exercise(const Arguments& arguments, const std::string& what);

/// All the numbers of isprime or factor, if this is an exercise.
std::optional<IntegerList> exercise_numbers(const Arguments& arguments);
/// Steps fix the random bases in `options`, so that the answer is theirs.
std::optional<int> exercise_isprime(const std::optional<IntegerList>& held,
                                    PrimalityOptions& options, const Arguments& arguments,
                                    Output& output);
std::optional<int> exercise_factor(const std::optional<IntegerList>& held,
                                   const Arguments& arguments, Output& output);
std::optional<int> exercise_carmichael(const mpz_class& n, const Arguments& arguments,
                                       Output& output);
std::optional<int> exercise_prime(const mpz_class& found, const Arguments& arguments,
                                  Output& output);

}  // namespace fftcore::app
