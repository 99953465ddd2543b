// Small integers are multiplied as doubles, longer ones modulo several primes, and very long ones,
// or those of a thin matrix, by GMP.

#include "matrix/integer_product.hpp"

#include <algorithm>
#include <vector>

#include <fftcore/numtheory.hpp>

#include "matrix/arithmetic.hpp"
#include "platform/stop.hpp"
#include "transform/ntt/modulus.hpp"

namespace fftcore::detail {
namespace {

struct CellSizes {
  mpz_class largest = 0;
  double mean_limbs = 0;
};

CellSizes sizes_of(const IntegerList& cells) {
  CellSizes sizes;
  std::uint64_t largest_word = 0;
  std::size_t limbs = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells.is_word(i)) {
      largest_word = std::max<std::uint64_t>(largest_word, std::abs(cells.word(i)));
      ++limbs;
      continue;
    }
    const IntegerList::View cell = cells.view(i);
    limbs += mpz_size(cell.get_mpz_t());
    if (mpz_cmpabs(cell.get_mpz_t(), sizes.largest.get_mpz_t()) > 0) {
      mpz_abs(sizes.largest.get_mpz_t(), cell.get_mpz_t());
    }
  }
  if (sizes.largest < largest_word) sizes.largest = largest_word;
  sizes.mean_limbs = static_cast<double>(limbs) / static_cast<double>(cells.size());
  return sizes;
}

template <class To, class From>
std::vector<To> cast_all(std::span<const From> values) {
  std::vector<To> result = zero_vector<To>(values.size());
  std::ranges::transform(values, result.begin(), [](From x) { return static_cast<To>(x); });
  return result;
}

IntegerList product_in_doubles(const IntegerList& a, const IntegerList& b, ProductShape shape,
                               const MatrixOptions& options) {
  const std::vector<double> c =
      multiply_cells(FloatingCells(), cast_all<double>(a.words()), cast_all<double>(b.words()),
                     shape, FloatingCells::least_split, options);
  return IntegerList(cast_all<std::int64_t>(std::span(c)));
}

std::vector<std::uint32_t> cells_modulo(const IntegerList& cells, const ntt::WordModulus& prime) {
  std::vector<std::uint32_t> result = zero_vector<std::uint32_t>(cells.size());
  // A multiple of the prime that makes every negative word positive.
  const std::uint64_t lift = ((std::uint64_t{1} << 63) / prime.value() + 1) * prime.value();
  stoppable_for(cells.size(), [&](std::size_t i) {
    const std::int64_t word = cells.word(i);
    result[i] =
        cells.is_word(i)
            ? prime.reduce(word + (lift & static_cast<std::uint64_t>(word >> 63)))
            : static_cast<std::uint32_t>(mpz_fdiv_ui(cells.view(i).get_mpz_t(), prime.value()));
  });
  return result;
}

/// With P the product of the primes, above 2·bound, a cell is Σ (rᵢ·(P/pᵢ)⁻¹ mod pᵢ)·P/pᵢ, reduced
/// to the nearest multiple of P.
IntegerList product_through_primes(const IntegerList& a, const IntegerList& b, ProductShape shape,
                                   const mpz_class& bound, const MatrixOptions& options) {
  struct Image {
    ntt::WordModulus prime;
    std::vector<std::uint32_t> cells;
    mpz_class cofactor = 0;
    std::uint32_t inverse = 0;
  };
  std::vector<Image> images;
  mpz_class whole = 1;
  for (std::uint32_t p = matrix_short_modulus - 1; whole <= 2 * bound; p -= 2) {
    if (!is_prime(p)) continue;
    const ntt::WordModulus prime(p);
    images.push_back(
        {prime, multiply_cells(ResidueCells{p}, cells_modulo(a, prime), cells_modulo(b, prime),
                               shape, 2 * ResidueCells::least_split, options)});
    whole *= p;
  }
  for (Image& image : images) {
    image.cofactor = whole / image.prime.value();
    image.inverse =
        static_cast<std::uint32_t>(inverse_mod(image.cofactor, image.prime.value()).get_ui());
  }
  const mpz_class half = whole / 2;
  const std::size_t size = shape.rows * shape.columns;
  IntegerList c;
  c.reserve(size, bound.fits_slong_p() ? 0 : mpz_size(bound.get_mpz_t()));
  mpz_class cell;
  for (std::size_t i = 0; i < size; ++i) {
    throw_if_stopped();
    cell = half;
    for (const Image& image : images) {
      mpz_addmul_ui(cell.get_mpz_t(), image.cofactor.get_mpz_t(),
                    image.prime.multiply(image.cells[i], image.inverse));
    }
    cell %= whole;
    cell -= half;
    c.push_back(cell);
  }
  return c;
}

IntegerList product_by_gmp(const IntegerList& a, const IntegerList& b, ProductShape shape,
                           double limbs, const MatrixOptions& options) {
  const auto unpacked = [](const IntegerList& list) {
    std::vector<mpz_class> cells(list.size());
    for (std::size_t i = 0; i < list.size(); ++i) cells[i] = list[i];
    return cells;
  };
  // The longer the cells, the less their sums cost beside their products.
  const auto least_split = static_cast<std::size_t>(std::max(256 / limbs, 4.0));
  IntegerList c;
  c.reserve(shape.rows * shape.columns);
  for (const mpz_class& cell :
       multiply_cells(IntegerCells(), unpacked(a), unpacked(b), shape, least_split, options)) {
    c.push_back(cell);
  }
  return c;
}

/// Compares estimates in processor cycles. The primes all pay for the largest cell, and GMP only
/// for the mean, so one huge cell does not make every cell dear.
bool primes_are_faster(ProductShape shape, const CellSizes& a, const CellSizes& b,
                       const mpz_class& bound) {
  constexpr double most_limbs = 256;  // beyond, GMP's products are well below quadratic
  const auto limbs = static_cast<double>(mpz_size(bound.get_mpz_t()));
  const auto rows = static_cast<double>(shape.rows), inner = static_cast<double>(shape.inner);
  const auto columns = static_cast<double>(shape.columns);
  const double conversions = rows * inner * (10 + 3 * a.mean_limbs) +
                             inner * columns * (10 + 3 * b.mean_limbs) +
                             rows * columns * (30 + 2 * limbs);
  const double by_primes = 3 * limbs * (5000 + conversions + shape.work() / 10);
  return limbs <= most_limbs && by_primes < shape.work() * (35 + 2 * a.mean_limbs * b.mean_limbs);
}

}  // namespace

IntegerList multiply_integer_matrices(const IntegerList& a, const IntegerList& b,
                                      ProductShape shape, const MatrixOptions& options) {
  const CellSizes x = sizes_of(a), y = sizes_of(b);
  const mpz_class bound = x.largest * y.largest * shape.inner;
  // A level of Strassen's doubles both factors and sums four products of half the depth, which
  // padding can round up: a value on the way is below bound·16^levels, and so exact in a double.
  const int levels = strassen_levels(shape, FloatingCells::least_split, options.method);
  if (a.all_words() && b.all_words() && (bound << (4 * levels)) <= (std::uint64_t{1} << 53)) {
    return product_in_doubles(a, b, shape, options);
  }
  if (bound > 0 && primes_are_faster(shape, x, y, bound)) {
    return product_through_primes(a, b, shape, bound, options);
  }
  return product_by_gmp(a, b, shape, std::min(x.mean_limbs, y.mean_limbs), options);
}

}  // namespace fftcore::detail
