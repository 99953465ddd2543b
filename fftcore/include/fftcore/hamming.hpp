#pragma once

// Hamming distances of a pattern of m symbols at every alignment in a text of n:
//
//   d[i] = |{ j < m : text[i + j] does not match pattern[j] }|, for 0 ≤ i ≤ n − m.
//
// A symbol is a byte (`char`) or any 32-bit number (`std::uint32_t`). A prepared pattern may be
// used by many threads at once. To stream a text, pass pieces that overlap by m − 1 symbols, where
// m is the longest pattern's length. A shorter pattern's hit may lie wholly in the overlap and so
// be found twice: drop the hits of a later piece that end within its first m − 1 symbols.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <fftcore/options.hpp>

namespace fftcore {

/// How distances are computed, with the cost for σ distinct symbols in the pattern. The result
/// never depends on it.
enum class HammingMethod {
  automatic,  ///< the one that is estimated fastest
  naive,      ///< one comparison at a time: O(nm)
  direct,     ///< a vector of comparisons at a time: O(nm / 64)
  planes,     ///< a bit plane a symbol, summed by carry-save counters: O(nσ / 64 + nm / 512)
  fft,        ///< one correlation a symbol (Fischer–Paterson): O(nσ log m)
  split,      ///< frequent symbols by FFT, rare ones counted (Abrahamson): O(n √(m log m))
  mixed,      ///< `split`, with bit planes for the symbols in between
  filter,     ///< looks up pieces of the patterns and checks where they occur; `direct` otherwise
};

struct HammingOptions {
  HammingMethod method = HammingMethod::automatic;
  /// The most threads to use; 0 counts as 1.
  unsigned threads = 1;
  /// If set, the call throws Stopped soon after a stop is requested.
  const std::stop_token* stop = nullptr;
};

/// Which symbols match, besides equal ones.
struct MatchRule {
  /// A to Z equal a to z.
  bool ignore_case = false;
  /// Symbols are IUPAC codes in either case, with U as T. A text letter matches if its set of bases
  /// lies inside the pattern letter's. Any other text symbol matches only N.
  bool nucleotides = false;
  /// With `nucleotides`: N in the text matches anything.
  bool text_n_matches = false;
  /// Matches anything, in pattern and text.
  std::optional<std::uint32_t> wildcard{};
};

/// Whether one symbol of a text matches one of a pattern. Pass bytes as unsigned.
bool symbols_match(std::uint32_t text, std::uint32_t pattern, const MatchRule& rule);

/// Whether `letter` is one of ACGTURYSWKMBDHVN, in either case.
bool is_nucleotide(char letter);

/// The other strand, in upper case and with T for U. Other symbols only change their places.
std::string reverse_complement(std::string_view bases);

inline constexpr std::size_t longest_hamming_pattern = std::size_t{1} << 26;

template <class Symbol>
using SymbolView =
    std::conditional_t<std::is_same_v<Symbol, char>, std::string_view, std::span<const Symbol>>;

/// d[0 … n − m], or nothing if the text is shorter than the pattern. O(n √(m log m)) at worst.
/// Throws as HammingPattern's constructor does.
std::vector<std::uint32_t> hamming_distances(std::string_view text, std::string_view pattern,
                                             const HammingOptions& options = {});

/// A pattern that keeps its tables and transforms from one text to the next.
template <class Symbol>
class HammingPattern {
 public:
  /// Copies the pattern. Throws std::invalid_argument if it is empty or has a symbol that `rule`
  /// does not know, and std::length_error if it is longer than longest_hamming_pattern.
  explicit HammingPattern(SymbolView<Symbol> pattern, const MatchRule& rule = {});

  /// n − m + 1, or 0 if the text is shorter than the pattern.
  std::size_t alignments(std::size_t text_size) const;

  /// Writes d to `out` and returns the method that ran. Throws std::invalid_argument unless
  /// out.size() is alignments(text.size()).
  HammingMethod distances(SymbolView<Symbol> text, std::span<std::uint32_t> out,
                          const HammingOptions& options = {}) const;

 private:
  class State;
  std::shared_ptr<const State> state_;
};

struct HammingHit {
  std::size_t start = 0;
  std::uint32_t pattern = 0;  ///< an index into the search's patterns
  std::uint32_t distance = 0;

  bool operator==(const HammingHit&) const = default;
};

/// How many of a pattern's first and last symbols must match, whatever k allows.
struct ExactEnds {
  std::uint32_t start = 0;
  std::uint32_t end = 0;

