#include "request.hpp"

#include <algorithm>

#include "frame/files.hpp"
#include "frame/resources.hpp"
#include "printers/printers.hpp"
#include "query/patterns.hpp"
#include "text/escape.hpp"

namespace fftcore::app {
namespace {

using namespace search;

void check_output(const Request& request, const Arguments& arguments) {
  const Format format = arguments.choice("format", Format::text);
  const std::string option = "--format " + std::string(name_of(format));
  const auto allow_only = [&](std::string_view flag, std::initializer_list<Format> formats) {
    if (!arguments.has(flag) || std::ranges::count(formats, format) > 0) return;
    throw Error("--" + std::string(flag) + " and " + option + " cannot be used together");
  };
  using enum Format;
  allow_only("pcr", {text, json, jsonl, bed, fasta});
  allow_only("cigar", {text, json, jsonl, seqkit});
  allow_only("count-by", {text, json, jsonl});
  allow_only("records", {text});
  allow_only("with-file", {text, json, jsonl, seqkit, grep, fasta});
  if (request.wants_hits()) {
    if (format != npy && format != bedgraph) return;
    throw Error(option + " is for a profile; leave out -k and --best");
  }
  if (arguments.has("count")) throw Error("-c counts hits; add -k");
  for (const std::string flag : {"cigar", "count-by", "records"}) {
    if (arguments.has(flag)) throw Error("--" + flag + " is for hits; add -k");
  }
  if (format == bed || format == seqkit || format == grep || format == fasta) {
    throw Error(option + " is for hits; add -k or --best");
  }
}

void check_combinations(const Arguments& arguments) {
  for (const auto& [first, second] : {std::pair("patterns", "pattern-file"),
                                      {"mismatches", "edits"},
                                      {"pcr", "pattern-file"},
                                      {"pcr", "cigar"},
                                      {"count", "count-by"},
                                      {"count", "cigar"},
                                      {"count-by", "cigar"},
                                      {"count-by", "plot"},
                                      {"count", "with-file"},
                                      {"records", "count-by"},
                                      {"records", "cigar"},
                                      {"records", "with-file"},
                                      {"records", "plot"}}) {
    arguments.forbid_together(first, second);
  }
  if (arguments.value("count-by") == "pattern") arguments.forbid_together("count-by", "with-file");
  for (const auto& [option, needed] :
       {std::pair("invert", "records"), {"max-length", "pcr"}, {"column", "patterns"}}) {
    if (arguments.has(option) && !arguments.has(needed))
      throw Error(std::string("--") + option + " needs --" + needed);
  }
  for (const std::string option : {"pam", "pam5", "column"}) {
    if (arguments.value(option) == "") throw Error("--" + option + " is empty");
  }
  if (arguments.value("wildcard") == "") throw Error("--wildcard must be one symbol");
}

void check_reading(const Reading& reading) {
  const std::string option = "--alphabet " + std::string(name_of(reading.alphabet));
  const bool is_raw = reading.alphabet == Alphabet::bytes || reading.alphabet == Alphabet::bits;
  if (is_raw && !reading.encoding.empty()) throw Error(option + " takes no --encoding");
  if ((is_raw || reading.alphabet == Alphabet::tokens) && reading.layout != FileFormat::automatic &&
      reading.layout != FileFormat::plain) {
    throw Error(option + " reads only --input plain");
  }
}

void read_operands(const Arguments& arguments, Request& request) {
  const std::optional<std::string> list = arguments.value("patterns");
  const std::optional<std::string> file = list ? list : arguments.value("pattern-file");
  std::vector<std::string> paths = arguments.operands();
  for (int typed = file ? 0 : (request.pcr ? 2 : 1); typed > 0; --typed) {
    if (paths.empty())
      throw Error(request.pcr ? "--pcr needs two primers, or -f"
                              : "a pattern is missing; see hamming --help");
    if (is_regular_file(paths[0])) {
      process_context().warn(
          {}, quote(paths[0]) +
                  " is a file, but is taken as the pattern itself; -f reads patterns from a file");
    }
    request.patterns.push_back({.text = paths[0], .name = paths[0], .title = paths[0]});
    paths.erase(paths.begin());
  }
  if (paths.empty()) paths = {"-"};
  if (std::ranges::count(paths, "-") + (file == "-" ? 1 : 0) > 1) {
    throw Error("standard input can be read only once");
  }

  read_pattern_files(arguments, request);
  for (const std::string& path : paths) {
    for (FoundFile& found : find_files(path))
      request.inputs.push_back({std::move(found.name), std::move(found.open), found.size});
  }
  if (request.inputs.empty()) throw Error({paths[0]}, "the folder holds no file");
}

}  // namespace

std::vector<Option> request_options() {
  return {
      {.name = "mismatches",
       .letter = 'k',
       .value = "K",
       .help = "print the alignments with at most K mismatches"},
      {.name = "edits", .value = "K", .help = "instead of -k: insertions and deletions count too"},
      {.name = "best", .value = "N", .help = "print the N hits of least distance, nearest first"},
      {.name = "count", .letter = 'c', .help = "print only the number of hits"},
      {.name = "count-by",
       .value = "NAME",
       .help = "print the number of hits under each name",
       .choices = all_names<CountBy>()},
      {.name = "records", .help = "print each record, or line of text, that has a hit"},
      {.name = "invert", .help = "with --records: those that have none"},
      {.name = "exact-start", .value = "N", .help = "the pattern's first N symbols must match"},
      {.name = "exact-end", .value = "N", .help = "the pattern's last N symbols must match"},
      {.name = "pam", .value = "SEQ", .help = "SEQ must follow the pattern, with no mismatch"},
      {.name = "pam5", .value = "SEQ", .help = "SEQ must precede the pattern, with no mismatch"},
      {.name = "anchor",
       .value = "NAME",
       .help = "the end of its record that a hit must touch",
       .choices = {"start", "end"}},
      {.name = "best-per-record", .help = "only each record's hits of least distance"},
      {.name = "pcr", .help = "print the products of pairs of primers"},
      {.name = "max-length", .value = "N", .help = "the longest product (default: 5000)"},
      {.name = "patterns",
       .letter = 'f',
       .value = "FILE",
       .help = "take many patterns from FILE: one a line, a sheet, FASTA or FASTQ"},
      {.name = "column",
       .value = "NAME",
       .help = "the patterns' column in a sheet: a heading, or a number from 1"},
      {.name = "pattern-file", .value = "FILE", .help = "take all of FILE as one pattern"},
      {.name = "alphabet",
       .value = "NAME",
       .help = "what a symbol is",
       .choices = all_names<Alphabet>()},
      {.name = "input",
       .value = "NAME",
       .help = "the files' format",
       .choices = all_names<FileFormat>()},
      {.name = "encoding", .value = "NAME", .help = "the files' encoding, if not UTF-8 or UTF-16"},
      {.name = "ignore-case", .letter = 'i', .help = "ignore case"},
      {.name = "wildcard", .value = "C", .help = "C matches anything, in pattern and text"},
      {.name = "strand",
       .value = "NAME",
       .help = "the strands of DNA to search; a profile takes forward unless told",
       .choices = all_names<Strands>()},
      {.name = "text-n",
       .value = "RULE",
       .help = "what N in a DNA text is against a base",
       .choices = {"mismatch", "match"}},
      {.name = "circular", .help = "each record is a ring"},
      {.name = "hide-match", .help = "leave out the match column"},
      {.name = "cigar", .help = "add a last column with the alignment, as in SAM"},
      {.name = "with-file", .help = "add a first column with the file's name"},
      {.name = "color",
       .value = "WHEN",
       .help = "when to colour mismatches",
       .choices = {"auto", "always", "never"}},
      {.name = "plot", .value = "FILE", .help = "also draw the profile, as SVG"},
  };
}

Request read_options(const Arguments& arguments) {
  const auto length = [&](std::string_view option) {
    return static_cast<std::uint32_t>(
        arguments.unsigned_value(option, 0, longest_hamming_pattern).value_or(0));
  };
  Request request{
      .reading = {arguments.choice("alphabet", Alphabet::automatic),
                  arguments.choice("input", FileFormat::automatic),
                  arguments.value("encoding").value_or(""),
                  arguments.value("wildcard").value_or("")},
      .ignore_case = arguments.has("ignore-case"),
      .text_n_matches = arguments.choice("text-n") == "match",
      .circular = arguments.has("circular"),
      .strands = named<Strands>(arguments.value("strand").value_or("")).value_or(Strands::unstated),
      .best = arguments.unsigned_value("best", 1),
      .edits = arguments.has("edits"),
      .exact = {length("exact-start"), length("exact-end")},
      .pam = arguments.value("pam").value_or(""),
      .pam5 = arguments.value("pam5").value_or(""),
      .best_per_record = arguments.has("best-per-record"),
      .pcr = arguments.has("pcr"),
      .with_profiles = arguments.has("plot"),
      .method = arguments.choice("algorithm", HammingMethod::automatic),
      .threads = arguments.threads(),
      .on_method = record_algorithm};
  if (const auto k = arguments.unsigned_value(request.edits ? "edits" : "mismatches");
      k || request.pcr) {
    request.k =
        static_cast<std::uint32_t>(std::min<std::uint64_t>(k.value_or(0), longest_hamming_pattern));
  }
  if (const auto anchor = arguments.value("anchor"))
    request.anchor = anchor == "start" ? Anchor::start : Anchor::end;
  if (const auto longest = arguments.unsigned_value("max-length", 1, longest_product_limit)) {
    request.longest_product = static_cast<std::uint32_t>(*longest);
  }
  check_combinations(arguments);
  check_request(request);
  check_output(request, arguments);
  check_reading(request.reading);
  return request;
}

void read_pattern_files(const Arguments& arguments, Request& request) {
  if (const auto list = arguments.value("patterns")) {
    read_pattern_list(open_file(*list), arguments.value("column").value_or(""), request,
                      process_context());
  } else if (const auto file = arguments.value("pattern-file")) {
    request.patterns.push_back(
        read_pattern_file(open_file(*file), request.reading, process_context()));
  }
}

Request read_request(const Arguments& arguments) {
  Request request = read_options(arguments);
  read_operands(arguments, request);
  return request;
}

}  // namespace fftcore::app
