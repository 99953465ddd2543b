#include "topics/verdict.hpp"

#include <stdexcept>

namespace fftcore::exercises {
namespace {

std::string shortened(std::string_view number) {
  constexpr std::size_t kept = 30;
  if (number.size() <= 3 * kept || number.find(' ') != std::string_view::npos) {
    return std::string(number);
  }
  return textbook::filled("{}…{}", number.substr(0, kept), number.substr(number.size() - kept));
}

}  // namespace

Verdict wrong(std::string difference, const std::vector<Slip>& slips) {
  for (const Slip& slip : slips) {
    try {
      if (slip.reproduces()) return {std::move(difference), slip.what};
    } catch (const std::domain_error&) {
      continue;
    }
  }
  return {std::move(difference)};
}

std::string should_be(std::string_view place, std::string_view expected, std::string_view given) {
  return textbook::filled("{} should be {}, not {}", place, shortened(expected), shortened(given));
}

std::vector<std::string_view> split_answer(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  const auto separates = [&](char c) { return is_one_of(c, separators); };
  for (; !text.empty(); take_while(text, separates)) {
    const std::string_view part = trim(take_while(text, std::not_fn(separates)));
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

std::optional<bool> yes_or_no(std::string_view text) {
  if (equals_without_case(text, "yes")) return true;
  if (equals_without_case(text, "no") || equals_without_case(text, "none")) return false;
  return std::nullopt;
}

}  // namespace fftcore::exercises
