#pragma once

#include <optional>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "methods/integer.hpp"
#include "numbers/digit_string.hpp"
#include "streams/sink.hpp"
#include "text/names.hpp"
#include "topics/verdict.hpp"

namespace fftcore::textbook {

constexpr auto names_of(IntegerMethod /*tag*/) {
  using enum IntegerMethod;
  return std::to_array<formats::Named<IntegerMethod>>(
      {{addition, "addition"}, {schoolbook, "schoolbook"}, {karatsuba, "karatsuba"}, {fft, "fft"}});
}

}  // namespace fftcore::textbook

namespace fftcore::exercises {

struct IntegerProblem {
  /// At least two, in the same base.
  std::vector<DigitString> factors;
  /// Without one, the fastest runs, and the steps are those of long multiplication.
  std::optional<textbook::IntegerMethod> method{};
  unsigned threads = 1;
  OnMethod on_method{};

  int base() const { return factors.front().base; }
};

/// The product's digits. Throws if the method would not finish on these operands.
std::string solve(const IntegerProblem& problem, const Context& context);
Steps explain(const IntegerProblem& problem, const Context& context);
Verdict check(const IntegerProblem& problem, const Operand& answer, const Context& context);

struct Comparison {
  struct Row {
    textbook::IntegerMethod method;
    /// Nothing if it would not finish.
    std::optional<textbook::Counts> counts{};
  };
  mpz_class product;
  std::vector<Row> rows{};
};

/// Runs each method on two factors, and counts what it does.
Comparison compare_methods(const IntegerProblem& problem, const Context& context);

/// An SVG chart of each method's operations on random operands of growing length.
void write_growth_chart(Sink& file, int base, const Context& context);

}  // namespace fftcore::exercises
