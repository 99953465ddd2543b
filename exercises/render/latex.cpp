#include <array>
#include <utility>

#include "render/render.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::exercises {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

constexpr std::array<Spelling, 9> latex_operators{{{"×", "\\times"},
                                                   {"≡", "\\equiv"},
                                                   {"≈", "\\approx "},
                                                   {" mod ", " \\bmod "},
                                                   {";", ";"},
                                                   {"+", "+"},
                                                   {"-", "-"},
                                                   {",", ","},
                                                   {" ", " "}}};
constexpr std::array<Spelling, 6> latex_symbols{{{"ω", "{\\omega}"},
                                                 {"φ", "{\\varphi}"},
                                                 {"π", "{\\pi}"},
                                                 {"…", "{\\dots}"},
                                                 {"gcd", "\\gcd "},
                                                 {"rev", "\\operatorname{rev}"}}};

class LatexWriter {
 public:
  explicit LatexWriter(std::string_view formula) : rest_(formula) {}

  /// Up to the end, or past the bracket that closes this level.
  std::string sequence(bool in_matrix = false) {
    std::string out;
    while (!rest_.empty() && !take(rest_, ")") && !take(rest_, "]")) {
      if (in_matrix && take(rest_, ";")) {
        out += " \\\\";
      } else if (in_matrix && take(rest_, ",")) {
        out += " &";
      } else if (take(rest_, "(mod ")) {
        out += "\\pmod{" + sequence() + '}';
      } else if (const std::string_view spelled = take_one_of(latex_operators); !spelled.empty()) {
        out += spelled;
      } else {
        out += term();
      }
    }
    return out;
  }

 private:
  struct Atom {
    std::string shown;
    /// Without the brackets that a fraction bar or a script makes needless.
    std::string bare = shown;
  };

  template <class Spellings>
  std::string_view take_one_of(const Spellings& spellings) {
    for (const auto& [plain, latex] : spellings) {
      if (take(rest_, plain)) return latex;
    }
    return {};
  }

  Atom atom() {
    if (take(rest_, "(")) {
      const std::string inner = sequence();
      const bool tall = inner.find("\\frac") != std::string::npos;
      return {tall ? "\\left(" + inner + "\\right)" : '(' + inner + ')', inner};
    }
    if (take(rest_, "[")) return {"\\begin{bmatrix}" + sequence(true) + "\\end{bmatrix}"};
    if (take(rest_, "√")) return {"\\sqrt{" + atom().bare + '}'};
    if (const std::string_view symbol = take_one_of(latex_symbols); !symbol.empty()) {
      return {std::string(symbol)};
    }
    std::string_view run = take_while(rest_, [](char c) { return is_digit(c) || c == '.'; });
    if (run.empty()) {
      run = rest_.substr(0, first_code_point(rest_).bytes);
      rest_.remove_prefix(run.size());
    }
    return {std::string(run)};
  }

  /// Atoms and their scripts, with nothing between them.
  Atom product() {
    Atom all{""};
    while (!rest_.empty() && !is_one_of(rest_.front(), " +-,;/)]")) {
      Atom next{""};
      if (is_one_of(rest_.front(), "^_")) {
        next.shown = {rest_.front(), '{'};
        rest_.remove_prefix(1);
        next.shown += atom().bare + '}';
      } else {
        next = atom();
      }
      all = all.shown.empty() ? next : Atom{all.shown + next.shown};
    }
    return all;
  }

  std::string term() {
    const Atom top = product();
    if (!take(rest_, "/")) return top.shown;
    return "\\frac{" + top.bare + "}{" + product().bare + '}';
  }

  std::string_view rest_;
};

}  // namespace

std::string to_latex(std::string_view formula) { return LatexWriter(formula).sequence(); }

}  // namespace fftcore::exercises
