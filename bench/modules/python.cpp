// The library's own time for a search that the Python package also does.

#include <array>
#include <cstdint>

#include <fftcore/hamming.hpp>

#include "modules/timing.hpp"

/// Both strands of DNA, with the preparation of the patterns.
extern "C" double primer_search(const char* text, std::size_t n, const char* primer, std::size_t m,
                                std::uint64_t k, std::uint64_t* count) {
  using namespace fftcore;
  return bench::seconds_of([&] {
    const std::string other = reverse_complement({primer, m});
    const std::array<std::string_view, 2> strands{std::string_view(primer, m), other};
    const HammingSearch<char> search(strands, static_cast<std::uint32_t>(k), {.nucleotides = true});
    *count = 0;
    search.find({text, n}, [&](std::span<const HammingHit> hits) { *count += hits.size(); });
  });
}
