// A compressed, .npy, Matrix Market or .xlsx file is read or refused, within a small memory.

#include "numbers/containers.hpp"
#include "fuzz/number_input.hpp"
#include "tables/sheet.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::formats;
  const Source source = file_holding({data, data + size});
  unless_refused([&] { return unpacked(source); });
  unless_refused([&] { return read_delimited(source); });
  return 0;
}
