#include "numtheory/index_calculus.hpp"

#include <bit>
#include <cmath>
#include <map>

#include "numtheory/elimination.hpp"
#include "numtheory/rings.hpp"
#include "numtheory/sieve.hpp"

namespace fftcore::detail {
namespace {

using DoubleWord = __uint128_t;

/// The exponent of each unknown in a product that is ±1 modulo p.
using Exponents = std::map<std::uint32_t, int>;

/// The primes up to a bound, each with TrialPrime's test on double words.
class SmallPrimes {
 public:
  explicit SmallPrimes(std::uint32_t bound) {
    for_each_odd_prime(bound, [&](std::uint32_t prime) {
      DoubleWord inverse = inverse_mod_2_64(prime);
      inverse *= 2 - prime * inverse;
      primes_.push_back(prime);
      tests_.push_back({inverse, ~DoubleWord{0} / prime});
    });
  }

  const std::vector<std::uint32_t>& list() const { return primes_; }

  /// Whether n > 0 has no other primes. If so, `sign` times their exponents are added.
  bool factor(DoubleWord n, int sign, Exponents& exponents) const {
    found_.clear();
    for (; n % 2 == 0; n /= 2) found_.push_back(0);
    for (std::uint32_t k = 1; k < primes_.size() && n > primes_.back(); ++k) {
      const auto& [inverse, largest_quotient] = tests_[k - 1];
      for (; n * inverse <= largest_quotient; n *= inverse) found_.push_back(k);
    }
    if (n > primes_.back()) return false;
    for (const std::uint64_t prime : fftcore::factor(static_cast<std::uint64_t>(n))) {
      found_.push_back(
          static_cast<std::uint32_t>(std::ranges::lower_bound(primes_, prime) - primes_.begin()));
    }
    for (const std::uint32_t k : found_) exponents[k] += sign;
    return true;
  }

 private:
  struct Test {
    DoubleWord inverse, largest_quotient;
  };

  std::vector<std::uint32_t> primes_{2};
  std::vector<Test> tests_;
  mutable std::vector<std::uint32_t> found_;
};

/// For a and b among `width` numbers around √p, a·b − p is only about width·√p, and so often has
/// small primes alone. Each such pair is an equation in the logarithms of a, b and those primes.
class LinearSieve {
 public:
  LinearSieve(const mpz_class& p, const SmallPrimes& primes, std::size_t width)
      : p_(DoubleWordRing::store(p, 2)),
        first_(DoubleWordRing::store(sqrt(p) - width / 2, 2)),
        width_(width),
        primes_(primes),
        bits_(width * (width + 1) / 2),
        products_(width) {}

  /// The unknowns are the primes, and then the numbers around √p.
  std::vector<Exponents> relations(const Deadline& deadline) && {
    for (const std::uint32_t prime : primes_.list()) {
      deadline.check();
      sieve_by(prime);
    }
    // Powers of primes are not sieved by, and any prime that is too large has more bits than this.
    const int slack = std::bit_width(primes_.list().back()) - 1;
    const auto offset = static_cast<std::uint32_t>(primes_.list().size());
    std::vector<Exponents> found;
    for (std::uint32_t i = 0; i < width_; ++i) {
      deadline.check();
      const std::uint8_t* bits = row(i);
      auto value = static_cast<__int128_t>((first_ + i) * first_ - p_);
      for (std::uint32_t j = 0; j <= i; ++j, value += first_ + i) {
        const DoubleWord size = value < 0 ? -value : value;
        Exponents exponents;
        if (size >> (bits[j] + slack) != 0 || !primes_.factor(size, -1, exponents)) continue;
        ++exponents[offset + i];
        ++exponents[offset + j];
        found.push_back(std::move(exponents));
      }
    }
    return found;
  }

 private:
  std::uint8_t* row(std::size_t i) { return bits_.data() + i * (i + 1) / 2; }

  /// In the row of a, the prime divides where b ≡ p/a. One inversion serves all rows.
  void sieve_by(std::uint64_t prime) {
    const auto weight = static_cast<std::uint8_t>(std::lround(std::log2(prime)));
    const auto start = static_cast<std::uint64_t>(first_ % prime);
    std::uint64_t product = 1, a = start;
    for (std::size_t i = 0; i < width_; ++i, a = a + 1 == prime ? 0 : a + 1) {
      products_[i] = product;
      if (a != 0) product = product * a % prime;
    }
    std::uint64_t quotient = generic::WordIntegers::inverse(product, prime) *
                             static_cast<std::uint64_t>(p_ % prime) % prime;
    for (std::size_t i = width_; i-- > 0;) {
      a = (a == 0 ? prime : a) - 1;
      if (a == 0) continue;
      std::uint8_t* bits = row(i);
      for (auto j = (quotient * products_[i] + prime - start) % prime; j <= i; j += prime)
        bits[j] += weight;
      quotient = quotient * a % prime;
    }
  }

