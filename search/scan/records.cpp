#include "scan/records.hpp"

#include <map>
#include <unordered_map>
#include <utility>

#include "scan/hits.hpp"
#include "scan/sites.hpp"
#include "streams/spool.hpp"

namespace fftcore::search {
namespace {

/// A record's bytes wait until its last batch has been searched.
class RecordFilter {
 public:
  using Write = std::function<void(std::string_view)>;

  RecordFilter(const Request& request, bool inverts, const Write& write)
      : request_(request), inverts_(inverts), write_(write), held_(request.store) {}

  void process(Work& work) {
    const Batch& batch = work.batch;
    auto piece = std::make_shared<Piece>(Piece{.input = work.input,
                                               .is_cut = batch.is_cut,
                                               .source = std::string(write_ ? batch.source : ""),
                                               .marks = batch.marks,
                                               .first_marked = batch.first_marked});
    for (const Stretch& stretch : batch.stretches)
      piece->verdicts.push_back({stretch.record, stretch.closes_record});
    for_each_placed(request_, work, most_distance(request_), [&](const PlacedHit& hit) {
      piece->verdicts[hit.stretch - batch.stretches.data()].has_hit = true;
    });
    work.in_order(piece->source.size() + 32 * piece->marks.size(), [this, piece] { take(*piece); });
  }

  std::uint64_t count() const { return count_; }

 private:
  struct Verdict {
    std::uint64_t record;
    bool closes;
    bool has_hit = false;
  };

  struct Piece {
    std::size_t input;
    bool is_cut;
    std::string source;
    std::vector<std::size_t> marks;
    std::uint64_t first_marked;
    std::vector<Verdict> verdicts{};

    std::string_view bytes_of(std::uint64_t record) const {
      const std::size_t next = record + 1 - first_marked;
      if (source.empty() || next > marks.size()) return {};
      const std::size_t begin = next == 0 ? 0 : marks[next - 1];
      return std::string_view(source).substr(
          begin, (next < marks.size() ? marks[next] : source.size()) - begin);
    }
  };

  void take(const Piece& piece) {
    if (std::exchange(input_, piece.input) != piece.input || piece.is_cut) {
      forget();
      next_header_.clear();
    }
    if (piece.is_cut) return;
    for (const Verdict& verdict : piece.verdicts) {
      if (!next_header_.empty() && verdict.record == next_record_)
        hold(std::exchange(next_header_, {}));
      has_hit_ |= verdict.has_hit;
      if (verdict.closes) {
        close(piece.bytes_of(verdict.record));
      } else {
        hold(piece.bytes_of(verdict.record));
      }
    }
    // A record begins only once its header is whole.
    next_record_ = piece.verdicts.empty() ? 0 : piece.verdicts.back().record + 1;
    next_header_ += piece.bytes_of(next_record_);
    if (!out_.empty()) write_(out_);
    out_.clear();
  }

  void hold(std::string_view bytes) {
    held_.add(0, bytes);
    if (!bytes.empty()) last_byte_ = bytes.back();
  }

  void close(std::string_view rest) {
    if (has_hit_ != inverts_) {
      ++count_;
      held_.drain([&](std::string_view bytes) { write_(std::exchange(out_, {}).append(bytes)); });
      out_ += rest;
      if (write_ && !is_one_of(rest.empty() ? last_byte_ : rest.back(), "\r\n")) out_ += '\n';
    }
    forget();
  }

  void forget() {
    if (held_.size() > 0) held_ = Spool(request_.store);
    has_hit_ = false;
  }

  const Request& request_;
  bool inverts_;
  const Write& write_;
  std::size_t input_ = 0;
  Spool held_;
  char last_byte_ = '\n';
  bool has_hit_ = false;
  std::uint64_t next_record_ = 0;
  std::string next_header_;
  std::string out_;
  std::uint64_t count_ = 0;
};

class Tally : public HitSink {
 public:
  using Report = std::function<void(const Count&)>;

  Tally(const Request& request, CountBy by, const Report& report)
      : request_(request), by_(by), report_(report) {}

  std::unique_ptr<Parcel> open_parcel() override { return std::make_unique<Runs>(*this); }

