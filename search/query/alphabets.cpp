#include "query/alphabets.hpp"

#include <algorithm>

#include "query/oligos.hpp"
#include "query/patterns.hpp"
#include "text/ascii.hpp"

namespace fftcore::search {
namespace {

/// None if a sheet has none of that alphabet.
std::vector<Pattern> patterns_if_any(const Request& request, Alphabet alphabet) {
  try {
    return patterns_of(request, alphabet, {});
  } catch (const Error&) {
    return {};
  }
}

bool all_have_only(const std::vector<Pattern>& patterns, const std::string& wildcard,
                   bool (*is_allowed)(char)) {
  return !patterns.empty() && std::ranges::all_of(patterns, [&](const Pattern& pattern) {
    return std::ranges::all_of(pattern.text,
                               [&](char c) { return is_allowed(c) || is_one_of(c, wildcard); });
  });
}

bool has_run_of_bases(const Pattern& pattern) {
  for (std::string_view rest = pattern.text; !rest.empty();) {
    const std::string_view run = take_while(rest, is_nucleotide);
    if (run.size() >= 10 && share_of_bases(run) >= 0.75) return true;
    take_while(rest, [](char c) { return !is_nucleotide(c); });
  }
  return false;
}

}  // namespace

auto AlphabetChooser::looks() -> const Looks& {
  if (looks_) return *looks_;
  const std::string& wildcard = request_.reading.wildcard;
  const std::vector<Pattern> bases = patterns_if_any(request_, Alphabet::dna);
  const std::vector<Pattern> peptides = patterns_if_any(request_, Alphabet::protein);
  const auto oligos = std::ranges::count_if(
      bases, [&](const Pattern& pattern) { return looks_like_oligo(pattern.text, wildcard); });
  const bool is_dna_job = request_.pcr || !request_.pam.empty() || !request_.pam5.empty() ||
                          request_.strands != Strands::unstated;
  return looks_.emplace(Looks{
      .all_iupac =
          all_have_only(bases, wildcard, [](char c) { return is_nucleotide(c) || is_space(c); }),
      .like_bases = is_dna_job || (oligos > 0 && 2 * oligos >= std::ssize(bases)),
      .has_bases = std::ranges::any_of(bases, has_run_of_bases),
      .all_letters = all_have_only(peptides, wildcard, is_letter),
      .all_capitals =
          all_have_only(peptides, wildcard, [](char c) { return c >= 'A' && c <= 'Z'; })});
}

void AlphabetChooser::warn(const std::string& file, const std::string& message) {
  if (warned_.insert(message).second) context_.warn({}, file + message);
}

Alphabet AlphabetChooser::choose(Reader& reader, const std::string& file) {
  const Survey& survey = reader.survey();
  const Alphabet stated = request_.reading.alphabet;
  const bool may_be_prose = survey.has_prose && request_.reading.layout == FileFormat::automatic;
  if (stated == Alphabet::dna || stated == Alphabet::protein) {
    if (!survey.refusal.empty()) throw Error({file}, survey.refusal);
  } else if (stated != Alphabet::automatic && may_be_prose) {
    reader.read_as_plain();
  }
  if (stated != Alphabet::automatic) return stated;
  if (survey.layout == FileFormat::plain) return choose_for_text(survey, file);

  const bool is_protein = survey.residues == Residues::amino_acids;
  if (may_be_prose && !looks().like_bases && !(is_protein && looks().all_capitals)) {
    if (looks().has_bases) {
      warn(file, " is searched as text, since a pattern has more than bases in it");
    } else if (is_protein ? looks().all_letters : looks().all_iupac) {
      warn(file, std::string(" is searched as text; to search its sequences, use --alphabet ") +
                     (is_protein ? "protein" : "dna"));
    }
    reader.read_as_plain();
    return Alphabet::text;
  }
  return choose_for_sequences(survey, file);
}

Alphabet AlphabetChooser::choose_for_text(const Survey& survey, const std::string& file) {
  if (!survey.refusal.empty() && (looks().like_bases || looks().all_capitals)) {
    throw Error({file}, survey.refusal);
  }
  if (survey.has_run_of_bases && looks().like_bases) {
    warn(file, survey.is_all_bases ? " is searched as text, on one strand and with its line ends; "
                                     "for bases, use --alphabet dna"
                                   : " has bases, but is searched as text; convert it to FASTA, or "
                                     "give the bases alone with --alphabet dna");
  }
  return Alphabet::text;
}

Alphabet AlphabetChooser::choose_for_sequences(const Survey& survey, const std::string& file) {
  if (survey.has_gaps) {
    warn(file,
         " has the gaps of an alignment, which count as mismatches; seqkit seq -g removes them");
  }
  if (survey.is_circular && !request_.circular) {
    warn(file, " is marked circular, but hits across its origin are found only with --circular");
  }
  if (survey.residues == Residues::nucleotides) return Alphabet::dna;
  if (survey.residues == Residues::amino_acids) {
    if (looks().all_iupac) {
      warn(file,
           " looks like protein, so the pattern is read as amino acids; --alphabet protein or dna "
           "settles it");
    }
    return Alphabet::protein;
  }
  if (!looks().all_iupac && (looks().all_letters || !looks().like_bases)) return Alphabet::protein;
  if (survey.residues == Residues::unclear) {
    warn(file,
         " may be protein, but the pattern is read as IUPAC codes; --alphabet protein or dna "
         "settles it");
  }
  return Alphabet::dna;
}

}  // namespace fftcore::search
