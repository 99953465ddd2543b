#include <fftcore/sparse.hpp>

#include <algorithm>
#include <limits>
#include <numeric>
#include <span>
#include <stdexcept>
#include <unordered_map>

#include <fftcore/rational_list.hpp>

#include "platform/call_scope.hpp"
#include "platform/stop.hpp"

namespace fftcore {
namespace {

using Term = SparsePolynomial::Term;

// Terms in a row, as integer coefficients of x^first, x^(first + stride), …
struct Stretch {
  std::uint64_t first = 0;
  IntegerList coefficients{};
};

struct Stretches {
  std::vector<Stretch> parts{};
  mpz_class denominator = 1;
};

std::uint64_t common_stride(std::span<const Term> terms, std::uint64_t stride) {
  for (const Term& term : terms) stride = std::gcd(stride, term.exponent - terms[0].exponent);
  return stride;
}

// A gap of more than `widest_gap` strides starts a new stretch.
Stretches split_at_gaps(std::span<const Term> terms, std::uint64_t stride,
                        std::uint64_t widest_gap) {
  Stretches result;
  for (const Term& term : terms) {
    detail::throw_if_stopped();
    result.denominator = lcm(result.denominator, term.coefficient.get_den());
  }
  mpz_class scaled;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    detail::throw_if_stopped();
    const std::uint64_t gap = i == 0 ? 0 : (terms[i].exponent - terms[i - 1].exponent) / stride;
    if (i == 0 || gap > widest_gap) {
      result.parts.push_back({terms[i].exponent});
    } else {
      for (std::uint64_t zero = 1; zero < gap; ++zero)
        result.parts.back().coefficients.push_back(0);
    }
    scaled = result.denominator / terms[i].coefficient.get_den() * terms[i].coefficient.get_num();
    result.parts.back().coefficients.push_back(scaled);
  }
  return result;
}

// Sums products of stretches by exponent.
class StretchProducts {
 public:
  StretchProducts(std::uint64_t stride, const mpz_class* modulus, const ProductOptions& options)
      : stride_(stride), modulus_(modulus), options_(options) {}

  void add(const Stretch& a, const Stretch& b) {
    detail::throw_if_stopped();
    const std::size_t pairs = a.coefficients.size() * b.coefficients.size();
    const bool named = options_.method != ProductMethod::automatic;
    ProductMethod used = ProductMethod::schoolbook;
    if (pairs <= 16 && !named) {
      add_termwise(a, b);
    } else {
      add_dense(a, b, {options_.method, options_.threads, &used});
    }
    if (pairs > most_pairs_ && options_.method_used != nullptr) *options_.method_used = used;
    most_pairs_ = std::max(most_pairs_, pairs);
  }

  std::vector<Term> terms(const mpz_class& denominator) && {
    std::vector<std::pair<std::uint64_t, std::size_t>> order(slots_.begin(), slots_.end());
    std::ranges::sort(order, detail::StoppableLess());
    std::vector<Term> terms(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
      detail::throw_if_stopped();
      mpz_class& sum = sums_[order[i].second];
      if (modulus_ != nullptr) sum %= *modulus_;
      terms[i].exponent = order[i].first;
      terms[i].coefficient.get_num().swap(sum);
      if (denominator != 1) terms[i].coefficient /= denominator;
    }
    return terms;
  }

 private:
  mpz_ptr sum_at(std::uint64_t exponent) {
    const auto [slot, is_new] = slots_.try_emplace(exponent, sums_.size());
    if (is_new) sums_.emplace_back();
    return sums_[slot->second].get_mpz_t();
  }

  void add_termwise(const Stretch& a, const Stretch& b) {
    for (std::size_t i = 0; i < a.coefficients.size(); ++i) {
      for (std::size_t j = 0; j < b.coefficients.size(); ++j) {
        mpz_addmul(sum_at(a.first + b.first + (i + j) * stride_),
                   a.coefficients.view(i).get_mpz_t(), b.coefficients.view(j).get_mpz_t());
      }
    }
  }

