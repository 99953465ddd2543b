#include "topics/segments/problem.hpp"

#include <array>
#include <optional>
#include <string>

#include "numbers/print.hpp"
#include "numbers/rows.hpp"

namespace fftcore::exercises {
namespace {

constexpr std::string_view too_many_bits =
    "the x values, over their common denominator, must fit signed 64-bit integers";

bool fits_words(const mpq_class& value) {
  return value.get_num().fits_slong_p() && value.get_den().fits_slong_p();
}

std::int64_t checked_denominator(const mpz_class& denominator) {
  if (!denominator.fits_slong_p()) {
    throw Error("the common denominator of the x values must be below 2^63; round them");
  }
  return denominator.get_si();
}

/// A value's numerator times `factor`, if that fits.
std::optional<std::int64_t> scaled_numerator(const RationalList& list, std::size_t index,
                                             std::int64_t factor) {
  if (!list.numerators.is_word(index)) {
    const mpz_class product = list.numerators[index] * factor;
    return product.fits_slong_p() ? std::optional(product.get_si()) : std::nullopt;
  }
  std::int64_t product = 0;
  if (__builtin_mul_overflow(list.numerators.word(index), factor, &product)) return std::nullopt;
  return product;
}

std::vector<std::int64_t> numerators_over(std::int64_t denominator, const RationalList& list,
                                          std::string_view name) {
  const std::int64_t factor = denominator / list.denominator.get_si();
  std::vector<std::int64_t> numerators(list.size());
  for (std::size_t i = 0; i < list.size(); ++i) {
    const auto numerator = scaled_numerator(list, i, factor);
    if (!numerator) {
      throw Error("value " + std::to_string(i + 1) + " of " + std::string(name) + ": " +
                  std::string(too_many_bits));
    }
    numerators[i] = *numerator;
  }
  return numerators;
}

void read_two_lists(Figure& figure, std::span<const Operand> operands, const ListOptions& options) {
  const Numbers a = read_numbers(operands[0], Domain::rational, options);
  const Numbers b = read_numbers(operands[1], Domain::rational, options);
  figure.denominator = checked_denominator(lcm(a.exact.denominator, b.exact.denominator));
  figure.a = numerators_over(figure.denominator, a.exact, "A");
  figure.b = numerators_over(figure.denominator, b.exact, "B");
  figure.decimal |= a.decimal || b.decimal;
}

void read_one_table(Figure& figure, const Rows& rows) {
  const RationalList xs = rows.column(0).exact, ys = rows.column(1).exact;
  const auto y_text = [&](std::size_t row) { return format_rational(ys[row], rows.cells.decimal); };

  figure.denominator = checked_denominator(xs.denominator);
  figure.decimal = rows.cells.decimal;
  std::array<std::size_t, 2> first_rows{};
  for (std::size_t row = 0; row < rows.height(); ++row) {
    const IntegerList::View y = ys.numerators.view(row);
    const int sign = mpz_sgn(y.get_mpz_t());
    if (sign == 0) throw Error(rows.locate(row), "the point lies on the x axis");
    std::vector<std::int64_t>& side = sign < 0 ? figure.a : figure.b;
    std::size_t& first = first_rows[sign < 0 ? 0 : 1];
    if (side.empty()) first = row;
    if (mpz_cmp(y.get_mpz_t(), ys.numerators.view(first).get_mpz_t()) != 0) {
      throw Error(rows.locate(row), "the point lies on y = " + y_text(row) + ", but those " +
                                        (sign < 0 ? "below" : "above") +
                                        " the axis lie on y = " + y_text(first));
    }
    const auto x = scaled_numerator(xs, row, 1);
    if (!x) throw Error(rows.locate(row), std::string(too_many_bits));
    side.push_back(*x);
  }
  if (figure.a.empty()) throw Error({rows.file}, "no point lies below the x axis");
  if (figure.b.empty()) throw Error({rows.file}, "no point lies above the x axis");
  figure.depth = -ys[first_rows[0]];
  figure.height = ys[first_rows[1]];
}

}  // namespace

Sumset Figure::sumset() const {
  const mpq_class ratio = height / depth;
  return {a, b, ratio.get_num().get_si(), ratio.get_den().get_si(), true};
}

mpz_class Figure::crossing_denominator() const {
  const Sumset sums = sumset();
  return (mpz_class(sums.a_weight) + sums.b_weight) * denominator;
}

void read_operands(Figure& figure, std::span<const Operand> operands, const ListOptions& options) {
  if (operands.size() == 1) {
    read_one_table(figure, read_points(operands[0], options));
  } else {
    read_two_lists(figure, operands, options);
  }
  if (!fits_words(figure.depth) || !fits_words(figure.height) ||
      !fits_words(figure.height / figure.depth)) {
    throw Error("the heights and their ratio must be fractions of integers below 2^63");
  }
}

std::uint64_t count_crossings(const Figure& figure, const Context& context) {
  std::uint64_t count = 0;
  figure.work.run({figure.a, figure.b}, context,
                  [&](const SumOptions& options) { count = count_sums(figure.sumset(), options); });
  return count;
}

void for_each_crossing(const Figure& figure, const Context& context, const SumReader& reader) {
  figure.work.run({figure.a, figure.b}, context, [&](const SumOptions& options) {
    for_each_sum(figure.sumset(), reader, options);
  });
}

mpq_class crossing_at(const Figure& figure, __int128_t sum) {
  return mpq_class(to_mpz(sum)) / figure.crossing_denominator();
}

}  // namespace fftcore::exercises