  DoubleWord p_, first_;
  std::size_t width_;
  const SmallPrimes& primes_;
  /// For each pair j ≤ i, the bits of its value that the primes account for.
  std::vector<std::uint8_t> bits_;
  std::vector<std::uint64_t> products_;
};

mpz_class integer_in(const WordRing& field, std::uint64_t value) { return field.integer_of(value); }
mpz_class integer_in(const DoubleWordRing& field, DoubleWord value) {
  field.multiply(value, value, 1);
  return DoubleWordRing::load(value);
}

/// Logarithms modulo q, to the base of the least prime that is no q-th power. That of −1 is 0.
class PrimeIndices {
 public:
  PrimeIndices(const LongIntegers& integers, const mpz_class& q, const mpz_class& p)
      : integers_(integers), q_(q), p_(p), cofactor_((p - 1) / q), primes_(fitted(1.43, 1.0)) {
    while (integers.power(primes_.list()[base_], cofactor_, p) == 1) ++base_;
    // A few primes stay unknown, and only rarely so many that the sieve must be wider.
    for (std::size_t width = fitted(1.32, 1.4); !find_indices(width);) width += width / 4;
  }

  /// y·base^k is a fraction with terms below √p, and for some k both have only known primes.
  mpz_class index_of(const mpz_class& y) const {
    const mpz_class base = primes_.list()[base_], stride = q_ * 5 / 13;
    const mpz_class step = integers_.power(base, stride, p_);
    for (mpz_class value = y, k = 0;; value = integers_.multiply(value, step, p_), k += stride) {
      const auto [top, bottom] = as_fraction(value);
      Exponents exponents;
      if (!primes_.factor(top, 1, exponents) || !primes_.factor(bottom, -1, exponents)) continue;
      if (!std::ranges::all_of(exponents,
                               [&](auto& term) { return indices_[term.first].has_value(); }))
        continue;
      mpz_class index = -k;
      for (const auto& [prime, exponent] : exponents) index += exponent * indices_[prime].value();
      return index;
    }
  }

 private:
  /// The best sizes, as measured, have about slope·√(bits of p) − offset bits.
  std::uint32_t fitted(double slope, double offset) const {
    return static_cast<std::uint32_t>(
        std::exp2(slope * std::sqrt(static_cast<double>(bit_length(p_))) - offset));
  }

  /// ±y as a fraction, from half of Euclid's algorithm.
  std::pair<DoubleWord, DoubleWord> as_fraction(const mpz_class& y) const {
    DoubleWord above = DoubleWordRing::store(p_, 2), top = DoubleWordRing::store(y, 2);
    DoubleWord before = 0, bottom = 1;
    while (top > bottom && top > 1) {
      const DoubleWord quotient = above / top;
      above = std::exchange(top, above - quotient * top);
      before = std::exchange(bottom, before + quotient * bottom);
    }
    return {top, bottom};
  }

  template <class Field>
  std::vector<mpz_class> solve(const Field& field, const std::vector<Exponents>& relations,
                               std::size_t unknowns) const {
    SparseSystem<Field> system(field, unknowns);
    std::map<int, typename Field::Value> values;
    for (const Exponents& relation : relations) {
      typename SparseSystem<Field>::Equation equation;
      for (const auto& [unknown, exponent] : relation) {
        if (!values.contains(exponent))
          values[exponent] = value_in(field, reduce_mod(exponent, q_));
        equation.push_back({unknown, values[exponent]});
      }
      system.add(std::move(equation));
    }
    std::vector<mpz_class> solution;
    for (const auto value : std::move(system).solve(base_, integers_.deadline()))
      solution.push_back(integer_in(field, value));
    return solution;
  }

  /// Keeps the indices that a power confirms, and says whether they are enough.
  bool find_indices(std::size_t width) {
    const std::vector<std::uint32_t>& primes = primes_.list();
    const auto relations = LinearSieve(p_, primes_, width).relations(integers_.deadline());
    const std::size_t unknowns = primes.size() + width;
    if (relations.size() < unknowns) return false;
    const std::vector<mpz_class> solution = fits_word(q_)
                                                ? solve(WordRing(q_.get_ui()), relations, unknowns)
                                                : solve(DoubleWordRing(q_), relations, unknowns);
    const mpz_class base = integers_.power(primes[base_], cofactor_, p_);
    indices_.assign(primes.size(), std::nullopt);
    std::size_t known = 0;
    for (std::size_t k = 0; k < primes.size(); ++k) {
      if (integers_.power(base, solution[k], p_) != integers_.power(primes[k], cofactor_, p_))
        continue;
      indices_[k] = solution[k];
      ++known;
    }
    return 2 * known > primes.size();
  }

  const LongIntegers& integers_;
  const mpz_class &q_, &p_;
  mpz_class cofactor_;
  SmallPrimes primes_;
  std::uint32_t base_ = 0;
  std::vector<std::optional<mpz_class>> indices_;
};

}  // namespace

mpz_class index_log(const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
                    const mpz_class& q, const mpz_class& p) {
  const PrimeIndices indices(integers, q, p);
  return divide_mod(indices.index_of(h), indices.index_of(g), q);
}

}  // namespace fftcore::detail
