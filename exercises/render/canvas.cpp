#include "render/canvas.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "methods/steps.hpp"
#include "render/notation.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using formats::escape_xml;
using textbook::filled;

std::string pixels(double value) {
  const long tenths = std::lround(std::abs(value) * 10);
  return filled("{}{}.{}", value < 0 ? "-" : "", tenths / 10, tenths % 10);
}

/// The italic letters of a mathematical font are characters of their own.
std::string italic(std::string_view letter) {
  const char32_t plain = formats::first_code_point(letter).value;
  std::string out;
  if (plain == 'h') return "ℎ";
  if (plain == U'ω') return "𝜔";
  if (plain >= 'a' && plain <= 'z') formats::append_utf8(out, U'𝑎' + plain - 'a');
  if (plain >= 'A' && plain <= 'Z') formats::append_utf8(out, U'𝐴' + plain - 'A');
  return out.empty() ? escape_xml(letter) : out;
}

/// On one line, with a slash for a fraction.
std::string svg_text(const Formula& formula) {
  using enum Formula::Kind;
  const std::vector<Formula>& parts = formula.parts;
  if (formula.kind == letter) return italic(formula.text);
  if (parts.empty()) return formula.text == "-" ? "−" : escape_xml(formula.text);
  if (formula.kind == fraction) return svg_text(parts[0]) + '/' + svg_text(parts[1]);
  if (formula.kind == subscript || formula.kind == superscript) {
    // A zero-width space carries the step back, since not every browser has baseline-shift.
    const int drop = formula.kind == subscript ? 3 : -6;
    return filled(R"({}<tspan class="script" dy="{}">{}</tspan><tspan dy="{}">&#8203;</tspan>)",
                  svg_text(parts[0]), drop, svg_text(parts[1].bare()), -drop);
  }
  if (formula.kind == root) {
    // The font hangs this sign from the baseline.
    return filled(R"(<tspan dy="-13.5">√</tspan><tspan dy="13.5">{}</tspan>)", svg_text(parts[0]));
  }
  std::string out;
  for (const Formula& part : parts) out += svg_text(part);
  return formula.kind == brackets ? '(' + out + ')' : out;
}

}  // namespace

double Canvas::width_of(std::string_view formula) {
  double width = 0;
  for (const char c : formula) {
    const auto is_among = [&](std::string_view set) { return set.find(c) != set.npos; };
    if ((c & 0xc0) == 0x80 || is_among("^_")) continue;
    width += is_among(" .,()i") ? 6 : is_among("+-=") || (c & 0x80) != 0 ? 13 : 8.5;
  }
  return width;
}

void Canvas::cover(Point centre, double width, double height) {
  least_ = {std::min(least_.x, centre.x - width / 2), std::min(least_.y, centre.y - height / 2)};
  most_ = {std::max(most_.x, centre.x + width / 2), std::max(most_.y, centre.y + height / 2)};
}

void Canvas::line(Point from, Point to, std::string_view style) {
  cover(from, 0, 0);
  cover(to, 0, 0);
  body_ += filled(R"(<path class="{}" d="M{} {}L{} {}"/>)", style, pixels(from.x), pixels(from.y),
                  pixels(to.x), pixels(to.y));
}

void Canvas::curve(Point from, Point to, std::string_view style) {
  const std::string x0 = pixels(from.x), x1 = pixels(to.x), middle = pixels((from.y + to.y) / 2);
  body_ += filled(R"(<path class="{}" d="M{} {}C{} {} {} {} {} {}"/>)", style, x0, pixels(from.y),
                  x0, middle, x1, middle, x1, pixels(to.y));
}

void Canvas::circle(Point centre, double radius, std::string_view style) {
  cover(centre, 2 * radius, 2 * radius);
  body_ += filled(R"(<circle class="{}" cx="{}" cy="{}" r="{}"/>)", style, pixels(centre.x),
                  pixels(centre.y), pixels(radius));
}

void Canvas::box(Point centre, double width, double height, std::string_view style) {
  cover(centre, width, height);
  body_ += filled(R"(<rect class="{}" x="{}" y="{}" width="{}" height="{}" rx="5"/>)", style,
                  pixels(centre.x - width / 2), pixels(centre.y - height / 2), pixels(width),
                  pixels(height));
}

void Canvas::add_text(Point at, const std::string& markup, double width, std::string_view style,
                      Anchor anchor) {
  constexpr std::array names{"start", "middle", "end"};
  const auto place = static_cast<int>(anchor);
  cover({at.x + (1 - place) * width / 2, at.y}, width, 22);
  body_ += filled(R"(<text class="{}" x="{}" y="{}" text-anchor="{}">{}</text>)", style,
                  pixels(at.x), pixels(at.y + 5), names[place], markup);
}

void Canvas::formula(Point at, std::string_view formula, std::string_view style, Anchor anchor) {
  add_text(at, svg_text(parse_formula(formula)), width_of(formula), style, anchor);
}

void Canvas::text(Point at, std::string_view text, std::string_view style, Anchor anchor) {
  add_text(at, escape_xml(text), width_of(text), style, anchor);
}

void Canvas::open_group(std::string_view style, std::string_view label) {
  body_ += filled(R"(<g class="{}" data-label="{}">)", style, escape_xml(label));
}

std::string Canvas::figure(std::string_view style, std::string_view title,
                           std::string_view caption) const {
  constexpr double margin = 6;
  const std::string width = pixels(most_.x - least_.x + 2 * margin);
  const std::string height = pixels(most_.y - least_.y + 2 * margin);
  return filled(R"(<figure class="{}"><div class="wide"><svg role="img" aria-label="{}" )"
                R"(viewBox="{} {} {} {}" width="{}" height="{}">{}</svg></div>)"
                "<figcaption>{}</figcaption></figure>",
                style, escape_xml(title), pixels(least_.x - margin), pixels(least_.y - margin),
                width, height, width, height, body_, caption);
}

}  // namespace fftcore::exercises
