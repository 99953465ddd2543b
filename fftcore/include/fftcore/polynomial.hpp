#pragma once

// Polynomials over Z, Q and Z_m. Coefficients come lowest degree first.
//
// A List is either a RationalList, which is exact over Q unless the options give a modulus, or a
// std::vector<std::uint32_t>, which needs a modulus below 2^32:
//
//   const auto values = fftcore::evaluate(coefficients, points, {.modulus = 998244353});
//
// With a modulus, inputs need not be reduced and results lie in [0, modulus). It need not be prime:
// a call throws std::domain_error if it needs an inverse that does not exist. A missing or unfit
// modulus, or a method that the call does not list, throws std::invalid_argument.
// Costs count operations on coefficients; over Q the coefficients grow as well.

#include <complex>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <gmpxx.h>

#include <fftcore/options.hpp>
#include <fftcore/rational_list.hpp>

namespace fftcore {

template <class List>
concept ExactList =
    std::same_as<List, RationalList> || std::same_as<List, std::vector<std::uint32_t>>;

/// One element of a List.
template <ExactList List>
using Coefficient = std::conditional_t<std::same_as<List, RationalList>, mpq_class, std::uint32_t>;

/// The result never depends on it.
enum class AlgebraMethod {
  automatic,
  schoolbook,
  horner,
  estrin,
  lagrange,
  vandermonde,
  tree,
  newton,
};

struct AlgebraOptions {
  std::optional<mpz_class> modulus = {};
  AlgebraMethod method = AlgebraMethod::automatic;
  /// The most threads to use; 0 counts as 1.
  unsigned threads = 1;
  /// If set, receives the method that ran, from the calls that list methods.
  AlgebraMethod* method_used = nullptr;
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
  /// The bytes that a call of <fftcore/series.hpp> or <fftcore/counting.hpp> may plan to take. If
  /// unset, the machine's memory.
  std::optional<std::uint64_t> memory_limit = {};
};

// Coefficients. Their product is convolve() or convolve_mod().

/// a + b and a − b, as long as the longer operand. O(n).
template <ExactList List>
List add(const List& a, const List& b, const AlgebraOptions& options = {});
template <ExactList List>
List subtract(const List& a, const List& b, const AlgebraOptions& options = {});

/// a(x) for each of m points. `horner`: O(nm). `estrin`: the same by halves, so that over Q the
/// large products are balanced. `tree`: O((n + m) log² min(n, m)).
template <ExactList List>
List evaluate(const List& a, const List& xs, const AlgebraOptions& options = {});

/// The first `terms` coefficients of the series 1/a. `schoolbook`: O(terms · n). `newton`:
/// O(terms · log min(terms, n)). Throws std::domain_error if a(0) has no inverse.
template <ExactList List>
List inverse_series(const List& a, std::size_t terms, const AlgebraOptions& options = {});

/// Neither has leading zeros, so zero is empty.
template <ExactList List>
struct Division {
  List quotient, remainder;
};

/// a = quotient·b + remainder, with deg remainder < deg b. `schoolbook`: O(nm). `newton`:
/// O(n log m). Throws std::domain_error if b is zero or its leading coefficient has no inverse.
template <ExactList List>
Division<List> divide(const List& a, const List& b, const AlgebraOptions& options = {});

// Point values.

/// The n coefficients of the polynomial through n points. `vandermonde`: O(n³). `lagrange`: O(n²).
/// `tree`: O(n log² n). Throws std::invalid_argument if an x is repeated or the lengths differ.
template <ExactList List>
List interpolate(const List& xs, const List& ys, const AlgebraOptions& options = {});

/// The polynomial of at most `terms` coefficients whose values at `xs` are `ys`.
template <ExactList List>
struct PointValues {
  List xs, ys;
  std::size_t terms = xs.size();
};

/// The sum and the product, point by point: O(n log n), for the check of the points. Throws
/// std::invalid_argument if they differ, repeat, or are fewer than the result's terms.
template <ExactList List>
PointValues<List> add(const PointValues<List>& a, const PointValues<List>& b,
                      const AlgebraOptions& options = {});
template <ExactList List>
PointValues<List> multiply(const PointValues<List>& a, const PointValues<List>& b,
                           const AlgebraOptions& options = {});

/// The polynomial Σ weights[i] · Π (x − xs[j]), each product over all j ≠ i.
template <ExactList List>
struct Barycentric {
  List xs, weights;
};

/// The polynomial through n points, ready to evaluate. `lagrange`: O(n²). `tree`: O(n log² n).
/// Throws as interpolate() does.
template <ExactList List>
Barycentric<List> barycentric(const List& xs, const List& ys, const AlgebraOptions& options = {});

/// O(n) for each point.
template <ExactList List>
List evaluate(const Barycentric<List>& a, const List& xs, const AlgebraOptions& options = {});

// Roots.

/// The polynomial leading · Π (x − roots[i]).
template <ExactList List>
struct RootForm {
  List roots;
  Coefficient<List> leading = 1;
};

/// The roots of a and then those of b. O(n).
template <ExactList List>
RootForm<List> multiply(const RootForm<List>& a, const RootForm<List>& b,
                        const AlgebraOptions& options = {});

/// O(n) for each point.
template <ExactList List>
List evaluate(const RootForm<List>& a, const List& xs, const AlgebraOptions& options = {});

/// The n + 1 coefficients. `schoolbook`: O(n²). `tree`: O(n log² n).
template <ExactList List>
List from_roots(const RootForm<List>& a, const AlgebraOptions& options = {});

// The discrete Fourier transform in Z_m, of any length n, in O(n log n). Both calls need a modulus,
// and throw std::invalid_argument unless `root` is a principal n-th root of unity.

/// values(root^k), for 0 ≤ k < n.
template <ExactList List>
List fft_mod(const List& values, const mpz_class& root, const AlgebraOptions& options);

/// Undoes fft_mod with the same root.
template <ExactList List>
List ifft_mod(const List& values, const mpz_class& root, const AlgebraOptions& options);

/// g^((prime − 1)/n), where g is the least primitive root or, for a prime above 2^64, the least
/// base that gives order n. Throws std::invalid_argument unless `prime` is prime and 1 modulo n.
mpz_class root_of_unity(std::size_t n, const mpz_class& prime);

// In floating point: sums, Horner's rule, and one linear factor at a time.

using ComplexSpan = std::span<const std::complex<double>>;
std::vector<std::complex<double>> add(ComplexSpan a, ComplexSpan b);
std::vector<std::complex<double>> subtract(ComplexSpan a, ComplexSpan b);
std::vector<std::complex<double>> evaluate(ComplexSpan a, ComplexSpan xs);
std::vector<std::complex<double>> from_roots(ComplexSpan roots, std::complex<double> leading = 1);

}  // namespace fftcore
