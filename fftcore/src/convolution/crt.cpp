// Garner's algorithm. With W_i = p_0·…·p_(i−1), a term is Σ d_i·W_i for digits d_i in [0, p_i), and
// d_i = (r_i − Σ_(j<i) d_j·W_j) / W_i mod p_i: a linear combination of rows, so vector work.
//
// A signed term has (P − 1)/2 added first, P being the product of the primes. That number's
// residues and digits are all (p_i − 1)/2, so taking it off again just centres each digit.

#include "convolution/crt.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "transform/ntt/kernels.hpp"

namespace fftcore::detail {
namespace {

constexpr std::size_t most_primes = crt_primes.size();
using DigitMemory = std::array<std::array<std::uint32_t, CrtProduct::tile>, most_primes>;

/// Row i holds −W_j / W_i for j < i, and then 1 / W_i, modulo p_i.
constexpr auto garner_weights = [] {
  std::array<std::array<ntt::Twiddle, most_primes>, most_primes> weights{};
  for (std::size_t i = 0; i < most_primes; ++i) {
    const ntt::WordModulus p(crt_primes[i]);
    ntt::Word ratio = 1;
    for (std::size_t j = i; j-- > 0;) {
      ratio = p.multiply(ratio, p.power(crt_primes[j], p.value() - 2));
      weights[i][j] = p.twiddle(p.negate(ratio));
    }
    weights[i][i] = p.twiddle(ratio);
  }
  return weights;
}();

/// The rows of digits, from those of residues.
CrtRows to_digits(CrtRows rows, std::size_t primes, bool is_signed, std::size_t count,
                  DigitMemory& memory) {
  std::array<ntt::Term, most_primes> terms;
  for (std::size_t i = is_signed ? 0 : 1; i < primes; ++i) {
    for (std::size_t j = 0; j <= i; ++j) terms[j] = {rows[j], garner_weights[i][j]};
    const std::uint64_t p = crt_primes[i];
    const auto offset =
        static_cast<ntt::Word>(is_signed ? p / 2 * garner_weights[i][i].value % p : 0);
    ntt::kernels().combine(memory[i].data(), count, terms.data(), i + 1, offset, crt_primes[i]);
    rows[i] = memory[i].data();
  }
  return rows;
}

// Two digits at a time make one of 60 bits, in these radixes.
constexpr std::int64_t radix_0 = std::int64_t{crt_primes[0]} * crt_primes[1];
constexpr std::int64_t radix_1 = std::int64_t{crt_primes[2]} * crt_primes[3];

/// d_i + d_(i+1)·p_i of term k.
template <std::size_t primes>
std::int64_t digit_pair(const CrtRows& rows, std::size_t i, std::size_t k) {
  if (i >= primes) return 0;
  return (i + 1 < primes ? std::int64_t{rows[i + 1][k]} * crt_primes[i] : 0) + rows[i][k];
}

bool has_negative(const WordOperand& a, const WordOperand& b) {
  return a.floor() < 0 || b.floor() < 0;
}

/// Σ d_i·W_i for `primes` rows of digits.
template <std::size_t primes>
void evaluate_digits(CrtRows rows, bool centred, std::span<Int192> terms) {
  const auto centre_of = [&](std::size_t i) -> std::int64_t {
    if (!centred || i >= primes) return 0;
    return std::int64_t{crt_primes[i]} * (i + 1 < primes ? crt_primes[i + 1] : 1) / 2;
  };
  const std::int64_t centres[] = {centre_of(0), centre_of(2), centre_of(4)};
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const auto pair = [&](std::size_t i) {
      return digit_pair<primes>(rows, i, k) - centres[i / 2];
    };
    if constexpr (primes <= 2) {
      terms[k] = Int192::from(pair(0));
    } else if constexpr (primes <= 4) {
      terms[k] = Int192::from(__int128_t{pair(2)} * radix_0 + pair(0));
    } else {
      const __int128_t upper = __int128_t{pair(4)} * radix_1 + pair(2);
      const __int128_t low = __int128_t{static_cast<std::uint64_t>(upper)} * radix_0 + pair(0);
      const __int128_t high = (upper >> 64) * radix_0 + (low >> 64);
      terms[k] = {static_cast<std::uint64_t>(low), static_cast<std::uint64_t>(high),
                  static_cast<std::uint64_t>(high >> 64)};
    }
  }
}

/// The same modulo M. With the radixes reduced the sum is below 2^62·M, and takes one division.
template <std::size_t primes>
void reduce_digits(CrtRows rows, const LimbModulus modulus, std::span<std::uint64_t> terms) {
  const __uint128_t both = __uint128_t{radix_0} * radix_1;
  const std::uint64_t weights[] = {modulus.scaled(1), modulus.scaled(modulus.reduce(0, radix_0)),
                                   modulus.scaled(modulus.reduce(Int192::from(both)))};
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const auto part = [&](std::size_t i) {
      return __uint128_t{static_cast<std::uint64_t>(digit_pair<primes>(rows, i, k))} *
             weights[i / 2];
    };
    terms[k] = modulus.reduce_scaled(part(0) + part(2) + part(4));
  }
}

}  // namespace

