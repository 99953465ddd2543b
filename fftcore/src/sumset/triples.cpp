// 3SUM as a search: each z asks for one coefficient of the product of X and Y.
//
// With a target T, the least z needs the greatest x + y. The lists X and Y are then complemented,
// x̄ = −1 − x, so that x̄ + ȳ = z − T − 2 ascends with z as it does without one.

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include <fftcore/sumset.hpp>

#include "convolution/input.hpp"
#include "platform/call_scope.hpp"
#include "platform/scratch.hpp"
#include "sumset/choice.hpp"

namespace fftcore {
namespace detail::sumset {
namespace {

/// The part of a list that lies in [low, high].
WeightedValues between(const Multiset& list, Int128 low, Int128 high) {
  const auto first = std::lower_bound(list.values.begin(), list.values.end(), low);
  const auto last = std::upper_bound(first, list.values.end(), high);
  const std::size_t skipped = first - list.values.begin();
  return {{first, last}, std::span(list.counts).subspan(skipped, last - first)};
}

class TripleSearch {
 public:
  explicit TripleSearch(const ThreeSum& question)
      : distinct_(question.distinct),
        complemented_(question.target.has_value()),
        z_less_sum_(complemented_ ? Int128{*question.target} + 2 : 0) {
    if (distinct_ && !(same_span(question.x, question.y) && same_span(question.x, question.z))) {
      throw std::invalid_argument("distinct positions need one list");
    }
    lists_.reserve(3);
    const auto add = [&](std::span<const std::int64_t> list, bool complemented) {
      return &lists_.emplace_back(list, complemented);
    };
    x_ = add(question.x, complemented_);
    y_ = same_span(question.y, question.x) ? x_ : add(question.y, complemented_);
    z_ = same_span(question.z, question.x) && !complemented_ ? x_ : add(question.z, false);
    if (!question.x.empty() && !question.y.empty() && !question.z.empty()) pose();
  }

  std::optional<Triple> find(const SumOptions& options) {
    const auto settles = [this](Exponent exponent, std::uint64_t count) {
      return usable_pairs(z_at(exponent), count) != 0;
    };
    run(settles, options);
    for (std::size_t i = 0; i < counts_.size(); ++i) {
      if (settles(exponents_[i], counts_[i])) return least_triple(z_at(exponents_[i]));
    }
    return std::nullopt;
  }

  /// Calls visit(z, its number of triples) for each z that has some.
  template <class Visit>
  void count(const SumOptions& options, const Visit& visit) {
    run(nullptr, options);
    for (std::size_t i = 0, place = 0; i < counts_.size(); ++i) {
      const std::int64_t z = z_at(exponents_[i]);
      const __uint128_t pairs = usable_pairs(z, counts_[i]);
      while (z_->values[place] != z) ++place;
      if (pairs != 0) visit(z, pairs * z_->counts[place]);
    }
  }

 private:
  /// Leaves out the values that are too large or too small for any triple.
  void pose() {
    const Int128 low = z_->values.front() - z_less_sum_;
    const Int128 high = z_->values.back() - z_less_sum_;
    const auto x = between(*x_, low - y_->values.back(), high - y_->values.front());
    const auto y = between(*y_, low - x_->values.back(), high - x_->values.front());
    if (x.values.empty() || y.values.empty()) return;
    throw_if_stopped();
    const Exponent length = summands_.emplace(x, y).length();
    throw_if_stopped();
    exponents_ = reserved_vector<Exponent>(z_->values.size());
    for (const std::int64_t z : z_->values) {
      const Exponent exponent = summands_->exponent_of(z - z_less_sum_);
      if (exponent < length) exponents_.push_back(exponent);
    }
    counts_ = zero_vector<std::uint64_t>(exponents_.size());
  }

  void run(const decltype(Search::settles)& settles, const SumOptions& options) {
    if (exponents_.empty()) return report_trivial(options);
    search_product(*summands_, {exponents_, counts_, settles}, settles && !distinct_, options);
  }

  std::int64_t z_at(Exponent exponent) const {
    return static_cast<std::int64_t>(summands_->sum_at(exponent) + z_less_sum_);
  }

  /// A value as the lists X and Y hold it, and back.
  std::int64_t as_held(std::int64_t value) const { return complemented_ ? ~value : value; }

  /// How many of the pairs that add up right can join one position of z.
  std::uint64_t usable_pairs(std::int64_t z, std::uint64_t pairs) const {
    if (!distinct_ || pairs == 0) return pairs;
    const Int128 sum = z - z_less_sum_;
    const Int128 partner = sum - as_held(z);
    const std::uint64_t one_position_twice = sum % 2 == 0 ? x_->count_of(sum / 2) : 0;
    const std::uint64_t other_partners = x_->count_of(partner) - (partner == as_held(z) ? 1 : 0);
    return pairs - one_position_twice - 2 * other_partners;
  }

  Triple least_triple(std::int64_t z) const {
    const std::size_t size = x_->values.size();
    for (std::size_t rank = 0; rank < size; ++rank) {
      const std::size_t i = complemented_ ? size - 1 - rank : rank;
      const Int128 partner = z - z_less_sum_ - x_->values[i];
      const std::uint64_t partners = y_->count_of(partner);
      if (partners == 0) continue;
      const Triple triple = {as_held(x_->values[i]), as_held(static_cast<std::int64_t>(partner)),
                             z};
      const auto uses = [&](std::int64_t value) {
        return std::ranges::count(std::array{triple.x, triple.y, triple.z}, value);
      };
      const bool enough = std::cmp_less_equal(uses(triple.x), x_->counts[i]) &&
                          std::cmp_less_equal(uses(triple.y), partners);
      if (!distinct_ || enough) return triple;
    }
    throw std::logic_error("a counted triple was not found");
  }

  bool distinct_;
  bool complemented_;
  Int128 z_less_sum_;
  std::vector<Multiset> lists_;
  const Multiset* x_ = nullptr;
  const Multiset* y_ = nullptr;
  const Multiset* z_ = nullptr;
  std::optional<Summands> summands_;
  std::vector<Exponent> exponents_;
  std::vector<std::uint64_t> counts_;
};

}  // namespace
}  // namespace detail::sumset

std::optional<Triple> find_triple(const ThreeSum& question, const SumOptions& options) {
  const detail::CallScope scope(options);
  return detail::sumset::TripleSearch(question).find(options);
}

__uint128_t count_triples(const ThreeSum& question, const SumOptions& options) {
  const detail::CallScope scope(options);
  __uint128_t total = 0;
  detail::sumset::TripleSearch(question).count(
      options, [&](std::int64_t, __uint128_t triples) { total += triples; });
  return total;
}

std::vector<TripleCount> count_triples_by_z(const ThreeSum& question, const SumOptions& options) {
  const detail::CallScope scope(options);
  std::vector<TripleCount> counts;
  detail::sumset::TripleSearch(question).count(options, [&](std::int64_t z, __uint128_t triples) {
    counts.push_back({z, triples});
  });
  return counts;
}

}  // namespace fftcore
