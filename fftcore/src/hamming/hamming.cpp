#include <algorithm>
#include <limits>
#include <stdexcept>

#include <fftcore/hamming.hpp>

#include "hamming/coding.hpp"
#include "hamming/edit_searcher.hpp"
#include "hamming/profiler.hpp"
#include "hamming/searcher.hpp"
#include "platform/call_scope.hpp"
#include "platform/parallel.hpp"
#include "platform/scratch.hpp"

namespace fftcore {
namespace {

template <class Symbol>
using CodeOf = std::make_unsigned_t<Symbol>;

std::span<const std::uint8_t> as_codes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

std::span<const std::uint32_t> as_codes(std::span<const std::uint32_t> text) { return text; }

template <class Symbol>
auto all_as_codes(std::span<const SymbolView<Symbol>> patterns) {
  std::vector<std::span<const CodeOf<Symbol>>> codes;
  codes.reserve(patterns.size());
  for (const SymbolView<Symbol> pattern : patterns) codes.push_back(as_codes(pattern));
  return codes;
}

void check_cuts(std::span<const std::size_t> cuts, std::size_t text_size) {
  if (!std::ranges::is_sorted(cuts) || (!cuts.empty() && cuts.back() > text_size)) {
    throw std::invalid_argument("the cuts must ascend, and lie within the text");
  }
}

}  // namespace

template <class Symbol>
class HammingPattern<Symbol>::State {
 public:
  State(SymbolView<Symbol> pattern, const MatchRule& rule)
      : coding(rule, std::numeric_limits<CodeOf<Symbol>>::max()),
        profiler(as_codes(pattern), coding) {}

  detail::Coding coding;
  detail::Profiler<CodeOf<Symbol>> profiler;
};

template <class Symbol>
HammingPattern<Symbol>::HammingPattern(SymbolView<Symbol> pattern, const MatchRule& rule)
    : state_(std::make_shared<const State>(pattern, rule)) {}

template <class Symbol>
std::size_t HammingPattern<Symbol>::alignments(std::size_t text_size) const {
  const std::size_t m = state_->profiler.pattern().size();
  return text_size < m ? 0 : text_size - m + 1;
}

template <class Symbol>
HammingMethod HammingPattern<Symbol>::distances(SymbolView<Symbol> text,
                                                std::span<std::uint32_t> out,
                                                const HammingOptions& options) const {
  const detail::CallScope scope(options);
  if (out.size() != alignments(text.size())) {
    throw std::invalid_argument("the output must have one element for each alignment");
  }
  if (out.empty()) return options.method;
  const auto& profiler = state_->profiler;
  const std::size_t overlap = profiler.pattern().size() - 1;
  const detail::ProfilePlan plan = profiler.plan(out.size(), options.method);
  detail::parallel_ranges(out.size(), plan.tile, options.threads,
                          [&](std::size_t begin, std::size_t end) {
                            detail::TextWindow window(as_codes(text), state_->coding);
                            profiler.run(plan, window.load(begin, end - begin + overlap),
                                         out.subspan(begin, end - begin));
                          });
  return plan.method;
}

template <class Symbol>
class HammingSearch<Symbol>::State : public detail::Searcher<CodeOf<Symbol>> {
 public:
  using detail::Searcher<CodeOf<Symbol>>::Searcher;
};

template <class Symbol>
HammingSearch<Symbol>::HammingSearch(std::span<const SymbolView<Symbol>> patterns, std::uint32_t k,
                                     const MatchRule& rule, HammingMethod method,
                                     std::span<const ExactEnds> exact, Anchor anchor)
    : state_(std::make_shared<const State>(all_as_codes<Symbol>(patterns), k, rule, method, exact,
                                           anchor)) {}

template <class Symbol>
HammingMethod HammingSearch<Symbol>::find(SymbolView<Symbol> text, const Report& report,
                                          std::uint32_t at_most) const {
  return find_in_records(text, report, {}, at_most);
}

template <class Symbol>
HammingMethod HammingSearch<Symbol>::find_in_records(SymbolView<Symbol> text, const Report& report,
                                                     std::span<const std::size_t> cuts,
                                                     std::uint32_t at_most,
                                                     const std::stop_token* stop) const {
  const detail::StopScope scope(stop);
  check_cuts(cuts, text.size());
  return state_->find(as_codes(text), cuts, report, at_most);
}

template <class Symbol>
class EditSearch<Symbol>::State : public detail::EditSearcher<CodeOf<Symbol>> {
 public:
  State(std::span<const EditPattern<Symbol>> patterns, std::uint32_t k, const MatchRule& rule,
        Anchor anchor)
      : detail::EditSearcher<CodeOf<Symbol>>(k, rule) {
    for (const auto& [symbols, exact, reads_backward] : patterns) {
      this->add(as_codes(symbols), exact, reads_backward, anchor);
    }
    this->index_patterns();
  }
};

template <class Symbol>
EditSearch<Symbol>::EditSearch(std::span<const EditPattern<Symbol>> patterns, std::uint32_t k,
                               const MatchRule& rule, Anchor anchor)
    : state_(std::make_shared<const State>(patterns, k, rule, anchor)) {}

template <class Symbol>
void EditSearch<Symbol>::find(SymbolView<Symbol> text, const Report& report,
                              std::span<const std::size_t> cuts,
                              const std::stop_token* stop) const {
  const detail::StopScope scope(stop);
  check_cuts(cuts, text.size());
  state_->find(as_codes(text), cuts, report);
}

template <class Symbol>
std::string EditSearch<Symbol>::alignment(SymbolView<Symbol> text, const EditHit& hit) const {
  return state_->alignment(as_codes(text), hit);
}

template class EditSearch<char>;
template class EditSearch<std::uint32_t>;
template class HammingPattern<char>;
template class HammingPattern<std::uint32_t>;
template class HammingSearch<char>;
template class HammingSearch<std::uint32_t>;

std::vector<std::uint32_t> hamming_distances(std::string_view text, std::string_view pattern,
                                             const HammingOptions& options) {
  const HammingPattern<char> prepared(pattern);
  auto distances = detail::zero_vector<std::uint32_t>(prepared.alignments(text.size()));
  prepared.distances(text, distances, options);
  return distances;
}

}  // namespace fftcore
