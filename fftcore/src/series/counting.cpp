// The public calls on numbers that count.

#include <fftcore/counting.hpp>

#include <algorithm>
#include <stdexcept>

#include "generic/counting.hpp"
#include "generic/division.hpp"
#include "generic/stirling.hpp"
#include "series/calls.hpp"
#include "series/growth.hpp"
#include "series/small_primes.hpp"

namespace fftcore {
namespace detail {
namespace {

using Items = std::span<const std::uint64_t>;

/// Up to this many items, it is faster to take them one at a time.
constexpr Size few_items = 64;

template <class Ring>
ListOf<Ring> sums_item_by_item(const Ring& ring, Items items, bool repeats, Size terms) {
  const ValueOf<Ring> one = ring.value_of(1);
  ListOf<Ring> ways = generic::resized(ring, {&one, 1}, terms);
  for (const Size item : items) {
    ring.checkpoint();
    for (Size step = item; step < terms; ++step) {
      const Size k = repeats ? step : terms - 1 + item - step;
      ways[k] = ring.add(ways[k], ways[k - item]);
    }
  }
  return ways;
}

/// Where k shares a factor with the modulus, the count that is divided by k is a multiple of that
/// factor. Any quotient then solves the equation of a slightly changed q, and so errs only by the
/// powers of primes that widened() adds (Lairez and Vaccon).
template <class Ring>
ListOf<Ring> sums_in_wide_modulus(const Ring& ring, Items items, bool repeats, Size terms,
                                  const std::vector<Size>& primes) {
  std::vector<Size> shared(terms, 1);
  for (const Size p : primes) {
    for (Size power = p; power < terms; power *= p) {
      for (Size k = power; k < terms; k += power) shared[k] *= p;
    }
  }
  ListOf<Ring> inverses = ring.zeros(terms);
  for (Size k = 0; k < terms; ++k) inverses[k] = ring.value_of(std::max<Size>(k / shared[k], 1));
  generic::invert_all(ring, inverses);
  const ListOf<Ring> q = generic::log_derivative_of_sums(ring, items, repeats, terms);
  return generic::from_log_derivative(ring, q, terms, [&](OutOf<Ring> values, Size k) {
    for (auto& value : values) {
      value /= static_cast<ValueOf<Ring>>(shared[k]);
      value = ring.multiply(value, inverses[k++]);
    }
  });
}

/// For positive items.
template <class Ring>
ListOf<Ring> count_sums(const Ring& ring, Items items, bool repeats, Size terms,
                        const AlgebraOptions& options) {
  if (items.size() <= few_items) return sums_item_by_item(ring, items, repeats, terms);
  if (ring.inverts_up_to(terms - 1)) return generic::count_sums(ring, items, repeats, terms);
  // The exponential of a multiple of 2 does not converge, but that of a multiple of 4 does.
  const mpz_class wide = widened(*options.modulus, terms - 1) * (ring.inverts_up_to(2) ? 1 : 2);
  const std::vector<Size> primes = small_primes_of(wide, terms - 1);
  return through_wider_ring(ring, wide, [&](const auto& wider) {
    return sums_in_wide_modulus(wider, items, repeats, terms, primes);
  });
}

template <class List>
List sums_of(Items items, bool repeats, Size terms, const AlgebraOptions& options) {
  const auto zeros = static_cast<Size>(std::ranges::count(items, 0U));
  if (repeats && zeros > 0) {
    throw std::domain_error("an item of 0 can be repeated without end, so the counts are infinite");
  }
  std::vector<std::uint64_t> useful;
  Size reach = 1;
  for (const Size item : items) {
    if (item == 0 || item >= terms) continue;
    useful.push_back(item);
    reach = repeats ? terms : reach + std::min(item, terms - reach);
  }
  return list_from<List>(options, [&](const auto& ring) {
    require_values(options, static_cast<double>(terms));
    require_values(options, static_cast<double>(reach) * copies::term_by_term,
                   static_cast<double>(zeros));
    auto ways = within_memory(
        ring, options, reach, useful.size() <= few_items ? copies::term_by_term : copies::newton,
        {}, [&](Size n) { return count_sums(ring, useful, repeats, n, options); },
        static_cast<double>(useful.size()) * (repeats ? std::log2(reach) : 1));
    generic::scale(ring, ways, generic::power_of(ring, ring.value_of(2), zeros));
    ways.resize(terms);
    return ways;
  });
}

/// Σ x^(k − begin)/((1 − begin·x)…(1 − k·x)) over k in [begin, end), as a numerator and a
/// denominator. From 0, its terms are the Bell numbers, and nothing is divided.
template <class Ring>
std::pair<ListOf<Ring>, ListOf<Ring>> bell_fraction(const Ring& ring, Size begin, Size end) {
  const ValueOf<Ring> one = ring.value_of(1);
  if (end - begin <= 1) return {{one}, {one, ring.subtract(0, ring.value_of(begin))}};
  const Size middle = (begin + end) / 2;
  const auto low = bell_fraction(ring, begin, middle), high = bell_fraction(ring, middle, end);
  ListOf<Ring> top = ring.convolve(low.first, high.second);
  generic::add_to(ring, OutOf<Ring>(top).from(middle - begin), high.first);
  return {std::move(top), ring.convolve(low.second, high.second)};
}

/// The terms of x^n in the basis 1, x, x(x − 1), …, by a tree of divisions by monic polynomials.
template <class Ring>
class FallingBasis {
 public:
  FallingBasis(const Ring& ring, Size n) : ring_(ring), halves_(n + 1), terms_(ring.zeros(n + 1)) {
    multiply_out(0, n + 1);
    ListOf<Ring> power = ring.zeros(n + 1);
    power[n] = ring.value_of(1);
    split(power, 0, n + 1);
  }

