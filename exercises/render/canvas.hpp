#pragma once

#include <string>
#include <string_view>

namespace fftcore::exercises {

/// An SVG picture in pixels, whose looks are left to classes. It grows to hold what is drawn.
class Canvas {
 public:
  struct Point {
    double x, y;
  };
  enum class Anchor { start, middle, end };

  /// An estimate, from above, of a formula's width.
  static double width_of(std::string_view formula);

  void line(Point from, Point to, std::string_view style);
  /// Leaves and arrives vertically.
  void curve(Point from, Point to, std::string_view style);
  void circle(Point centre, double radius, std::string_view style);
  void box(Point centre, double width, double height, std::string_view style);
  /// `at` is level with the middle of the letters.
  void formula(Point at, std::string_view formula, std::string_view style = "",
               Anchor anchor = Anchor::middle);
  void text(Point at, std::string_view text, std::string_view style = "",
            Anchor anchor = Anchor::middle);

  /// `label` names the group to whoever steps through such groups.
  void open_group(std::string_view style, std::string_view label = "");
  void close_group() { body_ += "</g>"; }

  /// `title` is for those who cannot see it, and `caption` is HTML.
  std::string figure(std::string_view style, std::string_view title,
                     std::string_view caption) const;

 private:
  void cover(Point centre, double width, double height);
  void add_text(Point at, const std::string& markup, double width, std::string_view style,
                Anchor anchor);

  std::string body_;
  Point least_{1e9, 1e9}, most_{-1e9, -1e9};
};

}  // namespace fftcore::exercises
