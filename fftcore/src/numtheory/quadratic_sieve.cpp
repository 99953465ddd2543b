// With b² ≡ kn (mod a), (ax + b)² − kn = a·g(x), and g is about √(kn) times the interval's length.
// A prime divides g(x) at two residues of x, so adding logarithms along those progressions shows
// the x for which g(x) has only small primes. An a of s primes has 2^(s − 1) useful b, and going
// from one to the next moves every progression by an addition.

#include "numtheory/quadratic_sieve.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <random>
#include <set>
#include <vector>

#include "numtheory/factor_base.hpp"
#include "numtheory/relations.hpp"
#include "numtheory/word.hpp"
#include "transform/ntt/modulus.hpp"

namespace fftcore::detail {
namespace {

using std::size_t;
using std::uint32_t;

struct SieveSize {
  size_t bits, primes;
  uint32_t interval;
};

SieveSize sieve_size_for(size_t bits) {
  constexpr std::array<SieveSize, 7> table{{{shortest_sieved, 100, 8192},
                                            {104, 180, 16384},
                                            {128, 420, 32768},
                                            {160, 1300, 32768},
                                            {184, 2600, 65536},
                                            {208, 5000, 65536},
                                            {longest_sieved, 9500, 131072}}};
  const auto high =
      std::ranges::lower_bound(table.begin() + 1, table.end() - 1, bits, {}, &SieveSize::bits);
  const auto low = high - 1;
  const size_t more = (high->primes - low->primes) * (bits - low->bits) / (high->bits - low->bits);
  return {bits, low->primes + more, high->interval};
}

std::vector<std::int32_t> factors_of(const FactorBase& base) {
  std::vector<std::int32_t> factors = {-1, 2};
  factors.insert(factors.end(), base.primes.begin(), base.primes.end());
  return factors;
}

class QuadraticSieve {
 public:
  QuadraticSieve(const mpz_class& n, SieveSize size)
      : base_(n, size.primes),
        count_(size.primes),
        interval_(size.interval),
        largest_rest_(base_.primes.back() * 50),
        relations_(n, factors_of(base_)),
        logs_(count_),
        starts_{Words(count_), Words(count_)},
        sums_(interval_) {
    for (const uint32_t p : base_.primes) {
      inverses_.push_back(static_cast<uint32_t>(inverse_mod_2_64(p)));
      quotients_.push_back(~uint32_t{0} / p);
    }
    first_sieved_ = std::ranges::lower_bound(base_.primes, 40U) - base_.primes.begin();
    const double log_root = std::log2(base_.kn.get_d()) / 2;
    log_target_ = log_root + 1.5 - std::log2(interval_);
    // The slack stands for the primes that are not sieved, and for g being less near its roots.
    const double slack = log_root / 9;
    const double threshold =
        log_root + std::log2(interval_) - 1.5 - std::log2(largest_rest_) - slack;
    initial_sum_ = static_cast<std::uint8_t>(128 - threshold);
  }

  mpz_class run(const Deadline& deadline) {
    while (!relations_.are_enough()) {
      choose_a();
      start_family();
      for (uint32_t member = 1; !relations_.are_enough(); ++member) {
        deadline.check();
        sieve();
        if (member >> (a_primes_.size() - 1) != 0) break;
        advance(member);
      }
    }
    return relations_.find_divisor(deadline);
  }

 private:
  using Words = std::vector<uint32_t>;

  size_t index_near(double log_prime) const {
    const auto found = std::ranges::lower_bound(base_.primes, std::exp2(log_prime));
    return std::clamp<size_t>(found - base_.primes.begin(), first_sieved_, count_ - 1);
  }

