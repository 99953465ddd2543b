#pragma once

// Recurrences, counts, and convolutions over sets and divisors. Lists, options, errors and costs
// are those of <fftcore/series.hpp>. A call that has no list among its operands names the result's:
//
//   fftcore::bell_numbers<fftcore::RationalList>(100);
//
// Where a prime below n divides the modulus, a cost of O(n log n) may be O(n log² n).

#include <cstddef>
#include <cstdint>
#include <span>

#include <gmpxx.h>

#include <fftcore/polynomial.hpp>

namespace fftcore {

/// s[index], where s starts with `first` and goes on by s[k] = Σ rule[j]·s[k − 1 − j]. Throws
/// std::invalid_argument if `first` is shorter than the rule, or the index is negative. For a rule
/// of d terms, O(d log d · log index), by Bostan and Mori's method.
template <ExactList List>
Coefficient<List> recurrence_term(const List& first, const List& rule, const mpz_class& index,
                                  const AlgebraOptions& options = {});

/// A shortest rule that the n terms follow. It is the only one if it has at most n/2 terms. A
/// composite modulus is refused if the search has to divide by a factor of it. O(n log² n).
template <ExactList List>
List find_recurrence(const List& terms, const AlgebraOptions& options = {});

/// For each sum below `terms`, the subsets of the items that reach it: Π (1 + x^item). O(n log n).
template <ExactList List>
List subset_sums(std::span<const std::uint64_t> items, std::size_t terms,
                 const AlgebraOptions& options = {});

/// The same where an item may be taken again and again: Π 1/(1 − x^item). No item may be 0.
template <ExactList List>
List multiset_sums(std::span<const std::uint64_t> items, std::size_t terms,
                   const AlgebraOptions& options = {});

/// p(0), p(1), …: the ways to write each number as a sum of positive ones. O(n log n).
template <ExactList List>
List partition_numbers(std::size_t terms, const AlgebraOptions& options = {});

/// B(0), B(1), …: the ways to split a set of each size into parts. O(n log n).
template <ExactList List>
List bell_numbers(std::size_t terms, const AlgebraOptions& options = {});

/// 1, −1/2, 1/6, 0, …: k! times the terms of x/(exp x − 1). It needs 1/terms!. O(n log n).
template <ExactList List>
List bernoulli_numbers(std::size_t terms, const AlgebraOptions& options = {});

/// s(n, 0), …, s(n, n), with their signs: the terms of x(x − 1)…(x − n + 1). O(n log n).
template <ExactList List>
List stirling_first_kind(std::size_t n, const AlgebraOptions& options = {});

/// S(n, 0), …, S(n, n): the ways to split n things into k parts. O(n log n).
template <ExactList List>
List stirling_second_kind(std::size_t n, const AlgebraOptions& options = {});

/// What takes the place of i + j in a convolution of two lists of n terms.
enum class IndexOperation {
  bit_and,  ///< For these four, n is a power of two. O(n log n).
  bit_or,
  bit_xor,
  subset,  ///< i OR j, where i AND j is 0. O(n log² n), with 2 log₂ n lists of memory.
  gcd,     ///< For these two, places count from 1. O(n log log n).
  lcm,     ///< Multiples above n are left out.
};

/// c[k] = Σ a[i]·b[j], over the i and j that the operation takes to k, in any modulus. Throws
/// std::invalid_argument if the lengths differ or do not suit the operation.
template <ExactList List>
List convolve_by(IndexOperation operation, const List& a, const List& b,
                 const AlgebraOptions& options = {});

}  // namespace fftcore
