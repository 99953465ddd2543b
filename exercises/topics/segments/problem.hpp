#pragma once

#include <cstdint>
#include <vector>

#include <gmpxx.h>

#include <fftcore/sumset.hpp>

#include "numbers/numbers.hpp"
#include "streams/sink.hpp"
#include "topics/sums.hpp"

namespace fftcore::exercises {

/// Points (a/denominator, −depth) and (b/denominator, height), each of the first joined to each of
/// the second.
struct Figure {
  std::vector<std::int64_t> a;
  std::vector<std::int64_t> b;
  std::int64_t denominator = 1;
  mpq_class depth = 1;
  mpq_class height = 1;
  /// Whether a number was written as a decimal.
  bool decimal = false;

  /// Whether the answer lists the crossings, or only counts them.
  bool is_listed = false;
  /// Steps are a product of polynomials, or for the quadratic method a table of all segments.
  SumWork work;

  /// A segment crosses the axis at (height·a + depth·b)/(height + depth): one of these sums, over
  /// crossing_denominator().
  Sumset sumset() const;
  mpz_class crossing_denominator() const;
};

/// One table of points, or two lists of x values at the figure's heights.
void read_operands(Figure& figure, std::span<const Operand> operands, const ListOptions& options);

std::uint64_t count_crossings(const Figure& figure, const Context& context);
/// Passes on the sums as they are found, since there may be more than memory holds.
void for_each_crossing(const Figure& figure, const Context& context, const SumReader& reader);
/// The crossing that one of figure.sumset() stands for.
mpq_class crossing_at(const Figure& figure, __int128_t sum);

Steps explain(const Figure& figure, const Context& context);
Verdict check(const Figure& figure, const Operand& answer, const Context& context);

/// Writes an SVG picture of the segments, or of their density if they are many.
void plot_figure(Figure figure, std::uint64_t crossings, Sink& file);

}  // namespace fftcore::exercises
