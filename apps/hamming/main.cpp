#include <optional>

#include "frame/exercise.hpp"
#include "hamming/request.hpp"
#include "printers/printers.hpp"
#include "topics/hamming/problem.hpp"

namespace fftcore::app {
namespace {

using namespace search;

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

Command command() {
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

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) {
  return fftcore::app::run_program(with_exercises(fftcore::app::command()), argc, argv);
}
