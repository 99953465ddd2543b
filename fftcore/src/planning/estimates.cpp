#include <fftcore/internal/estimates.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include <fftcore/products.hpp>

namespace fftcore::internal {
namespace {

using Kind = AlgebraWork::Kind;

/// A rational of GMP's, apart from its digits.
constexpr double rational_bytes = 100;
/// How many copies of its result a product of long numbers holds at its peak.
constexpr double product_copies = 8;

double count_of(std::uint64_t count) { return static_cast<double>(count); }

double log2_of(mpz_srcptr value) {
  long exponent = 0;
  const double fraction = std::abs(mpz_get_d_2exp(&exponent, value));
  return fraction == 0 ? 0 : std::log2(fraction) + static_cast<double>(exponent);
}

/// The greatest and the sum of log2 |value| over a list, those of words rounded up.
struct Magnitudes {
  double largest = 0, total = 0;
};

Magnitudes magnitudes_of(const IntegerList& values) {
  Magnitudes result;
  for (std::size_t i = 0; i < values.size(); ++i) {
    double bits = 0;
    if (!values.is_word(i)) {
      bits = log2_of(values.view(i).get_mpz_t());
    } else if (const std::uint64_t word = std::abs(values.word(i)); word > 1) {
      bits = static_cast<double>(std::bit_width(word - 1));
    }
    result.largest = std::max(result.largest, bits);
    result.total += bits;
  }
  return result;
}

/// The bits that each value adds to a product when it is written over its list's denominator.
Magnitudes heights_of(const RationalList& values) {
  const Magnitudes numerators = magnitudes_of(values.numerators);
  const double denominator = log2_magnitude(values.denominator);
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
double answer_bits(const AlgebraWork& work, AlgebraMethod method) {
  const Magnitudes xs = heights_of(work.xs);
  const double n = count_of(work.xs.size());
  switch (work.kind) {
    case Kind::evaluation: {
      const double each = method == AlgebraMethod::tree ? xs.largest : xs.total / n;
      return heights_of(work.a).largest + (work.a_terms - 1) * each;
    }
    case Kind::from_roots:
      return (xs.total + n) * 0.75;
    case Kind::interpolation:
      return weight_bits(n, xs.largest) + heights_of(work.ys).largest +
             (work.at != nullptr ? n * heights_of(*work.at).largest : xs.total);
    default:
      return log2_magnitude(work.a.denominator) + log2_magnitude(work.b.denominator);
  }
}

double sample_bytes(const RationalList& a, const RationalList& b, std::size_t terms) {
  const auto start_of = [&](const RationalList& list) {
    return slice(list, 0, std::min(terms, list.size()));
  };
  const RationalList series = start_of(convolve(start_of(a), inverse_series(start_of(b), terms)));
  return count_of(terms) * heights_of(series).largest / 8;
}

// The bytes that an exact factor adds to a term of the product, on average. A few huge values
// reach only the terms that they take part in.
double bytes_a_term(const ExactFactor& factor, double length) {
  const IntegerList& values = factor.values;
  double largest = 0;
  double total = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t bits = values.is_word(i)
                                 ? std::bit_width<std::uint64_t>(std::abs(values.word(i)))
                                 : mpz_sizeinbase(values.view(i).get_mpz_t(), 2);
    largest = std::max(largest, static_cast<double>(bits));
    total += static_cast<double>(bits);
  }
  const double reach = std::max(1.0, length + 1 - static_cast<double>(factor.length));
  return std::min(largest, total * reach / length) / 8;
}

double bytes_in_cells(MatrixShapes shapes, double bytes_each) {
  const double rows = count_of(shapes.rows), columns = count_of(shapes.columns);
  return rows * columns * bytes_each +
         (rows + columns) * count_of(shapes.inner) * std::min(bytes_each, 48.0);
}

}  // namespace

double log2_magnitude(const mpz_class& value) { return log2_of(value.get_mpz_t()); }

double exact_term_bytes(std::span<const ExactFactor> factors, double length) {
  double bytes = 0;
  for (const ExactFactor& factor : factors) bytes += bytes_a_term(factor, length);
  return 16 + 4 * bytes;
}

double modular_term_bytes(const mpz_class& modulus) {
  const double bits = count_of(mpz_sizeinbase(modulus.get_mpz_t(), 2));
  return bits <= 30 ? 16 : 16 + bits;
}

double matrix_bytes(MatrixShapes shapes, const IntegerList& a, const IntegerList& b,
                    const std::optional<mpz_class>& modulus) {
  if (modulus && modulus->fits_sint_p()) return bytes_in_cells(shapes, 16);
  // Of an average cell. A few huge cells reach only their own rows or columns.
  const auto share = [](const IntegerList& cells, std::size_t lines) {
    const Magnitudes magnitudes = magnitudes_of(cells);
    return std::min(magnitudes.largest, magnitudes.total / count_of(lines));
  };
  const double bits = modulus ? 2 * log2_magnitude(*modulus)
                              : share(a, shapes.rows) + share(b, shapes.columns) +
                                    std::log2(count_of(shapes.inner));
  return bytes_in_cells(shapes, bits > 50 ? 64 + bits / 3 : 16);
}

double floating_matrix_bytes(MatrixShapes shapes, bool is_complex) {
  return bytes_in_cells(shapes, is_complex ? 48 : 8);
}

double algebra_bytes(const AlgebraWork& work, const AlgebraOptions& options) {
  const double terms = work.terms, points = work.points;
  const AlgebraMethod method = options.method;
  const bool is_sum = work.kind == Kind::sum;
  // The values that are held at once, in a ring of words or of rationals.
  double values = terms * (is_sum ? 2 : 6) + points * 4;
  if (points > 0) values += points * std::log2(points);
  if (method == AlgebraMethod::vandermonde) values += points * points;
  double bytes = 16 * (terms + points);
  if (options.modulus) {
    const double bits = log2_magnitude(*options.modulus);
    bytes += values * (bits < 32 ? 5 : rational_bytes / 2 + bits / 4);
  } else if (is_sum) {
    bytes += terms * answer_bits(work, method) / 4;
  } else if (work.kind == Kind::evaluation && method != AlgebraMethod::tree) {
    bytes += (terms + points) * rational_bytes +
             (3 * points + product_copies) * answer_bits(work, method) / 8;
  } else {
    const double matrix = method == AlgebraMethod::vandermonde ? points * points / 4 : 0;
    bytes += values * rational_bytes / 2 +
             ((terms + points) * product_copies + matrix) * answer_bits(work, method) / 8;
  }
  return bytes;
}

double floating_algebra_bytes(const AlgebraWork& work) {
  return (work.terms + work.points) * (work.kind == Kind::sum ? 64 : 96);
}

double series_bytes(const RationalList& a, const RationalList& b, std::size_t terms) {
  constexpr std::size_t longest_sample = 4096;
  constexpr double largest_sample = 1 << 17;
  if (terms < 64 || b.empty() || b[0] == 0) return 0;
  std::size_t sample = 8;
  double before = 0, bytes = sample_bytes(a, b, sample);
  do {
    before = std::exchange(bytes, sample_bytes(a, b, sample *= 2));
  } while (sample < std::min(longest_sample, terms / 8) && bytes < largest_sample);
  // The size grows as a power of the length: from 1 for bounded terms to 2 for exponential ones.
  const double power = std::clamp(std::log2((bytes + 1) / (before + 1)), 1.0, 2.0);
  return 4 * bytes * std::pow(count_of(terms) / count_of(sample), power);
}

double summand_bytes(std::span<const std::int64_t> list) {
  if (list.empty()) return 0;
  const auto [least, greatest] = std::ranges::minmax(list);
  const double size = count_of(list.size());
  return 16 * size + 56 * std::min(size, count_of(static_cast<std::uint64_t>(greatest) - least));
}

double euclid_bytes(std::span<const mpz_class> values) {
  std::size_t limbs = 0;
  for (const mpz_class& value : values) limbs += mpz_size(value.get_mpz_t());
  return 12 * count_of(limbs * sizeof(mp_limb_t));
}

}  // namespace fftcore::internal
