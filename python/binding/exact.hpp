#pragma once

// The calls on integers and fractions of any size. Each takes lists and numbers, and gives lists.

#include <map>
#include <string_view>
#include <vector>

#include <fftcore/polynomial.hpp>

#include "text/context.hpp"

namespace fftcore::python {

struct Operands {
  std::vector<RationalList> lists;
  std::vector<mpq_class> numbers;
  AlgebraOptions options;
  formats::Context context;

  /// These throw std::invalid_argument or std::overflow_error on a value that is not of the kind.
  const mpz_class& integer(std::size_t index) const;
  std::size_t size(std::size_t index) const;
  std::int64_t word(std::size_t index) const;
  std::vector<std::int64_t> words(std::size_t list) const;

  ProductOptions product_options() const {
    return {.threads = options.threads, .stop = options.stop};
  }
};

using Lists = std::vector<RationalList>;

struct ExactCall {
  Lists (*run)(Operands&);
  /// Whether it takes milliseconds at most on a few words, with a word as any modulus.
  bool is_quick_on_words = false;
};
using ExactCalls = std::map<std::string_view, ExactCall>;

/// One list, without the copy that braces would make.
Lists only(RationalList list);
Lists only(IntegerList list);

void add_products(ExactCalls& calls);
void add_algebra(ExactCalls& calls);
void add_sums(ExactCalls& calls);
void add_numtheory(ExactCalls& calls);

}  // namespace fftcore::python