std::size_t primes_needed(const WordOperand& a, const WordOperand& b) {
  // |c[k]| ≤ Σ|a[i]|·max|b[j]|, and the other way round. The dozen roundings here and in the norms
  // err by less than 2^−48 in all, which the margin covers.
  constexpr double margin = 1 + 0x1p-40;
  const double bound = std::min(a.total() * b.largest(), a.largest() * b.total());
  const double values = (has_negative(a, b) ? 2 * bound : bound) * margin;
  double capacity = 1;
  for (std::size_t count = 1; count <= most_primes; ++count) {
    capacity *= crt_primes[count - 1];
    if (values < capacity) return count;
  }
  throw std::length_error("the operands are too long");
}

void rebuild_modulo(const CrtRows& rows, std::size_t primes, MutableWords terms,
                    const ntt::WordModulus& modulus) {
  alignas(64) DigitMemory memory;
  const CrtRows digit_rows = to_digits(rows, primes, false, terms.size(), memory);
  std::array<ntt::Term, most_primes> digits;
  ntt::Word weight = modulus.reduce(1);
  for (std::size_t i = 0; i < primes; ++i) {
    digits[i] = {digit_rows[i], modulus.twiddle(weight)};
    weight = modulus.multiply(weight, crt_primes[i]);
  }
  ntt::kernels().combine(terms.data(), terms.size(), digits.data(), primes, 0, modulus.value());
}

CrtProduct::CrtProduct(const WordOperand& a, const WordOperand& b, const Plan& plan,
                       unsigned threads)
    : primes_(primes_needed(a, b)), signed_(has_negative(a, b)) {
  WordPlanes a_planes(a, threads);
  std::optional<WordPlanes> b_planes;
  if (!a.same_as(b)) b_planes.emplace(b, threads);
  for (std::size_t i = 0; i < primes_; ++i) {
    const ntt::WordModulus prime(crt_primes[i]);
    const Words x = a_planes.residues(prime), y = b_planes ? b_planes->residues(prime) : x;
    rows_[i] = Scratch<std::uint32_t>(x.size() + y.size() - 1);
    multiply_residues(x, y, rows_[i].span(), prime, plan, threads);
  }
}

CrtRows CrtProduct::rows_from(std::size_t begin) const {
  CrtRows rows{};
  for (std::size_t i = 0; i < primes_; ++i) {
    rows[i] = &rows_[i][begin];
    // There are more streams than the processor follows.
    for (std::size_t k = begin + tile; k < std::min(begin + 2 * tile, rows_[i].size()); k += 16) {
      __builtin_prefetch(&rows_[i][k], 0, 2);
    }
  }
  return rows;
}

void CrtProduct::read(std::size_t begin, std::span<Int192> terms) const {
  constexpr std::array evaluators = {evaluate_digits<1>, evaluate_digits<2>, evaluate_digits<3>,
                                     evaluate_digits<4>, evaluate_digits<5>, evaluate_digits<6>};
  alignas(64) DigitMemory memory;
  evaluators[primes_ - 1](to_digits(rows_from(begin), primes_, signed_, terms.size(), memory),
                          signed_, terms);
}

void CrtProduct::read_modulo(std::size_t begin, std::span<std::uint64_t> terms,
                             const LimbModulus& modulus) const {
  constexpr std::array reducers = {reduce_digits<1>, reduce_digits<2>, reduce_digits<3>,
                                   reduce_digits<4>, reduce_digits<5>, reduce_digits<6>};
  alignas(64) DigitMemory memory;
  reducers[primes_ - 1](to_digits(rows_from(begin), primes_, signed_, terms.size(), memory),
                        modulus, terms);
}

void CrtProduct::read_modulo(std::size_t begin, MutableWords terms,
                             const ntt::WordModulus& modulus) const {
  rebuild_modulo(rows_from(begin), primes_, terms, modulus);
}

}  // namespace fftcore::detail
