// The layout of each kind of drawing.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include "render/canvas.hpp"
#include "render/html.hpp"

namespace fftcore::exercises {
namespace {

using textbook::filled;
using textbook::spell;
using textbook::words;
using Anchor = Canvas::Anchor;

double widest(const std::vector<std::string>& formulas) {
  double width = 0;
  for (const std::string& formula : formulas) width = std::max(width, Canvas::width_of(formula));
  return width;
}

/// A whole number as a coordinate.
double at(std::size_t index) { return static_cast<double>(index); }

void label_root(Canvas& canvas, const textbook::RootCircle& circle, std::size_t k,
                Canvas::Point direction, double radius) {
  std::string label = filled("ω^{}", k);
  Anchor anchor = Anchor::middle;
  // Where they crowd, the values stand only in the table.
  if (circle.powers.size() <= 12) {
    label += (circle.powers[k].starts_with("≈") ? " " : " = ") + circle.powers[k];
    if (std::abs(direction.x) > 0.1) anchor = direction.x > 0 ? Anchor::start : Anchor::end;
  }
  const double distance = radius + (anchor == Anchor::middle ? 21 : 14);
  canvas.formula({distance * direction.x, distance * direction.y}, label, k == 1 ? "marked" : "",
                 anchor);
}

std::string figure_of(const textbook::RootCircle& circle) {
  const std::size_t n = circle.powers.size();
  if (n < 2 || n > 32) return {};
  const double radius = std::max(84.0, 7 * at(n));
  const double angle = circle.of_residues ? 2 * std::numbers::pi / at(n) : circle.angle;
  Canvas canvas;
  if (!circle.of_residues) {
    canvas.line({-radius, 0}, {radius, 0}, "faint");
    canvas.line({0, -radius}, {0, radius}, "faint");
  }
  canvas.circle({0, 0}, radius, "wire");
  for (std::size_t k = 0; k < n; ++k) {
    const double x = std::cos(angle * at(k)), y = -std::sin(angle * at(k));
    if (!circle.of_residues)
      canvas.line({0, 0}, {radius * x, radius * y}, k == 1 ? "plus" : "faint");
    canvas.circle({radius * x, radius * y}, k == 1 ? 6 : 4.5, k == 1 ? "dot marked" : "dot");
    label_root(canvas, circle, k, {x, y}, radius);
  }
  return canvas.figure(
      "roots", filled("The {} powers of omega on a circle", n),
      to_html(
          circle.of_residues
              ? words("Each product by $ω$ moves one place around the cycle, and $ω^{} = 1$.", n)
              : words("Each product by $ω$ turns the unit circle by the same angle, and "
                      "$ω^{} = 1$.",
                      n)));
}

std::string figure_of(const textbook::ButterflyNetwork& network) {
  const std::size_t n = network.inputs.size();
  if (n > 16) return {};
  constexpr double pitch = 44, chip_height = 26, crossing = 72;
  Canvas canvas;
  double x = 0;
  for (std::size_t stage = 0; stage < network.values.size(); ++stage) {
    if (stage > 0) {
      const std::size_t half = std::size_t{1} << (stage - 1);
      const double lead = std::max(34.0, widest(network.twiddles[stage]) + 10);
      const double fork = x + lead, join = fork + crossing;
      for (std::size_t k = 0; k < n / 2; ++k) {
        const double top = pitch * at(k / half * 2 * half + k % half), low = top + pitch * at(half);
        canvas.open_group("butterfly");
        canvas.line({x, top}, {join, top}, "wire");
        canvas.line({fork, top}, {join, low}, "wire");
        canvas.line({x, low}, {fork, low}, "plus");
        canvas.line({fork, low}, {join, top}, "plus");
        canvas.line({fork, low}, {join, low}, "minus");
        canvas.circle({fork, top}, 2.5, "dot");
        canvas.circle({fork, low}, 2.5, "dot marked");
        canvas.formula({x + lead / 2, low - 12}, network.twiddles[stage][k], "marked");
        canvas.close_group();
      }
      x = join;
    }
    const double width = std::max(34.0, widest(network.values[stage]) + 14);
    const bool is_last = stage + 1 == network.values.size();
    for (std::size_t k = 0; k < n; ++k) {
      const double y = pitch * at(k);
      canvas.box({x + width / 2, y}, width, chip_height, is_last ? "chip result" : "chip");
      canvas.formula({x + width / 2, y}, network.values[stage][k]);
      if (stage == 0) canvas.formula({-8, y}, network.inputs[k], "soft", Anchor::end);
      if (is_last) canvas.formula({x + width + 8, y}, filled("k = {}", k), "soft", Anchor::start);
    }
    if (stage > 0) canvas.text({x + width / 2, -32}, filled("size {}", 1U << stage), "note");
    x += width;
  }
  return canvas.figure(
      "network", filled("The butterfly network of {} points", n),
      to_html(words("The lower input of a butterfly is multiplied by the $w$ on its "
                    "wire. Solid lines add, and dashed ones subtract.")));
}

class TreeLayout {
 public:
  using Nodes = std::span<const textbook::ProductTree::Node>;
  static constexpr unsigned deepest = 3;

