#include <algorithm>
#include <bit>

#include "convolution/schoolbook.hpp"
#include "convolution/word_product.hpp"

namespace fftcore::detail {
namespace {

/// The fastest sums that hold a term, for operands whose bits are all in `a_bits` and `b_bits`.
Summation scalar_summation(const SliceShape& shape, std::uint64_t a_bits, std::uint64_t b_bits) {
  const Size bits = std::bit_width(a_bits) + std::bit_width(b_bits) +
                    std::bit_width(std::min(shape.n, shape.m) - 1);
  return limb_summation((bits + 63) / 64);
}

/// The same for residues, which the vector code makes of any operands.
Summation modular_summation(const SliceShape& shape, std::uint64_t modulus) {
  const std::uint64_t largest = modulus - 1;
  if (modulus >= ntt::modulus_limit) {
    const Summation scalar = scalar_summation(shape, largest, largest);
    const Summation digits = modulus >> 44 == 0 ? Summation::two_digits : Summation::three_digits;
    return schoolbook_cost(shape, digits) < schoolbook_cost(shape, scalar) ? digits : scalar;
  }
  const Size shorter = std::min(shape.n, shape.m);
  const bool packs =
      largest >> 15 == 0 && shorter >> 32 == 0 && largest * largest * shorter >> 32 == 0;
  return packs ? Summation::packed : Summation::words;
}

template <class T>
void add_up_limbs(const Slice<T>& slice, T* out, std::uint64_t modulus, unsigned threads) {
  const auto bits_of = [](std::span<const T> values) {
    T bits = 0;
    for (const T value : values) bits |= value;
    return bits;
  };
  const Summation summation = scalar_summation(slice.shape(), bits_of(slice.a), bits_of(slice.b));
  share_schoolbook(slice.shape(), threads, [&](Size begin, Size end) {
    // With these weights, any two limbs add up to less than the modulus times 2^64.
    const ntt::LimbModulus divisor(modulus);
    const std::uint64_t one = divisor.scaled(1), radix = divisor.scaled(divisor.reduce(1, 0));
    const auto reduce = [=](std::uint64_t high, std::uint64_t low) {
      return divisor.reduce_scaled(__uint128_t{high} * radix + __uint128_t{low} * one);
    };
    for_each_sum(slice.part(begin, end), summation, [=, to = out + begin](Size i, const auto& sum) {
      const std::uint64_t high = sum.size < 3 ? sum.limb(1) : reduce(sum.limb(2), sum.limb(1));
      to[i] = static_cast<T>(reduce(high, sum.limb(0)));
    });
  });
}

template <class T>
void add_up(const Slice<T>& slice, T* out, T modulus, Summation summation, unsigned threads) {
  if (summation >= Summation::one_limb) return add_up_limbs(slice, out, modulus, threads);
  share_schoolbook(slice.shape(), threads, [&](Size begin, Size end) {
    const bool packed = summation == Summation::packed;
    if constexpr (sizeof(T) == 4) {
      convolution_kernels().short_words(slice.part(begin, end), out + begin, modulus, packed);
    } else {
      convolution_kernels().short_limbs(slice.part(begin, end), out + begin, modulus, packed);
    }
  });
}

/// Values below the modulus, so that it alone decides the number of primes. Only an unreduced
/// operand is copied.
template <class T>
struct Reduced {
  Reduced(std::span<const T> given, T modulus, const Norms* known)
      : values(given), norms(known != nullptr ? *known : norms_of(given)) {
    if (norms.largest < modulus) return;
    copy = Scratch<T>(given.size());
    std::ranges::transform(given, copy.data(), [divisor = ntt::LimbModulus(modulus)](T value) {
      return static_cast<T>(divisor.reduce(0, value));
    });
    values = copy.span();
    norms = norms_of(values);
  }

  std::span<const T> values;
  Norms norms;
  Scratch<T> copy;
};

template <class T>
void transform_modulo(const PrimeProduct& product, T* out, T modulus) {
  const Basis& basis = product.route.basis;
  if constexpr (sizeof(T) == 4) {
    if (basis.own_modulus != 0 && !basis.wide)
      return multiply_modulo_prime(product, {out, product.count});
  }
  const ModularCrt crt(basis, modulus);
  multiply_modulo_primes(product, ReadOrder::concurrent,
                         [&](const ResidueRows& rows) { crt.rebuild(rows, out + rows.begin); });
}

}  // namespace

template <class T>
void multiply_modulo(const Slice<T>& given, T* out, T modulus, const ProductOptions& options,
                     const KeptOperand* kept) {
  const bool prepared = kept != nullptr;
  const Slice<T> slice = prepared ? given.with_a_trimmed() : given.trimmed();
  const SliceShape shape = slice.shape();
  const Summation summation = modular_summation(shape, modulus);
  const auto run = [&](const Route& best, const Input& a, const Input& b) {
    const Route route = or_schoolbook(best, shape, summation, options.method);
    report_method(options, route.plan.method);
    if (route.plan.method == ProductMethod::schoolbook) {
      return add_up(slice, out, modulus, summation, options.threads);
    }
    transform_modulo<T>({a, b, slice.first, slice.count, route, options.threads,
                         prepared ? &kept->spectra : nullptr},
                        out, modulus);
  };

  const Size primes = modulus % 64 == 1 ? 1 : std::bit_width(modulus) / 15 + 1;
  if (is_plainly_schoolbook(shape, summation, options.method, primes)) {
    report_method(options, ProductMethod::schoolbook);
    return add_up(slice, out, modulus, summation, options.threads);
  }
  // No other primes beat a narrow modulus that needs no strips, and it reads unreduced values.
  const Route own = own_route(shape, modulus, options.method, prepared);
  const bool is_unbeaten = own.basis.count == 1 && !own.basis.wide &&
                           (!own.plan.wraps || 4 * own.plan.strip <= own.plan.lengths[0]);
  if (is_unbeaten) return run(own, slice.a, slice.b);

  const Reduced<T> a(slice.a, modulus, nullptr);
  const bool square = !prepared && same_span(slice.a, slice.b);
  const Reduced<T> b(square ? a.values : slice.b, modulus,
                     prepared ? &kept->norms
                     : square ? &a.norms
                              : nullptr);
  const Route crt = crt_route(shape, TermBound::of(a.norms, b.norms), options.method, prepared);
  run(own.cost <= crt.cost ? own : crt, input_of(a.values, a.norms), input_of(b.values, b.norms));
}

template void multiply_modulo(const Slice<std::uint32_t>&, std::uint32_t*, std::uint32_t,
                              const ProductOptions&, const KeptOperand*);
template void multiply_modulo(const Slice<std::uint64_t>&, std::uint64_t*, std::uint64_t,
                              const ProductOptions&, const KeptOperand*);

}  // namespace fftcore::detail
