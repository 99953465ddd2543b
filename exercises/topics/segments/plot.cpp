#include "topics/segments/problem.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "charts/chart.hpp"
#include "numbers/print.hpp"

namespace fftcore::exercises {
namespace {

constexpr std::size_t most_drawn_segments = 1000;
constexpr Style below_style = {.colour = 0, .size = 5};
constexpr Style above_style = {.colour = 1, .size = 5};
constexpr Style crossing_style = {.colour = 2, .size = 4};
constexpr Style axis_style = {.colour = 6, .size = 1.5};

std::string counted(std::uint64_t count, const std::string& noun) {
  std::string digits = std::to_string(count);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, 1, ',');
  return digits + ' ' + noun + (count == 1 ? "" : "s");
}

/// Where the points are drawn. Far from 0, doubles would blur them, so x is measured from the
/// first.
class Frame {
 public:
  explicit Frame(const Figure& figure) : figure_(figure) {
    std::vector<std::int64_t> ends;
    for (const auto* side : {&figure.a, &figure.b}) {
      if (!side->empty()) ends.insert(ends.end(), {side->front(), side->back()});
    }
    if (ends.empty()) return;
    const auto [least, greatest] = std::ranges::minmax(ends);
    const auto span = static_cast<double>(__int128_t{greatest} - least);
    if (std::abs(static_cast<double>(least)) > 1e5 * (span + 1)) origin_ = least;
    left_ = x_of(least);
    width_ = span > 0 ? x_of(greatest) - left_ : 1;
  }

  double x_of(std::int64_t numerator) const {
    return static_cast<double>(__int128_t{numerator} - origin_) /
           static_cast<double>(figure_.denominator);
  }
  double x_of(const mpq_class& x) const { return mpq_class(x - value_of(origin_)).get_d(); }
  mpq_class value_of(std::int64_t numerator) const {
    return mpq_class(numerator) / figure_.denominator;
  }
  std::string text_of(const mpq_class& value) const {
    return format_rational(value, figure_.decimal);
  }

  double left() const { return left_; }
  double width() const { return width_; }
  double bottom() const { return -figure_.depth.get_d(); }
  double top() const { return figure_.height.get_d(); }

  Axis x_axis() const {
    const std::string shift = (origin_ < 0 ? " + " : " − ") + text_of(abs(value_of(origin_)));
    return {.title = origin_ == 0 ? "x" : "x" + shift,
            .low = left_ - margin * width_,
            .high = left_ + (1 + margin) * width_,
            .integral = figure_.denominator == 1};
  }
  Axis y_axis() const {
    const double room = 0.1 * (top() - bottom());
    return {.title = "y", .low = bottom() - room, .high = top() + room};
  }
  double pixels_per_unit() const { return Chart::width / ((1 + 2 * margin) * width_); }

 private:
  static constexpr double margin = 0.04;

