#include "query/matcher.hpp"

#include "query/patterns.hpp"
#include "text/ascii.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::search {
namespace {

std::uint32_t code_at(const Codes& codes, std::size_t place) {
  return codes.words.empty() ? static_cast<unsigned char>(codes.bytes[place]) : codes.words[place];
}

MatchRule rule_for(const Request& request, Alphabet alphabet) {
  const bool is_dna = alphabet == Alphabet::dna;
  const bool has_strand = request.strands == Strands::both || request.strands == Strands::reverse;
  for (const auto& [is_asked, option] : {std::pair(request.pcr, "--pcr"),
                                         {!request.pam.empty(), "--pam"},
                                         {!request.pam5.empty(), "--pam5"},
                                         {request.text_n_matches, "--text-n"},
                                         {has_strand, "--strand"}}) {
    if (is_dna || !is_asked) continue;
    throw Error(std::string(option) +
                " is only for DNA: FASTA or FASTQ with a nucleotide pattern, or --alphabet dna");
  }
  // The codes of tokens are not letters; their case is gone by then.
  const bool folds = request.ignore_case && alphabet != Alphabet::tokens;
  return {.ignore_case = folds || alphabet == Alphabet::protein,
          .nucleotides = is_dna,
          .text_n_matches = request.text_n_matches};
}

Strands strands_for(const Request& request, Alphabet alphabet) {
  if (alphabet != Alphabet::dna) return Strands::forward;
  // A product on either strand needs sites on both.
  if (request.pcr) return Strands::both;
  if (request.strands != Strands::unstated) return request.strands;
  return request.wants_hits() ? Strands::both : Strands::forward;
}

void check_length(const Request& request, const Pattern& pattern, std::size_t size,
                  std::size_t pam_size) {
  const auto fail = [&](const std::string& cause) {
    refuse(pattern, cause + (pattern.is_record ? ", which" : ", and " + quote(trim(pattern.name))) +
                        " has " + std::to_string(size) + " symbols");
  };
  if (request.exact.start > size) fail("--exact-start cannot be longer than the pattern");
  if (request.exact.end > size) fail("--exact-end cannot be longer than the pattern");
  if (request.pcr && size > request.longest_product)
    fail("--max-length cannot be shorter than a primer");
  if (!request.edits) return;
  if (*request.k >= size) fail("--edits must be less than the length of the pattern");
  if (size + pam_size > longest_edit_pattern) fail("--edits allows 2^14 symbols in a pattern");
}

}  // namespace

Matcher::Matcher(const Request& request, Alphabet alphabet, const Context& context)
    : alphabet_(alphabet),
      options_{.method = request.method, .stop = context.stop},
      anchor_(request.anchor),
      rule_(rule_for(request, alphabet)),
      wildcard_(request.reading.wildcard),
      patterns_(patterns_of(request, alphabet, context)),
      vocabulary_(unit(), request.ignore_case) {
  add_queries(request);
  for (const Query& query : queries_) vocabulary_.learn(query.symbols);
  if (!wildcard_.empty()) prepare_wildcard();

  const bool needs_profiles = !request.wants_hits() || request.with_profiles;
  query_codes_.resize(queries_.size());
  for (std::size_t index = 0; index < queries_.size(); ++index) {
    Codes& codes = query_codes_[index];
    encode(queries_[index].symbols, queries_[index].size, codes);
    if (vocabulary_.fits_bytes()) {
      bytes_.queries.push_back(codes.bytes);
      if (needs_profiles) bytes_.profiles.emplace_back(codes.bytes, rule_);
    } else {
      words_.queries.emplace_back(codes.words);
      if (needs_profiles) words_.profiles.emplace_back(codes.words, rule_);
    }
  }
  if (!request.edits) return;
  if (vocabulary_.fits_bytes()) {
    prepare_edits(bytes_, request);
  } else {
    prepare_edits(words_, request);
  }
}

template <class Symbol>
void Matcher::prepare_edits(Prepared<Symbol>& prepared, const Request& request) {
  std::vector<EditPattern<Symbol>> patterns;
  patterns.reserve(queries_.size());
  for (std::size_t index = 0; index < queries_.size(); ++index) {
    patterns.push_back(
        {prepared.queries[index], queries_[index].exact, queries_[index].is_reverse});
  }
  prepared.edits.emplace(patterns, *request.k, rule_, anchor_);
}

