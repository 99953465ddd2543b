#include "render/notation.hpp"
#include "render/render.hpp"

namespace fftcore::exercises {
namespace {

std::string latex_of(const Formula& formula);

std::string latex_in_turn(const Formula& formula, std::string_view separator = "") {
  std::string out;
  for (const Formula& part : formula.parts) {
    if (&part != formula.parts.data()) out += separator;
    out += latex_of(part);
  }
  return out;
}

std::string latex_of(const Formula& formula) {
  using enum Formula::Kind;
  const auto group = [&](std::size_t k) { return '{' + latex_of(formula.parts[k].bare()) + '}'; };
  switch (formula.kind) {
    case row:
      return latex_in_turn(formula);
    case brackets:
      return filled(formula.holds(fraction) ? "\\left({}\\right)" : "({})", latex_in_turn(formula));
    case modulus:
      return "\\pmod{" + latex_in_turn(formula) + '}';
    case matrix: {
      std::string rows;
      for (const Formula& cells : formula.parts)
        textbook::append(rows, " \\\\", latex_in_turn(cells, " &"));
      return "\\begin{bmatrix}" + rows + "\\end{bmatrix}";
    }
    case root:
      return "\\sqrt" + group(0);
    case subscript:
    case superscript:
      return latex_of(formula.parts[0]) + (formula.kind == subscript ? '_' : '^') + group(1);
    case fraction:
      return "\\frac" + group(0) + group(1);
    default:
      return std::string(formula.latex);
  }
}

}  // namespace

std::string to_latex(std::string_view formula) { return latex_of(parse_formula(formula)); }

}  // namespace fftcore::exercises
