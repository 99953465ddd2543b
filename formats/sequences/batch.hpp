#pragma once

// A file reaches the search as batches. A batch may hold many short records, and a long record
// runs through many batches, which overlap so that each alignment belongs to exactly one.

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sequences/symbols.hpp"
#include "streams/bytes.hpp"

namespace fftcore::formats {

/// What a batch holds of one record.
struct Stretch {
  /// In Batch::text and Batch::headers.
  std::size_t text_begin = 0;
  std::size_t text_size = 0;
  std::size_t header_begin = 0;
  std::size_t header_size = 0;
  /// Among the batch's symbols it is [begin, end), and owns the alignments from [first, last).
  std::size_t begin = 0;
  std::size_t first = 0;
  std::size_t last = 0;
  std::size_t end = 0;
  /// Which of the file's records it is, from 0.
  std::uint64_t record = 0;
  /// Where `begin` lies in the record; `place` only if lines are counted. All of a sequence counts
  /// as the line of its header.
  std::uint64_t offset = 0;
  LinePlace place{};
  bool opens_record = true;
  bool closes_record = false;
  /// Known once it closes.
  std::uint64_t record_size = std::numeric_limits<std::uint64_t>::max();

  /// How many it owns of a pattern of `size` symbols.
  std::size_t alignments(std::size_t size) const {
    if (size > record_size || first + size > end) return 0;
    return std::min(last, end - size + 1) - first;
  }
  /// The place in the record of one of the batch's symbols.
  std::uint64_t position(std::size_t symbol) const { return offset + (symbol - begin); }
};

struct Batch {
  std::string file;
  /// Whether records have headers of their own; otherwise the file is one record.
  bool has_headers = false;
  Bytes text;
  Bytes headers;
  std::vector<Stretch> stretches;
  /// Whether the file has failed. The batch then only closes the record that was open.
  bool is_cut = false;

  /// The bytes that it was decoded from, and where records start among them: the first of those is
  /// record number `first_marked`.
  std::string_view source;
  std::vector<std::size_t> marks;
  std::uint64_t first_marked = 0;

  std::size_t symbols() const { return stretches.empty() ? 0 : stretches.back().end; }
  std::string_view text_of(const Stretch& stretch) const {
    return text.view().substr(stretch.text_begin, stretch.text_size);
  }
  std::string_view header_of(const Stretch& stretch) const {
    return has_headers ? headers.view().substr(stretch.header_begin, stretch.header_size) : file;
  }
  /// The header up to its first space, or the file's name.
  std::string_view name_of(const Stretch& stretch) const {
    const std::string_view header = header_of(stretch);
    if (!has_headers) return header;
    return {header.begin(),
            std::ranges::find_if(header, [](char c) { return c == ' ' || c == '\t'; })};
  }
};

struct Overlap {
  /// The longest pattern's size less one.
  std::size_t reach = 0;
  /// How many more symbols must be in sight on both sides of an alignment.
  std::size_t context = 0;
  /// Whether a record's start follows its end.
  bool circular = false;
  /// Whether each line of plain text is a record.
  bool by_line = false;
  bool counts_lines = false;
};

/// Cuts the records of one file into batches. A decoder writes between begin() and end().
class Batcher {
 public:
  Batcher(Unit unit, const Overlap& overlap) : unit_(unit), overlap_(overlap) {}

  /// Starts `batch` with what the last one has passed on.
  void begin(Batch& batch, std::string_view source = {});
  /// Notes the first byte of the next record, in the source.
  void mark_record(const char* first) { batch_->marks.push_back(first - batch_->source.data()); }
  void begin_record(std::string_view header, std::size_t line = 1);
  /// Takes the current record's symbols, whole ones only.
  Bytes& text() { return batch_->text; }
  void end(bool ends_file);
  /// Instead of begin() and end(), after a failure.
  void cut(Batch& batch);

 private:
  void measure(Stretch& stretch);
  void close_record();
  void pass_on();

  Unit unit_;
  Overlap overlap_;
  Batch* batch_ = nullptr;
  std::uint64_t records_ = 0;
  std::uint64_t marked_ = 0;
  /// The record that goes on in the next batch.
  std::optional<Stretch> carried_;
  std::string carried_text_;
  std::string carried_header_;
  /// The first symbols of a ring.
  std::string ring_start_;
};

}  // namespace fftcore::formats
