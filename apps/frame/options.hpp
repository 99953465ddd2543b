#pragma once

// The options that several programs share, and their values as the libraries take them.

#include <optional>
#include <vector>

#include "frame/files.hpp"
#include "frame/program.hpp"
#include "frame/resources.hpp"
#include "numbers/print.hpp"

namespace fftcore::app {

/// Each is a value, a file, or - for standard input.
std::vector<Operand> operands_of(const Arguments& arguments);

/// The value of an option like --mod or -p, if it is given.
std::optional<mpz_class> integer_option(const Arguments& arguments, const std::string& option);

/// `options` followed by --column, --counted, --comma and --sheet, for Command::options.
std::vector<Option> with_list_options(std::vector<Option> options = {});
/// `options` followed by --comma and --sheet, for programs that read only rows.
std::vector<Option> with_row_options(std::vector<Option> options = {});
ListOptions list_options(const Arguments& arguments);

/// From whichever of --float, --mod, --descending and the list options the command has.
PolynomialOptions polynomial_options(const Arguments& arguments);
/// What --format list|expr|json says; without one of these, an expression if `any_expression`.
PolynomialFormat polynomial_format(const Arguments& arguments, bool any_expression);

Option digits_option();
/// What --digits says, for a result that is `floating` or exact.
NumberStyle number_style(const Arguments& arguments, bool floating);

}  // namespace fftcore::app
