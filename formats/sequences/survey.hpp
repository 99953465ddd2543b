#pragma once

// What the first bytes of a file say about it.

#include <cstddef>
#include <string>
#include <string_view>

#include "sequences/decoder.hpp"

namespace fftcore::formats {

enum class Residues { unseen, unclear, nucleotides, amino_acids };

struct Survey {
  FileFormat layout = FileFormat::plain;
  /// The comment and title lines before the first record.
  std::size_t preamble = 0;
  /// Whether it has words worth searching too: the annotations of GenBank or EMBL, or a title.
  bool has_prose = false;
  Residues residues = Residues::unseen;
  /// Whether its sequences have the gaps of an alignment.
  bool has_gaps = false;
  /// Whether its first record of GenBank or EMBL says that it is a ring.
  bool is_circular = false;

  // Of plain text.

  /// If it holds sequences in a format that is not read: what that is, and how to convert it.
  std::string refusal{};
  bool has_run_of_bases = false;
  /// Whether it has nothing else, but for spaces and the numbers of its lines.
  bool is_all_bases = false;
};

/// `layout` is what the user has said. Throws Error on BAM and CRAM.
Survey survey_of(std::string_view start, FileFormat layout, const std::string& file);

/// The share of A, C, G, T, U and N, in either case, among the bytes that are not white space.
double share_of_bases(std::string_view text);

/// `word` as a shell takes it, for a command in a message.
std::string shell_word(const std::string& word);

}  // namespace fftcore::formats