  bool operator==(const ExactEnds&) const = default;
};

/// The end of its record that a hit must touch.
enum class Anchor { none, start, end };

/// Finds the alignments of any of several patterns that have at most k mismatches, in one pass.
/// A small k makes it much faster than the profiles, and no text makes it more than a few times
/// slower than they are.
template <class Symbol>
class HammingSearch {
 public:
  using Report = std::function<void(std::span<const HammingHit>)>;

  /// The patterns may differ in length. `exact` is empty, or has an element for each. Throws as
  /// HammingPattern's constructor does, and std::invalid_argument if an exact end is longer than
  /// its pattern.
  HammingSearch(std::span<const SymbolView<Symbol>> patterns, std::uint32_t k,
                const MatchRule& rule = {}, HammingMethod method = HammingMethod::automatic,
                std::span<const ExactEnds> exact = {}, Anchor anchor = Anchor::none);

  /// Passes the hits to `report`, a bounded number at a time, ordered by start and then by pattern.
  /// `at_most` lowers k for this call. Returns the method that did most of the work.
  HammingMethod find(SymbolView<Symbol> text, const Report& report,
                     std::uint32_t at_most = std::numeric_limits<std::uint32_t>::max()) const;

  /// The same in records that lie end to end. `cuts` are the ascending places at which one ends and
  /// the next begins; no hit crosses one. `stop` is as in HammingOptions.
  HammingMethod find_in_records(SymbolView<Symbol> text, const Report& report,
                                std::span<const std::size_t> cuts,
                                std::uint32_t at_most = std::numeric_limits<std::uint32_t>::max(),
                                const std::stop_token* stop = nullptr) const;

 private:
  class State;
  std::shared_ptr<const State> state_;
};

inline constexpr std::size_t longest_edit_pattern = std::size_t{1} << 14;
inline constexpr std::uint32_t most_edits = 1000;
/// A level run of more places than this counts as a minimum, whatever came before it. So a hit
/// depends only on the text within longest_level_run + 2(m + k + 1) symbols of its start.
inline constexpr std::size_t longest_level_run = 1000;

template <class Symbol>
struct EditPattern {
  SymbolView<Symbol> symbols{};
  /// No edit falls within these.
  ExactEnds exact{};
  /// Whether the text is read from right to left, as for the minus strand's reverse complement.
  bool reads_backward = false;
};

struct EditHit {
  std::size_t start = 0;
  std::size_t end = 0;  ///< exclusive
  std::uint32_t pattern = 0;
  std::uint32_t distance = 0;

  bool operator==(const EditHit&) const = default;
};

/// Finds patterns with substitutions, insertions and deletions. Let D[e] be the least edit distance
/// between a pattern and any stretch of the text that ends at e, in the direction of reading. A hit
/// ends wherever D has a local minimum of at most k, at the last place of a level run.
/// O(n ⌈k / 8⌉) for each pattern on ordinary text, and O(nm) at worst.
template <class Symbol>
class EditSearch {
 public:
  using Report = std::function<void(std::span<const EditHit>)>;

  /// Copies the patterns. Throws as HammingSearch's constructor does, std::invalid_argument unless
  /// each is longer than k, and std::length_error past longest_edit_pattern or most_edits.
  EditSearch(std::span<const EditPattern<Symbol>> patterns, std::uint32_t k,
             const MatchRule& rule = {}, Anchor anchor = Anchor::none);

  /// Passes the hits to `report`, a bounded number at a time, ordered by start, pattern and end.
  /// `cuts` and `stop` are as in HammingSearch.
  void find(SymbolView<Symbol> text, const Report& report, std::span<const std::size_t> cuts = {},
            const std::stop_token* stop = nullptr) const;

  /// A letter for each column of a hit's alignment, from left to right: = for a match, X for a
  /// mismatch, I for a symbol of the pattern alone, and D for one of the text alone. O(mk).
  /// Throws std::invalid_argument if it is no hit of this text.
  std::string alignment(SymbolView<Symbol> text, const EditHit& hit) const;

 private:
  class State;
  std::shared_ptr<const State> state_;
};

extern template class EditSearch<char>;
extern template class EditSearch<std::uint32_t>;
extern template class HammingPattern<char>;
extern template class HammingPattern<std::uint32_t>;
extern template class HammingSearch<char>;
extern template class HammingSearch<std::uint32_t>;

}  // namespace fftcore
