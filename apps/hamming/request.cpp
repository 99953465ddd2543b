#include "hamming/request.hpp"

#include <algorithm>

#include "frame/files.hpp"
#include "frame/resources.hpp"
#include "printers/printers.hpp"
#include "query/patterns.hpp"
#include "text/error.hpp"

namespace fftcore::app {
namespace {

using namespace search;

void check_output(const Request& request, const Arguments& arguments) {
  const Format format = arguments.choice("format", Format::text);
  const std::string option = "--format " + std::string(name_of(format));
  if (request.wants_hits()) {
    if (format != Format::npy && format != Format::bedgraph) return;
    throw Error(option + " is for a profile; leave out -k and --best");
  }
  if (arguments.has("count")) throw Error("-c counts hits; add -k");
  if (format == Format::bed || format == Format::seqkit || format == Format::grep) {
    throw Error(option + " is for hits; add -k or --best");
  }
}

void check_reading(const Reading& reading) {
  const std::string option = "--alphabet " + std::string(name_of(reading.alphabet));
  const bool is_raw = reading.alphabet == Alphabet::bytes || reading.alphabet == Alphabet::bits;
  if (is_raw && !reading.encoding.empty()) throw Error(option + " takes no --encoding");
  if ((is_raw || reading.alphabet == Alphabet::tokens) &&
      (reading.layout == FileFormat::fasta || reading.layout == FileFormat::fastq)) {
    throw Error(option + " reads only --input plain");
  }
}

}  // namespace

std::vector<Option> request_options() {
  return {
      {.name = "mismatches",
       .letter = 'k',
       .value = "K",
       .help = "print the alignments with at most K mismatches"},
      {.name = "best", .value = "N", .help = "print the N hits of least distance, nearest first"},
      {.name = "count", .letter = 'c', .help = "print only the number of hits"},
      {.name = "patterns",
       .letter = 'f',
       .value = "FILE",
       .help = "take many patterns from FILE: one a line, FASTA or FASTQ"},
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
      {.name = "plot", .value = "FILE", .help = "also draw the profile, as SVG"},
  };
}

Request read_request(const Arguments& arguments) {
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
      .with_profiles = arguments.has("plot"),
      .method = arguments.choice("algorithm", HammingMethod::automatic),
      .threads = arguments.threads(),
      .on_method = record_algorithm};
  if (const auto k = arguments.unsigned_value("mismatches")) {
    request.k = static_cast<std::uint32_t>(std::min<std::uint64_t>(*k, longest_hamming_pattern));
  }
  if (arguments.value("wildcard") == "") throw Error("--wildcard must be one symbol");
  check_output(request, arguments);
  check_reading(request.reading);

  arguments.forbid_together("patterns", "pattern-file");
  const std::optional<std::string> list = arguments.value("patterns");
  const std::optional<std::string> file = list ? list : arguments.value("pattern-file");
  std::vector<std::string> paths = arguments.operands();
  if (!file) {
    if (paths.empty()) throw Error("a pattern is missing; see hamming --help");
    const std::string typed(paths.front());
    request.patterns = {{.text = typed, .name = typed, .title = typed}};
    paths.erase(paths.begin());
  }
  if (paths.empty()) paths = {"-"};
  if (std::ranges::count(paths, "-") + (file == "-" ? 1 : 0) > 1) {
    throw Error("standard input can be read only once");
  }

  if (list) {
    request.patterns = read_pattern_list(open_file(*list), request.reading, process_context());
  } else if (file) {
    request.patterns.push_back(
        read_pattern_file(open_file(*file), request.reading, process_context()));
  }
  for (const std::string& path : paths)
    request.inputs.push_back({path, [path] { return open_file(path); }, size_of_file(path)});
  return request;
}

}  // namespace fftcore::app
