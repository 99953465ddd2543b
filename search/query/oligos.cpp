#include "query/oligos.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fftcore/hamming.hpp>

#include "sequences/survey.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace fftcore::search {
namespace {

using namespace formats;
using Words = std::initializer_list<std::string_view>;

constexpr std::array<std::string_view, 16> fillers = {
    " ",      "\t",     "\n",     "\r",     "-",      "*",      "^",      "+",
    "\u00a0", "\u2009", "\u202f", "\u2010", "\u2011", "\u2013", "\u2014", "\u2212"};
constexpr std::array<std::string_view, 7> primes = {"'", "\u2032", "\u2019", "\u2018",
                                                    "`", "\u00b4", "\u02b9"};
/// Some of these are spelled in IUPAC codes, and so count only at an end, beside a hyphen.
constexpr std::array<std::string_view, 27> labels = {
    "6-fam",   "6fam",   "fam",    "hex",   "vic",   "tet",   "rox",  "joe",  "ned",
    "cy3",     "cy5",    "biotin", "tamra", "bhq-1", "bhq-2", "bhq1", "bhq2", "bhq",
    "mgb-nfq", "mgbnfq", "mgb",    "nfq",   "bbq",   "qsy",   "aby",  "jun",  "dabcyl"};

bool take_any(std::string_view& text, const auto& words) {
  return std::ranges::any_of(words, [&](std::string_view word) { return take(text, word); });
}

/// 5' or 3'.
bool take_end_mark(std::string_view& text) {
  std::string_view rest = text;
  if (!take_any(rest, Words{"5", "3"}) ||
      !(take_any(rest, primes) || rest.empty() || rest[0] == '-')) {
    return false;
  }
  text = rest;
  return true;
}

bool is_only_marks(std::string_view text) {
  while (take_any(text, fillers) || take_end_mark(text)) {
  }
  return text.empty();
}

bool take_label(std::string_view& text, bool is_first) {
  return std::ranges::any_of(labels, [&](std::string_view label) {
    if (!equals_without_case(text.substr(0, label.size()), label)) return false;
    const std::string_view rest = text.substr(label.size());
    const bool is_label = is_first ? rest.starts_with('-') : is_only_marks(rest);
    if (is_label) text = rest;
    return is_label;
  });
}

/// What IDT's /code/ adds to the sequence: a base, nothing, or `?` if that is not known.
std::string_view base_of_modification(std::string_view code) {
  const auto ends_with = [&](Words endings) {
    return std::ranges::any_of(endings, [&](auto ending) { return code.ends_with(ending); });
  };
  if (code.find("Inv") != std::string_view::npos) return "";
  if (ends_with({"deoxyI", "NitInd"})) return "N";
  if (ends_with({"deoxyU", "dU", "dT", "FluorT", "AmMC6T"})) return "T";
  if (ends_with({"dC"})) return "C";
  for (const std::string_view sugar : {"2F", "2MOEr"}) {
    if (code.size() == sugar.size() + 2 && code.substr(1).starts_with(sugar))
      return code.substr(code.size() - 1);
  }
  const bool is_label = take_any(code, Words{"5", "3", "ZEN", "TAO", "iSp", "iCy"});
  return is_label ? "" : "?";
}

/// The code for the bases between brackets, or 0 if they are something else.
char code_of_choice(std::string_view choice) {
  constexpr std::string_view codes = "?ACMGRSVTWYHKDBN";
  if (choice == "I" || choice == "i") return 'N';
  if (choice.size() == 1 && is_nucleotide(choice[0])) return choice[0];
  std::size_t set = 0;
  for (const char c : choice) {
    if (is_one_of(c, "/,|")) continue;
    const std::size_t base = std::string_view("acgtu").find(to_lower(c));
    if (base == std::string_view::npos) return 0;
    const std::size_t bit = 1U << std::min<std::size_t>(base, 3);
    if ((set & bit) != 0) return 0;
    set |= bit;
  }
  return set == 0 ? '\0' : codes[set];
}

/// Vendors write rA for RNA and mA for its methyl form, and both r and m are codes too.
bool has_sugar_prefixes(std::string_view letters) {
  std::size_t prefixes = 0;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (letters[i] < 'a' || letters[i] > 'z') continue;
    if (!is_one_of(letters[i], "rm") || i + 1 == letters.size() ||
        !is_one_of(letters[i + 1], "ACGTU"))
      return false;
    ++prefixes;
  }
  return prefixes >= 3 && 4 * prefixes >= letters.size();
}