  void add_dense(const Stretch& a, const Stretch& b, const ProductOptions& options) {
    const IntegerList product =
        modulus_ != nullptr ? convolve_mod(a.coefficients, b.coefficients, *modulus_, options)
                            : convolve(a.coefficients, b.coefficients, options);
    for (std::size_t k = 0; k < product.size(); ++k) {
      detail::throw_if_stopped();
      if (product.is_word(k) && product.word(k) == 0) continue;
      mpz_ptr sum = sum_at(a.first + b.first + k * stride_);
      mpz_add(sum, sum, product.view(k).get_mpz_t());
    }
  }

  std::uint64_t stride_;
  const mpz_class* modulus_;
  ProductOptions options_;
  std::size_t most_pairs_ = 0;
  std::unordered_map<std::uint64_t, std::size_t> slots_;
  std::vector<mpz_class> sums_;
};

SparsePolynomial multiply_terms(std::span<const Term> a, std::span<const Term> b,
                                const mpz_class* modulus, const ProductOptions& options) {
  constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();
  if (a.empty() || b.empty()) return {};
  if (a.back().exponent > largest - b.back().exponent) {
    throw std::overflow_error("an exponent of the product does not fit 64 bits");
  }
  const std::uint64_t stride = std::max<std::uint64_t>(1, common_stride(a, common_stride(b, 0)));
  const std::uint64_t extent =
      a.back().exponent - a[0].exponent + b.back().exponent - b[0].exponent;
  const bool dense_is_shorter = extent / stride / a.size() < b.size();
  const std::uint64_t widest_gap = dense_is_shorter ? largest : 3;

  const Stretches left = split_at_gaps(a, stride, widest_gap);
  const bool square = a.data() == b.data();
  const Stretches other = square ? Stretches{} : split_at_gaps(b, stride, widest_gap);
  const Stretches& right = square ? left : other;
  StretchProducts products(stride, modulus, options);
  for (const Stretch& from_left : left.parts) {
    for (const Stretch& from_right : right.parts) products.add(from_left, from_right);
  }
  return SparsePolynomial(std::move(products).terms(left.denominator * right.denominator));
}

std::vector<Term> residue_terms(const SparsePolynomial& polynomial, const mpz_class& modulus) {
  std::vector<mpq_class> coefficients;
  coefficients.reserve(polynomial.terms().size());
  for (const Term& term : polynomial.terms()) coefficients.push_back(term.coefficient);
  const IntegerList values = residues(to_rational_list(coefficients), modulus);
  std::vector<Term> terms;
  terms.reserve(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    coefficients[i] = values[i];
    if (coefficients[i] == 0) continue;
    terms.push_back({polynomial.terms()[i].exponent, std::move(coefficients[i])});
  }
  return terms;
}

}  // namespace

SparsePolynomial::SparsePolynomial(std::vector<Term> terms) : terms_(std::move(terms)) {
  // Expressions mostly come from the highest term down.
  if (terms_.size() > 1 && terms_[0].exponent > terms_.back().exponent)
    std::ranges::reverse(terms_);
  if (!std::ranges::is_sorted(terms_, {}, &Term::exponent)) {
    std::ranges::sort(terms_, {}, &Term::exponent);
  }
  for (std::size_t i = 1; i < terms_.size(); ++i) {
    if (terms_[i].exponent != terms_[i - 1].exponent) continue;
    terms_[i].coefficient += terms_[i - 1].coefficient;
    terms_[i - 1].coefficient = 0;
  }
  std::erase_if(terms_, [](const Term& term) { return term.coefficient == 0; });
}

SparsePolynomial multiply(const SparsePolynomial& a, const SparsePolynomial& b,
                          const ProductOptions& options) {
  const detail::CallScope scope(options);
  return multiply_terms(a.terms(), b.terms(), nullptr, options);
}

SparsePolynomial multiply_mod(const SparsePolynomial& a, const SparsePolynomial& b,
                              const mpz_class& modulus, const ProductOptions& options) {
  const detail::CallScope scope(options);
  const std::vector<Term> left = residue_terms(a, modulus);
  if (&a == &b) return multiply_terms(left, left, &modulus, options);
  return multiply_terms(left, residue_terms(b, modulus), &modulus, options);
}

}  // namespace fftcore