  const Figure& figure_;
  std::int64_t origin_ = 0;
  double left_ = 0;
  double width_ = 1;
};

struct Dot {
  mpq_class x;
  /// Multiplies the area.
  std::uint64_t weight = 1;
};

/// Draws dots in a row, and their values if all have room.
void draw_dots(Chart& chart, const Frame& frame, const std::vector<Dot>& dots, double y,
               Style style, double label_shift) {
  constexpr double pixels_per_letter = 8.5;
  bool labelled = true;
  double free_from = -0.04 * Chart::width;
  for (const Dot& dot : dots) {
    const double centre = (frame.x_of(dot.x) - frame.left()) * frame.pixels_per_unit();
    const double half = pixels_per_letter / 2 * static_cast<double>(frame.text_of(dot.x).size());
    labelled = labelled && centre - half >= free_from;
    free_from = centre + half + 2;
  }
  const double radius = std::clamp(250 / static_cast<double>(dots.size() + 1), 1.5, style.size);
  const double y_per_pixel = (frame.y_axis().high - frame.y_axis().low) / Chart::height;
  for (const Dot& dot : dots) {
    const double x = frame.x_of(dot.x);
    const std::string text = frame.text_of(dot.x);
    style.size = std::round(radius * std::min(2.5, std::sqrt(dot.weight)) * 10) / 10;
    chart.mark({x, y}, style,
               dot.weight == 1 ? text : text + ": " + counted(dot.weight, "segment"));
    if (labelled) chart.label({x, y + label_shift * y_per_pixel}, text);
  }
}

void draw_axis(Chart& chart, const Frame& frame) {
  chart.segment({frame.x_axis().low, 0}, {frame.x_axis().high, 0}, axis_style);
}

void draw_segments(Chart& chart, const Frame& frame, const Figure& figure) {
  const auto segments = static_cast<double>(figure.a.size() * figure.b.size());
  const double opacity = std::clamp(5 / std::sqrt(segments + 1), 0.15, 0.8);
  for (const std::int64_t a : figure.a) {
    for (const std::int64_t b : figure.b) {
      chart.segment({frame.x_of(a), frame.bottom()}, {frame.x_of(b), frame.top()},
                    {.colour = -1, .size = 1.2, .opacity = opacity});
    }
  }
  draw_axis(chart, frame);
  const auto dots_of = [&](const std::vector<std::int64_t>& side) {
    std::vector<Dot> dots(side.size());
    for (std::size_t i = 0; i < side.size(); ++i) dots[i].x = frame.value_of(side[i]);
    return dots;
  };
  if (segments == 0) return;
  draw_dots(chart, frame, dots_of(figure.a), frame.bottom(), below_style, -29);
  draw_dots(chart, frame, dots_of(figure.b), frame.top(), above_style, 3);
  std::vector<Dot> crossings;
  for_each_sum(figure.sumset(), [&](std::span<const SumCount> sums) {
    for (const auto& [sum, pairs] : sums) crossings.push_back({crossing_at(figure, sum), pairs});
  });
  draw_dots(chart, frame, crossings, 0, crossing_style, 5);
  chart.legend("crossings, by segments through each", crossing_style);
}

/// The points of one side that fall in one narrow strip.
struct Cluster {
  /// Their mean, from 0 to 1 across the frame.
  double place = 0;
  double points = 0;
};

std::vector<Cluster> clusters_of(const std::vector<std::int64_t>& side, const Frame& frame) {
  constexpr std::size_t strips = 400;
  std::vector<Cluster> clusters(strips + 1);
  for (const std::int64_t x : side) {
    const double place = std::clamp((frame.x_of(x) - frame.left()) / frame.width(), 0.0, 1.0);
    Cluster& cluster = clusters[static_cast<std::size_t>(place * strips)];
    cluster.place += (place - cluster.place) / ++cluster.points;
  }
  std::erase_if(clusters, [](const Cluster& cluster) { return cluster.points == 0; });
  return clusters;
}

constexpr std::size_t density_columns = 200;
constexpr std::size_t density_rows = 80;

/// How many segments pass each cell of the row that is `rise` of the way up.
std::vector<double> density_row(const std::vector<Cluster>& below,
                                const std::vector<Cluster>& above, double rise) {
  std::vector<double> cells(density_columns + 2);
  for (const Cluster& a : below) {
    for (const Cluster& b : above) {
      const double place = (a.place + rise * (b.place - a.place)) * density_columns;
      const auto cell = static_cast<std::size_t>(place);
      const double beyond = place - static_cast<double>(cell);
      cells[cell] += a.points * b.points * (1 - beyond);
      cells[cell + 1] += a.points * b.points * beyond;
    }
  }
  return cells;
}

void draw_density(Chart& chart, const Frame& frame, const Figure& figure) {
  const std::vector<Cluster> below = clusters_of(figure.a, frame);
  const std::vector<Cluster> above = clusters_of(figure.b, frame);
  std::vector<std::vector<double>> rows;
  std::vector<double> peaks;
  for (std::size_t row = 0; row < density_rows; ++row) {
    rows.push_back(density_row(below, above, (static_cast<double>(row) + 0.5) / density_rows));
    peaks.push_back(std::ranges::max(rows.back()));
  }
  // The median row sets the scale, because segments crowd together at their ends.
  std::ranges::sort(peaks);
  const auto shade = [darkest = 1.2 * peaks[density_rows / 2]](double segments) {
    constexpr double shades = 40;
    return std::ceil(std::min(segments / darkest, 1.0) * shades) / shades;
  };
  const auto corner = [&](std::size_t column, std::size_t row) {
    const double rise = static_cast<double>(row) / density_rows;
    return Point{
        frame.left() + frame.width() * (static_cast<double>(column) - 0.5) / density_columns,
        std::lerp(frame.bottom(), frame.top(), rise)};
  };
  for (std::size_t row = 0; row < density_rows; ++row) {
    for (std::size_t begin = 0, end = 0; begin < rows[row].size(); begin = end) {
      const double opacity = shade(rows[row][begin]);
      while (end < rows[row].size() && shade(rows[row][end]) == opacity) ++end;
      if (opacity == 0) continue;
      chart.rectangle(corner(begin, row), corner(end, row + 1), {.colour = 2, .opacity = opacity});
    }
  }
  draw_axis(chart, frame);
  const auto draw_side = [&](const std::vector<Cluster>& side, double y, int colour) {
    for (const Cluster& cluster : side) {
      chart.mark({frame.left() + cluster.place * frame.width(), y}, {.colour = colour, .size = 3});
    }
  };
  draw_side(below, frame.bottom(), below_style.colour);
  draw_side(above, frame.top(), above_style.colour);
  chart.legend("density of segments", crossing_style);
}

}  // namespace

void plot_figure(Figure figure, std::uint64_t crossings, Sink& file) {
  for (auto* side : {&figure.a, &figure.b}) {
    std::ranges::sort(*side);
    side->erase(std::unique(side->begin(), side->end()), side->end());
  }
  const Frame frame(figure);
  const std::uint64_t segments = figure.a.size() * figure.b.size();
  Chart chart(counted(segments, "segment") + (segments == 1 ? " crosses" : " cross") +
                  " the x axis at " + counted(crossings, "point"),
              frame.x_axis(), frame.y_axis());
  chart.legend("A: " + counted(figure.a.size(), "point"), below_style);
  chart.legend("B: " + counted(figure.b.size(), "point"), above_style);
  if (segments <= most_drawn_segments) {
    draw_segments(chart, frame, figure);
  } else {
    draw_density(chart, frame, figure);
  }
  chart.write(file);
}

}  // namespace fftcore::exercises
