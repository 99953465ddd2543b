#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "hamming/scan.hpp"

namespace fftcore::app::hamming {

/// A hit of a batch, with the stretch that owns it.
struct PlacedHit : HammingHit {
  const Stretch* stretch = nullptr;
};

/// What precedes the first hit.
std::string hits_header(const Request& request);

/// Writes the hits of one batch, which must come in the order of their starts.
class HitFormatter {
 public:
  HitFormatter(const Request& request, const Work& work, bool colour)
      : request_(request), work_(work), unit_(work.matcher->unit()), colour_(colour) {}

  /// A line; for --format json, an element with a comma before it.
  void append(std::string& out, const PlacedHit& hit);

 private:
  using Escape = void (*)(std::string&, std::string_view);

  void move_to(const PlacedHit& hit);
  void append_columns(std::string& out, const PlacedHit& hit);
  void append_object(std::string& out, const PlacedHit& hit);
  void append_grep_line(std::string& out, const PlacedHit& hit) const;
  std::string_view match_of(const Query& query);
  void append_marked(std::string& out, std::string_view symbols, const PlacedHit& hit,
                     bool backwards, Escape escape) const;

  const Request& request_;
  const Work& work_;
  Unit unit_;
  bool colour_;

  // The last hit's place: its stretch, and that stretch's text cut at its start.
  const Stretch* stretch_ = nullptr;
  std::size_t symbol_ = 0;
  std::string_view before_;
  std::string_view after_;
  LinePlace place_;
  /// The record's name, escaped.
  std::string record_;
  std::string match_;
};

}  // namespace fftcore::app::hamming
