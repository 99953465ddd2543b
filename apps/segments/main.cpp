#include <optional>

#include "common/numbers.hpp"
#include "common/program.hpp"
#include "common/sum_work.hpp"
#include "segments/crossings.hpp"
#include "segments/exercise.hpp"
#include "segments/figure.hpp"
#include "segments/plot.hpp"

namespace fftcore::app {
namespace {

int run(const Arguments& arguments, Output& output) {
  const Figure figure = read_figure(arguments);
  arguments.forbid_together("check", "plot");
  if (arguments.has("explain"))
    write_steps(output, arguments, explain_crossings(figure, arguments));
  if (arguments.has("check"))
    return write_verdict(output, arguments, check_crossings(figure, arguments));
  std::optional<Output> plot;
  if (const auto path = arguments.value("plot")) plot.emplace(*path);

  const bool listed = arguments.has("list");
  const std::uint64_t count =
      listed ? list_crossings(figure, arguments, output) : count_crossings(figure, arguments);
  if (!listed) print_crossing_count(count, arguments.format() == "json", output);
  if (plot) {
    output.flush();
    plot_figure(figure, count, *plot);
    plot->commit();
  }
  return listed && count == 0 ? 1 : 0;
}

Command command() {
  return {
      .name = "segments",
      .summary = "count the points where segments cross the x axis",
      .usage = {"A B", "POINTS"},
      .description =
          "A holds x values on y = -1, and B x values on y = 1. Every point of A is joined to "
          "every "
          "point of B, and the number of different points where these segments cross the x axis is "
          "printed. Repeated points count once.\n\n"
          "POINTS has a row `x y` for each point, on one height below the axis and one above. An "
          "operand is a value, a file, or - for standard input.",
      .examples = {{"segments '0 2 4' '0 2'", "4"},
                   {"segments --list --heights 1 2 '0 3' '0 6'", "0, 2 (twice) and 4"},
                   {"segments data/points.csv --plot segments.svg", "a picture"}},
      .options = with_list_options(
          {{.name = "heights", .value = "H1 H2", .help = "put A on y = -H1 and B on y = H2"},
           {.name = "list", .help = "print each crossing, and how many segments pass through it"},
           {.name = "plot",
            .value = "FILE",
            .help = "draw the segments as SVG, or their density if they are many"}}),
      .algorithms = {sum_algorithms.begin(), sum_algorithms.end()},
      .min_operands = 1,
      .max_operands = 2,
      .run = run};
}

}  // namespace
}  // namespace fftcore::app

int main(int argc, char** argv) {
  return run_program(with_exercises(fftcore::app::command()), argc, argv);
}
