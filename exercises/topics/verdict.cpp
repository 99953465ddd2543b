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
      if (slip.reproduces()) return {std::move(difference), slip.what, slip.is_unreduced};
    } catch (const std::domain_error&) {
      continue;
    }
  }
  return {std::move(difference)};
}

std::string should_be(std::string_view place, std::string_view expected, std::string_view given) {
  return textbook::filled("{} should be {}, not {}", place, shortened(expected), shortened(given));
}

}  // namespace fftcore::exercises
