#include "charts/chart.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "streams/sink.hpp"
#include "text/escape.hpp"

namespace fftcore::formats {
namespace {

constexpr int left_margin = 100;
constexpr int right_margin = 50;
constexpr int top_margin = 50;
constexpr int bottom_margin = 60;
constexpr int chart_bottom = top_margin + Chart::height;
constexpr int chart_centre = left_margin + Chart::width / 2;
constexpr int legend_columns = 3;
constexpr int legend_row_height = 20;

// Okabe and Ito's colours.
std::string_view colour_of(const Style& style) {
  constexpr std::array palette{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                               "#e69f00", "#56b4e9", "#000000"};
  return style.colour < 0 ? "#777777" : palette[style.colour % palette.size()];
}

std::string paint(std::string_view attribute, const Style& style) {
  std::string text = fmt::format(R"({}="{}")", attribute, colour_of(style));
  if (style.opacity < 1) text += fmt::format(R"( opacity="{:.3g}")", style.opacity);
  return text;
}

std::string text_element(double x, double y, std::string_view anchor, std::string_view text,
                         std::string_view attributes = "") {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\"{}>{}</text>\n", x, y,
                     anchor, attributes, escape_xml(text));
}

// An axis of one value is given room on both sides.
Axis with_extent(Axis axis) {
  if (axis.high > axis.low) return axis;
  const double room = axis.logarithmic ? axis.low / 2 : std::max(1.0, std::abs(axis.low) * 1e-6);
  axis.high = axis.low + room;
  axis.low -= room;
  return axis;
}

double share_of(const Axis& axis, double value) {
  if (!axis.logarithmic) return (value - axis.low) / (axis.high - axis.low);
  return std::log(std::max(value, axis.low) / axis.low) / std::log(axis.high / axis.low);
}

std::string tick_label(double value) {
  return std::abs(value) < 1e10 ? fmt::format("{:.10g}", value + 0.0)
                                : fmt::format("{:.8g}", value);
}

}  // namespace

std::vector<double> ticks(const Axis& axis) {
  constexpr int most_ticks = 8;
  const double low = axis.logarithmic ? std::log10(axis.low) : axis.low;
  const double high = axis.logarithmic ? std::log10(axis.high) : axis.high;
  const double least_step = (high - low) / most_ticks;
  if (!std::isfinite(least_step) || least_step <= 0) return {};
  const double power = std::pow(10, std::floor(std::log10(least_step)));
  const double ratio = least_step / power;
  double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
  if (axis.integral || axis.logarithmic) step = std::max(step, 1.0);

  std::vector<double> values;
  for (int index = 0; index <= most_ticks; ++index) {
    const double value = (std::ceil(low / step - 1e-9) + index) * step;
    if (value > high + step * 1e-9) break;
    values.push_back(axis.logarithmic ? std::pow(10, value) : value);
  }
  return values;
}

Chart::Chart(std::string title, Axis x, Axis y)
    : title_(std::move(title)), x_(with_extent(std::move(x))), y_(with_extent(std::move(y))) {}

Point Chart::to_pixels(Point point) const {
  return {left_margin + width * share_of(x_, point.x),
          chart_bottom - height * share_of(y_, point.y)};
}

void Chart::line(std::span<const Point> points, const Style& style) {
  body_ += fmt::format(R"(<polyline fill="none" {} stroke-width="{}" points=")",
                       paint("stroke", style), style.size);
  for (const Point& point : points) {
    const auto [x, y] = to_pixels(point);
    body_ += fmt::format("{}{:.1f},{:.1f}", &point == points.data() ? "" : " ", x, y);
  }
  body_ += "\"/>\n";
}

void Chart::segment(Point from, Point to, const Style& style) { line(std::array{from, to}, style); }

void Chart::mark(Point at, const Style& style, std::string_view tooltip) {
  const auto [x, y] = to_pixels(at);
  body_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" {})", x, y, style.size,
                       paint("fill", style));
  body_ += tooltip.empty() ? "/>\n" : "><title>" + escape_xml(tooltip) + "</title></circle>\n";
}

void Chart::rectangle(Point corner, Point opposite, const Style& style) {
  const Point a = to_pixels(corner);
  const Point b = to_pixels(opposite);
  body_ += fmt::format(
      R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" {} shape-rendering="crispEdges"/>)"
      "\n",
      std::min(a.x, b.x), std::min(a.y, b.y), std::abs(a.x - b.x), std::abs(a.y - b.y),
      paint("fill", style));
}

void Chart::label(Point at, std::string_view text) {
  const auto [x, y] = to_pixels(at);
  body_ += text_element(x, y - 8, "middle", text);
}

void Chart::legend(std::string_view text, const Style& style) {
  const int x = left_margin + legend_entries_ % legend_columns * (width / legend_columns);
  const int row = legend_entries_++ / legend_columns;
  const int y = chart_bottom + bottom_margin + row * legend_row_height;
  legend_ += fmt::format("<rect x=\"{}\" y=\"{}\" width=\"12\" height=\"12\" fill=\"{}\"/>\n", x, y,
                         colour_of(style));
  legend_ += text_element(x + 18, y + 11, "start", text);
}

std::string Chart::axes() const {
  std::string grid;
  std::string labels;
  for (const double value : ticks(x_)) {
    const double x = to_pixels({value, y_.low}).x;
    grid += fmt::format("M{:.1f} {}v{}", x, top_margin, height);
    labels += text_element(x, chart_bottom + 20, "middle", tick_label(value));
  }
  for (const double value : ticks(y_)) {
    const double y = to_pixels({x_.low, value}).y;
    grid += fmt::format("M{} {:.1f}h{}", left_margin, y, width);
    labels += text_element(left_margin - 8, y + 4, "end", tick_label(value));
  }
  labels += text_element(chart_centre, chart_bottom + 44, "middle", x_.title);
  labels += text_element(-(top_margin + height / 2.0), 20, "middle", y_.title,
                         " transform=\"rotate(-90)\"");
  return fmt::format(
      "<path d=\"{}\" stroke=\"#e4e4e4\"/>\n"
      "<path d=\"M{} {}v{}h{}\" fill=\"none\" stroke=\"#444444\"/>\n{}",
      grid, left_margin, top_margin, height, width, labels);
}

void Chart::write(Sink& output) const {
  const int legend_rows = (legend_entries_ + legend_columns - 1) / legend_columns;
  output << fmt::format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" "
                "viewBox=\"0 0 {0} {1}\" font-family=\"sans-serif\" font-size=\"13\">\n"
                "<title>{2}</title>\n<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n",
                left_margin + width + right_margin,
                chart_bottom + bottom_margin + legend_rows * legend_row_height, escape_xml(title_))
         << text_element(chart_centre, 26, "middle", title_, " font-size=\"16\"") << axes() << body_
         << legend_ << "</svg>\n";
}

}  // namespace fftcore::formats
