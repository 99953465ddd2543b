#include "common/program.hpp"
#include "hamming/answer.hpp"
#include "hamming/exercise.hpp"
#include "hamming/request.hpp"

namespace fftcore::app::hamming {
namespace {

int run(const Arguments& arguments, Output& output) {
  if (is_exercise(arguments)) return answer_exercise(read_request(arguments), arguments, output);
  return answer(read_request(arguments), output);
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
      .algorithms = method_names(),
      .formats = format_names(),
      .run = run};
}

}  // namespace
}  // namespace fftcore::app::hamming

int main(int argc, char** argv) {
  return fftcore::app::run_program(with_exercises(fftcore::app::hamming::command()), argc, argv);
}
