#include "polynomial/word_ring.hpp"

#include <algorithm>
#include <bit>

#include <fftcore/convolution.hpp>
#include <fftcore/numtheory.hpp>

#include "platform/scratch.hpp"
#include "polynomial/pointwise.hpp"
#include "transform/ntt/roots.hpp"

namespace fftcore::detail {

WordRing::WordRing(Value modulus, unsigned threads)
    : modulus_(modulus), threads_(threads), longest_transform_(ntt::longest_transform(modulus)) {
  if (modulus < 2 || modulus >= ntt::modulus_limit) return;
  shift_ = static_cast<int>(std::bit_width(modulus)) - 2;
  reciprocal_ = static_cast<Value>((std::uint64_t{1} << (shift_ + 32)) / modulus);
}

WordRing::Value WordRing::value_of(const mpq_class& x) const {
  return list_of(to_rational_list({&x, 1})).front();
}

WordRing::List WordRing::list_of(const List& values) const {
  List result = reserved_vector<Value>(values.size());
  result.assign(values.begin(), values.end());
  const Value m = modulus();
  Value unreduced = 0;  // without an early exit, so that the loop is vectorised
  for (const Value value : values) unreduced |= value >= m ? 1 : 0;
  if (unreduced != 0) {
    for (Value& value : result) value = modulus_.reduce(value);
  }
  return result;
}

WordRing::List WordRing::list_of(const RationalList& values) const {
  const IntegerList words = residues(values, modulus());
  List result = zero_vector<Value>(words.size());
  std::ranges::transform(words.words(), result.begin(),
                         [](std::int64_t word) { return static_cast<Value>(word); });
  return result;
}

RationalList WordRing::to_rationals(const List& values) {
  auto words = reserved_vector<std::int64_t>(values.size());
  words.assign(values.begin(), values.end());
  return {IntegerList(std::move(words))};
}

WordRing::Value WordRing::inverse(Value x) const {
  return static_cast<Value>(inverse_mod(x, modulus()).get_ui());
}

void WordRing::multiply_add(Value* out, const Value* x, const Value* y, const Value* z,
                            std::size_t count) const {
  std::size_t done = 0;
  if (reciprocal_ != 0) {
    done = multiply_add_vectors(out, x, y, z, count, {modulus(), reciprocal_, shift_});
  }
  for (; done < count; ++done) out[done] = multiply_add(x[done], y[done], z[done]);
}

void WordRing::subtract_from(Span minuend, std::span<Value> values) const {
  const WordRing ring = *this;  // a copy cannot alias the values
  const std::size_t common = std::min(minuend.size(), values.size());
  for (std::size_t i = 0; i < common; ++i) values[i] = ring.subtract(minuend[i], values[i]);
  for (Value& value : values.subspan(common)) value = ring.subtract(0, value);
}

WordRing::List WordRing::convolve(Span a, Span b) const {
  return convolve_mod(a, b, modulus(), {.threads = threads_});
}

}  // namespace fftcore::detail
