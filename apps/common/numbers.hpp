#pragma once

// Reading numbers and lists in every form of docs/input.md. A read_ function takes an
// operand (a value, a file or `-`); a parse_ function takes the text itself. All throw Error, with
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

#include "common/program.hpp"
#include "common/source.hpp"

namespace fftcore::app {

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
  std::vector<double> to_real() const;
  std::vector<std::complex<double>> to_complex() const;
  void reverse();
};

/// Whether there is no NaN and no infinity.
bool is_finite(const Numbers& numbers);

Numbers floating_numbers(std::vector<double> values);
Numbers floating_numbers(const std::vector<std::complex<double>>& values);

/// What a comma between two digits is.
enum class Comma { detect, separator, decimal, thousands };

struct ListOptions {
  /// A name or a number from 1; empty for none. Operands that are values ignore it.
  std::string column{};
  bool counted = false;
  Comma comma = Comma::detect;
};

/// `options` followed by --column, --counted and --comma, for Command::options.
std::vector<Option> with_list_options(std::vector<Option> options = {});
/// `options` followed by --comma alone, for programs that read only rows.
std::vector<Option> with_row_options(std::vector<Option> options = {});
ListOptions list_options(const Arguments& arguments);

Numbers parse_numbers(const Source& source, Domain domain, const ListOptions& options = {});
Numbers read_numbers(const std::string& operand, Domain domain, const ListOptions& options = {});
std::vector<std::int64_t> read_int64s(const std::string& operand, const ListOptions& options = {});

/// The clean case of parse_numbers(), or nothing: what the other readers try first.
std::optional<Numbers> parse_clean_list(const Source& source, Domain domain,
                                        const ListOptions& options);

/// One number, also written like `2^127-1`, `10^9+7`, `0x1f` or `1e6`.
mpz_class parse_integer(const Source& source);
mpq_class parse_rational(const Source& source);
/// For an option's value: parse_integer(*arguments.value("mod"), "--mod").
mpz_class parse_integer(std::string_view text, std::string_view name);
mpq_class parse_rational(std::string_view text, std::string_view name);
mpz_class read_integer(const std::string& operand);

/// The value of --mod, which must be at least 1, if it is given.
std::optional<mpz_class> modulus_option(const Arguments& arguments);

}  // namespace fftcore::app