void Matcher::add_queries(const Request& request) {
  const Strands strands = strands_for(request, alphabet_);
  const auto pam_of = [&](const std::string& text, const std::string& option) {
    return text.empty()
               ? ""
               : symbols_of({.text = text, .name = text, .origin = {option}}, alphabet_, wildcard_);
  };
  const std::string before = pam_of(request.pam5, "--pam5");
  const std::string after = pam_of(request.pam, "--pam");
  const ExactEnds exact{request.exact.start + static_cast<std::uint32_t>(before.size()),
                        request.exact.end + static_cast<std::uint32_t>(after.size())};
  const bool drops_spaces = alphabet_ != Alphabet::text && alphabet_ != Alphabet::bytes;
  for (const bool is_reverse : {false, true}) {
    if (strands == (is_reverse ? Strands::forward : Strands::reverse)) continue;
    for (const Pattern& pattern : patterns_) {
      std::string symbols = symbols_of(pattern, alphabet_, wildcard_);
      check_length(request, pattern, count_symbols(unit(), symbols), before.size() + after.size());
      symbols.insert(0, before).append(after);
      if (is_reverse) symbols = reverse_complement(symbols);
      const std::size_t size = count_symbols(unit(), symbols);
      const std::string_view name = drops_spaces ? trim(pattern.name) : pattern.name;
      queries_.push_back({&pattern, is_reverse, std::move(symbols), size, name, unit(),
                          is_reverse ? ExactEnds{exact.end, exact.start} : exact});
      if (exact != ExactEnds{}) exact_.push_back(queries_.back().exact);
      longest_ = std::max(longest_, size);
    }
  }
}

void Matcher::prepare_wildcard() {
  if (unit() != Unit::byte) {
    wildcard_ = symbols_of({.text = wildcard_, .origin = {"--wildcard"}}, alphabet_, {});
  }
  if (count_symbols(unit(), wildcard_) != 1) throw Error("--wildcard must be one symbol");
  if (rule_.nucleotides && is_nucleotide(wildcard_[0]) && to_lower(wildcard_[0]) != 'n') {
    throw Error("--wildcard cannot be a nucleotide code other than N");
  }
  vocabulary_.learn(wildcard_);
  Codes codes;
  encode(wildcard_, 1, codes);
  rule_.wildcard = code_at(codes, 0);
}

bool Matcher::matches(const Codes& text, std::size_t place, std::size_t query,
                      std::size_t position) const {
  return symbols_match(code_at(text, place), code_at(query_codes_[query], position), rule_);
}

HammingMethod Matcher::distances(const Codes& text, std::size_t first, std::size_t query,
                                 std::span<std::uint32_t> out) const {
  const std::size_t size = out.size() + queries_[query].size - 1;
  if (vocabulary_.fits_bytes()) {
    return bytes_.profiles[query].distances(text.bytes.substr(first, size), out, options_);
  }
  return words_.profiles[query].distances(std::span(text.words).subspan(first, size), out,
                                          options_);
}

/// --best lowers k as it goes. A search for a larger k serves until a new one is worth preparing.
template <class Symbol>
HammingSearch<Symbol> Matcher::search_for(Prepared<Symbol>& prepared, std::uint32_t k) const {
  const std::lock_guard lock(mutex_);
  if (!prepared.search || k > search_k_ || k < search_k_ - search_k_ / 4) {
    prepared.search.emplace(prepared.queries, k, rule_, options_.method, exact_, anchor_);
    search_k_ = k;
  }
  return *prepared.search;
}

HammingMethod Matcher::find(const Codes& text, std::span<const std::size_t> cuts, std::uint32_t k,
                            const Report& report) const {
  k = static_cast<std::uint32_t>(std::min<std::size_t>(k, longest_));
  if (vocabulary_.fits_bytes())
    return search_for(bytes_, k).find_in_records(text.bytes, report, cuts, k, options_.stop);
  return search_for(words_, k).find_in_records(text.words, report, cuts, k, options_.stop);
}

void Matcher::find_edits(const Codes& text, std::span<const std::size_t> cuts,
                         const EditSearch<char>::Report& report) const {
  if (bytes_.edits) bytes_.edits->find(text.bytes, report, cuts, options_.stop);
  if (words_.edits) words_.edits->find(text.words, report, cuts, options_.stop);
}

std::string Matcher::alignment(const Codes& text, const EditHit& hit) const {
  if (bytes_.edits) return bytes_.edits->alignment(text.bytes, hit);
  if (words_.edits) return words_.edits->alignment(text.words, hit);
  std::string columns(hit.end - hit.start, '=');
  for (std::size_t j = 0; hit.distance > 0 && j < columns.size(); ++j) {
    if (!matches(text, hit.start + j, hit.pattern, j)) columns[j] = 'X';
  }
  return columns;
}

}  // namespace fftcore::search
