#include "hamming/edit_aligner.hpp"

#include <algorithm>
#include <utility>

#include "platform/stop.hpp"

namespace fftcore::detail {

template <class Code>
void EditAligner<Code>::turn_to(const DirectedPattern<Code>& pattern,
                                std::span<const Code> record) {
  pattern_ = &pattern;
  record_ = record;
  free_end_ = pattern.codes.size() - pattern.exact.end;
}

template <class Code>
std::uint32_t EditAligner<Code>::start_cost(std::size_t place, bool is_anchored) const {
  if (!is_anchored || place == 0) return 0;
  return place < barred && skip_cost(0) == 1 ? static_cast<std::uint32_t>(place) : barred;
}

template <class Code>
auto EditAligner<Code>::minima(std::size_t first, std::size_t last, std::uint32_t k)
    -> std::span<const Minimum> {
  const std::size_t m = pattern_->codes.size();
  const bool is_anchored = pattern_->anchor == Anchor::start;
  if (is_anchored) last = std::min(last, m + k);
  if (pattern_->anchor == Anchor::end) first = record_.size();
  minima_.clear();
  if (first > last) return {};

  // Values above k are all k + 1, and the rows beyond `reach` have no other (Ukkonen).
  const std::uint32_t above = k + 1;
  column_.assign(m + 1, above);
  std::uint32_t* column = column_.data();
  column[0] = 0;
  std::size_t reach = 0;
  for (; column[reach] + miss_cost(reach + 1) <= k; ++reach) column[reach + 1] = column[reach] + 1;

  std::uint32_t level = above;
  std::size_t run = 0;
  bool has_fallen = false;
  const auto step_to = [&](std::size_t end, std::uint32_t distance) {
    if (distance > level && (has_fallen || run > longest_level_run)) {
      minima_.push_back({end - 1, level});
    }
    if (distance != level) has_fallen = distance < level;
    run = distance == level ? run + 1 : 1;
    level = distance;
  };
  for (std::size_t end = first - std::min(first, m + k) + 1; end <= last; ++end) {
    if (end % 1024 == 0) throw_if_stopped();
    const Code text = symbol(end - 1);
    std::uint32_t diagonal = column[0];
    std::uint32_t value = column[0] = std::min(above, start_cost(end, is_anchored));
    const std::size_t old_reach = std::exchange(reach, 0);
    for (std::size_t j = 1; j <= m && (j <= old_reach + 1 || value < k); ++j) {
      const std::uint32_t left = column[j];
      value = std::min(std::min(diagonal + pair_cost(text, j), above),
                       std::min(left + skip_cost(j), value + miss_cost(j)));
      column[j] = value;
      diagonal = left;
      reach = value <= k ? j : reach;
    }
    if (end >= first) step_to(end, column[m]);
  }
  step_to(last + 1, above);
  return minima_;
}

template <class Code>
std::size_t EditAligner<Code>::trace_back(Minimum found, bool is_whole) {
  const std::size_t m = pattern_->codes.size();
  const bool is_anchored = is_whole || pattern_->anchor == Anchor::start;
  // Cell b of row j is the pattern's first j symbols against the text up to place_of(j, b). The
  // first and the last of a row are barred.
  const std::size_t middle = found.distance + 1;
  const std::size_t width = 2 * middle + 1;
  const auto place_of = [&](std::size_t j, std::size_t b) {
    return found.end + j + b - m - middle;
  };
  const auto cell = [&](std::size_t j, std::size_t b) -> std::uint32_t {
    return band_[j * width + b];
  };
  const auto by_pair = [&](std::size_t j, std::size_t b) {
    const std::size_t place = place_of(j, b);
    return place == 0 ? barred : cell(j - 1, b) + pair_cost(symbol(place - 1), j);
  };
  band_.assign((m + 1) * width, barred);
  for (std::size_t j = 0; j <= m; ++j) {
    for (std::size_t b = 1; b + 1 < width; ++b) {
      // A place before the record's start has wrapped around.
      if (place_of(j, b) > found.end) continue;
      band_[j * width + b] = static_cast<std::uint16_t>(
          j == 0 ? start_cost(place_of(j, b), is_anchored)
                 : std::min({barred, by_pair(j, b), cell(j, b - 1) + skip_cost(j),
                             cell(j - 1, b + 1) + miss_cost(j)}));
    }
  }

  columns_.clear();
  if (cell(m, middle) != found.distance) return found.end;
  std::size_t b = middle;
  for (std::size_t j = m; j > 0;) {
    if (cell(j, b) == by_pair(j, b)) {
      columns_ += cell(j, b) == cell(j - 1, b) ? '=' : 'X';
      --j;
    } else if (cell(j, b) == cell(j, b - 1) + skip_cost(j)) {
      columns_ += 'D';
      --b;
    } else {
      columns_ += 'I';
      --j;
      ++b;
    }
  }
  if (!is_anchored) return place_of(0, b);
  columns_.append(place_of(0, b), 'D');
  return 0;
}

template class EditAligner<std::uint8_t>;
template class EditAligner<std::uint32_t>;

}  // namespace fftcore::detail
