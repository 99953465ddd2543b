#pragma once

#include <string>
#include <string_view>

#include "sequences/reader.hpp"
#include "text/error.hpp"

namespace fftcore::testing {

/// All that the readers make of a file in chunks of one size: `[header]symbols` for each record, or
/// `!` and the error.
inline std::string reading_of(std::string_view file, const formats::Reading& reading,
                              std::size_t chunk_size) {
  using namespace formats;
  constexpr std::size_t most_symbols = 1 << 20;
  try {
    Reader reader(open_memory("f", file), reading);
    std::string all;
    for (const Record& record :
         read_records(reader, reading.alphabet, most_symbols, {}, chunk_size)) {
      all += '[' + record.header + ']' + record.symbols;
    }
    return all;
  } catch (const formats::Error& error) {
    return std::string("!") + error.what();
  }
}

}  // namespace fftcore::testing
