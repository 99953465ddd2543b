#include "scan/describer.hpp"

#include <algorithm>

#include "text/ascii.hpp"

namespace fftcore::search {
namespace {

/// The first T or U among the first thousand bases, in lower case, or 0.
char first_t_or_u(std::string_view bases) {
  for (const char base : bases.substr(0, 1000)) {
    if (to_lower(base) == 't' || to_lower(base) == 'u') return to_lower(base);
  }
  return 0;
}

}  // namespace

const Hit& Describer::describe(const PlacedHit& found) {
  move_to(found);
  hit_.query = &work_.matcher->queries()[found.query];
  hit_.start = stretch_->position(found.start);
  hit_.size = found.size;
  hit_.distance = found.distance;
  hit_.reverse_distance = found.reverse_distance;
  hit_.wrapped =
      static_cast<std::uint32_t>(hit_.end() - std::min(hit_.end(), stretch_->record_size));
  if (detail_.mismatches || detail_.cigar) align(found);
  if (!detail_.match) return hit_;
  hit_.match = first_symbols(unit_, after_, found.size);
  if (detail_.line) {
    cut_line();
  } else {
    hit_.match = along_strand(hit_.match);
  }
  return hit_;
}

void Describer::move_to(const PlacedHit& found) {
  if (stretch_ != found.stretch) {
    stretch_ = found.stretch;
    symbol_ = stretch_->begin;
    after_ = work_.batch.text_of(*stretch_);
    before_ = after_.substr(0, 0);
    hit_.file = work_.batch.file;
    hit_.record = work_.batch.name_of(*stretch_);
    hit_.place = stretch_->place;
    hit_.input = work_.input;
    hit_.record_number = stretch_->record;
  }
  const std::size_t passed = start_of_symbol(unit_, after_, found.start - symbol_);
  if (detail_.line) hit_.place.pass(unit_, after_.substr(0, passed));
  before_ = {before_.data(), before_.size() + passed};
  after_.remove_prefix(passed);
  symbol_ = found.start;
}

std::string_view Describer::along_strand(std::string_view symbols) {
  const Alphabet alphabet = work_.matcher->alphabet();
  if (hit_.query->is_reverse) {
    match_ = reverse_complement(symbols);
    char kind = first_t_or_u(symbols);
    if (kind == 0) kind = first_t_or_u(work_.batch.text_of(*stretch_));
    if (kind == 'u') std::ranges::replace(match_, 'T', 'U');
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

void Describer::align(const PlacedHit& found) {
  const std::string columns = work_.matcher->alignment(
      work_.codes, {found.start, found.start + found.size, found.query, found.distance});
  mismatches_.clear();
  cigar_.clear();
  for (std::string_view rest = columns; !rest.empty();) {
    const char kind = rest[0];
    const std::size_t run = take_while(rest, [&](char c) { return c == kind; }).size();
    if (kind != 'I') mismatches_.append(run, kind == '=' ? 0 : 1);
    (cigar_ += std::to_string(run)) += kind;
  }
  if (hit_.query->is_reverse && !detail_.line) std::ranges::reverse(mismatches_);
  if (detail_.mismatches) hit_.mismatches = mismatches_;
  if (detail_.cigar) hit_.cigar = cigar_;
}

void Describer::cut_line() {
  // One more is in sight than is shown, which tells whether the line goes on.
  const std::size_t shown = reach_ - 1;
  // No symbol but a token has more than four bytes.
  const std::size_t sight = unit_ == Unit::token ? std::string_view::npos : 4 * reach_;
  std::string_view left = before_.substr(before_.size() - std::min(sight, before_.size()));
  left.remove_prefix(left.rfind('\n') + 1);
  std::string_view right =
      hit_.match.ends_with('\n') ? "" : after_.substr(hit_.match.size(), sight);
  right = right.substr(0, right.find('\n'));
  hit_.cut_before = count_symbols(unit_, left) > shown;
  hit_.cut_after = count_symbols(unit_, right) > shown;
  hit_.before = hit_.cut_before ? last_symbols(unit_, left, shown) : left;
  hit_.after = hit_.cut_after ? first_symbols(unit_, right, shown) : right;
}

}  // namespace fftcore::search
