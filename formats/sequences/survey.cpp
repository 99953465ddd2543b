#include "sequences/survey.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include <fftcore/hamming.hpp>

#include "text/ascii.hpp"
#include "text/error.hpp"

namespace fftcore::formats {
namespace {

struct SampleLine {
  std::string_view text;
  /// From 0.
  std::size_t number;
};
using SampleLines = std::span<const SampleLine>;

/// The lines that are not blank, trimmed.
std::vector<SampleLine> lines_of(std::string_view text) {
  std::vector<SampleLine> lines;
  for (std::size_t number = 0; !text.empty(); ++number) {
    const auto line = trim(take_while(text, [](char c) { return c != '\n' && c != '\r'; }));
    if (!line.empty()) lines.push_back({line, number});
    take(text, "\r");
    take(text, "\n");
  }
  return lines;
}

constexpr bool is_plain_base(char c) {
  constexpr std::uint32_t acgtun = 1 << 0 | 1 << 2 | 1 << 6 | 1 << 13 | 1 << 19 | 1 << 20;
  return is_letter(c) && (acgtun >> (to_lower(c) - 'a') & 1) != 0;
}

bool is_remark(const SampleLine& line) { return is_one_of(line.text[0], "#;"); }
bool is_fasta_header(const SampleLine& line) { return line.text[0] == '>'; }
bool has_lower_case(std::string_view text) {
  return std::ranges::any_of(text, [](char c) { return c >= 'a' && c <= 'z'; });
}

/// Words, as against residues: those may come in blocks of one size, or hold a stray character.
bool is_prose(std::string_view line) {
  if (share_of_bases(line) >= 0.75) return false;
  if (2 * std::ranges::count_if(line, is_ascii) < std::ssize(line)) return true;
  if (!has_lower_case(line)) return false;
  const std::size_t block = line.find(' ');
  for (std::size_t i = 0; block != std::string_view::npos && i < line.size(); ++i) {
    if ((line[i] == ' ') != (i % (block + 1) == block) || block % 10 != 0) return true;
  }
  return false;
}

bool could_be_residues(std::string_view line) {
  return !is_prose(line) && std::ranges::all_of(line, [](char c) {
    return is_letter(c) || is_space(c) || is_one_of(c, "*-.?");
  });
}

/// `lines` start with a `>`. After a title, all that follows must be sequences.
bool is_fasta(SampleLines lines, bool follows_title) {
  lines = lines.first(std::min<std::size_t>(lines.size(), 40));
  // Quoted mail has a space or another > there.
  const bool may_quote = lines[0].text.size() > 1 && is_one_of(lines[0].text[1], " >");
  std::size_t bodies = 0;
  std::size_t prose = 0;
  for (const SampleLine& line : lines) {
    if (is_fasta_header(line) || is_remark(line)) continue;
    const bool is_word =
        line.text.size() < 25 && has_lower_case(line.text) && share_of_bases(line.text) < 0.75;
    if (follows_title && (is_word || !could_be_residues(line.text))) return false;
    ++bodies;
    prose += is_prose(line.text) || (may_quote && is_word) ? 1 : 0;
  }
  return bodies == 0 ? !may_quote && !follows_title : 2 * prose < bodies;
}

/// `lines` start with a `@`. The first read may be longer than the sample.
bool is_fastq(SampleLines lines, bool follows_title) {
  if (lines.size() < 2) return false;
  const std::string_view read = lines[1].text;
  const bool has_bases =
      std::ranges::all_of(read, [](char c) { return is_nucleotide(c) || c == '.'; }) ||
      (read.size() > 100 && share_of_bases(read) > 0.5 && could_be_residues(read));
  const bool has_plus = read == "+" || (lines.size() > 2 && lines[2].text[0] == '+');
  return follows_title ? has_bases && has_plus : has_bases || (has_plus && !is_prose(read));
}

FileFormat flat_format(SampleLines lines) {
  const auto any_starts = [&](std::initializer_list<std::string_view> keys) {
    return std::ranges::any_of(lines.first(std::min<std::size_t>(lines.size(), 6)), [&](auto line) {
      return std::ranges::any_of(keys, [&](auto key) { return line.text.starts_with(key); });
    });
  };
  if (lines[0].text.starts_with("LOCUS ") &&
      any_starts({"DEFINITION", "ACCESSION", "FEATURES", "ORIGIN", "COMMENT", "SOURCE"})) {
    return FileFormat::genbank;
  }
  const bool is_embl = lines[0].text.starts_with("ID   ") &&
                       any_starts({"XX", "AC   ", "DE   ", "FH", "FT   ", "SQ"});
  return is_embl ? FileFormat::embl : FileFormat::plain;
}

Residues residues_of(SampleLines lines, Survey& survey) {
  std::size_t letters = 0, bases = 0, strangers = 0;
  for (const SampleLine& line : lines) {
    if (is_one_of(line.text[0], "+/") || letters >= 2000) break;
    if (is_one_of(line.text[0], ">@;#")) continue;
    for (const char c : line.text.substr(0, 2000)) {
      survey.has_gaps |= c == '-';
      if (!is_letter(c) || to_lower(c) == 'x') continue;
      ++letters;
      bases += is_plain_base(c) ? 1 : 0;
      strangers += is_plain_base(c) || is_nucleotide(c) ? 0 : 1;
    }
  }
  if (letters == 0) return Residues::unseen;
  if (4 * bases >= 3 * letters && 10 * strangers <= letters) return Residues::nucleotides;
  return 25 * strangers > letters ? Residues::amino_acids : Residues::unclear;
}

/// The sequence comes last, and is often beyond the sample; the first line has its unit.
Residues flat_residues(SampleLines lines, Survey& survey) {
  const auto origin = std::ranges::find_if(lines, [](const SampleLine& line) {
    return line.text.starts_with("ORIGIN") || line.text.starts_with("SQ ");
  });
  const std::string first = std::string(lines[0].text) + ' ';
  survey.is_circular = first.find(" circular") != std::string::npos;
  if (first.find(" aa ") != std::string::npos || first.ends_with(" AA. "))
    return Residues::amino_acids;
  const bool is_protein = origin != lines.end() &&
                          residues_of({origin + 1, lines.end()}, survey) == Residues::amino_acids;
  return is_protein ? Residues::amino_acids : Residues::nucleotides;
}

bool is_sam(std::string_view line) {
  for (const std::string_view key : {"@HD\tVN:", "@SQ\tSN:", "@RG\tID:", "@PG\tID:", "@CO\t"}) {
    if (line.starts_with(key)) return true;
  }
  if (std::ranges::count(line, '\t') < 9) return false;
  for (std::size_t field = 0; field < 10; ++field) {
    const std::string_view cell = take_while(line, [](char c) { return c != '\t'; });
    take(line, "\t");
    const bool is_number = !cell.empty() && std::ranges::all_of(cell, is_digit);
    if (!is_number && (field == 1 || field == 3 || field == 4 || field == 7)) return false;
    if (field == 9) return cell == "*" || share_of_bases(cell) > 0.5;
  }
  return false;
}

/// The name of the multiple alignment that the lines are, or nothing.
std::string_view alignment_format(SampleLines lines) {
  const std::string_view first = lines[0].text;
  for (const auto& [mark, name] : {std::pair("CLUSTAL", "Clustal"),
                                   {"MUSCLE (", "Clustal"},
                                   {"# STOCKHOLM", "Stockholm"},
                                   {"#NEXUS", "NEXUS"},
                                   {"#mega", "MEGA"},
                                   {"#MEGA", "MEGA"},
                                   {"##maf", "MAF"},
                                   {"!!NA_MULTIPLE", "MSF"},
                                   {"!!AA_MULTIPLE", "MSF"},
                                   {"PileUp", "MSF"}}) {
    if (first.starts_with(mark)) return name;
  }
  // PHYLIP starts with the numbers of sequences and of columns.
  std::string_view rest = first;
  const bool has_counts = !take_while(rest, is_digit).empty() &&
                          !take_while(rest, is_space).empty() &&
                          !take_while(rest, is_digit).empty() && rest.empty();
  if (!has_counts || lines.size() < 2 || lines[1].text.size() < 14) return {};
  const std::string_view row = lines[1].text.substr(10);
  return could_be_residues(row) && std::ranges::any_of(row, is_letter) ? "PHYLIP" : "";
}

std::string reads_refusal(std::string_view format, const std::string& file) {
  return std::string(format) + " is not read; convert it with: samtools fasta " + shell_word(file) +
         " > reads.fa";
}

std::string refusal_of(SampleLines lines, const std::string& file) {
  const std::string_view first = lines[0].text;
  if (is_sam(first)) {
    if (first[0] == '@') return reads_refusal("SAM", file);
    // samtools refuses mapped reads without their header.
    return R"(SAM is not read; convert it with: awk '{ print ">" $1; print $10 }' )" +
           shell_word(file) + " > reads.fa";
  }
  const std::string source = file == "-" ? "stdin" : shell_word(file);
  if (first.starts_with("!!NA_SEQUENCE") || first.starts_with("!!AA_SEQUENCE")) {
    return "GCG is not read; convert it with EMBOSS: degapseq -auto " + source + " plain.fa";
  }
  if (first.size() > 4 && first[0] == '>' && first[3] == ';' && is_one_of(first[1], "PFDRN") &&
      is_one_of(first[2], "1LC3")) {
    return "PIR is not read; convert it with EMBOSS: degapseq -auto " + source + " plain.fa";
  }
  const std::string name(alignment_format(lines));
  if (name.empty()) return {};
  return "a multiple alignment (" + name + ") is not read; convert it with" +
         (name == "MAF" ? R"(: awk '$1 == "s" { gsub("-", "", $7); print ">" $2; print $7 }' )" +
                              shell_word(file) + " > plain.fa"
                        : " EMBOSS: degapseq -auto " + source + " plain.fa");
}

void look_for_bases(std::string_view text, Survey& survey) {
  constexpr std::size_t long_run = 50;
  std::size_t run = 0;
  survey.is_all_bases = true;
  for (const char c : text) {
    if (is_space(c) || is_digit(c)) continue;
    run = is_plain_base(c) ? run + 1 : 0;
    survey.has_run_of_bases |= run >= long_run;
    survey.is_all_bases = survey.is_all_bases && is_nucleotide(c);
  }
}

/// Finds the first record of a format that `stated` allows.
void find_records(SampleLines lines, FileFormat stated, Survey& survey) {
  constexpr std::size_t most_titles = 20;
  std::size_t titles = 0;
  for (; !lines.empty() && titles <= most_titles; lines = lines.subspan(1)) {
    const SampleLine& line = lines[0];
    if (is_remark(line)) continue;
    FileFormat found = flat_format(lines);
    if (is_fasta_header(line) && is_fasta(lines, titles > 0)) found = FileFormat::fasta;
    if (line.text[0] == '@' && is_fastq(lines, titles > 0)) found = FileFormat::fastq;
    if (found != FileFormat::plain && (stated == FileFormat::automatic || stated == found)) {
      const bool is_flat = found == FileFormat::genbank || found == FileFormat::embl;
      survey.layout = found;
      survey.preamble = line.number;
      survey.has_prose |= is_flat || titles > 0;
      survey.residues = is_flat ? flat_residues(lines, survey) : residues_of(lines, survey);
      // Short lines that all start with > may be a quotation.
      survey.has_prose |= found == FileFormat::fasta && line.text.size() < 1000 &&
                          std::ranges::all_of(lines, is_fasta_header);
      return;
    }
    // Bases before the first header are no title, and must not be passed over as one.
    if (is_fasta_header(line) || share_of_bases(line.text) > 0.9) return;
    ++titles;
  }
}

}  // namespace

double share_of_bases(std::string_view text) {
  const auto size = std::ssize(text) - std::ranges::count_if(text, is_space);
  return static_cast<double>(std::ranges::count_if(text, is_plain_base)) /
         static_cast<double>(std::max<std::ptrdiff_t>(1, size));
}

std::string shell_word(const std::string& word) {
  const auto is_safe = [](char c) { return is_letter(c) || is_digit(c) || is_one_of(c, "/._-+"); };
  if (std::ranges::all_of(word, is_safe)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string(R"('"'"')") : std::string(1, c);
  return quoted + "'";
}

Survey survey_of(std::string_view start, FileFormat layout, const std::string& file) {
  if (start.starts_with("BAM\1")) throw Error({file}, reads_refusal("BAM", file));
  if (start.size() > 4 && start.starts_with("CRAM") && start[4] >= 1 && start[4] <= 4) {
    throw Error({file}, reads_refusal("CRAM", file));
  }
  Survey survey{.layout = layout == FileFormat::automatic ? FileFormat::plain : layout};
  if (layout == FileFormat::plain) return survey;
  const std::vector<SampleLine> lines = lines_of(start);
  if (lines.empty()) return survey;
  if (layout == FileFormat::automatic) survey.refusal = refusal_of(lines, file);
  if (survey.refusal.empty()) find_records(lines, layout, survey);
  if (survey.layout == FileFormat::plain) look_for_bases(start, survey);
  // GFF keeps its sequences at the end.
  survey.has_run_of_bases |= survey.layout == FileFormat::plain && start.starts_with("##gff");
  return survey;
}

}  // namespace fftcore::formats
