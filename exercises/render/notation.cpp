#include "render/notation.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using namespace formats;

struct Spelling {
  std::string_view text, latex;
  Formula::Kind kind = Formula::Kind::sign;
};

/// These count only where a term could start.
constexpr auto between_terms = std::to_array<Spelling>({
    {"×", "\\times"},
    {"≡", "\\equiv", Formula::Kind::relation},
    {"≈", "\\approx ", Formula::Kind::relation},
    {" mod ", " \\bmod "},
    {";", ";"},
    {"+", "+"},
    {"-", "-"},
    {",", ","},
    {" ", " "},
});

constexpr auto within_terms = [] {
  using enum Formula::Kind;
  return std::to_array<Spelling>({
      {"ω", "{\\omega}", letter},
      {"φ", "{\\varphi}", letter},
      {"π", "{\\pi}", letter},
      {"λ", "{\\lambda}", letter},
      {"…", "{\\dots}", letter},
      {"gcd", "\\gcd ", function},
      {"log", "\\log ", function},
      {"exp", "\\exp ", function},
      {"deg", "\\deg ", function},
      {"lcm", "\\operatorname{lcm}", function},
      {"ord", "\\operatorname{ord}", function},
      {"rev", "\\operatorname{rev}", function},
      {"=", "=", relation},
      {"<", "<", relation},
      {">", ">", relation},
      {"≠", "\\ne ", relation},
      {"≢", "\\not\\equiv ", relation},
      {"≤", "\\le ", relation},
      {"≥", "\\ge ", relation},
      {"→", "\\to ", relation},
      {"∈", "\\in ", relation},
      {"±", "\\pm "},
      {"·", "\\cdot "},
      {"∫", "\\int "},
      {"Σ", "\\sum "},
      {"Π", "\\prod "},
      {"⌊", "\\lfloor ", letter},
      {"⌋", "\\rfloor ", letter},
      {"⌈", "\\lceil ", letter},
      {"⌉", "\\rceil ", letter},
      {"{", "\\{", letter},
      {"}", "\\}", letter},
  });
}();

class FormulaParser {
  using enum Formula::Kind;

 public:
  explicit FormulaParser(std::string_view formula) : rest_(formula) {}

  /// Up to the end, or past the bracket that closes this level.
  Formula sequence(Formula::Kind kind) {
    Formula all{kind};
    while (!closes()) all.parts.push_back(next());
    return all;
  }

 private:
  bool closes() { return rest_.empty() || take(rest_, ")") || take(rest_, "]"); }

  std::optional<Formula> take_one_of(const auto& spellings) {
    for (const Spelling& spelling : spellings) {
      if (take(rest_, spelling.text)) return Formula{spelling.kind, spelling.text, spelling.latex};
    }
    return std::nullopt;
  }

  Formula next() {
    if (take(rest_, "(mod ")) return sequence(modulus);
    if (std::optional<Formula> spelled = take_one_of(between_terms)) return std::move(*spelled);
    Formula top = product();
    if (!take(rest_, "/")) return top;
    return {.kind = fraction, .parts = {std::move(top), product()}};
  }

  Formula cells() {
    const Formula new_row{.parts = {Formula()}};
    Formula all{.kind = matrix, .parts = {new_row}};
    while (!closes()) {
      if (take(rest_, ";")) {
        all.parts.push_back(new_row);
      } else if (take(rest_, ",")) {
        all.parts.back().parts.emplace_back();
      } else {
        all.parts.back().parts.back().parts.push_back(next());
      }
    }
    return all;
  }

  Formula atom() {
    if (rest_.empty()) return {};
    if (take(rest_, "(")) return sequence(brackets);
    if (take(rest_, "[")) return cells();
    if (take(rest_, "√")) return {.kind = root, .parts = {atom()}};
    if (std::optional<Formula> spelled = take_one_of(within_terms)) return std::move(*spelled);
    const auto digits = take_while(rest_, [](char c) { return is_digit(c) || c == '.'; });
    if (!digits.empty()) return {number, digits, digits};
    const auto character = rest_.substr(0, std::max<std::size_t>(1, first_code_point(rest_).bytes));
    rest_.remove_prefix(character.size());
    return {letter, character, character};
  }

  /// Atoms and their scripts, with nothing between them.
  Formula product() {
    std::vector<Formula> atoms;
    while (!rest_.empty() && !is_one_of(rest_.front(), " +-,;/)]")) {
      const bool is_raised = take(rest_, "^");
      if (is_raised || take(rest_, "_")) {
        Formula& base = atoms.empty() ? atoms.emplace_back() : atoms.back();
        base = {.kind = is_raised ? superscript : subscript, .parts = {std::move(base), atom()}};
      } else {
        atoms.push_back(atom());
      }
    }
    return atoms.size() == 1 ? std::move(atoms[0]) : Formula{.parts = std::move(atoms)};
  }

  std::string_view rest_;
};

}  // namespace

bool Formula::holds(Kind wanted) const {
  return kind == wanted ||
         std::ranges::any_of(parts, [&](const Formula& part) { return part.holds(wanted); });
}

Formula parse_formula(std::string_view text) {
  return FormulaParser(text).sequence(Formula::Kind::row);
}

}  // namespace fftcore::exercises
