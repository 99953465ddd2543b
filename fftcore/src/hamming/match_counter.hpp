#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "hamming/coding.hpp"
#include "hamming/correlation.hpp"
#include "hamming/plan.hpp"
#include "hamming/symbol_classes.hpp"
#include "platform/mutex.hpp"

namespace fftcore::detail {

/// Counts a pattern's matches symbol by symbol, each in the way that a Division says. A wildcard
/// in the text is no symbol of the pattern, and so is not counted here.
template <class Code>
class MatchCounter {
 public:
  MatchCounter(std::span<const Code> pattern, Comparison comparison);

  const SymbolClasses& classes() const { return classes_; }

  /// The alignments to pass to one call.
  std::size_t tile(const Division& division) const;

  /// out[i] −= the matches at alignment i. With `from_scratch`, out[i] is taken to be the number
  /// of positions that can mismatch.
  void subtract_matches(const Division& division, std::span<const Code> text, bool from_scratch,
                        std::span<std::uint32_t> out) const;

 private:
  std::shared_ptr<const Correlator> correlator(const Division& division) const;
  void by_planes(const std::uint8_t* text, std::size_t begin, std::size_t end, bool from_scratch,
                 std::span<std::uint32_t> out) const;
  void by_ranks(const Division& division, std::span<const Code> text, bool from_scratch,
                std::span<std::uint32_t> out) const;

  SymbolClasses classes_;
  Comparison comparison_;

  struct Prepared {
    std::size_t ranks;
    std::size_t length;
    std::shared_ptr<const Correlator> correlator;
  };
  mutable ForkSafeMutex mutex_;
  /// The last used first. A stream needs two: for its whole pieces, and for its last.
  mutable std::vector<Prepared> prepared_;
};

}  // namespace fftcore::detail
