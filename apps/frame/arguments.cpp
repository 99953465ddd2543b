#include "frame/command_line.hpp"
#include "frame/resources.hpp"
#include "numbers/numbers.hpp"
#include "text/error.hpp"
#include "text/escape.hpp"

namespace fftcore::app {

const Arguments::Entry* Arguments::find(std::string_view option) const {
  for (const Entry& entry : entries_) {
    if (entry.option.name == option) return &entry;
    if (option.size() == 1 && entry.option.letter == option[0]) return &entry;
  }
  return nullptr;
}

bool Arguments::has(std::string_view option) const {
  const Entry* entry = find(option);
  return entry != nullptr && entry->given;
}

std::vector<std::string> Arguments::values(std::string_view option) const {
  const Entry* entry = find(option);
  return entry != nullptr ? entry->values : std::vector<std::string>{};
}

std::optional<std::string> Arguments::value(std::string_view option) const {
  const Entry* entry = find(option);
  if (entry == nullptr || entry->values.empty()) return std::nullopt;
  return entry->values.back();
}

std::string_view Arguments::choice(std::string_view option) const {
  const Entry* entry = find(option);
  if (entry == nullptr) return {};
  if (!entry->values.empty()) return entry->values.back();
  return entry->option.choices.empty() ? std::string_view{} : entry->option.choices.front();
}

std::optional<std::uint64_t> Arguments::unsigned_value(std::string_view option, std::uint64_t least,
                                                       std::uint64_t most) const {
  const std::optional<std::string> text = value(option);
  if (!text) return std::nullopt;
  const std::string name = spelling(find(option)->option);
  const mpz_class number = parse_integer(*text, name, process_context());
  if (number < least || number > most) {
    throw Error(
        name + " must be " +
        (number < least ? "at least " + std::to_string(least) : "at most " + std::to_string(most)) +
        ", not " + quote(*text));
  }
  return number.get_ui();
}

void Arguments::forbid_together(std::string_view first, std::string_view second) const {
  if (!has(first) || !has(second)) return;
  throw Error(spelling(find(first)->option) + " and " + spelling(find(second)->option) +
              " cannot be used together");
}

unsigned Arguments::threads() const {
  constexpr unsigned most_threads = 1024;
  if (threads_ == 0) {
    const auto given = unsigned_value("threads", 1, most_threads);
    threads_ = affordable_threads(given ? static_cast<unsigned>(*given) : available_cores());
  }
  return threads_;
}

}  // namespace fftcore::app
