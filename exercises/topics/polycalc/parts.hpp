#pragma once

// What the files of this topic ask of each other.

#include "topics/polycalc/problem.hpp"

namespace fftcore::exercises {

/// The zero polynomial prints as 0.
Polynomial or_zero(RationalList terms);

/// Reads the operands of a calculation on series, which may end in `+ O(x^n)`.
void read_series_operands(CalcProblem& problem, std::span<const Operand> operands);
/// The terms for `guess`, which may end in dots or be the values of an OEIS b-file.
Numbers read_sequence(const Operand& operand, const PolynomialOptions& options);

/// The exponent of the first term from x^from on that is not 0, if there is one.
std::optional<std::uint64_t> lowest_term(const Polynomial& polynomial, std::uint64_t from = 0,
                                         const std::optional<mpz_class>& modulus = {});

/// The first terms of a product, with zeros past its end, reduced by any modulus.
RationalList series_product(const RationalList& a, const RationalList& b, std::size_t terms,
                            const CalcProblem& problem, const Context& context);

/// Whether the square of the series `root`, of so many terms, is A as far as they fix it.
bool squares_to_operand(const CalcProblem& problem, Polynomial root, std::size_t terms,
                        const Context& context);

/// The answers of the calculations from `log` on, and those in floating point.
CalcAnswer series_answer(CalcProblem& problem, const Context& context);
CalcAnswer floating_answer(CalcProblem& problem, const Context& context);

Verdict check_division(const CalcProblem& problem, const Source& text, const Context& context);
/// Of `guess`: any shortest rule is correct.
Verdict check_rule(const CalcProblem& problem, const Operand& answer, const Context& context);

}  // namespace fftcore::exercises
