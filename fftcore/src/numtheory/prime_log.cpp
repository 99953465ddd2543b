#include "numtheory/prime_log.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "generic/numtheory/baby_giant.hpp"
#include "numtheory/index_calculus.hpp"
#include "numtheory/random.hpp"
#include "numtheory/rings.hpp"

namespace fftcore::detail {
namespace {

/// Up to here the table of baby steps stays in the cache, and beats rho.
constexpr std::size_t longest_tabled_order = 32;

/// Teske's adding walks, which multiply by one of a few known elements g^a·h^b, chosen by where
/// they stand. Two that meet go on together to the next distinguished element, which is kept (van
/// Oorschot and Wiener). Several advance in turn, so that their products overlap in the processor.
template <class Ring>
class RhoWalks {
 public:
  RhoWalks(const Ring& field, const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
           const mpz_class& q, const mpz_class& p)
      : field_(field), integers_(integers), g_(g), h_(h), q_(q), p_(p) {
    for (std::size_t k = 0; k < branches; ++k) draw(jumps_[k], jump_exponents_[k]);
  }

  mpz_class run() {
    // About 2^7 elements are kept, and never more than one in 2^40 steps.
    const std::size_t rarity = std::min<std::size_t>(bit_length(q_) / 2 - 7, 40);
    const std::uint64_t mask = ((std::uint64_t{1} << rarity) - 1) * branches;
    std::array<Value, walks> places;
    for (std::size_t walk = 0; walk < walks; ++walk) draw(places[walk], exponents_[walk]);
    for (const ProductWatch watch(integers_.deadline(), p_);;) {
      for (std::size_t walk = 0; walk < walks; ++walk) {
        watch.check();
        const std::uint64_t branch = field_.key(places[walk]) % branches;
        ++taken_[walk][branch];
        field_.multiply(places[walk], places[walk], jumps_[branch]);
        if ((field_.key(places[walk]) & mask) != 0) continue;
        if (std::optional<mpz_class> found = keep(walk, places[walk])) return *found;
      }
    }
  }

 private:
  using Value = typename Ring::Value;
  static constexpr std::size_t branches = 32, walks = 6;

  struct Pair {
    mpz_class of_g, of_h;
  };

  void draw(Value& element, Pair& exponents) {
    exponents = {random_.between(1, q_), random_.between(1, q_)};
    element = value_in(field_, integers_.multiply(integers_.power(g_, exponents.of_g, p_),
                                                  integers_.power(h_, exponents.of_h, p_), p_));
  }

  /// The logarithm, if another way has led to this place.
  std::optional<mpz_class> keep(std::size_t walk, Value& place) {
    Pair& now = exponents_[walk];
    for (std::size_t k = 0; k < branches; ++k) {
      now.of_g += taken_[walk][k] * jump_exponents_[k].of_g;
      now.of_h += taken_[walk][k] * jump_exponents_[k].of_h;
    }
    taken_[walk] = {};
    const auto [kept, is_new] = kept_.try_emplace(field_.key(place), now);
    if (is_new) return std::nullopt;
    const Pair& before = kept->second;
    if ((before.of_h - now.of_h) % q_ != 0) {
      mpz_class x = divide_mod(now.of_g - before.of_g, before.of_h - now.of_h, q_);
      // Equal keys need not be equal elements.
      if (integers_.power(g_, x, p_) == h_) return x;
    }
    draw(place, now);
    return std::nullopt;
  }

  const Ring& field_;
  const LongIntegers& integers_;
  const mpz_class &g_, &h_, &q_, &p_;
  RandomIntegers random_{1};
  std::array<Value, branches> jumps_;
  std::array<Pair, branches> jump_exponents_;
  /// A walk's exponents when it was last kept, and how often it has taken each jump since.
  std::array<Pair, walks> exponents_;
  std::array<std::array<std::uint64_t, branches>, walks> taken_{};
  std::unordered_map<std::uint64_t, Pair> kept_;
};

}  // namespace

std::optional<std::uint64_t> bounded_log(const LongIntegers& integers, const mpz_class& g,
                                         const mpz_class& h, const mpz_class& n,
                                         std::uint64_t bound) {
  return with_ring(n, [&](const auto& ring) {
    return generic::baby_giant(ring, value_in(ring, g), value_in(ring, h), bound,
                               ProductWatch(integers.deadline(), n));
  });
}

mpz_class rho_log(const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
                  const mpz_class& q, const mpz_class& p) {
  return with_ring(p,
                   [&](const auto& field) { return RhoWalks(field, integers, g, h, q, p).run(); });
}

mpz_class prime_log(const LongIntegers& integers, const mpz_class& g, const mpz_class& h,
                    const mpz_class& q, const mpz_class& p) {
  if (g == h) return 1;
  const std::size_t bits = bit_length(q);
  if (bits <= longest_tabled_order) return bounded_log(integers, g, h, p, q.get_ui()).value();
  // As measured, index calculus takes as long as rho does on an order of this many bits.
  const std::size_t index_bits = 20 + bit_length(p) * 9 / 25;
  const bool by_index =
      bit_length(p) <= longest_indexed && bits > index_bits && (p - 1) / q % q != 0;
  // Either takes as long for a small logarithm as for any. These searches add a few per cent.
  for (std::size_t reach = 20; reach <= 44 && reach + 16 <= (by_index ? index_bits : bits);
       reach += 4) {
    if (auto small = bounded_log(integers, g, h, p, std::uint64_t{1} << reach)) return *small;
  }
  return (by_index ? index_log : rho_log)(integers, g, h, q, p);
}

}  // namespace fftcore::detail
