// A list is read or refused, and the scanner of the clean case agrees with the full reader.

#include "fuzz/number_input.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::formats;
  const auto input = number_input(data, size);
  if (!input) return 0;
  const auto read = [&](auto parse, const Source& source) {
    return unless_refused([&] { return parse(source, input->domain, input->options); });
  };
  const auto numbers = read(parse_numbers, input->source);
  if (!numbers || !*read(parse_clean_list, input->source)) return 0;
  const auto full = read(parse_numbers, file_holding(std::string(input->source.text) + "\n#"));
  require(full && full->exact == numbers->exact && full->real == numbers->real);
  return 0;
}
