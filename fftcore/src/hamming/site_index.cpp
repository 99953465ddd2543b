#include "hamming/site_index.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>
#include <numeric>

#include "hamming/key_table.hpp"
#include "platform/stop.hpp"

namespace fftcore::detail {
namespace {

/// Eight bytes hold this many bases, from whichever base of a byte they start.
constexpr std::size_t longest_window = 28;
constexpr std::size_t longest_gate = 16;
constexpr std::size_t longest_site_key = 10;
constexpr double most_site_entries = 1 << 23;

/// Nanoseconds.
namespace site_cost {
constexpr double position = 0.3, site = 3, lookup = 2, signature = 0.2, check = 20;
/// For each entry and key, spread over a text of 20 million bases.
constexpr double building = 10 / 2e7;
}  // namespace site_cost

/// How many strings of `size` bases are within `mismatches` of one.
double neighbours(std::size_t size, std::uint32_t mismatches) {
  double total = 1;
  double term = 1;
  for (std::size_t d = 1; d <= std::min<std::size_t>(mismatches, size); ++d) {
    term *= 3.0 * static_cast<double>(size - d + 1) / static_cast<double>(d);
    total += term;
  }
  return total;
}

template <class Visit>
void for_each_neighbour(std::uint32_t key, unsigned bits, std::uint32_t mismatches, Visit& visit) {
  visit(key);
  for (unsigned bit = 0; mismatches > 0 && bit < bits; bit += 2) {
    for (std::uint32_t change = 1; change < 4; ++change) {
      for_each_neighbour(key ^ change << bit, bit, mismatches - 1, visit);
    }
  }
}

}  // namespace

SiteIndex::SiteIndex(std::vector<Member> members, ExactEnds exact, bool is_anchored,
                     std::uint32_t k, bool forced)
    : members_(std::move(members)) {
  choose_gate_and_window(exact);
  if (is_anchored) site_chance_ = 1 / static_cast<double>(pattern_size());
  std::erase_if(members_, [&](const Member& member) {
    return !std::ranges::all_of(member.codes.subspan(window_start_, window_size_),
                                std::has_single_bit<std::uint8_t>);
  });
  double scan_cost = 0;
  for (const Member& member : members_) scan_cost += member.scan_cost;
  // A filter that was asked for by name is allowed to be slow, though never quadratic.
  budget_ = 2 * scan_cost + site_chance_ * site_cost::check + (forced ? 200 : 0);
  double least = forced ? std::numeric_limits<double>::infinity() : scan_cost;
  for (std::size_t count = 1; k < window_size_ && count <= k + 1; ++count) {
    std::vector<Piece> pieces = cut_window(count, k);
    const double cost = cost_of(pieces, k);
    if (cost >= least) continue;
    least = cost;
    pieces_ = std::move(pieces);
  }
  if (pieces_.empty()) return;
  for (Piece& piece : pieces_) fill(piece);
  for (const Member& member : members_) patterns_.push_back(member.index);
}

void SiteIndex::choose_gate_and_window(ExactEnds exact) {
  const std::size_t m = members_[0].codes.size();
  std::vector<std::uint8_t> allowed(m);
  std::vector<bool> varies(m);
  for (const Member& member : members_) {
    for (std::size_t j = 0; j < m; ++j) {
      allowed[j] |= member.codes[j];
      if (member.codes[j] != members_[0].codes[j]) varies[j] = true;
    }
  }
  for (const auto& [first, size] :
       {std::pair<std::size_t, std::size_t>(0, exact.start), {m - exact.end, exact.end}}) {
    const Codes gate = Codes(allowed).subspan(first, std::min(size, longest_gate));
    double chance = 1;
    for (const std::uint8_t set : gate) chance *= std::popcount(set) / 4.0;
    if (chance >= site_chance_) continue;
    site_chance_ = chance;
    gate_.assign(gate.begin(), gate.end());
    gate_start_ = first;
  }
  while (!gate_.empty() && gate_.back() == all_bases) gate_.pop_back();
  for (; !gate_.empty() && gate_[0] == all_bases; ++gate_start_) gate_.erase(gate_.begin());
  // An exact position at which all members agree cannot tell them apart.
  std::size_t end = m;
  while (window_start_ < exact.start && !varies[window_start_]) ++window_start_;
  while (end > std::max(window_start_, m - exact.end) && !varies[end - 1]) --end;
  window_size_ = std::min(end - window_start_, longest_window);
}

auto SiteIndex::cut_window(std::size_t pieces, std::uint32_t k) const -> std::vector<Piece> {
  std::vector<Piece> cut;
  unsigned shift = 0;
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    const std::size_t size = (window_size_ + pieces - 1 - piece) / pieces;
    const auto bits = static_cast<unsigned>(2 * std::min(size, longest_site_key));
    cut.push_back({{shift, bits}, allowance_of(piece, pieces, k)});
    shift += bits;
  }
  return cut;
}