  ListOf<Ring> terms() && { return std::move(terms_); }

 private:
  /// Π (x − k) over [begin, end). That of its lower half is kept, at the place of the middle.
  ListOf<Ring> multiply_out(Size begin, Size end) {
    if (end - begin == 1) return {ring_.subtract(0, ring_.value_of(begin)), ring_.value_of(1)};
    const Size middle = (begin + end) / 2;
    halves_[middle] = multiply_out(begin, middle);
    return ring_.convolve(halves_[middle], multiply_out(middle, end));
  }

  void split(InOf<Ring> f, Size begin, Size end) {
    if (f.size() == 1) terms_[begin] = f[0];
    if (f.size() <= 1) return;
    const Size middle = (begin + end) / 2;
    const ListOf<Ring> quotient = generic::polynomial_quotient(ring_, f, halves_[middle]);
    split(generic::remainder(ring_, f, halves_[middle], quotient), begin, middle);
    split(quotient, middle, end);
  }

  const Ring& ring_;
  std::vector<ListOf<Ring>> halves_;
  ListOf<Ring> terms_;
};

/// The numbers that work(ring, count) gives.
template <class List, class Work>
List numbers(Size count, const AlgebraOptions& options, Work work) {
  return list_from<List>(options, [&](const auto& ring) {
    if (count == 0) return ring.zeros(0);
    // Over Q, the terms of a generating function are longer than the numbers.
    return within_memory(ring, options, count, copies::newton * (ring.grows() ? 2.5 : 1), {},
                         [&](Size n) { return work(ring, n); });
  });
}

/// n + 1, which must not wrap.
Size row_length(Size n) { return std::max(n, n + 1); }

}  // namespace
}  // namespace detail

template <ExactList List>
List subset_sums(std::span<const std::uint64_t> items, std::size_t terms,
                 const AlgebraOptions& options) {
  return detail::sums_of<List>(items, false, terms, options);
}

template <ExactList List>
List multiset_sums(std::span<const std::uint64_t> items, std::size_t terms,
                   const AlgebraOptions& options) {
  return detail::sums_of<List>(items, true, terms, options);
}

template <ExactList List>
List partition_numbers(std::size_t terms, const AlgebraOptions& options) {
  return detail::numbers<List>(terms, options, [](const auto& ring, std::size_t n) {
    return generic::partition_numbers(ring, n);
  });
}

template <ExactList List>
List bell_numbers(std::size_t terms, const AlgebraOptions& options) {
  return detail::numbers<List>(terms, options, [](const auto& ring, std::size_t n) {
    if (!ring.grows() && ring.inverts_up_to(n - 1)) return generic::bell_numbers(ring, n);
    const auto [top, bottom] = detail::bell_fraction(ring, 0, n);
    return generic::quotient(ring, top, bottom, n);
  });
}

template <ExactList List>
List bernoulli_numbers(std::size_t terms, const AlgebraOptions& options) {
  return detail::numbers<List>(terms, options, [&](const auto& ring, std::size_t n) {
    detail::require_inverses(ring, n, options, "so many Bernoulli numbers need");
    return generic::bernoulli_numbers(ring, n);
  });
}

template <ExactList List>
List stirling_first_kind(std::size_t n, const AlgebraOptions& options) {
  return detail::numbers<List>(detail::row_length(n), options,
                               [](const auto& ring, std::size_t count) {
                                 return generic::stirling_first_kind(ring, count - 1);
                               });
}

template <ExactList List>
List stirling_second_kind(std::size_t n, const AlgebraOptions& options) {
  return detail::numbers<List>(detail::row_length(n), options,
                               [](const auto& ring, std::size_t count) {
                                 if (ring.inverts_up_to(count - 1))
                                   return generic::stirling_second_kind(ring, count - 1);
                                 return detail::FallingBasis(ring, count - 1).terms();
                               });
}

FFTCORE_FOR_EXACT_LISTS(subset_sums);
FFTCORE_FOR_EXACT_LISTS(multiset_sums);
FFTCORE_FOR_EXACT_LISTS(partition_numbers);
FFTCORE_FOR_EXACT_LISTS(bell_numbers);
FFTCORE_FOR_EXACT_LISTS(bernoulli_numbers);
FFTCORE_FOR_EXACT_LISTS(stirling_first_kind);
FFTCORE_FOR_EXACT_LISTS(stirling_second_kind);

}  // namespace fftcore
