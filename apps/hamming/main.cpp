#include <algorithm>
#include <optional>

#include "frame/exercise.hpp"
#include "frame/failure.hpp"
#include "printers/printers.hpp"
#include "request.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "topics/hamming/problem.hpp"

namespace fftcore::app {
namespace {

using namespace search;

/// A word like -v is a pattern or a file here, which whoever comes from grep does not expect.
std::string grep_hint(const Arguments& arguments) {
  for (const std::string& word : arguments.operands()) {
    if (word.size() < 2 || word.size() > 5 || word[0] != '-' || !is_letter(word[1]) ||
        word.find_first_not_of("ABCEFGHILPRUZabceilmnoqrsvwxz0123456789", 1) != std::string::npos) {
      continue;
    }
    return "; " + quote(word) + " is grep's flag, but here a pattern or a file: see " +
           (word.find('v') != std::string::npos ? "--records --invert" : "hamming --help");
  }
  return {};
}

int search_as_asked(const Arguments& arguments, Output& output) {
  Request request = read_request(arguments);
  if (is_exercise(arguments)) {
    if (arguments.format() == "npy")
      throw Error("--format npy is binary, and holds only a profile");
    arguments.forbid_together("check", "plot");
    for (const std::string_view job : {first_job_of(request), {"--records"}, {"--count-by"}}) {
      if (job.empty()) continue;
      arguments.forbid_together("explain", job.substr(2));
      arguments.forbid_together("check", job.substr(2));
    }
    SearchProblem problem = read_search(std::move(request), arguments.has("count"),
                                        arguments.has("explain"), process_context());
    if (const auto status = run_exercise(problem, arguments, output, Sequel::users_text))
      return *status;
    request = std::move(problem.request);
  }
  bool has_failed = false;
  if (request.inputs.size() > 1) {
    request.on_unreadable = [&](const Error& error) {
      output.flush();
      report(error.what() + (std::exchange(has_failed, true) ? "" : grep_hint(arguments)));
    };
  }
  const std::optional<std::string> path = arguments.value("plot");
  if (!path) {
    const int status = print_answer(std::move(request), {}, arguments, output);
    return has_failed ? 2 : status;
  }
  Output chart(*path);
  const auto plotter = plot_printer(chart);
  const int status = print_answer(
      std::move(request), [&](Work& work) { plotter->process(work); }, arguments, output);
  if (has_failed) return 2;
  output.flush();
  plotter->finish();
  chart.commit();
  return status;
}

int run(const Arguments& arguments, Output& output) {
  try {
    return search_as_asked(arguments, output);
  } catch (const Error& error) {
    throw Error(error.where(), error.cause() + grep_hint(arguments));
  }
}

}  // namespace

int print_answer(Request request, const Process& also, const Arguments& arguments, Output& output) {
  TemporaryFile store;
  request.store = &store;
  const bool counts = arguments.has("count");
  if (arguments.has("records")) {
    std::function<void(std::string_view)> write;
    if (!counts) write = [&](std::string_view bytes) { output << bytes; };
    const std::uint64_t count =
        select_records(std::move(request), arguments.has("invert"), process_context(), write);
    if (counts) output << count << '\n';
    return count > 0 ? 0 : 1;
  }
  if (counts) {
    request.detail.match = false;
    const std::uint64_t count = count_hits(request, process_context(), also);
    output << count << '\n';
    return count > 0 ? 0 : 1;
  }
  const std::string_view colour = arguments.choice("color");
  const PrintOptions options{.format = arguments.choice("format", Format::text),
                             .hide_match = arguments.has("hide-match"),
                             .with_file = arguments.has("with-file"),
                             .with_cigar = arguments.has("cigar"),
                             .pcr = request.pcr,
                             .colour = colour == "auto" ? output.use_colour() : colour == "always",
                             .is_live = output.is_terminal(),
                             .names_files = request.inputs.size() > 1,
                             .store = &store};
  if (arguments.has("count-by")) {
    const CountBy by = arguments.choice("count-by", CountBy::pattern);
    CountPrinter printer(output, options, by);
    const std::uint64_t count = count_hits_by(std::move(request), by, process_context(),
                                              [&](const Count& row) { printer.print(row); });
    printer.finish();
    return count > 0 ? 0 : 1;
  }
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

Command program_command() {
  return {
      .name = "hamming",
      .summary = "find a pattern with mismatches, or its distance at every alignment",
      .usage = {"PATTERN [FILE...]", "-k K PATTERN [FILE...]", "-k K -f PATTERNS [FILE...]",
                "[-k K] --pcr FORWARD REVERSE [FILE...]", "[-k K] --pcr -f PAIRS [FILE...]"},
      .description =
          "Without -k or --best it prints the profile: the number of mismatches at each alignment "
          "of the pattern, one a line. With them it prints a table of hits. Positions count "
          "symbols from 0, and an end is exclusive.\n\n"
          "A FILE is text, FASTA, FASTQ, GenBank, EMBL or 2bit, plain or packed by gzip, bzip2, xz "
          "or "
          "zstd, or a folder of such; with none, standard input is read. A nucleotide pattern may "
          "have "
          "IUPAC codes and a vendor's marks, and its hits are sought on both strands.",
      .examples = {{"hamming -k 2 GGCGACCTCGCGGGTTTTCG genome.fa.gz", "hits on both strands"},
                   {"hamming -k 3 -f primers.fa --format bed genome.fa", "many patterns at once"},
                   {"hamming -k 2 --pcr -f pairs.csv genome.gb", "PCR products"},
                   {"hamming -k 4 --pam NGG -f guides.txt genome.2bit", "CRISPR off-targets"},
                   {"hamming --edits 2 --cigar GATTACAGATTACA reads.fq",
                    "with insertions and deletions"},
                   {"hamming -k 1 -i --format grep receive notes.txt", "lines with a near match"},
                   {"hamming --best 5 --pattern-file gene.fa genome.fa", "the nearest five"},
                   {"echo 0110100 | hamming 101", "the profile: 2 2 0 3 1"}},
      .options = request_options(),
      .algorithms = all_names<HammingMethod>(),
      .formats = all_names<Format>(),
      .run = run};
}

}  // namespace fftcore::app
