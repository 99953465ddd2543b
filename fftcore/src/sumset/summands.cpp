#include "sumset/summands.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

#include <fftcore/sumset.hpp>

#include "sumset/radix_sort.hpp"

namespace fftcore::detail::sumset {
namespace {

std::uint64_t difference(std::int64_t high, std::int64_t low) {
  return static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low);
}

/// The stride is the weighted step of this list alone: 0 for a single value.
Terms terms_of(const WeightedValues& list) {
  const std::int64_t least = list.values.front();
  std::uint64_t step = 0;
  for (std::size_t i = 1; i < list.values.size() && step != 1; ++i) {
    const std::uint64_t gap = difference(list.values[i], list.values[i - 1]);
    if (step == 0 || gap % step != 0) step = std::gcd(step, gap);
  }
  Terms terms;
  terms.stride = Exponent{step} * static_cast<std::uint64_t>(list.weight);
  terms.offsets = reserved_vector<std::uint64_t>(list.values.size());
  for (const std::int64_t value : list.values) terms.offsets.push_back(difference(value, least));
  if (step > 1) {
    for (std::uint64_t& offset : terms.offsets) offset /= step;
  }
  terms.coefficients = reserved_vector<std::uint32_t>(terms.size());
  terms.coefficients.assign(list.counts.begin(), list.counts.end());
  terms.coefficients.resize(terms.size(), 1);
  return terms;
}

Exponent common_step(Exponent a, Exponent b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a == 0 ? 1 : a;
}

}  // namespace

Multiset::Multiset(std::span<const std::int64_t> list, bool complemented) {
  if (list.size() > most_summands) {
    throw std::length_error("a list has more than " + std::to_string(most_summands) + " values");
  }
  if (list.empty()) return;
  const std::int64_t flip = complemented ? -1 : 0;
  std::int64_t least = list.front() ^ flip;
  std::int64_t greatest = least;
  for (const std::int64_t value : list) {
    least = std::min(least, value ^ flip);
    greatest = std::max(greatest, value ^ flip);
  }
  const std::uint64_t span = difference(greatest, least);
  const std::size_t room = std::min<std::uint64_t>(list.size() - 1, span) + 1;
  values = reserved_vector<std::int64_t>(room);
  counts = reserved_vector<std::uint32_t>(room);
  const auto tally = [&]<class Key>(Key largest) {
    const Scratch<Key> keys = sorted_keys(list.size(), largest, [&](std::size_t i) {
      return static_cast<Key>(difference(list[i] ^ flip, least));
    });
    for_each_group(keys.span(), [&](std::uint64_t key, std::size_t count) {
      values.push_back(static_cast<std::int64_t>(key + least));
      counts.push_back(static_cast<std::uint32_t>(count));
    });
  };
  if (span <= UINT32_MAX) {
    tally(static_cast<std::uint32_t>(span));
  } else {
    tally(span);
  }
}

std::uint64_t Multiset::count_of(Int128 value) const {
  const auto found = std::lower_bound(values.begin(), values.end(), value);
  return found != values.end() && *found == value ? counts[found - values.begin()] : 0;
}

std::size_t Terms::count_below(Exponent bound) const {
  const auto below = [&](std::uint64_t offset) { return stride * offset < bound; };
  return std::ranges::partition_point(offsets, below) - offsets.begin();
}

Summands::Summands(WeightedValues first, WeightedValues second)
    : origin_(Int128{first.weight} * first.values.front() +
              Int128{second.weight} * second.values.front()) {
  if (first.values.size() > second.values.size()) std::swap(first, second);
  a_ = terms_of(first);
  const bool square = first.weight == second.weight &&
                      std::ranges::equal(first.values, second.values) &&
                      std::ranges::equal(first.counts, second.counts);
  if (!square) b_ = terms_of(second);
  step_ = common_step(a().stride, b().stride);
  a_.stride /= step_;
  b_.stride /= step_;
}

double Summands::pairs() const {
  const auto rows = static_cast<double>(a().size());
  return is_square() ? rows * (rows + 1) / 2 : rows * static_cast<double>(b().size());
}

Exponent Summands::exponent_of(Int128 sum) const {
  if (sum < origin_) return length();
  const Exponent distance = static_cast<Exponent>(sum) - static_cast<Exponent>(origin_);
  if (step_ == 1) return std::min(distance, length());
  const Exponent exponent = distance / step_;
  return exponent * step_ == distance ? std::min(exponent, length()) : length();
}

}  // namespace fftcore::detail::sumset
