#pragma once

// A file and the patterns decide together how the file is read.

#include <optional>
#include <set>
#include <string>

#include "query/request.hpp"

namespace fftcore::search {

/// Not for several threads at once.
class AlphabetChooser {
 public:
  AlphabetChooser(const Request& request, const Context& context)
      : request_(request), context_(context) {}

  /// May turn the reader to plain text. Warns, once for each kind, where it has had to guess, and
  /// throws on sequences in a format that is not read.
  Alphabet choose(Reader& reader, const std::string& file);

 private:
  /// What the patterns could be.
  struct Looks {
    bool all_iupac = false;
    bool like_bases = false;
    /// Whether some pattern has ten bases in a row, whatever else it has.
    bool has_bases = false;
    bool all_letters = false;
    bool all_capitals = false;
  };

  const Looks& looks();
  Alphabet choose_for_text(const Survey& survey, const std::string& file);
  Alphabet choose_for_sequences(const Survey& survey, const std::string& file);
  void warn(const std::string& file, const std::string& message);

  const Request& request_;
  const Context& context_;
  std::optional<Looks> looks_;
  std::set<std::string> warned_;
};

}  // namespace fftcore::search
