#pragma once

// One run of `hamming`, on patterns and texts that Python has named. Nothing here needs the GIL.

#include <map>
#include <string>
#include <vector>

#include "binding/mailbox.hpp"

namespace fftcore::python {

struct Text {
  enum class Kind {
    memory,  ///< `bytes`
    path,    ///< the file or folder `name`
    range,   ///< `bytes`, and then those of the file `name` from `begin` to `end`
    fed,     ///< what the mailbox is fed
  };
  Kind kind;
  std::string name;
  std::string_view bytes;
  std::uint64_t begin, end;
};

struct ScanOrder {
  enum class Result {
    hits,     ///< mailed as columns
    printed,  ///< mailed as the program prints it
    profile,  ///< of one pattern in one record
    survey,   ///< only what the first batch shows
  };
  Result result{};
  /// The program's name and options.
  std::vector<std::string> words{};
  /// Those of -f and --pattern-file.
  std::map<std::string, std::string> files{};
  std::vector<search::Pattern> patterns{};
  std::vector<Text> texts{};
  unsigned threads = 1;
  bool is_verbatim = false;
  bool skips_unreadable = false;
};

struct ScanReport {
  std::vector<std::uint32_t> profile;
  std::string plot;
  std::string_view alphabet;
  bool has_headers = false;
  /// The symbols of the longest pattern.
  std::size_t longest = 0;
  /// Which of its file's records the last one is, its name, and its symbols.
  std::uint64_t last_number = 0;
  std::string last_name;
  std::uint64_t last_size = 0;
};

/// Whether the run is likely to take milliseconds, is sure to take little for each batch, and can
/// be done again.
bool is_brief(const ScanOrder& order);

ScanReport run_scan(const ScanOrder& order, Mailbox& mailbox);

}  // namespace fftcore::python
