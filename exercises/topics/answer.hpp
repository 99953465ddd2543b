#pragma once

// An answer as people write it: with labels, as an equation, with `(mod n)`, or in words. Its
// values are read by the grammar that reads operands.

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <gmpxx.h>

#include "numbers/numeral.hpp"
#include "topics/verdict.hpp"

namespace fftcore::exercises {

/// As plain text, without the space, the dollar signs, the box or the full stop around it.
Source answer_text(const Source& source);

/// The same operand, but a word that is no answer is not refused as a missing file alone.
Operand as_answer(const Operand& answer);

/// Calls `parse` on answer_text().
template <class Parse>
auto parse_answer(const Operand& answer, Parse parse) {
  return parse_operand(as_answer(answer),
                       [&](const Source& source) { return parse(answer_text(source)); });
}

/// A part of `whole`, to be parsed alone.
Source part_of(const Source& whole, std::string_view part);

/// The parts between any of the `separators` that are not blank, trimmed.
std::vector<std::string_view> split_answer(std::string_view text, std::string_view separators);

/// Whether it is like `none`, `no solution`, `does not exist` or `∅`.
bool says_none(std::string_view text);
/// Of `yes`, `true`, `false`, or whatever says none.
std::optional<bool> yes_or_no(std::string_view text);

/// Of `yes`, `no`, `true` and `false`, and of a property that is named or denied, like `a square`
/// and `not a square`.
std::optional<bool> affirms(std::string_view text, std::initializer_list<std::string_view> names);

/// `a = b ≡ c (mod n)`, or a value alone.
struct Statement {
  /// The side that only names the value, like `x`, `c_2` or `A(ω^3)`; may be empty.
  std::string_view label{};
  /// The others; at least one.
  std::vector<std::string_view> values{};
  std::optional<mpz_class> modulus{};

  /// The label's first word, like `gcd`, `phi` for φ, or `c` for `c_2`.
  std::string name() const;
};

/// Like `r = 7; q = x + 2`, `x=1 y=2` and `quotient: x`. Text with no equation is one statement.
std::vector<Statement> statements_of(const Source& answer);

/// Refuses a side like `3x`, `-r` or `x+1`, which says that the other side is not the value itself.
void refuse_altered_name(std::string_view side);

/// Whether it holds a product that is not worked out, like `12 × 34` or `(x+1)(x+2)`.
bool holds_product(std::string_view side);

/// With each mixed number, like `1 7/60`, as one fraction.
std::string without_mixed_numbers(std::string_view text);

/// The runs of digits in a label, be they plain, raised or lowered.
std::vector<std::string> numbers_in(std::string_view label);

/// Wrong if the statement names a modulus that is not the problem's.
Verdict check_modulus(const Statement& statement, const std::optional<mpz_class>& modulus);

/// One integer, whose digits may be grouped by commas or spaces.
mpz_class parse_answer_integer(const Source& source);

struct AnswerForm {
  /// Any `(mod n)` must name this.
  std::optional<mpz_class> modulus{};
  /// Whether the answer is a list whose items may be labelled one by one, like `c_1 = 4, c_0 = 3`.
  bool has_items = false;
  /// Such items are handed over from the last to the first.
  bool descending = false;
  /// The index that a label stands for, if it is not the number in it. May refuse the label.
  std::function<std::optional<std::size_t>(std::string_view label)> index_of{};
  /// If not 0, the items are a matrix with rows of this length.
  std::size_t row_length = 0;
  /// Sees the label of a whole answer, and may refuse it.
  std::function<void(const Source& label)> vet_label{};
};

struct GivenValue {
  Source source;
  Comma comma = Comma::detect;
  /// Whether `(mod n)` was written, so that a negative representative says the same.
  bool is_congruence = false;
};

/// Judges each side of the answer that `judge` can read. One must be correct, and no other wrong by
/// more than a reduction. Where commas can be read in several ways, any that is correct will do.
Verdict judge_answer(const Operand& answer, const AnswerForm& form,
                     const std::function<Verdict(const GivenValue&)>& judge);

/// judge_answer() for one integer. In a congruence, one above −modulus is made positive.
Verdict judge_integer(const Operand& answer, const std::optional<mpz_class>& modulus,
                      const std::function<Verdict(const mpz_class&)>& judge);

/// The decimals in a text, with the places that each was written to.
class WrittenDecimals {
 public:
  WrittenDecimals() = default;
  explicit WrittenDecimals(GivenValue given) : given_(std::move(given)) {}

  /// Whether `given` was written as a decimal that is `exact` rounded to its last place. An integer
  /// is never rounded.
  bool rounds(const mpq_class& given, const mpq_class& exact) const;

 private:
  std::optional<GivenValue> given_;
  /// Filled when it is first needed, since most answers are exact.
  mutable std::optional<std::map<mpq_class, mpq_class>> half_units_;
};

}  // namespace fftcore::exercises
