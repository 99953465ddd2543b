#include "convolution/crt.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <memory>
#include <vector>

#include <gmpxx.h>

#include "transform/ntt/roots.hpp"

namespace fftcore::detail {
namespace {

/// A term is at most 1 − 2^−19 of P, after the far smaller errors of the bound and the logarithms.
/// Each way to sum y_i/p_i errs by less than 2^−20, and is shifted up by its largest error, which
/// keeps it on the right side of every integer.
constexpr double spare_bits = 0x1p-18;

/// The digits of each weight, by digit.
template <class Digit>
std::vector<Digit> digits_of(std::vector<mpz_class> weights, Size columns, int bits) {
  std::vector<Digit> digits;
  mpz_class digit;
  for (Size column = 0; column < columns; ++column) {
    for (mpz_class& weight : weights) {
      mpz_fdiv_r_2exp(digit.get_mpz_t(), weight.get_mpz_t(), bits);
      digits.push_back(static_cast<Digit>(digit.get_ui()));
      weight >>= bits;
    }
  }
  return digits;
}

class CrtTable {
 public:
  explicit CrtTable(const Basis& basis) {
    mpz_class all = 1;
    for (Size i = 0; i < basis.count; ++i) all *= basis.prime(i);
    std::vector<mpz_class> weights;
    for (Size i = 0; i < basis.count; ++i) {
      const ntt::LimbModulus prime(basis.prime(i));
      const mpz_class& cofactor = weights.emplace_back(all / prime.value());
      factors_.push_back(
          prime.power(mpz_fdiv_ui(cofactor.get_mpz_t(), prime.value()), prime.value() - 2));
      reciprocals_.push_back(1 / static_cast<double>(prime.value()));
      fixed_reciprocals_.push_back((std::uint64_t{1} << 60) / prime.value());
    }
    if (basis.wide) {
      weights.push_back(all);
      columns_ = (mpz_sizeinbase(all.get_mpz_t(), 2) + digit_bits - 1) / digit_bits;
      wide_weights_ = digits_of<double>(weights, columns_, digit_bits);
    } else {
      columns_ = (mpz_sizeinbase(weights.back().get_mpz_t(), 2) + 31) / 32;
      weights.emplace_back(-all);
      narrow_weights_ = digits_of<std::uint64_t>(weights, most_narrow_primes, 32);
    }
  }

  std::uint64_t factor(Size i) const { return factors_[i]; }

  WideSum wide_sum(bool is_signed) const {
    return {factors_.size(), reciprocals_.data(), is_signed ? 0 : 0x1p-40 - 0.5,
            wide_weights_.data(), columns_};
  }

  NarrowSum narrow_sum(bool is_signed) const {
    const std::uint64_t shift = is_signed ? (1ULL << 59) + (1ULL << 31) : 1ULL << 32;
    return {factors_.size(), fixed_reciprocals_.data(), shift, narrow_weights_.data(), columns_};
  }