  /// A new product of primes near √(2kn) over half the interval, which keeps |g| least.
  void choose_a() {
    const double log_longest = std::log2(std::min(base_.primes[count_ / 3], 3000U));
    const double parts = std::ceil(log_target_ / log_longest);
    const size_t middle = index_near(log_target_ / parts);
    for (size_t reach = 16;; ++reach) {
      const size_t first = std::max(middle, first_sieved_ + reach) - reach;
      const size_t width = std::min(2 * reach, count_ - first);
      a_primes_.clear();
      double missing = log_target_;
      while (static_cast<double>(a_primes_.size()) < parts - 1) {
        const size_t index = first + random_() % width;
        if (std::ranges::count(a_primes_, index) != 0) continue;
        a_primes_.push_back(index);
        missing -= std::log2(base_.primes[index]);
      }
      a_primes_.push_back(index_near(missing));
      std::ranges::sort(a_primes_);
      const bool usable =
          std::ranges::adjacent_find(a_primes_) == a_primes_.end() &&
          std::ranges::none_of(a_primes_, [&](size_t i) { return base_.roots[i] == 0; });
      if (usable && used_.insert(a_primes_).second) return;
    }
  }

  /// 0 if there is none.
  static uint32_t inverse_modulo(const mpz_class& x, uint32_t p) {
    const auto euclid = generic::bezout_word(mpz_fdiv_ui(x.get_mpz_t(), p), p);
    return euclid.gcd != 1 ? 0
                           : static_cast<uint32_t>(euclid.of_a < 0 ? euclid.of_a + p : euclid.of_a);
  }

  /// b is Σ ±partⱼ, where partⱼ is a root of kn modulo a's prime j and a multiple of the others.
  void start_family() {
    a_ = 1;
    for (const size_t index : a_primes_) a_ *= base_.primes[index];
    b_ = 0;
    parts_.clear();
    for (const size_t index : a_primes_) {
      const uint32_t q = base_.primes[index];
      const mpz_class others = a_ / q;
      parts_.emplace_back(others *
                          (std::uint64_t{base_.roots[index]} * inverse_modulo(others, q) % q));
      b_ += parts_.back();
    }
    moves_.resize(parts_.size(), Words(count_));
    for (size_t i = 0; i < count_; ++i) {
      const ntt::WordModulus p(base_.primes[i]);
      const uint32_t inverse = inverse_modulo(a_, p.value());
      std::uint64_t centre = interval_ / 2;
      for (size_t j = 0; j < parts_.size(); ++j) {
        const uint32_t move = p.reduce(mpz_fdiv_ui(parts_[j].get_mpz_t(), p.value()) * inverse);
        moves_[j][i] = p.reduce(2 * move);
        centre += p.value() - move;
      }
      const uint32_t offset = p.multiply(base_.roots[i], inverse);
      starts_[0][i] = p.reduce(centre + offset);
      starts_[1][i] = p.reduce(centre + p.value() - offset);
      logs_[i] = static_cast<std::uint8_t>(inverse == 0 ? 0 : std::bit_width(p.value() * 17 / 24));
    }
  }

  /// Turns one sign of b, in the order of the Gray code.
  void advance(uint32_t member) {
    const int j = std::countr_zero(member);
    const bool to_minus = (member >> j & 2) == 0;
    b_ += parts_[j] * (to_minus ? -2 : 2);
    const uint32_t *primes = base_.primes.data(), *moves = moves_[j].data();
    for (Words& starts : starts_) {
      for (size_t i = 0; i < starts.size(); ++i) {
        const uint32_t start = starts[i] + (to_minus ? moves[i] - primes[i] : -moves[i]);
        starts[i] = start + (primes[i] & (static_cast<std::int32_t>(start) >> 31));
      }
    }
  }

