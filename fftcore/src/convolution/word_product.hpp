#pragma once

#include <cstddef>
#include <functional>
#include <span>

#include <fftcore/options.hpp>

#include "convolution/int192.hpp"
#include "convolution/word_operand.hpp"

namespace fftcore::detail {

inline void report_method(const ProductOptions& options, ProductMethod method) {
  if (options.method_used != nullptr) *options.method_used = method;
}

/// Receives the exact terms from index `begin`, a few hundred at a time.
using TermReader = std::function<void(std::size_t begin, std::span<const Int192> terms)>;
using ResidueReader = std::function<void(std::size_t begin, std::span<const std::uint64_t> terms)>;

enum class ReadOrder { ascending, concurrent };

/// Multiplies two lists of the same type of machine integer, and passes every term to `reader`.
void multiply_words(const WordOperand& a, const WordOperand& b, const ProductOptions& options,
                    ReadOrder order, const TermReader& reader);

/// The same for unsigned values, modulo a modulus from 2^30, in any order.
void multiply_words(const WordOperand& a, const WordOperand& b, const ProductOptions& options,
                    std::uint64_t modulus, const ResidueReader& reader);

}  // namespace fftcore::detail
