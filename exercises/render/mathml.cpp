
#include <algorithm>
#include <functional>
#include <span>
#include <utility>

#include "render/html.hpp"
#include "render/notation.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using formats::escape_xml;
using textbook::filled;

bool is_operator(const Formula& formula) {
  return formula.kind == Formula::Kind::sign || formula.kind == Formula::Kind::relation;
}

class MathmlWriter {
  using enum Formula::Kind;

 public:
  /// One string for each stretch that must stay on a line.
  std::vector<std::string> stretches(std::span<const Formula> parts) {
    std::vector<std::string> all(1);
    bool follows_term = false, follows_space = false;
    for (const Formula& part : parts) {
      if (part.text == " ") {
        follows_space = true;
        continue;
      }
      if (is_operator(part)) {
        all.back() += operator_of(part.text, follows_term);
        if (follows_term) all.emplace_back();
      } else {
        if (part.kind == modulus) all.emplace_back();
        if (follows_term && follows_space) all.back() += R"(<mspace width="0.17em"></mspace>)";
        all.back() += element(part);
      }
      follows_term = !is_operator(part);
      follows_space = false;
    }
    return all;
  }

  std::string row_of(std::span<const Formula> parts) {
    std::string out = "<mrow>";
    for (const std::string& stretch : stretches(parts)) out += stretch;
    return out + "</mrow>";
  }

 private:
  static std::string operator_of(std::string_view text, bool is_infix) {
    if (text == " mod ") return R"(<mo lspace="0.28em" rspace="0.28em">mod</mo>)";
    const std::string shown = text == "-" ? "−" : escape_xml(text);
    if (is_infix) return R"(<mo form="infix">)" + shown + "</mo>";
    return filled(R"(<mo form="prefix" lspace="0" rspace="{}">{}</mo>)",
                  text == "-" || text == "+" || text == "±" ? "0" : "0.17em", shown);
  }

  static std::string fenced(std::string_view open, const std::string& inner, std::string_view close,
                            bool is_tall) {
    const std::string_view start = is_tall ? "<mo>" : R"(<mo stretchy="false">)";
    return filled("<mrow>{}{}</mo>{}{}{}</mo></mrow>", start, open, inner, start, close);
  }

  static std::string letter_of(std::string_view text) {
    if (text == "'") return R"(<mo lspace="0" rspace="0">′</mo>)";
    return "<mi>" + escape_xml(text) + "</mi>";
  }

  /// On paper (1/2)x has no brackets.
  std::string product_of(const Formula& formula) {
    const std::vector<Formula>& parts = formula.parts;
    if (is_in_script_ || parts.size() != 2 || parts[0].kind != brackets ||
        parts[0].parts.size() != 1 || parts[0].parts[0].kind != fraction ||
        !parts[1].holds(letter) || parts[1].holds(brackets)) {
      return row_of(parts);
    }
    return "<mrow>" + element(parts[0].parts[0]) + element(parts[1]) + "</mrow>";
  }

  std::string table_of(const Formula& formula) {
    std::string out = "<mtable>";
    for (const Formula& cells : formula.parts) {
      out += "<mtr>";
      for (const Formula& cell : cells.parts) out += "<mtd>" + element(cell) + "</mtd>";
      out += "</mtr>";
    }
    return fenced("[", out + "</mtable>", "]", true);
  }

  std::string scripted(std::string_view tag, const Formula& formula) {
    const std::string base = element(formula.parts[0]);
    const bool was_in_script = std::exchange(is_in_script_, true);
    const std::string script = element(formula.parts[1].bare());
    is_in_script_ = was_in_script;
    return filled("<{}>{}{}</{}>", tag, base, script, tag);
  }

  /// A stacked fraction in a script is too small to read.
  std::string fraction_of(const Formula& top, const Formula& bottom) {
    if (!is_in_script_)
      return "<mfrac>" + element(top.bare()) + element(bottom.bare()) + "</mfrac>";
    return "<mrow>" + element(top) + "<mi>/</mi>" + element(bottom) + "</mrow>";
  }

  std::string element(const Formula& formula) {
    switch (formula.kind) {
      case row:
        return product_of(formula);
      case number:
        return "<mn>" + escape_xml(formula.text) + "</mn>";
      case letter:
      case function:
        return letter_of(formula.text);
      case sign:
      case relation:
        return operator_of(formula.text, false);
      case brackets:
        return fenced("(", row_of(formula.parts), ")",
                      !is_in_script_ && (formula.holds(fraction) || formula.holds(matrix)));
      case modulus:
        return R"(<mspace width="0.3em"></mspace>)" +
               fenced("(",
                      R"(<mi>mod</mi><mspace width="0.33em"></mspace>)" + row_of(formula.parts),
                      ")", false);
      case matrix:
        return table_of(formula);
      case root:
        return "<msqrt>" + element(formula.parts[0].bare()) + "</msqrt>";
      case subscript:
        return scripted("msub", formula);
      case superscript:
        return scripted("msup", formula);
      case fraction:
        return fraction_of(formula.parts[0], formula.parts[1]);
    }
    return {};
  }

  bool is_in_script_ = false;
};

}  // namespace

std::string to_mathml(std::string_view formula) {
  constexpr std::size_t longest_unbroken = 32;
  const Formula all = parse_formula(formula);
  MathmlWriter writer;
  if (formula.size() <= longest_unbroken) return "<math>" + writer.row_of(all.parts) + "</math>";
  std::string out;
  for (std::span<const Formula> rest = all.parts; !rest.empty();) {
    // A relation that starts a side, like the ≈ of a rounded value, does not end it.
    const auto term = std::ranges::find_if(rest, std::not_fn(is_operator));
    const auto end = std::ranges::find(term, rest.end(), Formula::Kind::relation, &Formula::kind);
    const auto length = static_cast<std::size_t>(end - rest.begin()) + (end == rest.end() ? 0 : 1);
    std::string side;
    for (const std::string& stretch : writer.stretches(rest.first(length))) {
      if (!stretch.empty()) textbook::append(side, "<wbr>", "<math>" + stretch + "</math>");
    }
    out += R"(<span class="side">)" + side + "</span>";
    rest = rest.subspan(length);
  }
  return out;
}

}  // namespace fftcore::exercises