  /// Draws the last of `nodes` and its descendants, and returns its x.
  double place(Nodes nodes) {
    const auto& node = nodes.back();
    const std::string factors = node.left + " × " + node.right;
    const double width = std::max(Canvas::width_of(factors), Canvas::width_of(node.product)) + 12;
    const double y = pitch * node.depth, start = left_;
    std::vector<double> children;
    for (std::size_t first = 0, k = 0; node.depth < deepest && k + 1 < nodes.size(); ++k) {
      if (nodes[k].depth != node.depth + 1) continue;
      children.push_back(place(nodes.subspan(first, k + 1 - first)));
      first = k + 1;
    }
    const double centre = children.empty() ? 0 : (children.front() + children.back()) / 2;
    const double x = std::max(start + width / 2, centre);
    left_ = std::max(left_, x + width / 2 + 5);
    for (const double child : children)
      canvas.curve({x, y + height / 2}, {child, y + pitch - height / 2 - 20}, "wire");
    canvas.box({x, y}, width, height, node.depth == 0 ? "chip result" : "chip");
    canvas.formula({x, y - 10}, factors);
    canvas.formula({x, y + 11}, node.product, "marked");
    if (node.depth > 0) canvas.formula({x, y - height / 2 - 10}, node.name, "soft");
    return x;
  }

  Canvas canvas;

 private:
  static constexpr double pitch = 108, height = 48;
  double left_ = 0;
};

std::string figure_of(const textbook::ProductTree& tree) {
  if (tree.nodes.size() < 2) return {};
  TreeLayout layout;
  layout.place(tree.nodes);
  const bool is_cut = std::ranges::any_of(
      tree.nodes, [](const auto& node) { return node.depth > TreeLayout::deepest; });
  return layout.canvas.figure(
      "tree", "The tree of Karatsuba's products",
      to_html(words("Each product comes from the three below it: $H$, $L$ and $S$.{}",
                    is_cut ? " Deeper levels are only in the list." : "")));
}

std::string figure_of(const textbook::SlidingPattern& sliding) {
  constexpr double pitch = 30, side = 27, bars_top = 88, tallest = 44;
  Canvas canvas;
  for (const auto& [y, label] :
       {std::pair(0.0, "text"), {36, "pattern"}, {bars_top - 12, "distance"}})
    canvas.text({-24, y}, label, "note", Anchor::end);
  for (std::size_t i = 0; i < sliding.text.size(); ++i) {
    canvas.text({pitch * at(i), -27}, spell(i), "note");
    canvas.box({pitch * at(i), 0}, side, side, "chip");
    canvas.text({pitch * at(i), 0}, sliding.text[i], "symbol");
  }
  const auto distance = [](const std::vector<bool>& row) { return std::ranges::count(row, false); };
  const auto nearest = std::ranges::min_element(sliding.matches, {}, distance);
  for (std::size_t i = 0; i < sliding.matches.size(); ++i) {
    const std::vector<bool>& row = sliding.matches[i];
    const double height = 3 + tallest * at(distance(row)) / at(row.size());
    const Canvas::Point bar{pitch * at(i), bars_top + height / 2};
    canvas.text({bar.x, bars_top - 12}, spell(distance(row)));
    canvas.box(bar, 14, height, "bar");
    canvas.open_group(&row == &*nearest ? "frame shown" : "frame",
                      filled("shift {}: distance {}", i, distance(row)));
    canvas.box(bar, 14, height, "dot marked");
    for (std::size_t j = 0; j < row.size(); ++j) {
      const Canvas::Point centre{pitch * at(i + j), 36};
      canvas.box(centre, side, side, row[j] ? "chip match" : "chip mismatch");
      canvas.text(centre, sliding.pattern[j], "symbol");
    }
    canvas.close_group();
  }
  return canvas.figure("sliding", "The pattern under the text, and the distance at each shift",
                       "The distance at a shift counts the mismatches, which have dashed boxes.");
}

std::string figure_of(const textbook::SegmentFan& fan) {
  if (fan.below.empty() || fan.above.empty()) return {};
  constexpr double width = 520, height = 240;
  const double least = std::min(fan.below.front().x, fan.above.front().x);
  const double span = std::max(fan.below.back().x, fan.above.back().x) - least;
  const auto across = [&](double x) { return span > 0 ? width * (x - least) / span : width / 2; };
  const double axis = height * (1 - fan.axis);
  Canvas canvas;
  canvas.line({-20, axis}, {width + 20, axis}, "wire");
  canvas.formula({-36, 0}, "B", "soft");
  canvas.formula({-36, height}, "A", "soft");
  for (const auto& from : fan.below) {
    for (const auto& to : fan.above)
      canvas.line({across(from.x), height}, {across(to.x), 0}, "ray");
  }
  const auto mark = [&](const auto& points, double y, double offset, const std::string& style) {
    double free_from = -width;
    for (const textbook::SegmentFan::Point& point : points) {
      const double x = across(point.x), half = Canvas::width_of(point.label) / 2;
      canvas.circle({x, y}, point.segments > 1 ? 6.5 : 4, "dot " + style);
      if (x - half < free_from) continue;
      canvas.formula({x, y + offset}, point.label, "halo " + style);
      free_from = x + half + 4;
    }
  };
  mark(fan.above, 0, -17, "");
  mark(fan.below, height, 18, "");
  mark(fan.crossings, axis, 19, "marked");
  return canvas.figure("fan",
                       filled("Segments that cross the axis at {} points", fan.crossings.size()),
                       "A larger dot on the axis has several segments through it.");
}

}  // namespace

std::string to_html(const textbook::Drawing& drawing) {
  return std::visit([](const auto& kind) { return figure_of(kind); }, drawing);
}

}  // namespace fftcore::exercises
