#pragma once

#include <string>
#include <vector>

#include "query/request.hpp"

namespace fftcore::search {

/// One a line, without the blank ones, or one a FASTA or FASTQ record.
std::vector<Pattern> read_pattern_list(StreamPointer file, const Reading& reading,
                                       const Context& context);

/// The whole file, or the sequence of its one record.
Pattern read_pattern_file(StreamPointer file, const Reading& reading, const Context& context);

/// The pattern as a file of that alphabet would hold it. Throws if it is empty, too long, or has
/// something that is not a symbol.
std::string symbols_of(const Pattern& pattern, Alphabet alphabet, const std::string& wildcard);

/// Whether it has only IUPAC codes, wildcards and white space.
bool is_dna(const Pattern& pattern, const std::string& wildcard);

}  // namespace fftcore::search
