#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "scan/hits.hpp"
#include "scan/sites.hpp"

namespace fftcore::search {

/// Makes the records of one batch's hits, which must come in the order of their starts.
class Describer {
 public:
  Describer(const Request& request, const Work& work)
      : work_(work),
        detail_(request.detail),
        unit_(work.matcher->unit()),
        reach_(line_reach(request, work.matcher->alphabet())) {}

  /// Valid until the next call.
  const Hit& describe(const PlacedHit& found);

 private:
  void move_to(const PlacedHit& found);
  std::string_view along_strand(std::string_view symbols);
  void align(const PlacedHit& found);
  void cut_line();

  const Work& work_;
  HitDetail detail_;
  Unit unit_;
  std::size_t reach_;
  Hit hit_;
  // The last hit's place: its stretch, and that stretch's text cut at its start.
  const Stretch* stretch_ = nullptr;
  std::size_t symbol_ = 0;
  std::string_view before_;
  std::string_view after_;
  std::string match_;
  std::string mismatches_;
  std::string cigar_;
};

}  // namespace fftcore::search