 private:
  std::vector<std::uint64_t> factors_, fixed_reciprocals_, narrow_weights_;
  std::vector<double> reciprocals_, wide_weights_;
  Size columns_;
};

const CrtTable& table_of(const Basis& basis) {
  static std::atomic<const CrtTable*> tables[2][most_wide_primes + 1];
  std::atomic<const CrtTable*>& slot = tables[basis.wide ? 1 : 0][basis.count];
  const CrtTable* table = slot.load(std::memory_order_acquire);
  if (table != nullptr) return *table;
  auto fresh = std::make_unique<CrtTable>(basis);
  return slot.compare_exchange_strong(table, fresh.get()) ? *fresh.release() : *table;
}

/// log2 of a constant, to 2^−45: squaring a number in [1, 2) shifts its logarithm's bits.
constexpr double binary_logarithm(std::uint64_t value) {
  const int whole = 63 - std::countl_zero(value);
  double x = static_cast<double>(value) / static_cast<double>(std::uint64_t{1} << whole);
  double fraction = 0, bit = 1;
  for (int step = 0; step < 50; ++step) {
    x *= x, bit /= 2;
    if (x >= 2) x /= 2, fraction += bit;
  }
  return whole + fraction;
}

/// The bits of the terms that each number of primes determines.
template <Size most>
constexpr std::array<double, most> capacities(bool wide) {
  std::array<double, most> bits{};
  for (Size count = 1; count <= most; ++count) {
    // A wide basis extends the one before.
    double& sum = bits[count - 1] = wide && count > 1 ? bits[count - 2] : -spare_bits;
    for (Size i = wide ? count - 1 : 0; i < count; ++i)
      sum += binary_logarithm(Basis{wide, count}.prime(i));
  }
  return bits;
}

}  // namespace

double TermBound::magnitude(const Norms& a, const Norms& b) {
  return std::min(a.total * static_cast<double>(b.largest),
                  static_cast<double>(a.largest) * b.total);
}

TermBound TermBound::of(const Norms& a, const Norms& b) {
  const bool is_signed = a.negative || b.negative;
  return {std::log2(std::max(magnitude(a, b), 1.0)) + (is_signed ? 1 : 0), is_signed};
}

Basis least_basis(bool wide, const TermBound& bound) {
  static_assert(std::ranges::all_of(wide_primes, ntt::is_sparse));
  static constexpr auto narrow_bits = capacities<most_narrow_primes>(false);
  static constexpr auto wide_bits = capacities<most_wide_primes>(true);
  const auto bits = wide ? std::span<const double>(wide_bits) : narrow_bits;
  const auto enough = std::ranges::find_if(bits, [&](double room) { return bound.bits < room; });
  return {wide, enough == bits.end() ? 0 : static_cast<Size>(enough - bits.begin()) + 1};
}

std::uint64_t crt_factor(const Basis& basis, Size i) {
  return basis.count == 1 ? 1 : table_of(basis).factor(i);
}

void rebuild_exactly(const Basis& basis, bool is_signed, const ResidueRows& rows,
                     LimbRows<std::uint64_t> to) {
  if (basis.count == 1) {
    return convolution_kernels().lift(rows, basis.prime(0), is_signed, to.data);
  }
  const CrtTable& table = table_of(basis);
  if (basis.wide)
    return convolution_kernels().wide_sum_to_limbs(rows, table.wide_sum(is_signed), to);
  convolution_kernels().narrow_sum_to_limbs(rows, table.narrow_sum(is_signed), to);
}

ModularCrt::ModularCrt(const Basis& basis, std::uint64_t modulus)
    : basis_(basis), weights_{modulus, {}, {}, {}, {}} {
  const Size count = basis.count;
  if (count == 1) return;
  // Each cofactor is the product of the primes before its own, and then of those after.
  const ntt::LimbModulus divisor(modulus);
  auto& values = weights_.values;
  std::uint64_t after = values[0] = divisor.reduce(1);
  for (Size i = 0; i < count; ++i) values[i + 1] = divisor.multiply(values[i], basis.prime(i));
  for (Size i = count - 1; i-- > 0;) {
    after = divisor.multiply(after, basis.prime(i + 1));
    values[i] = divisor.multiply(values[i], after);
  }
  if (!basis.wide) values[count] = divisor.negate(values[count]);
  for (Size i = 0; i <= count; ++i) {
    if (basis.wide) {
      values[i] -= values[i] > modulus / 2 ? modulus : 0;
      weights_.ratios[i] =
          static_cast<double>(static_cast<std::int64_t>(values[i])) / static_cast<double>(modulus);
    } else {
      weights_.fixed_ratios[i] =
          static_cast<std::uint64_t>((__uint128_t{values[i]} << 32) / modulus);
    }
    weights_.high_halves[i] = values[i] >> 32;
  }
}

template <class T>
void ModularCrt::rebuild(const ResidueRows& rows, T* to) const {
  const ConvolutionKernels& kernels = convolution_kernels();
  if (basis_.count > 1 || (basis_.wide && basis_.prime(0) > weights_.modulus)) {
    write_whole_groups(to, rows.count, [&](T* room) {
      const ResidueSink sink{room, sizeof(T) == 4};
      const CrtTable& table = table_of(basis_);
      if (basis_.wide) return kernels.wide_sum_modulo(rows, table.wide_sum(false), weights_, sink);
      kernels.narrow_sum_modulo(rows, table.narrow_sum(false), weights_, sink);
    });
  } else if (basis_.prime(0) <= weights_.modulus) {
    alignas(64) std::uint64_t limbs[crt_tile];
    kernels.lift(rows, basis_.prime(0), false, limbs);
    std::transform(limbs, limbs + rows.count, to,
                   [](std::uint64_t x) { return static_cast<T>(x); });
  } else {
    const ntt::WordModulus modulus(static_cast<ntt::Word>(weights_.modulus));
    const ntt::Term term{static_cast<const ntt::Word*>(rows.data),
                         modulus.twiddle(modulus.reduce(1))};
    alignas(64) ntt::Word words[crt_tile];
    ntt::kernels().combine(words, round_up_to(rows.count, row_group), &term, 1, 0, modulus.value());
    std::copy_n(words, rows.count, to);
  }
}

template void ModularCrt::rebuild(const ResidueRows&, std::uint32_t*) const;
template void ModularCrt::rebuild(const ResidueRows&, std::uint64_t*) const;

}  // namespace fftcore::detail
