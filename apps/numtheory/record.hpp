#pragma once

// Integers in, and a few named integers out.

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <gmpxx.h>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/chunk.hpp>
#include <range/v3/view/transform.hpp>

#include <fftcore/numtheory.hpp>
#include "common/output.hpp"

#include "common/program.hpp"

namespace fftcore::app {

/// The most bits of a modulus of powers, or of a number to test or factor. A single power of that
/// size already takes hours.
inline constexpr std::size_t longest_modulus = std::size_t{1} << 20;

/// Throws if `value` has more than longest_modulus bits.
void require_powers_feasible(const mpz_class& value, std::string_view what);

/// One integer for each operand.
std::vector<mpz_class> read_operands(const Arguments& arguments);

struct Field {
  std::string_view name;
  mpz_class value;
};

/// In the order of Primality.
inline constexpr std::array<std::string_view, 4> verdict_words{"not prime", "composite",
                                                               "probable prime", "prime"};
inline std::string_view verdict_word(Primality verdict) {
  return verdict_words.at(static_cast<std::size_t>(verdict));
}

/// Big-endian; none for 0.
std::string bytes_of(const mpz_class& value);

/// From a residue and a modulus in turn.
template <class Congruence>
std::vector<Congruence> congruences(const std::vector<mpz_class>& operands) {
  const auto from_pair = [](const auto& pair) { return Congruence{pair[0], pair[1]}; };
  return operands | ranges::views::chunk(2) | ranges::views::transform(from_pair) |
         ranges::to_vector;
}

bool wants_json(const Arguments& arguments);

/// One line: the values between spaces, or a JSON object of strings.
void write_record(Output& output, const Arguments& arguments, const std::vector<Field>& fields);

}  // namespace fftcore::app
