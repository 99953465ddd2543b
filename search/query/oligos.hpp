#pragma once

// Nucleotide patterns as vendors and papers print them.

#include <string>
#include <string_view>

namespace fftcore::search {

struct Oligo {
  /// IUPAC codes and wildcards, from 5′ to 3′.
  std::string letters{};
  /// The first character or modification that cannot be read; empty if there is none.
  std::string_view fault{};
};

/// Reads past 5'- and -3', dyes and other labels, bonds, cut marks, spaces and hyphens. [GA] and
/// (G/A) become a code, and inosine N.
Oligo read_oligo(std::string_view text, std::string_view wildcard);

/// Whether it is meant as nucleotides: it reads as such, or would but for a slip.
bool looks_like_oligo(std::string_view text, std::string_view wildcard);

}  // namespace fftcore::search
