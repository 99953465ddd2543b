#include "hamming/output/hit_formatter.hpp"

#include "common/ascii.hpp"
#include "common/terminal.hpp"
#include "hamming/output/fields.hpp"

namespace fftcore::app::hamming {
namespace {

void append_for_terminal(std::string& out, std::string_view text) { out += escape_controls(text); }

void append_cell(std::string& out, std::uint64_t number) { append_number(out += '\t', number); }
void append_cell(std::string& out, std::string_view text) { append_field(out += '\t', text); }
void append_strand(std::string& out, const Query& query) { (out += '\t') += query.strand(); }

}  // namespace

std::string hits_header(const Request& request) {
  if (request.format == Format::text) {
    return std::string("record\tpattern\tstrand\tstart\tend\tdistance") +
           (request.hide_match ? "\n" : "\tmatch\n");
  }
  if (request.format != Format::seqkit) return {};
  return std::string("seqID\tpatternName\tpattern\tstrand\tstart\tend") +
         (request.hide_match ? "\n" : "\tmatched\n");
}

void HitFormatter::append(std::string& out, const PlacedHit& hit) {
  move_to(hit);
  if (request_.format == Format::json) return append_object(out += json_separator, hit);
  if (request_.format == Format::jsonl) {
    append_object(out, hit);
  } else if (request_.format == Format::grep) {
    append_grep_line(out, hit);
  } else {
    append_columns(out, hit);
  }
  out += '\n';
}

void HitFormatter::move_to(const PlacedHit& hit) {
  if (stretch_ != hit.stretch) {
    stretch_ = hit.stretch;
    symbol_ = stretch_->begin;
    after_ = work_.batch.text_of(*stretch_);
    before_ = after_.substr(0, 0);
    place_ = stretch_->place;
    const std::string_view name = work_.batch.name_of(*stretch_);
    const bool is_json = request_.format == Format::json || request_.format == Format::jsonl;
    record_ = is_json ? json_string(name) : escape_field(name);
  }
  const std::size_t passed = start_of_symbol(unit_, after_, hit.start - symbol_);
  if (request_.format == Format::grep) place_.pass(unit_, after_.substr(0, passed));
  before_ = {before_.data(), before_.size() + passed};
  after_.remove_prefix(passed);
  symbol_ = hit.start;
}

std::string_view HitFormatter::match_of(const Query& query) {
  std::string_view symbols = first_symbols(unit_, after_, query.size);
  const Alphabet alphabet = work_.matcher->alphabet();
  if (query.is_reverse) {
    match_ = reverse_complement(symbols);
  } else if (alphabet == Alphabet::dna || alphabet == Alphabet::protein) {
    match_ = symbols;
  } else if (alphabet == Alphabet::tokens) {
    match_ = take_symbol(unit_, symbols);
    while (!symbols.empty()) (match_ += ' ') += take_symbol(unit_, symbols);
    return match_;
  } else {
    return symbols;
  }
  for (char& c : match_) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return match_;
}

/// With colour, the hit is bold and its mismatches are red.
void HitFormatter::append_marked(std::string& out, std::string_view symbols, const PlacedHit& hit,
                                 bool backwards, Escape escape) const {
  if (!colour_) return escape(out, symbols);
  const std::size_t size = work_.matcher->queries()[hit.pattern].size;
  std::string_view style;
  for (std::size_t shown = 0; shown < size; ++shown) {
    const std::size_t j = backwards ? size - 1 - shown : shown;
    const bool matches = work_.matcher->matches(work_.codes, hit.start + j, hit.pattern, j);
    const std::string_view wanted = matches ? colour::bold : colour::red;
    if (unit_ == Unit::token) escape(out, take_while(symbols, is_space));
    if (wanted != style) out.append(style.empty() ? "" : colour::reset).append(wanted);
    style = wanted;
    escape(out, take_symbol(unit_, symbols));
  }
  out += colour::reset;
}

void HitFormatter::append_columns(std::string& out, const PlacedHit& hit) {
  const Query& query = work_.matcher->queries()[hit.pattern];
  const std::uint64_t start = stretch_->position(hit.start);
  out += record_;
  if (request_.format == Format::bed) {
    append_cell(out, start);
    append_cell(out, start + query.size);
    append_cell(out, query.name);
    append_cell(out, hit.distance);
    return append_strand(out, query);
  }
  const bool is_seqkit = request_.format == Format::seqkit;
  append_cell(out, is_seqkit ? trim(query.pattern->title) : query.name);
  if (is_seqkit) append_cell(out, trim(query.pattern->text));
  append_strand(out, query);
  append_cell(out, is_seqkit ? start + 1 : start);
  append_cell(out, start + query.size);
  if (!is_seqkit) append_cell(out, hit.distance);
  if (request_.hide_match) return;
  append_marked(out += '\t', match_of(query), hit, query.is_reverse, append_field);
}

void HitFormatter::append_object(std::string& out, const PlacedHit& hit) {
  const Query& query = work_.matcher->queries()[hit.pattern];
  const std::uint64_t start = stretch_->position(hit.start);
  open_object(out, record_, query);
  append_number(out += R"(,"start":)", start);
  append_number(out += R"(,"end":)", start + query.size);
  append_number(out += R"(,"distance":)", hit.distance);
  if (!request_.hide_match) append_json_string(out += R"(,"match":)", match_of(query));
  out += '}';
}

void HitFormatter::append_grep_line(std::string& out, const PlacedHit& hit) const {
  out.append(colour_ ? colour::magenta : "").append(record_).append(colour_ ? colour::reset : "");
  for (const std::uint64_t number :
       {place_.line + 1, place_.column + 1, std::size_t{hit.distance}}) {
    append_number(out += ':', number);
  }
  if (request_.hide_match) return;

  // The context is one more than is shown, which tells whether the line goes on.
  const std::size_t shown = context_of(request_, work_.matcher->alphabet()) - 1;
  const std::string_view match =
      first_symbols(unit_, after_, work_.matcher->queries()[hit.pattern].size);
  // No symbol but a token has more than four bytes.
  const std::size_t sight = unit_ == Unit::token ? std::string_view::npos : 4 * (shown + 1);
  std::string_view left = before_.substr(before_.size() - std::min(sight, before_.size()));
  left.remove_prefix(left.rfind('\n') + 1);
  std::string_view right = match.ends_with('\n') ? "" : after_.substr(match.size(), sight);
  right = right.substr(0, right.find('\n'));
  const bool cuts_left = count_symbols(unit_, left) > shown;
  const bool cuts_right = count_symbols(unit_, right) > shown;

  out += cuts_left ? ":…" : ":";
  append_for_terminal(out, cuts_left ? last_symbols(unit_, left, shown) : left);
  append_marked(out, match, hit, false, append_for_terminal);
  append_for_terminal(out, cuts_right ? first_symbols(unit_, right, shown) : right);
  if (cuts_right) out += "…";
}

}  // namespace fftcore::app::hamming