  void sieve() {
    std::ranges::fill(sums_, initial_sum_);
    std::uint8_t* const sums = sums_.data();
    const size_t interval = interval_;
    for (size_t i = first_sieved_; i < count_; ++i) {
      const size_t p = base_.primes[i];
      const std::uint8_t log = logs_[i];
      size_t low = std::min(starts_[0][i], starts_[1][i]),
             high = std::max(starts_[0][i], starts_[1][i]);
      for (; high < interval; low += p, high += p) {
        sums[low] += log;
        sums[high] += log;
      }
      if (low < interval) sums[low] += log;
    }
    for (uint32_t at = 0; at < interval; at += 32) {
      std::uint64_t words[4];
      std::memcpy(words, sums + at, sizeof words);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) == 0) continue;
      for (uint32_t place = at; place < at + 32; ++place) {
        if (sums[place] >= 128) examine(place);
      }
    }
  }

  /// Factors g at a place in the interval, and keeps the relation if little is left.
  void examine(uint32_t place) {
    y_ = a_ * (long{place} - interval_ / 2);
    y_ += b_;
    rest_ = y_ * y_;
    rest_ -= base_.kn;
    mpz_ptr rest = rest_.get_mpz_t();
    mpz_divexact(rest, rest, a_.get_mpz_t());
    if (rest_ == 0) return;
    indices_.assign(mpz_scan1(rest, 0), 1);
    rest_ >>= indices_.size();
    if (rest_ < 0) indices_.push_back(0);
    mpz_abs(rest, rest);
    const auto divide_out = [&](size_t i) {
      for (const uint32_t p = base_.primes[i]; mpz_divisible_ui_p(rest, p) != 0;) {
        mpz_divexact_ui(rest, rest, p);
        indices_.push_back(static_cast<std::uint16_t>(i + 2));
      }
    };
    for (const size_t i : a_primes_) {
      indices_.push_back(static_cast<std::uint16_t>(i + 2));
      divide_out(i);
    }
    mark_divisors(place);
    for (auto hit = hits_.begin(); (hit = std::find(hit, hits_.end(), 1)) != hits_.end(); ++hit) {
      divide_out(hit - hits_.begin());
    }
    if (rest_ < largest_rest_)
      relations_.add({y_, indices_, static_cast<uint32_t>(rest_.get_ui())});
  }

  /// Marks the primes whose progressions reach the place, by TrialPrime's test on 32 bits.
  void mark_divisors(uint32_t place) {
    const uint32_t *first = starts_[0].data(), *second = starts_[1].data();
    const uint32_t *primes = base_.primes.data(), *inverses = inverses_.data(),
                   *quotients = quotients_.data();
    std::uint8_t* const __restrict hits = hits_.data();
    for (size_t i = 0, count = count_; i < count; ++i) {
      const uint32_t beyond = place + primes[i];
      hits[i] = std::min((beyond - first[i]) * inverses[i], (beyond - second[i]) * inverses[i]) <=
                        quotients[i]
                    ? 1
                    : 0;
    }
  }

  FactorBase base_;
  size_t count_, first_sieved_ = 0;
  uint32_t interval_, largest_rest_;
  Words inverses_, quotients_;
  double log_target_ = 0;
  /// A sum reaches 128 where g(x) is worth factoring.
  std::uint8_t initial_sum_ = 0;
  Relations relations_;

  std::minstd_rand random_;
  std::set<std::vector<size_t>> used_;
  std::vector<size_t> a_primes_;
  mpz_class a_, b_;
  std::vector<mpz_class> parts_;
  /// For each prime: its rounded logarithm, the first places that it divides, and how far each
  /// part's sign moves them. A prime of a has no progressions, and adds 0.
  std::vector<std::uint8_t> logs_;
  std::array<Words, 2> starts_;
  std::vector<Words> moves_;

  std::vector<std::uint8_t> sums_, hits_ = std::vector<std::uint8_t>(count_);
  mpz_class y_, rest_;
  std::vector<std::uint16_t> indices_;
};

}  // namespace

mpz_class split_by_sieve(const mpz_class& n, const Deadline& deadline) {
  return QuadraticSieve(n, sieve_size_for(bit_length(n))).run(deadline);
}

}  // namespace fftcore::detail