  /// Comes before the batch's hits.
  void note(Work& work) {
    work.in_order(
        0, [this, matcher = work.matcher, input = work.input, is_cut = work.batch.is_cut] {
          if (by_ == CountBy::file) {
            if (is_cut) return void(files_.erase(input));
            files_.try_emplace(input);
          }
          if (by_ != CountBy::pattern || row_of_query_.contains(matcher->queries().data())) return;
          for (const Query& query : matcher->queries()) {
            const auto [row, is_new] =
                row_of_name_.try_emplace(std::string(query.name), patterns_.size());
            if (is_new) patterns_.push_back({.name = row->first});
            row_of_query_[&query] = row->second;
          }
        });
  }

  void finish() {
    report_record();
    for (const Count& count : patterns_) report_(count);
    for (const auto& [input, hits] : files_)
      report_({.name = request_.inputs[input].name, .hits = hits});
  }

 private:
  /// Hits in a row that count under one name.
  struct Run {
    const Query* query = nullptr;
    std::size_t input = 0;
    std::uint64_t record = 0;
    std::uint64_t hits = 0;
    std::size_t name_size = 0;

    bool counts_with(const Run& other) const {
      return query == other.query && input == other.input && record == other.record;
    }
  };

  struct Runs : Parcel {
    explicit Runs(Tally& owner) : tally(owner) {}

    std::size_t add(const Hit& hit) override {
      const bool by_record = tally.by_ == CountBy::record;
      const Run run{tally.by_ == CountBy::pattern ? hit.query : nullptr, hit.input,
                    by_record ? hit.record_number : 0, 0, by_record ? hit.record.size() : 0};
      if (runs.empty() || !runs.back().counts_with(run)) {
        runs.push_back(run);
        if (by_record) names += hit.record;
      }
      ++runs.back().hits;
      return runs.size() * sizeof(Run) + names.size();
    }

    bool deliver() override {
      std::string_view rest = names;
      for (const Run& run : runs) {
        tally.add(run, rest.substr(0, run.name_size));
        rest.remove_prefix(run.name_size);
      }
      return true;
    }

    Tally& tally;
    std::vector<Run> runs;
    std::string names;
  };

  void add(const Run& run, std::string_view name) {
    if (by_ == CountBy::pattern) {
      patterns_[row_of_query_[run.query]].hits += run.hits;
    } else if (by_ == CountBy::file) {
      files_[run.input] += run.hits;
    } else if (record_.hits > 0 && record_.counts_with(run)) {
      record_.hits += run.hits;
    } else {
      report_record();
      record_ = run;
      record_name_ = name;
    }
  }

  void report_record() {
    if (record_.hits > 0)
      report_({request_.inputs[record_.input].name, record_name_, record_.hits});
  }

  const Request& request_;
  CountBy by_;
  const Report& report_;
  std::vector<Count> patterns_;
  std::map<std::string, std::size_t> row_of_name_;
  std::unordered_map<const Query*, std::size_t> row_of_query_;
  std::map<std::size_t, std::uint64_t> files_;
  Run record_;
  std::string record_name_;
};

}  // namespace

std::uint64_t select_records(Request request, bool inverts, const Context& context,
                             const std::function<void(std::string_view)>& write) {
  if (request.best) throw Error("--records and --best cannot be used together");
  if (request.reading.alphabet == Alphabet::bits)
    throw Error("--records is not for --alphabet bits");
  request.by_line = true;
  RecordFilter filter(request, inverts, write);
  scan(request, context, [&](Work& work) { filter.process(work); });
  return filter.count();
}

std::uint64_t count_hits_by(Request request, CountBy by, const Context& context,
                            const std::function<void(const Count&)>& report) {
  if (request.best && by != CountBy::pattern) {
    throw Error("--count-by " + std::string(name_of(by)) + " and --best cannot be used together");
  }
  request.detail = {.match = false};
  Tally tally(request, by, report);
  const std::uint64_t hits =
      find_hits(request, tally, context, [&](Work& work) { tally.note(work); });
  tally.finish();
  return hits;
}

}  // namespace fftcore::search
