#include "convolution/kronecker.hpp"

#include <algorithm>
#include <vector>

#include "convolution/crt.hpp"
#include "convolution/list_writer.hpp"
#include "convolution/word_product.hpp"

namespace fftcore::detail {
namespace {

using SignedWords = std::span<const std::int64_t>;

/// Calls use(index, value) for the values that count.
template <class Use>
void for_each_value(Bulk bulk, Use use) {
  for (std::size_t i = 0; i < bulk.list.size(); ++i) {
    const IntegerList::View value = bulk.list.view(i);
    if (mpz_size(value.get_mpz_t()) <= bulk.most_limbs) use(i, value.get_mpz_t());
  }
}

bool is_plain_words(Bulk bulk) { return bulk.list.all_words() && bulk.most_limbs > 0; }

bool fits_words(Bulk bulk) {
  bool fits = true;
  if (!is_plain_words(bulk)) {
    for_each_value(bulk, [&](std::size_t, mpz_srcptr x) { fits &= mpz_fits_slong_p(x) != 0; });
  }
  return fits;
}

SignedWords as_words(Bulk bulk, std::vector<std::int64_t>& copy) {
  if (is_plain_words(bulk)) return bulk.list.words();
  copy = zero_vector<std::int64_t>(bulk.list.size());
  for_each_value(bulk, [&](std::size_t i, mpz_srcptr value) { copy[i] = mpz_get_si(value); });
  return copy;
}

IntegerList multiply_as_words(SignedWords a, SignedWords b, const ProductOptions& options) {
  const WordOperand x(a), y(b);
  const std::size_t bits = 30 * primes_needed(x, y);
  IntegerList product;
  product.reserve(a.size() + b.size() - 1, bits < 64 ? 0 : bits / 64 + 1);
  multiply_words(x, y, options, ReadOrder::ascending,
                 [&](std::size_t, auto terms) { ListWriter::append(product, terms); });
  return product;
}

std::size_t digits_in(mpz_srcptr value) { return (mpz_sizeinbase(value, 2) + 31) / 32; }

std::size_t most_digits(Bulk bulk) {
  std::size_t most = 1;
  for_each_value(bulk, [&](std::size_t, mpz_srcptr x) { most = std::max(most, digits_in(x)); });
  return most;
}

/// Every digit carries its value's sign.
std::vector<std::int64_t> spaced_digits(Bulk bulk, std::size_t digits, std::size_t stride) {
  auto spaced = zero_vector<std::int64_t>((bulk.list.size() - 1) * stride + digits);
  for_each_value(bulk, [&](std::size_t i, mpz_srcptr value) {
    const std::int64_t sign = mpz_sgn(value);
    for (std::size_t j = 0, count = digits_in(value); j < count; ++j) {
      const mp_limb_t limb = mpz_getlimbn(value, static_cast<mp_size_t>(j / 2));
      spaced[i * stride + j] = sign * static_cast<std::uint32_t>(limb >> (j % 2 * 32));
    }
  });
  return spaced;
}

/// Turns each run of `stride` signed columns into one integer, in two's complement at first.
class ColumnAdder {
 public:
  ColumnAdder(std::size_t stride, IntegerList& list)
      : stride_(stride), limbs_(stride / 2 + 3), list_(list) {}

  /// |column| < 2^126.
  void add(__int128_t column) {
    carry_ += column;
    emit_digit();
    if (digits_ < stride_) return;
    while (digits_ < 2 * limbs_.size()) emit_digit();
    const auto size = static_cast<mp_size_t>(limbs_.size());
    const bool negative = carry_ < 0;
    if (negative) mpn_neg(limbs_.data(), limbs_.data(), size);
    mpz_t value;
    list_.push_back(mpz_roinit_n(value, limbs_.data(), negative ? -size : size));
    carry_ = 0;
    digits_ = 0;
  }

 private:
  void emit_digit() {
    const mp_limb_t digit = static_cast<std::uint32_t>(carry_);
    mp_limb_t& limb = limbs_[digits_ / 2];
    limb = digits_++ % 2 == 0 ? digit : limb | digit << 32;
    carry_ >>= 32;
  }

  std::size_t stride_;
  std::vector<mp_limb_t> limbs_;
  IntegerList& list_;
  __int128_t carry_ = 0;
  std::size_t digits_ = 0;
};

}  // namespace

IntegerList multiply_bulk(Bulk a, Bulk b, const ProductOptions& options) {
  const bool square = &a.list == &b.list && a.most_limbs == b.most_limbs;
  std::vector<std::int64_t> x, y;
  if (fits_words(a) && fits_words(b)) {
    const SignedWords words = as_words(a, x);
    return multiply_as_words(words, square ? words : as_words(b, y), options);
  }
  const std::size_t a_digits = most_digits(a), b_digits = most_digits(b);
  const std::size_t stride = a_digits + b_digits - 1;
  x = spaced_digits(a, a_digits, stride);
  if (!square) y = spaced_digits(b, b_digits, stride);

  IntegerList product;
  product.reserve(a.list.size() + b.list.size() - 1, stride / 2 + 2);
  ColumnAdder adder(stride, product);
  multiply_words(WordOperand(SignedWords(x)), WordOperand(SignedWords(square ? x : y)), options,
                 ReadOrder::ascending, [&](std::size_t, auto terms) {
                   for (const Int192& term : terms)
                     adder.add(static_cast<__int128_t>(term.low_128()));
                 });
  return product;
}

}  // namespace fftcore::detail
