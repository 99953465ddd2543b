#include "polycalc/room.hpp"

#include <algorithm>
#include <cmath>

#include <fftcore/products.hpp>

#include "common/magnitudes.hpp"
#include "common/resources.hpp"

namespace fftcore::app {
namespace {

/// A rational of GMP's, apart from its digits.
constexpr double rational_bytes = 100;
/// How many copies of its result a product of long numbers holds at its peak.
constexpr double product_copies = 8;

double count_of(std::uint64_t count) { return static_cast<double>(count); }

/// The bits that each value adds to a product when it is written over its list's denominator.
Magnitudes heights_of(const RationalList& values) {
  const Magnitudes numerators = magnitudes_of(values.numerators);
  const double denominator = log2_magnitude(values.denominator.get_mpz_t());
  return {std::max(numerators.largest, denominator),
          std::max(numerators.total, denominator * count_of(values.size()))};
}

/// Of the common denominator of the weights 1/Π (xᵢ − xⱼ). It divides the product of all
/// differences, and a prime p below their range R adds about n/p + log R/log p to it.
double weight_bits(double n, double height) {
  const double range = height + 1;
  return std::min(n * n / 2 * range, n * range + std::exp2(std::min(range + 1, 60.0)));
}

/// The bits of an average value of the answer over Q. Series are measured apart.
double answer_bits(const CalcProblem& problem, AlgebraMethod method) {
  const Magnitudes xs = heights_of(problem.xs.exact);
  const double n = count_of(problem.xs.size());
  const double a = heights_of(problem.a.coefficients.exact).largest;
  switch (problem.calculation) {
    case Calculation::eval: {
      const double each = method == AlgebraMethod::tree ? xs.largest : xs.total / n;
      return a + count_of(problem.a.length() - 1) * each;
    }
    case Calculation::from_roots:
      return (xs.total + n) * 0.75;
    case Calculation::interpolate:
      return weight_bits(n, xs.largest) + heights_of(problem.ys.exact).largest +
             (problem.at ? n * heights_of(problem.at->exact).largest : xs.total);
    default:
      return log2_magnitude(problem.a.coefficients.exact.denominator.get_mpz_t()) +
             log2_magnitude(problem.b.coefficients.exact.denominator.get_mpz_t());
  }
}

double series_bytes(const RationalList& a, const RationalList& b, std::size_t terms) {
  const auto start_of = [&](const RationalList& list) {
    return slice(list, 0, std::min(terms, list.size()));
  };
  const RationalList series = start_of(convolve(start_of(a), inverse_series(start_of(b), terms)));
  return count_of(terms) * heights_of(series).largest / 8;
}

}  // namespace

void require_room(const CalcProblem& problem, AlgebraMethod method) {
  const double terms =
      count_of(std::max({problem.a.length(), problem.b.length(), std::uint64_t{problem.terms}}));
  const double points = count_of(problem.xs.size() + (problem.at ? problem.at->size() : 0));
  const Calculation calculation = problem.calculation;
  const bool is_sum = calculation == Calculation::add || calculation == Calculation::sub;
  require_terms(terms, 0, "the list of coefficients");
  if (problem.floating)
    return require_memory((terms + points) * (is_sum ? 64 : 96), "this calculation");

  // The values that are held at once, in a ring of words or of rationals.
  double values = terms * (is_sum ? 2 : 6) + points * 4;
  if (points > 0) values += points * std::log2(points);
  if (method == AlgebraMethod::vandermonde) values += points * points;
  double bytes = 16 * (terms + points);
  if (problem.modulus) {
    const double bits = log2_magnitude(problem.modulus->get_mpz_t());
    bytes += values * (bits < 32 ? 5 : rational_bytes / 2 + bits / 4);
  } else if (is_sum) {
    bytes += terms * answer_bits(problem, method) / 4;
  } else if (calculation == Calculation::eval && method != AlgebraMethod::tree) {
    bytes += (terms + points) * rational_bytes +
             (3 * points + product_copies) * answer_bits(problem, method) / 8;
  } else {
    const double matrix = method == AlgebraMethod::vandermonde ? points * points / 4 : 0;
    bytes += values * rational_bytes / 2 +
             ((terms + points) * product_copies + matrix) * answer_bits(problem, method) / 8;
  }
  require_memory(bytes, "this calculation");
}

void require_room_for_series(const RationalList& a, const RationalList& b, std::size_t terms) {
  constexpr std::size_t longest_sample = 4096;
  constexpr double largest_sample = 1 << 17;
  if (terms < 64 || b.empty() || b[0] == 0) return;
  std::size_t sample = 8;
  double before = 0, bytes = series_bytes(a, b, sample);
  do {
    before = std::exchange(bytes, series_bytes(a, b, sample *= 2));
  } while (sample < std::min(longest_sample, terms / 8) && bytes < largest_sample);
  // The size grows as a power of the length: from 1 for bounded terms to 2 for exponential ones.
  const double power = std::clamp(std::log2((bytes + 1) / (before + 1)), 1.0, 2.0);
  require_memory(4 * bytes * std::pow(count_of(terms) / count_of(sample), power),
                 "this calculation, as its terms grow,");
}

}  // namespace fftcore::app
