#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <variant>

#include "convolution/residue_product.hpp"
#include "platform/scratch.hpp"

namespace fftcore::detail {

/// A view of non-empty machine integers, with the norms that bound their products.
class WordOperand {
 public:
  using Values = std::variant<Words, std::span<const std::uint64_t>, std::span<const std::int64_t>>;

  explicit WordOperand(Values values);

  const Values& values() const { return values_; }
  std::size_t size() const;
  bool same_as(const WordOperand& other) const;

  /// The least value, or 0 if none is negative.
  std::int64_t floor() const { return floor_; }
  /// The greatest value less floor().
  std::uint64_t span() const { return span_; }
  /// max |x| and Σ |x|, each to a relative 2^−52.
  double largest() const { return largest_; }
  double total() const { return total_; }

 private:
  Values values_;
  std::int64_t floor_ = 0;
  std::uint64_t span_ = 0;
  double largest_ = 0;
  double total_ = 0;
};

/// An operand as floor + low + 2^32·high, in arrays of words that vector code can reduce.
class WordPlanes {
 public:
  WordPlanes(const WordOperand& operand, unsigned threads);

  /// Words congruent to the operand's values, valid until the next call. The modulus is below 2^30.
  Words residues(const ntt::WordModulus& modulus);

 private:
  std::int64_t floor_;
  unsigned threads_;
  Words low_;
  Scratch<std::uint32_t> low_memory_;
  Scratch<std::uint32_t> high_;
  Scratch<std::uint32_t> residues_;
};

}  // namespace fftcore::detail
