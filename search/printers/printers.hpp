#pragma once

// Hits and profiles as text. A printer writes all that it is given.

#include <memory>
#include <string>
#include <utility>

#include "scan/hits.hpp"
#include "scan/records.hpp"
#include "streams/sink.hpp"
#include "streams/spool.hpp"

namespace fftcore::search {

enum class Format { text, json, jsonl, bed, seqkit, grep, npy, bedgraph, fasta };

constexpr auto names_of(Format /*tag*/) {
  using enum Format;
  return std::to_array<Named<Format>>({{text, "text"},
                                       {json, "json"},
                                       {jsonl, "jsonl"},
                                       {bed, "bed"},
                                       {seqkit, "seqkit"},
                                       {grep, "grep"},
                                       {npy, "npy"},
                                       {bedgraph, "bedgraph"},
                                       {fasta, "fasta"}});
}

struct PrintOptions {
  Format format = Format::text;
  bool hide_match = false;
  bool with_file = false;
  bool with_cigar = false;
  /// Whether the hits are products.
  bool pcr = false;
  /// A hit is bold, and its mismatches are red.
  bool colour = false;
  /// Whether somebody is waiting, so that each piece is flushed.
  bool is_live = false;
  /// Whether a profile names its record even if that is a whole file.
  bool names_files = false;
  /// For profiles that come before their turn; without one they wait in memory.
  Store* store = nullptr;

  bool is_json() const { return format == Format::json || format == Format::jsonl; }
  /// What the request must ask for.
  HitDetail detail() const {
    const bool has_match =
        format == Format::fasta || (!hide_match && !pcr && format != Format::bed);
    const bool is_marked = has_match && colour && !is_json() && format != Format::fasta;
    return {has_match, is_marked, format == Format::grep, with_cigar};
  }
};

/// The output between its opening and its end. Nothing is written before the first batch has been
/// read, so that a file which is refused leaves no header behind.
class Listing {
 public:
  Listing(Sink& output, const PrintOptions& options, std::string header)
      : output_(output),
        is_array_(options.format == Format::json),
        is_live_(options.is_live),
        header_(std::move(header)) {}

  void write(std::string_view text) {
    if (text.empty()) return;
    if (!std::exchange(has_begun_, true)) {
      output_ << (is_array_ ? "[" : header_);
      if (is_array_) text.remove_prefix(1);
    }
    output_ << text;
    if (is_live_) output_.flush();
  }

  void end() {
    if (is_array_) {
      output_ << (has_begun_ ? "\n]\n" : "[]\n");
    } else if (!has_begun_) {
      output_ << header_;
    }
  }

 private:
  Sink& output_;
  bool is_array_;
  bool is_live_;
  std::string header_;
  bool has_begun_ = false;
};

class HitPrinter : public HitSink {
 public:
  HitPrinter(Sink& output, const PrintOptions& options);
  std::unique_ptr<Parcel> open_parcel() override;
  /// After the last hit.
  void finish() { listing_.end(); }

 private:
  PrintOptions options_;
  Listing listing_;
};

/// A table of names and their hits.
class CountPrinter {
 public:
  CountPrinter(Sink& output, const PrintOptions& options, CountBy by);
  void print(const Count& count);
  void finish() { listing_.end(); }

 private:
  PrintOptions options_;
  CountBy by_;
  std::string heading_;
  Listing listing_;
};

/// Shows the profiles of a scan's batches.
class Printer {
 public:
  virtual ~Printer() = default;

  /// Several threads call this at once; what they share changes only in Work::in_order().
  virtual void process(Work& work) = 0;
  /// After the last batch.
  virtual void finish() = 0;
};

std::unique_ptr<Printer> profile_printer(Sink& output, const PrintOptions& options);
/// Draws the least distance of any pattern at each place, with the records end to end.
std::unique_ptr<Printer> plot_printer(Sink& output);

}  // namespace fftcore::search
