#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include <fftcore/convolution.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/rational_list.hpp>

#include "algebra/kept_products.hpp"

namespace fftcore::detail {

/// Z_m, for an m from 1 that fits the Modulus's residues.
template <class Ring, class Modulus>
class MachineRing : public LibraryRing<Ring, typename Modulus::Residue> {
 public:
  using Value = typename Modulus::Residue;
  using List = std::vector<Value>;
  using In = generic::Span<const Value>;
  using Out = generic::Span<Value>;
  using Products = KeptProducts<Ring>;

  static constexpr bool has_slices = true;
  /// Up to this many terms in a divisor, long division is the faster.
  static constexpr Size short_divisor = 4;
  /// Up to this many coefficients, Horner's rule is the faster.
  static constexpr Size short_polynomial = 256;

  MachineRing(Value modulus, unsigned threads)
      : LibraryRing<Ring, Value>(threads), modulus_(modulus), plans_(modulus) {}

  Value modulus() const { return modulus_.value(); }

  Value value_of(std::uint64_t x) const { return modulus_.reduce(x); }
  Value value_of(const mpq_class& x) const { return list_of(to_rational_list({&x, 1})).front(); }

  List list_of(const RationalList& values) const {
    const bool are_words = values.denominator == 1 && values.numerators.all_words();
    const auto is_reduced = [&](std::int64_t x) { return x >= 0 && std::cmp_less(x, modulus()); };
    if (are_words && std::ranges::all_of(values.numerators.words(), is_reduced)) {
      return narrowed(values.numerators);
    }
    return narrowed(residues(values, modulus()));
  }

  static RationalList to_rationals(const List& values) {
    RationalList list;
    list.numerators.reserve(values.size());
    for (const std::uint64_t value : values) list.numerators.push_back(value);
    return list;
  }
  static std::string to_string(Value x) { return std::to_string(x); }

  Value add(Value x, Value y) const { return subtract(x, modulus() - y); }
  Value subtract(Value x, Value y) const { return x - y + (x < y ? modulus() : 0); }
  Value multiply(Value x, Value y) const { return modulus_.multiply(x, y); }

  Value inverse(Value x) const {
    // The cofactors alternate in sign, so only their magnitudes are kept.
    Value r = x, before = modulus(), cofactor = 1, earlier = 0;
    bool negative = false;
    for (; r > 1; negative = !negative) {
      earlier = std::exchange(cofactor, earlier + before / r * cofactor);
      before = std::exchange(r, before % r);
    }
    // Where there is none, the public call says why.
    if (r == 0) return static_cast<Value>(inverse_mod(x, modulus()).get_ui());
    return negative ? modulus() - cofactor : cofactor;
  }

  bool inverts_up_to(Size n) const {
    if (n < 2 || modulus() == 1) return true;
    if (modulus() <= n || modulus() % 2 == 0) return false;
    for (Value divisor = 3; divisor <= n && divisor <= modulus() / divisor; divisor += 2) {
      if (modulus() % divisor == 0) return false;
    }
    return true;
  }

  List convolve(In a, In b) const {
    return convolve_mod(std::span(a), std::span(b), modulus(), {.threads = this->threads()});
  }

  void convolve_part(In a, In b, Out out, Size first = 0) const {
    const Size total = a.empty() || b.empty() ? 0 : a.size() + b.size() - 1;
    const Out part = out.first(total - std::min(first, total));
    std::ranges::fill(out.from(part.size()), 0);
    if (part.empty()) return;
    convolve_mod_slice(std::span(part), first, std::span(a), std::span(b), modulus(),
                       {.threads = this->threads()});
  }

  bool keeps_transforms(Size length) const { return ProductPlan::has_primes(modulus(), length); }
  const ProductPlans& plans() const { return plans_; }
  Products whole_products(Size least, Size terms) const {
    return {static_cast<const Ring&>(*this), least, ProductPromise::whole, terms};
  }
  Products middle_products(Size least, Size terms) const {
    return {static_cast<const Ring&>(*this), least, ProductPromise::middle, terms};
  }

  /// Multiplies the values by a factor that makes them integers, and returns it.
  Value clear_denominators(List& /*values*/) const { return value_of(1); }

 protected:
  const Modulus& arithmetic() const { return modulus_; }

 private:
  static List narrowed(const IntegerList& residues) {
    List list = zero_vector<Value>(residues.size());
    for (Size i = 0; i < list.size(); ++i) {
      list[i] = static_cast<Value>(residues.is_word(i) ? residues.word(i)
                                                       : mpz_get_ui(residues.view(i).get_mpz_t()));
    }
    return list;
  }

  Modulus modulus_;
  ProductPlans plans_;
};

}  // namespace fftcore::detail
