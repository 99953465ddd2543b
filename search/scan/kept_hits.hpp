#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>
#include <string>
#include <vector>

#include "scan/hits.hpp"

namespace fftcore::search {

/// Hits that outlive their batch, with all their text in one string.
class KeptHits {
 public:
  std::size_t size() const { return rows_.size(); }
  std::size_t bytes() const { return rows_.size() * sizeof(Row) + text_.size(); }

  void push_back(const Hit& hit) {
    rows_.push_back({hit});
    for (std::size_t k = 0; k < views.size(); ++k) {
      rows_.back().sizes[k] = (hit.*views[k]).size();
      if (rows_.back().sizes[k] > 0) text_ += hit.*views[k];
    }
  }

  void append(const KeptHits& later) {
    rows_.insert(rows_.end(), later.rows_.begin(), later.rows_.end());
    text_ += later.text_;
  }

  void pop_back() {
    text_.resize(text_.size() - std::reduce(rows_.back().sizes.begin(), rows_.back().sizes.end()));
    rows_.pop_back();
  }

  /// Stops at the first for which `visit` is false, and returns whether there was none.
  bool all_of(const std::function<bool(const Hit&)>& visit) const {
    const char* from = text_.data();
    return std::ranges::all_of(rows_, [&](const Row& row) {
      Hit hit{row.facts};
      for (std::size_t k = 0; k < views.size(); from += row.sizes[k++])
        hit.*views[k] = {from, row.sizes[k]};
      return visit(hit);
    });
  }

  /// For a spool of this process, while the queries exist.
  std::string packed() const {
    const std::size_t count = rows_.size();
    return std::string(reinterpret_cast<const char*>(&count), sizeof count)
        .append(reinterpret_cast<const char*>(rows_.data()), count * sizeof(Row))
        .append(text_);
  }

  static KeptHits unpacked(std::string_view bytes) {
    std::size_t count = 0;
    std::memcpy(&count, bytes.data(), sizeof count);
    KeptHits hits;
    hits.rows_.resize(count);
    std::memcpy(hits.rows_.data(), bytes.data() + sizeof count, count * sizeof(Row));
    hits.text_ = bytes.substr(sizeof count + count * sizeof(Row));
    return hits;
  }

 private:
  static constexpr std::array views{&Hit::file,   &Hit::record, &Hit::match, &Hit::mismatches,
                                    &Hit::before, &Hit::after,  &Hit::cigar};
  struct Row {
    HitFacts facts;
    std::array<std::size_t, views.size()> sizes{};
  };

  std::vector<Row> rows_;
  std::string text_;
};

}  // namespace fftcore::search
