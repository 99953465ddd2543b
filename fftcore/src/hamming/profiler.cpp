#include "hamming/profiler.hpp"

#include <algorithm>
#include <vector>

#include "hamming/kernels.hpp"
#include "platform/parallel.hpp"

namespace fftcore::detail {
namespace {

template <class Code>
void naive_profile(Comparison comparison, std::span<const Code> text, std::span<const Code> pattern,
                   std::span<std::uint32_t> out) {
  for (std::size_t i = 0; i < out.size(); ++i) {
    std::uint32_t distance = 0;
    for (std::size_t j = 0; j < pattern.size(); ++j) {
      distance += comparison.matches(text[i + j], pattern[j]) ? 0 : 1;
    }
    out[i] = distance;
  }
}

}  // namespace

template <class Code>
const MatchCounter<Code>& Profiler<Code>::symbols() const {
  const std::lock_guard lock(mutex_);
  if (!symbols_)
    symbols_ = std::make_unique<MatchCounter<Code>>(pattern_.codes(), coding_.comparison);
  return *symbols_;
}

/// A wildcard in the text matches at every position that can mismatch. Those matches are the ones
/// of a pattern that has the wildcard, as an ordinary symbol, in just those positions.
template <class Code>
const MatchCounter<Code>& Profiler<Code>::text_wildcards() const {
  const std::lock_guard lock(mutex_);
  if (!text_wildcards_) {
    const auto wildcard = static_cast<Code>(coding_.comparison.any);
    const auto left_out = static_cast<Code>(wildcard ^ 1);
    std::vector<Code> codes(pattern_.codes().begin(), pattern_.codes().end());
    for (Code& code : codes) code = code == wildcard ? left_out : wildcard;
    text_wildcards_ =
        std::make_unique<MatchCounter<Code>>(codes, Comparison{Relation::wildcard, left_out});
  }
  return *text_wildcards_;
}

template <class Code>
ProfilePlan Profiler<Code>::plan(std::size_t alignments, HammingMethod method) const {
  const std::size_t m = pattern_.size();
  const ProfilePlan direct{.tile = std::max<std::size_t>(1 << 15, m)};
  if (method == HammingMethod::naive) return {.method = method, .tile = direct.tile};
  if (method == HammingMethod::direct || method == HammingMethod::filter) return direct;

  const bool is_forced = method != HammingMethod::automatic;
  const double cost = direct_cost(m, sizeof(Code), alignments);
  if (!is_forced && cost <= least_division_cost(m, sizeof(Code), alignments)) return direct;
  const MatchCounter<Code>& counter = symbols();
  const Division division = divide_symbols(counter.classes(), sizeof(Code), alignments,
                                           is_forced ? method : HammingMethod::mixed);
  if (!is_forced && cost <= division.cost) return direct;
  return {is_forced ? method : method_of(division, counter.classes().size()), division,
          counter.tile(division)};
}

template <class Code>
void Profiler<Code>::run(const ProfilePlan& plan, std::span<const Code> text,
                         std::span<std::uint32_t> out) const {
  const Comparison comparison = coding_.comparison;
  // A tile of a long pattern takes minutes by these two, so they go in pieces that can be stopped.
  if (plan.method == HammingMethod::naive) {
    const std::size_t piece = divide_up(std::size_t{1} << 24, pattern_.size());
    return parallel_ranges(out.size(), piece, 1, [&](std::size_t begin, std::size_t end) {
      naive_profile(comparison, text.subspan(begin), pattern_.codes(),
                    out.subspan(begin, end - begin));
    });
  }
  if (plan.method == HammingMethod::direct) {
    const std::size_t piece = 256 * divide_up(std::size_t{1} << 22, pattern_.size());
    return parallel_ranges(out.size(), piece, 1, [&](std::size_t begin, std::size_t end) {
      compare_kernels<Code>().profile(comparison, &text[begin], pattern_,
                                      out.subspan(begin, end - begin));
    });
  }
  symbols().subtract_matches(plan.division, text, true, out);
  if (comparison.relation == Relation::wildcard && holds_wildcard(text, coding_)) {
    const MatchCounter<Code>& counter = text_wildcards();
    const HammingMethod method =
        plan.method == HammingMethod::fft ? plan.method : HammingMethod::mixed;
    counter.subtract_matches(divide_symbols(counter.classes(), sizeof(Code), out.size(), method),
                             text, false, out);
  }
}

template class Profiler<std::uint8_t>;
template class Profiler<std::uint32_t>;

}  // namespace fftcore::detail
