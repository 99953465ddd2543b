#include "algebra/word_ring.hpp"

#include <bit>

namespace fftcore::detail {

WordRing::WordRing(Value modulus, unsigned threads) : MachineRing(modulus, threads) {
  if (modulus < 2 || modulus >= ntt::modulus_limit) return;
  const int shift = static_cast<int>(std::bit_width(modulus)) - 2;
  barrett_ = {modulus, static_cast<Value>((std::uint64_t{1} << (shift + 32)) / modulus), shift};
  rows_ = &ntt::row_kernels();
}

WordRing::List WordRing::list_of(const List& values) const {
  List result = reserved_vector<Value>(values.size());
  result.assign(values.begin(), values.end());
  const Value m = modulus();
  Value unreduced = 0;  // without an early exit, so that the loop is vectorised
  for (const Value value : values) unreduced |= value >= m ? 1 : 0;
  if (unreduced != 0) {
    for (Value& value : result) value = value_of(value);
  }
  return result;
}

void WordRing::convolve_part(In a, In b, Out out, Size first) const {
  const bool is_block = out.size() == dot_block && first + dot_block < a.size() + b.size();
  if (!is_block || rows_ == nullptr || a.empty() || b.empty()) {
    return MachineRing::convolve_part(a, b, out, first);
  }
  // Planning so few terms would take as long as finding them.
  const Slice<Value> slice{a, b, first, dot_block};
  convolution_kernels().short_words(slice.trimmed(), out.data(), modulus(), false);
}

void WordRing::add_rows(Value* out, const Value* x, const Value* y, Size count) const {
  const Size i = is_vector_work(count) ? rows_->add(out, x, y, count, modulus()) : 0;
  MachineRing::add_rows(out + i, x + i, y + i, count - i);
}

void WordRing::subtract_rows(Value* out, const Value* x, const Value* y, Size count) const {
  const Size i = is_vector_work(count) ? rows_->subtract(out, x, y, count, modulus()) : 0;
  MachineRing::subtract_rows(out + i, x + i, y + i, count - i);
}

void WordRing::butterfly_rows(Value* x, Value* y, Size count) const {
  const Size i = is_vector_work(count) ? rows_->butterfly(x, y, count, modulus()) : 0;
  MachineRing::butterfly_rows(x + i, y + i, count - i);
}

void WordRing::multiply_rows(Value* out, const Value* x, const Value* y, Size count) const {
  const Size i =
      is_vector_work(count) ? rows_->multiply_add(out, x, y, nullptr, count, barrett_) : 0;
  MachineRing::multiply_rows(out + i, x + i, y + i, count - i);
}

void WordRing::multiply_add_rows(Value* out, const Value* x, const Value* y, const Value* z,
                                 Size count) const {
  Size i = is_vector_work(count) ? rows_->multiply_add(out, x, y, z, count, barrett_) : 0;
  for (; i < count; ++i) out[i] = multiply_add(x[i], y[i], z[i]);
}

void WordRing::scale_row(Value* out, Value a, const Value* x, Size count) const {
  const Size i =
      is_vector_work(count) ? rows_->scale(out, arithmetic().twiddle(a), x, count, modulus()) : 0;
  MachineRing::scale_row(out + i, a, x + i, count - i);
}

void WordRing::combine_rows(Value* out, Value a, const Value* x, Value b, const Value* y,
                            Size count) const {
  const Size i = count >= 8 && modulus() >> 31 == 0
                     ? ntt::row_kernels().combine(out, arithmetic().twiddle(a), x,
                                                  arithmetic().twiddle(b), y, count, modulus())
                     : 0;
  MachineRing::combine_rows(out + i, a, x + i, b, y + i, count - i);
}

}  // namespace fftcore::detail