double SiteIndex::cost_of(std::span<const Piece> pieces, std::uint32_t k) const {
  double entries = 0;
  double slots = 0;
  double each_site = site_cost::site;
  for (const Piece& piece : pieces) {
    const std::size_t size = piece.cut.bits / 2;
    const double keys = 1U << piece.cut.bits;
    const double own = static_cast<double>(members_.size()) * neighbours(size, piece.allowance);
    const std::size_t rest = std::min<std::size_t>(16, window_size_ - size);
    const double passing = neighbours(rest, k) / std::pow(4.0, rest);
    // Tables beyond the second-level cache are slower to look into.
    each_site += site_cost::lookup * (own + keys > 2e5 ? 4 : 1) +
                 own / keys * (site_cost::signature + passing * site_cost::check);
    entries += own;
    slots += own + keys;
  }
  if (entries > most_site_entries) return std::numeric_limits<double>::infinity();
  return site_cost::position + site_chance_ * each_site + slots * site_cost::building;
}

void SiteIndex::fill(Piece& piece) const {
  struct Item {
    std::uint32_t member, signature;
  };
  const auto for_each = [&](auto visit) {
    for (std::uint32_t member = 0; member < members_.size(); ++member) {
      std::uint64_t window = 0;
      for (std::size_t j = window_size_; j-- > 0;) {
        window = window << 2 | std::countr_zero(members_[member].codes[window_start_ + j]);
      }
      const Item item{member, piece.cut.signature(window)};
      const auto add = [&](std::uint32_t key) { visit(key, item); };
      for_each_neighbour(piece.cut.key(window), piece.cut.bits, piece.allowance, add);
    }
  };
  piece.starts = sort_by_key(
      piece.cut.bits, for_each,
      [&](std::size_t total) {
        piece.signatures.resize(total + pattern_padding);
        piece.members.resize(total);
      },
      [&](std::uint32_t slot, Item item) {
        piece.signatures[slot] = item.signature;
        piece.members[slot] = item.member;
      });
}

/// A code of several bases gets any digit: it matches no base of a window, so the filter only errs
/// towards checking.
void SiteIndex::Workspace::pack(Codes text) {
  static_assert(std::endian::native == std::endian::little);
  constexpr std::uint64_t ones = 0x0101010101010101;
  packed.resize(text.size() / 8 + 5);
  for (std::size_t i = 0; i < packed.size(); ++i) {
    std::uint64_t x = 0;
    std::memcpy(&x, text.data() + 8 * i, 8);
    x = ((x >> 1 | x >> 3) & ones) | ((x >> 1 | x >> 2) & 2 * ones);
    x = (x | x >> 6) & 0x000F000F000F000F;
    x |= x >> 12;
    packed[i] = static_cast<std::uint16_t>((x & 0xFF) | (x >> 24 & 0xFF00));
  }
}

void SiteIndex::find_sites(Codes text, std::size_t count, std::vector<std::uint32_t>& sites) const {
  sites.clear();
  if (text.size() < pattern_size()) return;
  filter_kernels().find_sites(&text[gate_start_], std::min(count, text.size() - pattern_size() + 1),
                              gate_, sites);
}

bool SiteIndex::search(Codes text, std::uint32_t k, std::size_t most_hits, Workspace& work,
                       std::vector<HammingHit>& hits) const {
  constexpr Comparison comparison{Relation::subset, all_bases};
  const std::size_t m = pattern_size();
  const CompareKernels<std::uint8_t>& kernels = compare_kernels<std::uint8_t>();
  const auto* packed = reinterpret_cast<const std::uint8_t*>(work.packed.data());
  const std::uint64_t mask = (std::uint64_t{1} << 2 * window_size_) - 1;
  // Short runs bound the matches that a repetitive text can pile up.
  const std::size_t run = std::clamp<std::size_t>((1 << 23) / members_.size(), 1, 8192);
  double budget = budget_ * static_cast<double>(text.size());
  for (std::size_t first = 0; first < work.sites.size(); first += run) {
    throw_if_stopped();
    work.windows.resize(std::min(run, work.sites.size() - first));
    for (std::size_t i = 0; i < work.windows.size(); ++i) {
      const std::size_t place = work.sites[first + i] + window_start_;
      std::uint64_t bases = 0;
      std::memcpy(&bases, packed + place / 4, 8);
      work.windows[i] = bases >> 2 * (place % 4) & mask;
    }
    for (const Piece& piece : pieces_) {
      work.matches.clear();
      const std::size_t looked_at = filter_kernels().match_signatures(
          {piece.cut, piece.starts.data(), piece.signatures.data()}, work.windows, k, work.matches);
      budget -= site_cost::signature * static_cast<double>(looked_at) +
                site_cost::check * static_cast<double>(work.matches.size() * divide_up(m, 256));
      if (budget < 0) return false;
      for (const auto [window, entry] : work.matches) {
        const Member& member = members_[piece.members[entry]];
        const std::size_t start = work.sites[first + window];
        const Verdict verdict = kernels.verify(comparison, &text[start], member.codes, k);
        if (verdict.distance <= k) hits.push_back({start, member.index, verdict.distance});
        if (hits.size() >= most_hits) return false;
      }
    }
  }
  return true;
}

}  // namespace fftcore::detail
