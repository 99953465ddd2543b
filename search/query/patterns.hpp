#pragma once

#include <string>
#include <vector>

#include "query/request.hpp"

namespace fftcore::search {

/// Gives the request the file's records as patterns, or else the file as its sheet.
void read_pattern_list(StreamPointer file, const std::string& column, Request& request,
                       const Context& context);

/// The request's patterns for a file of that alphabet. The primers of a pair have one name.
std::vector<Pattern> patterns_of(const Request& request, Alphabet alphabet, const Context& context);

[[noreturn]] void refuse(const Pattern& pattern, const std::string& cause);

/// The whole file, or the sequence of its one record.
Pattern read_pattern_file(StreamPointer file, const Reading& reading, const Context& context);

/// The pattern as a file of that alphabet would hold it. Throws if it is empty, too long, or has
/// something that is not a symbol.
std::string symbols_of(const Pattern& pattern, Alphabet alphabet, const std::string& wildcard);

}  // namespace fftcore::search
