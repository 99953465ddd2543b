#include <algorithm>
#include <optional>

#include "frame/exercise.hpp"
#include "printers/printers.hpp"
#include "query/patterns.hpp"
#include "topics/hamming/problem.hpp"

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

/// Reads the patterns too. Throws on options that do not go together, and on a missing file.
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

/// Prints the hits, their number or the profiles, and returns the exit status.
int print_answer(Request request, const Process& also, const Arguments& arguments, Output& output) {
  if (arguments.has("count")) {
    const std::uint64_t count = count_hits(request, process_context(), also);
    output << count << '\n';
    return count > 0 ? 0 : 1;
  }
  TemporaryFile store;
  const PrintOptions options{.format = arguments.choice("format", Format::text),
                             .hide_match = arguments.has("hide-match"),
                             .colour = output.use_colour(),
                             .is_live = output.is_terminal(),
                             .names_files = request.inputs.size() > 1,
                             .store = &store};
  if (request.wants_hits()) {
    request.detail = options.detail();
    HitPrinter printer(output, options);
    const std::uint64_t count = find_hits(request, printer, process_context(), also);
    printer.finish();
    return count > 0 ? 0 : 1;
  }
  if (options.format == Format::npy && output.is_terminal())
    throw Error("--format npy is binary; add -o FILE.npy");
  const auto printer = profile_printer(output, options);
  scan(request, process_context(), [&](Work& work) {
    printer->process(work);
    if (also) also(work);
  });
  printer->finish();
  return 0;
}

int run(const Arguments& arguments, Output& output) {
  Request request = read_request(arguments);
  if (is_exercise(arguments)) {
    if (arguments.format() == "npy")
      throw Error("--format npy is binary, and holds only a profile");
    arguments.forbid_together("check", "plot");
    SearchProblem problem = read_search(std::move(request), arguments.has("count"),
                                        arguments.has("explain"), process_context());
    if (const auto status = run_exercise(problem, arguments, output, Sequel::users_text))
      return *status;
    request = std::move(problem.request);
  }
  const std::optional<std::string> path = arguments.value("plot");
  if (!path) return print_answer(std::move(request), {}, arguments, output);
  Output chart(*path);
  const auto plotter = plot_printer(chart);
  const int status = print_answer(
      std::move(request), [&](Work& work) { plotter->process(work); }, arguments, output);
  output.flush();
  plotter->finish();
  chart.commit();
  return status;
}

}  // namespace

Command program_command() {
  return {
      .name = "hamming",
      .summary = "find a pattern with mismatches, or its distance at every alignment",
      .usage = {"PATTERN [FILE...]", "-k K PATTERN [FILE...]", "-k K -f PATTERNS [FILE...]"},
      .description =
          "Without -k or --best it prints the profile: the number of mismatches at each alignment "
          "of the pattern, one a line. With them it prints a table of hits. Positions count "
          "symbols from 0, and an end is exclusive.\n\n"
          "A FILE is text, FASTA or FASTQ, plain or packed by gzip, xz or zstd; with none, "
          "standard input is read. A nucleotide pattern may have IUPAC codes, and its hits are "
          "sought on both strands.",
      .examples = {{"hamming -k 2 GGCGACCTCGCGGGTTTTCG genome.fa.gz", "hits on both strands"},
                   {"hamming -k 3 -f primers.fa --format bed genome.fa", "many patterns at once"},
                   {"hamming -k 1 -i --format grep receive notes.txt", "lines with a near match"},
                   {"hamming --best 5 --pattern-file gene.fa genome.fa", "the nearest five"},
                   {"echo 0110100 | hamming 101", "the profile: 2 2 0 3 1"}},
      .options = request_options(),
      .algorithms = all_names<HammingMethod>(),
      .formats = all_names<Format>(),
      .run = run};
}

}  // namespace fftcore::app
