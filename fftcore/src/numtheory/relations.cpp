#include "numtheory/relations.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace fftcore::detail {

void Relations::add(SieveRelation relation) {
  if (relation.large != 1) {
    const auto found = waiting_.find(relation.large);
    if (found == waiting_.end()) {
      const std::uint32_t large = relation.large;
      waiting_.emplace(large, std::move(relation));
      return;
    }
    const SieveRelation& other = found->second;
    if (abs(other.y) == abs(relation.y)) return;
    relation.y *= other.y;
    relation.indices.insert(relation.indices.end(), other.indices.begin(), other.indices.end());
  }
  complete_.push_back(std::move(relation));
}

// Gaussian elimination modulo 2. A row is a set of relations, as bits, followed by the parities of
// their exponents. The rare large primes are the top bits and go first, so that rows fill in late.
mpz_class Relations::find_divisor(const Deadline& deadline) const {
  using Row = std::vector<std::uint64_t>;
  const std::size_t set_words = complete_.size() / 64 + 1;
  std::vector<Row> pivots(factors_.size());
  for (std::size_t r = 0; r < complete_.size(); ++r) {
    deadline.check();
    Row row(set_words + factors_.size() / 64 + 1);
    row[r / 64] = std::uint64_t{1} << r % 64;
    for (const std::size_t i : complete_[r].indices)
      row[set_words + i / 64] ^= std::uint64_t{1} << i % 64;
    while (true) {
      while (row.size() > set_words && row.back() == 0) row.pop_back();
      if (row.size() == set_words) break;
      Row& pivot = pivots[(row.size() - 1 - set_words) * 64 + std::bit_width(row.back()) - 1];
      if (pivot.empty()) {
        pivot.swap(row);
        break;
      }
      std::ranges::transform(row, pivot, row.begin(), std::bit_xor());
    }
    if (row.empty()) continue;
    if (mpz_class divisor = divisor_from(row); divisor != 1 && divisor != n_) return divisor;
  }
  return 1;
}

/// The chosen relations multiply to x² ≡ y²; this is gcd(x − y, n).
mpz_class Relations::divisor_from(std::span<const std::uint64_t> chosen) const {
  mpz_class x = 1, y = 1;
  std::vector<bool> is_odd(factors_.size());
  for (std::size_t r = 0; r < complete_.size(); ++r) {
    if ((chosen[r / 64] >> r % 64 & 1) == 0) continue;
    y = y * complete_[r].y % n_;
    x *= complete_[r].large;
    for (const std::size_t i : complete_[r].indices) {
      if (is_odd[i]) x *= factors_[i];
      is_odd[i].flip();
    }
    x %= n_;
  }
  return gcd(x - y, n_);
}

}  // namespace fftcore::detail