/// What may be bases is no label unless we know it, since dropping it would change the pattern.
bool could_be_label(std::string_view text) {
  if (std::ranges::any_of(labels, [&](auto label) { return equals_without_case(text, label); }))
    return true;
  const auto is_foreign = [](char c) {
    return is_digit(c) || (is_letter(c) && !is_nucleotide(c) && to_lower(c) != 'i');
  };
  return text.size() >= 3 && text[0] != '^' && std::ranges::any_of(text, is_letter) &&
         std::ranges::any_of(text, is_foreign) && (text.size() < 8 || share_of_bases(text) < 0.75);
}

/// A short word in IUPAC codes that a hyphen sets off from a long sequence may be a label that we
/// do not know, as ddC is.
std::string_view doubtful_word(std::string_view text) {
  std::string_view doubted;
  bool has_sequence = false;
  while (!text.empty()) {
    const std::string_view word = take_while(text, [](char c) { return c != '-'; });
    take(text, "-");
    has_sequence |= word.size() >= 10;
    const bool is_known =
        std::ranges::any_of(labels, [&](auto label) { return equals_without_case(word, label); });
    const auto codes =
        std::ranges::count_if(word, [](char c) { return !is_one_of(to_lower(c), "acgtun"); });
    if (!is_known && word.size() <= 4 && codes >= 2 && std::ranges::all_of(word, is_nucleotide))
      doubted = word;
  }
  return has_sequence ? doubted : "";
}

/// Takes /code/, [choice] or (choice). False if it cannot be read, and `text` is then just that.
bool take_group(std::string_view& text, std::string& letters) {
  const std::size_t close = text.find(text[0] == '/' ? '/' : (text[0] == '[' ? ']' : ')'), 1);
  if (close == std::string_view::npos) {
    text = text.substr(0, 1);
    return false;
  }
  const std::string_view inside = text.substr(1, close - 1);
  const std::string_view rest = text.substr(close + 1);
  bool is_read = true;
  if (text[0] == '/') {
    const std::string_view base = base_of_modification(inside);
    is_read = base != "?";
    letters += base;
  } else if (const char code = code_of_choice(inside);
             code != 0 && (text[0] == '[' || inside.find('/') < close)) {
    letters += code;
  } else {
    is_read = code == 0 && could_be_label(inside) && (letters.empty() || is_only_marks(rest));
  }
  text = is_read ? rest : text.substr(0, close + 1);
  return is_read;
}

}  // namespace

Oligo read_oligo(std::string_view text, std::string_view wildcard) {
  const auto is_symbol = [&](char c) {
    return is_nucleotide(c) || (wildcard.size() == 1 && to_lower(wildcard[0]) == to_lower(c));
  };
  Oligo oligo;
  std::string& letters = oligo.letters;
  text = trim(text);
  const bool runs_backward = text.starts_with('3');
  const std::string_view doubted = doubtful_word(text);
  char before = 0;
  while (!text.empty()) {
    const char first = text[0];
    if (std::exchange(before, first) == '-' || letters.empty()) {
      if (take_label(text, letters.empty())) continue;
    }
    if (is_symbol(first)) {
      letters += take_while(text, is_symbol);
    } else if (take_any(text, Words{"I", "i"})) {
      letters += 'N';
    } else if (is_one_of(first, "/[(")) {
      if (!take_group(text, letters)) return {letters, text};
    } else if (!take_any(text, fillers) &&
               !((letters.empty() || is_only_marks(text)) && take_end_mark(text))) {
      return {letters, text.substr(0, std::max<std::size_t>(1, first_code_point(text).bytes))};
    }
  }
  if (!doubted.empty()) return {letters, doubted};
  if (has_sugar_prefixes(letters))
    std::erase_if(letters, [](char c) { return is_one_of(c, "rm"); });
  if (runs_backward) std::ranges::reverse(letters);
  return oligo;
}

bool looks_like_oligo(std::string_view text, std::string_view wildcard) {
  const Oligo oligo = read_oligo(text, wildcard);
  if (!oligo.fault.empty()) {
    return (text.size() >= 6 && share_of_bases(text) >= 0.75) ||
           (oligo.letters.size() >= 8 && share_of_bases(oligo.letters) >= 0.75);
  }
  // Many words are spelled in IUPAC codes and I.
  const bool is_upper = std::ranges::none_of(oligo.letters, [](char c) { return c >= 'a'; });
  const bool has_inosine = text.find_first_of("Ii") != std::string_view::npos;
  const double share = share_of_bases(oligo.letters);
  if (is_upper) return share >= 0.3;
  return text.size() >= 12 ? share >= 0.6 : share >= 0.75 && !has_inosine;
}

}  // namespace fftcore::search
