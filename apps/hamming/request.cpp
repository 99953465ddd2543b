#include "hamming/request.hpp"

#include <algorithm>

#include "common/ascii.hpp"
#include "common/error.hpp"
#include "hamming/patterns.hpp"

namespace fftcore::app::hamming {
namespace {

using Words = std::vector<std::string_view>;

// Each list of words is in the order of its enum.
Words alphabet_names() { return {"auto", "text", "bytes", "dna", "protein", "bits", "tokens"}; }
Words layout_names() { return {"auto", "plain", "fasta", "fastq"}; }

template <class Enum>
Enum value_of(const Words& names, std::string_view name) {
  return static_cast<Enum>(std::ranges::find(names, name) - names.begin());
}

void check_output(const Request& request, std::string_view format_name) {
  const Format format = request.format;
  const std::string option = "--format " + std::string(format_name);
  if (request.wants_hits()) {
    if (format != Format::npy && format != Format::bedgraph) return;
    throw Error(option + " is for a profile; leave out -k and --best");
  }
  if (request.count_only) throw Error("-c counts hits; add -k");
  if (format == Format::bed || format == Format::seqkit || format == Format::grep) {
    throw Error(option + " is for hits; add -k or --best");
  }
}

void check_reading(const Reading& reading, std::string_view alphabet_name) {
  const std::string option = "--alphabet " + std::string(alphabet_name);
  const bool is_raw = reading.alphabet == Alphabet::bytes || reading.alphabet == Alphabet::bits;
  if (is_raw && !reading.encoding.empty()) throw Error(option + " takes no --encoding");
  if ((is_raw || reading.alphabet == Alphabet::tokens) &&
      (reading.layout == Layout::fasta || reading.layout == Layout::fastq)) {
    throw Error(option + " reads only --input plain");
  }
}

}  // namespace

Words method_names() {
  return {"auto", "naive", "direct", "planes", "fft", "split", "mixed", "filter"};
}

Words format_names() {
  return {"text", "json", "jsonl", "bed", "seqkit", "grep", "npy", "bedgraph"};
}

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
       .choices = alphabet_names()},
      {.name = "input", .value = "NAME", .help = "the files' format", .choices = layout_names()},
      {.name = "encoding", .value = "NAME", .help = "the files' encoding, if not UTF-8 or UTF-16"},
      {.name = "ignore-case", .letter = 'i', .help = "ignore case"},
      {.name = "wildcard", .value = "C", .help = "C matches anything, in pattern and text"},
      {.name = "strand",
       .value = "NAME",
       .help = "the strands of DNA to search; a profile takes forward unless told",
       .choices = {"both", "forward", "reverse"}},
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
  Request request{.reading = {value_of<Alphabet>(alphabet_names(), arguments.choice("alphabet")),
                              value_of<Layout>(layout_names(), arguments.choice("input")),
                              arguments.value("encoding").value_or(""),
                              arguments.value("wildcard").value_or("")},
                  .ignore_case = arguments.has("ignore-case"),
                  .text_n_matches = arguments.choice("text-n") == "match",
                  .circular = arguments.has("circular"),
                  .strands = value_of<Strands>({"", "both", "forward", "reverse"},
                                               arguments.value("strand").value_or("")),
                  .best = arguments.unsigned_value("best", 1),
                  .count_only = arguments.has("count"),
                  .hide_match = arguments.has("hide-match"),
                  .format = value_of<Format>(format_names(), arguments.format()),
                  .plot = arguments.value("plot"),
                  .method = value_of<HammingMethod>(method_names(), arguments.algorithm()),
                  .threads = arguments.threads()};
  if (const auto k = arguments.unsigned_value("mismatches")) {
    request.k = static_cast<std::uint32_t>(std::min<std::uint64_t>(*k, longest_hamming_pattern));
  }
  if (arguments.value("wildcard") == "") throw Error("--wildcard must be one symbol");
  check_output(request, arguments.format());
  check_reading(request.reading, arguments.choice("alphabet"));

  arguments.forbid_together("patterns", "pattern-file");
  const std::optional<std::string> list = arguments.value("patterns");
  const std::optional<std::string> file = list ? list : arguments.value("pattern-file");
  Words paths(arguments.operands().begin(), arguments.operands().end());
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
  for (const std::string_view path : paths) request.inputs.push_back({std::string(path)});
  if (list) {
    request.patterns = read_pattern_list(*list, request.reading);
  } else if (file) {
    request.patterns.push_back(read_pattern_file(*file, request.reading));
  }
  return request;
}

}  // namespace fftcore::app::hamming
