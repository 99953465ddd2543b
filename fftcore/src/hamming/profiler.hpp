#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include <fftcore/hamming.hpp>

#include "hamming/coding.hpp"
#include "hamming/match_counter.hpp"
#include "hamming/plan.hpp"
#include "platform/mutex.hpp"

namespace fftcore::detail {

struct ProfilePlan {
  HammingMethod method = HammingMethod::direct;
  Division division{};
  /// The alignments to pass to one call of run().
  std::size_t tile = 0;
};

/// The distances of one pattern at every alignment. What a method needs is prepared when it first
/// runs, so a pattern that only ever meets a sieve costs no more than its codes.
template <class Code>
class Profiler {
 public:
  /// `coding` must outlive this.
  Profiler(std::span<const Code> pattern, const Coding& coding)
      : pattern_(pattern, coding), coding_(coding) {}

  const CodedPattern<Code>& pattern() const { return pattern_; }

  ProfilePlan plan(std::size_t alignments, HammingMethod method) const;

  /// `text` comes from a TextWindow, and has out.size() + m − 1 codes.
  void run(const ProfilePlan& plan, std::span<const Code> text, std::span<std::uint32_t> out) const;

 private:
  const MatchCounter<Code>& symbols() const;
  const MatchCounter<Code>& text_wildcards() const;

  CodedPattern<Code> pattern_;
  const Coding& coding_;
  mutable ForkSafeMutex mutex_;
  mutable std::unique_ptr<const MatchCounter<Code>> symbols_;
  mutable std::unique_ptr<const MatchCounter<Code>> text_wildcards_;
};

}  // namespace fftcore::detail
