#pragma once

// The four methods side by side: --algorithm, --compare and --plot.

#include <gmpxx.h>

#include "common/output.hpp"
#include "common/program.hpp"

namespace fftcore::app {

/// Throws if the --algorithm would not finish on these operands.
void require_finishes(const Arguments& arguments, std::size_t a_digits, std::size_t b_digits,
                      int base);

/// a·b, by adding a up |b| times. Throws if that would not finish.
mpz_class product_by_addition(const mpz_class& a, const mpz_class& b, int base);

/// Runs each method that would finish, and writes what it did.
void write_comparison(Output& output, const Arguments& arguments, const mpz_class& a,
                      const mpz_class& b, int base);

/// An SVG chart of each method's operations on random operands of growing length.
void write_growth_chart(Output& file, int base);

}  // namespace fftcore::app
