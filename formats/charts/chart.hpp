#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fftcore::formats {

class Sink;

struct Point {
  double x = 0;
  double y = 0;
};

struct Axis {
  std::string title{};
  double low = 0;
  double high = 1;
  /// Needs low > 0.
  bool logarithmic = false;
  /// Puts ticks only at whole numbers.
  bool integral = false;
};

struct Style {
  /// Which colour of a palette that readers with colour blindness can tell apart; −1 is grey.
  int colour = 0;
  /// A line's width or a mark's radius, in pixels.
  double size = 1.5;
  double opacity = 1;
};

/// An SVG chart with titled axes, drawn in the data's coordinates. All text is escaped.
class Chart {
 public:
  /// The plotting area in pixels: thin out data that is denser than this.
  static constexpr int width = 800;
  static constexpr int height = 400;

  Chart(std::string title, Axis x, Axis y);

  void line(std::span<const Point> points, const Style& style = {});
  void segment(Point from, Point to, const Style& style = {});
  /// A dot. A viewer shows `tooltip` when the pointer rests on it.
  void mark(Point at, const Style& style = {.size = 3}, std::string_view tooltip = {});
  void rectangle(Point corner, Point opposite, const Style& style = {});
  /// Text centred above a point.
  void label(Point at, std::string_view text);
  /// Adds an entry to the legend below the chart.
  void legend(std::string_view text, const Style& style);

  void write(Sink& output) const;

 private:
  Point to_pixels(Point point) const;
  std::string axes() const;

  std::string title_;
  Axis x_;
  Axis y_;
  std::string body_;
  std::string legend_;
  int legend_entries_ = 0;
};

/// Round values that lie on the axis: multiples of 1, 2 or 5 times a power of ten.
std::vector<double> ticks(const Axis& axis);

}  // namespace fftcore::formats
