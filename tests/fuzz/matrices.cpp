// Rows are refused, or fill a rectangle.

#include "fuzz/number_input.hpp"
#include "numbers/rows.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::formats;
  const auto input = number_input(data, size);
  if (!input) return 0;
  const auto rows =
      unless_refused([&] { return parse_rows(input->source, input->domain, input->options); });
  if (!rows) return 0;
  require(rows->cells.size() == rows->width * rows->height());
  require(rows->width == 0 || rows->column(rows->width - 1).size() == rows->height());
  return 0;
}
