// The readers of hamming must not crash, and must read a file alike in chunks of any size.

#include <cstdint>
#include <cstdlib>

#include "hamming_program/reading.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::formats;
  if (size < 2) return 0;
  const Reading reading{static_cast<Alphabet>(1 + data[0] % 6),
                        static_cast<FileFormat>(data[0] / 64)};
  const std::string_view file(reinterpret_cast<const char*>(data) + 2, size - 2);
  const std::string whole = fftcore::testing::reading_of(file, reading, 1 << 12);
  const std::string pieces = fftcore::testing::reading_of(file, reading, 1 + data[1] % 40);
  // Of two faults in a file, the size of the chunks may decide which is met first.
  if (whole != pieces && !(whole.starts_with('!') && pieces.starts_with('!'))) std::abort();
  return 0;
}
