#pragma once

// How often each a + b occurs: 3SUM, and the sums of two lists.
//
// Values are any 64-bit integers, and no sum or count wraps. For n values that lie on a range of U
// equal steps, every call costs about the lesser of O(n²) and O(n + U log U). All throw
// std::length_error for a list of more than `most_summands` values, and, before they allocate, for
// a forced method that does not fit.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include <fftcore/options.hpp>

namespace fftcore {

inline constexpr std::size_t most_summands = std::size_t{1} << 29;

/// The result never depends on the method.
enum class SumMethod {
  automatic,  ///< the one that is estimated fastest, among those that fit
  quadratic,  ///< pairs of sorted values: O(n²) whatever the range
  bitset,     ///< shifted bit sets find the sums that occur, O(nU/w); `quadratic` counts those
  fft,        ///< an exact product of polynomials with the values as exponents: O(n + U log U)
};

struct SumOptions {
  SumMethod method = SumMethod::automatic;
  /// The most threads to use; 0 counts as 1.
  unsigned threads = 1;
  /// If set, receives the method that gave the answer.
  SumMethod* method_used = nullptr;
  /// The bytes that `bitset` and `fft` may take.
  std::uint64_t memory_limit = std::numeric_limits<std::uint64_t>::max();
  /// If set, is told each share of the work that is done, by any thread. They add up to at most 1.
  std::function<void(double share)> progress{};
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
};

/// A triple is three positions, one in each list, with x + y = z; or with x + y + z = target.
struct ThreeSum {
  std::span<const std::int64_t> x{};
  std::span<const std::int64_t> y{};
  std::span<const std::int64_t> z{};
  std::optional<std::int64_t> target{};
  /// Whether the positions must differ. The three spans must then be the same one, or the calls
  /// throw std::invalid_argument.
  bool distinct = false;
};

struct Triple {
  std::int64_t x = 0;
  std::int64_t y = 0;
  std::int64_t z = 0;
  bool operator==(const Triple&) const = default;
};

struct TripleCount {
  std::int64_t z = 0;
  __uint128_t triples = 0;
  bool operator==(const TripleCount&) const = default;
};

/// The values of the triple with the least z, and among those the least x.
std::optional<Triple> find_triple(const ThreeSum& question, const SumOptions& options = {});

/// The number of triples.
__uint128_t count_triples(const ThreeSum& question, const SumOptions& options = {});

/// Each value of z that is in a triple, ascending, and in how many.
std::vector<TripleCount> count_triples_by_z(const ThreeSum& question,
                                            const SumOptions& options = {});

/// The sums a_weight·a[i] + b_weight·b[j]. A weight below 1 throws std::invalid_argument.
struct Sumset {
  std::span<const std::int64_t> a{};
  std::span<const std::int64_t> b{};
  std::int64_t a_weight = 1;
  std::int64_t b_weight = 1;
  /// Whether a value that a list repeats counts once.
  bool ignore_repeats = false;
};

struct SumCount {
  __int128_t sum = 0;
  std::uint64_t pairs = 0;
  bool operator==(const SumCount&) const = default;
};
using SumReader = std::function<void(std::span<const SumCount> sums)>;

/// The number of different sums.
std::uint64_t count_sums(const Sumset& sumset, const SumOptions& options = {});

/// Passes each different sum, ascending, and how many pairs (i, j) give it, to `reader`: a batch at
/// a time, on the calling thread.
void for_each_sum(const Sumset& sumset, const SumReader& reader, const SumOptions& options = {});

}  // namespace fftcore
