#include <algorithm>
#include <cmath>

#include "charts/chart.hpp"
#include "printers/printers.hpp"

namespace fftcore::search {
namespace {

constexpr std::uint32_t no_distance = UINT32_MAX;

/// What the chart shows of some consecutive alignments.
struct Column {
  std::uint32_t least = no_distance;
  std::uint32_t most = 0;
  /// The first alignment with the least distance: its place in the chart, and in its record.
  std::uint64_t place = 0;
  std::uint64_t start = 0;
  std::string record{};
};

/// One stretch's least distance of any query at each alignment.
struct Samples {
  std::string record;
  std::uint64_t start;
  std::vector<std::uint32_t> distances;
};

class PlotPrinter : public Printer {
 public:
  explicit PlotPrinter(Sink& output) : output_(output) {}

  void process(Work& work) override {
    const std::vector<Query>& queries = work.matcher->queries();
    std::vector<Samples> all;
    std::size_t bytes = 0;
    for (const Stretch& stretch : work.batch.stretches) {
      std::vector<std::uint32_t> least(stretch.last - stretch.first, no_distance);
      for (std::size_t query = 0; query < queries.size(); ++query) {
        const std::span<const std::uint32_t> profile = work.profile(stretch, query);
        for (std::size_t i = 0; i < profile.size(); ++i) least[i] = std::min(least[i], profile[i]);
      }
      bytes += sizeof(Samples) + 4 * least.size();
      all.push_back({std::string(work.batch.name_of(stretch)), stretch.position(stretch.first),
                     std::move(least)});
    }
    work.in_order(bytes, [this, &queries, stretches = std::move(all)] {
      if (subject_.empty()) subject_ = describe(queries);
      for (const Samples& samples : stretches) add(samples);
    });
  }

  void finish() override {
    std::erase_if(columns_, [](const Column& column) { return column.least == no_distance; });
    std::uint32_t highest = 1;
    for (const Column& column : columns_) highest = std::max(highest, column.most);
    // The room below zero is for the labels of exact hits.
    Chart chart(
        "Hamming distance of " + subject_ + " in " +
            (records_ == 1 ? shortened(first_record_) : std::to_string(records_) + " records"),
        {.title = records_ > 1 ? "start (symbols, records end to end)" : "start (symbols)",
         .high = real(std::max<std::uint64_t>(size_, 2) - 1),
         .integral = true},
        {.title = "mismatches", .low = -0.1 * highest, .high = 1.05 * highest, .integral = true});
    draw_profile(chart);
    mark_best(chart, 0.075 * highest);
    chart.write(output_);
  }

 private:
  static double real(std::uint64_t value) { return static_cast<double>(value); }

  static std::string shortened(std::string_view name) {
    constexpr std::size_t longest = 30;
    const std::string_view kept = first_symbols(Unit::code_point, name, longest);
    return std::string(kept) + (kept.size() < name.size() ? "…" : "");
  }

  static std::string describe(const std::vector<Query>& queries) {
    const bool has_both = queries.front().is_reverse != queries.back().is_reverse;
    const std::size_t patterns = queries.size() / (has_both ? 2 : 1);
    return (patterns == 1 ? shortened(queries[0].name)
                          : "the nearest of " + std::to_string(patterns) + " patterns") +
           (has_both ? " (either strand)" : "");
  }

  void add(const Samples& samples) {
    if (samples.start == 0 && !samples.distances.empty() && records_++ == 0) {
      first_record_ = samples.record == "-" ? "standard input" : samples.record;
    }
    for (std::size_t i = 0; i < samples.distances.size();) {
      if (size_ == width_ * 2 * Chart::width) widen();
      if (size_ % width_ == 0) columns_.emplace_back();
      Column& column = columns_.back();
      const std::size_t end = std::min(samples.distances.size(), i + width_ - size_ % width_);
      for (; i < end; ++i, ++size_) {
        const std::uint32_t distance = samples.distances[i];
        if (distance == no_distance) continue;
        column.most = std::max(column.most, distance);
        if (distance >= column.least) continue;
        column = {distance, column.most, size_, samples.start + i, samples.record};
      }
    }
  }

  /// Joins the columns in pairs.
  void widen() {
    for (std::size_t i = 0; i < columns_.size(); i += 2) {
      Column joined = columns_[columns_[i + 1].least < columns_[i].least ? i + 1 : i];
      joined.most = std::max(columns_[i].most, columns_[i + 1].most);
      columns_[i / 2] = std::move(joined);
    }
    columns_.resize(columns_.size() / 2);
    width_ *= 2;
  }

  void draw_profile(Chart& chart) const {
    const Style range{.colour = -1, .size = 1, .opacity = 0.5};
    const Style line{.size = columns_.size() > 200 ? 0.8 : 1.5};
    std::vector<Point> least;
    for (const Column& column : columns_) {
      least.push_back({real(column.place), real(column.least)});
      const double middle = real(std::min(column.place / width_ * width_ + width_ / 2, size_ - 1));
      if (width_ > 1)
        chart.segment({middle, real(column.least)}, {middle, real(column.most)}, range);
    }
    chart.line(least, line);
    chart.legend(width_ == 1 ? "distance" : "least of " + std::to_string(width_) + " alignments",
                 {});
    if (width_ > 1) chart.legend("their range", range);
  }

  void mark_best(Chart& chart, double label_drop) {
    const Style style{.colour = 1, .size = 4};
    std::vector<double> labelled;
    std::uint32_t least = no_distance;
    for (int marks = 0; marks < 20 && !columns_.empty(); ++marks) {
      const auto best = std::ranges::min_element(columns_, {}, &Column::least);
      least = std::min(least, best->least);
      if (marks >= 5 && best->least > least) break;
      const Point at{real(best->place), real(best->least)};
      const std::string start = std::to_string(best->start);
      chart.mark(at, style,
                 best->record + ", start " + start + ", distance " + std::to_string(best->least));
      const auto is_near = [&](double x) { return std::abs(x - at.x) < real(size_) / 12; };
      if (std::ranges::none_of(labelled, is_near)) {
        chart.label({at.x, at.y - label_drop}, start);
        labelled.push_back(at.x);
      }
      columns_.erase(best);
    }
    chart.legend("best hits, with their starts", style);
  }

  Sink& output_;
  std::string subject_;
  std::string first_record_;
  std::uint64_t records_ = 0;
  /// Alignments: in all, and in a column.
  std::uint64_t size_ = 0;
  std::uint64_t width_ = 1;
  std::vector<Column> columns_;
};

}  // namespace

std::unique_ptr<Printer> plot_printer(Sink& output) {
  return std::make_unique<PlotPrinter>(output);
}

}  // namespace fftcore::search
