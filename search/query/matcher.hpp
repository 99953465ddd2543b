#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include <fftcore/hamming.hpp>

#include "query/request.hpp"
#include "query/vocabulary.hpp"

namespace fftcore::search {

/// A pattern on one strand.
struct Query {
  const Pattern* pattern = nullptr;
  bool is_reverse = false;
  /// What is sought in the text, with its PAM: for the minus strand, the reverse complement.
  std::string symbols{};
  std::size_t size = 0;
  /// The pattern's name.
  std::string_view name{};
  Unit unit = Unit::byte;
  ExactEnds exact{};

  char strand() const { return is_reverse ? '-' : '+'; }
};

/// The request's patterns in one alphabet, prepared by the library. Any thread may use it.
class Matcher {
 public:
  using Report = std::function<void(std::span<const HammingHit>)>;

  /// Throws on a pattern or an option that the alphabet does not allow.
  Matcher(const Request& request, Alphabet alphabet, const Context& context);

  Alphabet alphabet() const { return alphabet_; }
  Unit unit() const { return unit_of(alphabet_); }
  /// In the order of output: the plus strand first, then by pattern.
  const std::vector<Query>& queries() const { return queries_; }
  std::size_t longest() const { return longest_; }

  /// `codes` may refer to `text`, which has `count` symbols.
  void encode(std::string_view text, std::size_t count, Codes& codes) const {
    vocabulary_.encode(text, count, codes);
  }

  /// Whether the text's symbol at `place` matches the query's at `position`.
  bool matches(const Codes& text, std::size_t place, std::size_t query, std::size_t position) const;

  /// The distances of out.size() alignments, from `first` on. Returns the method that ran.
  HammingMethod distances(const Codes& text, std::size_t first, std::size_t query,
                          std::span<std::uint32_t> out) const;

  /// Reports the hits in order; their `pattern` is an index into queries(). Records end at `cuts`.
  HammingMethod find(const Codes& text, std::span<const std::size_t> cuts, std::uint32_t k,
                     const Report& report) const;
  /// The same for a request with edits.
  void find_edits(const Codes& text, std::span<const std::size_t> cuts,
                  const EditSearch<char>::Report& report) const;

  /// One of = X I D for each column of a hit, from left to right.
  std::string alignment(const Codes& text, const EditHit& hit) const;

 private:
  template <class Symbol>
  struct Prepared {
    std::vector<SymbolView<Symbol>> queries;
    std::vector<HammingPattern<Symbol>> profiles;
    std::optional<HammingSearch<Symbol>> search;
    std::optional<EditSearch<Symbol>> edits;
  };

  void add_queries(const Request& request);
  void prepare_wildcard();
  template <class Symbol>
  void prepare_edits(Prepared<Symbol>& prepared, const Request& request);
  template <class Symbol>
  HammingSearch<Symbol> search_for(Prepared<Symbol>& prepared, std::uint32_t k) const;

  Alphabet alphabet_;
  HammingOptions options_;
  Anchor anchor_;
  MatchRule rule_;
  std::string wildcard_;
  std::vector<Pattern> patterns_;
  std::vector<Query> queries_;
  /// Empty if no query has any.
  std::vector<ExactEnds> exact_;
  std::size_t longest_ = 0;
  Vocabulary vocabulary_;
  std::vector<Codes> query_codes_;

  mutable std::mutex mutex_;
  mutable Prepared<char> bytes_;
  mutable Prepared<std::uint32_t> words_;
  mutable std::uint32_t search_k_ = 0;
};

}  // namespace fftcore::search
