#pragma once

// Reading numbers and lists in every form of docs/input.md. A read_ function takes an
// Operand; a parse_ function takes the text itself. All throw Error, with
// the line and column. A list may be empty; refuse that where it has no meaning.

#include <complex>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <gmpxx.h>

#include <fftcore/rational_list.hpp>

#include "numbers/numeral.hpp"
#include "text/source.hpp"

namespace fftcore::formats {

/// The numbers that a program takes; any other is refused where it stands.
enum class Domain {
  int64,             ///< exact, whole and within 64 bits; `3.0` is whole
  integer,           ///< exact and whole
  rational,          ///< exact
  exact_or_complex,  ///< exact, but all become floating if one is complex
  real,              ///< doubles, with nan and inf
  complex,           ///< doubles, with imaginary parts if any was written
};

struct Numbers {
  /// The values unless `floating`, over their least common denominator.
  RationalList exact{};
  /// The values if `floating`. `imaginary` is empty if none was written, else as long as `real`.
  std::vector<double> real{};
  std::vector<double> imaginary{};
  bool floating = false;
  /// Whether any was written as a decimal, so that exact results should print as decimals.
  bool decimal = false;

  std::size_t size() const { return floating ? real.size() : exact.size(); }
  /// Exact values are rounded to nearest; one that is too large is refused.
  std::vector<double> to_real(const Context& context) const;
  std::vector<std::complex<double>> to_complex(const Context& context) const;
  void reverse();
};

/// Whether there is no NaN and no infinity.
bool is_finite(const Numbers& numbers);

Numbers floating_numbers(std::vector<double> values);
Numbers floating_numbers(const std::vector<std::complex<double>>& values, const Context& context);

struct ListOptions {
  /// A name or a number from 1; empty for none. Operands that are values ignore it.
  std::string column{};
  bool counted = false;
  Comma comma = Comma::detect;
  /// Of a workbook: a name or a number from 1; empty for the first.
  std::string sheet{};
};

Numbers parse_numbers(const Source& packed, Domain domain, const ListOptions& options = {});
Numbers read_numbers(const Operand& operand, Domain domain, const ListOptions& options = {});
std::vector<std::int64_t> read_int64s(const Operand& operand, const ListOptions& options = {});

/// The clean case of parse_numbers(), or nothing: what the other readers try first.
std::optional<Numbers> parse_clean_list(const Source& source, Domain domain,
                                        const ListOptions& options);

/// One number, also written like `2^127-1`, `10^9+7`, `0x1f` or `1e6`.
mpz_class parse_integer(const Source& source);
mpq_class parse_rational(const Source& source);
/// For a value that messages call `name`.
mpz_class parse_integer(std::string_view text, std::string_view name, const Context& context);
mpq_class parse_rational(std::string_view text, std::string_view name, const Context& context);
mpz_class read_integer(const Operand& operand);

}  // namespace fftcore::formats
