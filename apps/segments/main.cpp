#include <numeric>
#include <optional>

#include "frame/exercise.hpp"
#include "frame/options.hpp"
#include "numbers/rounding.hpp"
#include "topics/segments/problem.hpp"

namespace fftcore::app {
namespace {

Figure read_figure(const Arguments& arguments) {
  Figure figure;
  if (const std::vector<std::string> words = arguments.values("heights"); !words.empty()) {
    if (arguments.operands().size() == 1)
      throw Error("--heights is for two lists A B, and one operand was given");
    figure.depth = parse_rational(words[0], "--heights", process_context());
    figure.height = parse_rational(words[1], "--heights", process_context());
    if (figure.depth <= 0 || figure.height <= 0) {
      throw Error("--heights takes two positive distances from the axis: A lies on y = -H1");
    }
    figure.decimal = (words[0] + words[1]).find('.') != std::string::npos;
  }
  read_operands(figure, operands_of(arguments), list_options(arguments));
  figure.is_listed = arguments.has("list");
  figure.work = {arguments.choice("algorithm", SumMethod::automatic), arguments.threads(),
                 record_algorithm};
  return figure;
}

/// Prints sums as crossings, without GMP where words will do.
class CrossingPrinter {
 public:
  CrossingPrinter(const Figure& figure, const NumberStyle& style)
      : style_(style),
        decimal_(figure.decimal),
        denominator_(figure.crossing_denominator()),
        word_denominator_(!decimal_ && denominator_.fits_slong_p() ? denominator_.get_si() : 0) {}

  void print(__int128_t sum, Sink& output) const {
    if (style_.rounds_exact) {
      output << format_rounded(to_mpz(sum).get_mpz_t(), denominator_, style_.digits);
      return;
    }
    if (word_denominator_ == 0 || sum <= INT64_MIN || sum > INT64_MAX) {
      output << format_rational(mpq_class(to_mpz(sum)) / denominator_, decimal_);
      return;
    }
    const auto numerator = static_cast<std::int64_t>(sum);
    if (word_denominator_ == 2) {
      const bool whole = numerator % 2 == 0;
      output << (whole ? numerator / 2 : numerator);
      if (!whole) output << '/' << '2';
      return;
    }
    const std::int64_t common = std::gcd(numerator % word_denominator_, word_denominator_);
    output << numerator / common;
    if (common != word_denominator_) output << '/' << word_denominator_ / common;
  }

 private:
  NumberStyle style_;
  bool decimal_;
  mpz_class denominator_;
  std::int64_t word_denominator_;
};

// These print the answer, and return the number of crossings.

std::uint64_t print_text(const Figure& figure, const NumberStyle& style, Output& output) {
  std::uint64_t count = 0;
  if (!figure.is_listed) {
    count = count_crossings(figure, process_context());
    output << count << '\n';
    return count;
  }
  const CrossingPrinter printer(figure, style);
  for_each_crossing(figure, process_context(), [&](std::span<const SumCount> sums) {
    for (const SumCount& crossing : sums) {
      printer.print(crossing.sum, output);
      output << '\t' << crossing.pairs << '\n';
    }
    count += sums.size();
  });
  return count;
}

std::uint64_t print_json(const Figure& figure, const NumberStyle& style, Output& output) {
  JsonWriter json(output);
  std::uint64_t count = 0;
  if (figure.is_listed) {
    const CrossingPrinter printer(figure, style);
    // Nothing is printed before the first crossing, so a refusal leaves no half of an answer.
    const auto open = [&] { json.open_object().key("crossings").open_array(); };
    for_each_crossing(figure, process_context(), [&](std::span<const SumCount> sums) {
      for (const SumCount& crossing : sums) {
        if (count++ == 0) open();
        json.open_object().key("x").exact([&](Sink& sink) { printer.print(crossing.sum, sink); });
        json.member("segments", crossing.pairs).close();
      }
    });
    if (count == 0) open();
    json.close();
  } else {
    count = count_crossings(figure, process_context());
    json.open_object();
  }
  json.member("count", count).finish();
  return count;
}

int run(const Arguments& arguments, Output& output) {
  const Figure figure = read_figure(arguments);
  arguments.forbid_together("check", "plot");
  if (const auto status = run_exercise(figure, arguments, output)) return *status;
  std::optional<Output> plot;
  if (const auto path = arguments.value("plot")) plot.emplace(*path);
  const std::uint64_t count = (arguments.wants_json() ? print_json : print_text)(
      figure, number_style(arguments, false), output);
  if (plot) {
    output.flush();
    plot_figure(figure, count, *plot);
    plot->commit();
  }
  return figure.is_listed && count == 0 ? 1 : 0;
}

}  // namespace

Command program_command() {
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
          {digits_option(),
           {.name = "heights", .value = "H1 H2", .help = "put A on y = -H1 and B on y = H2"},
           {.name = "list", .help = "print each crossing, and how many segments pass through it"},
           {.name = "plot",
            .value = "FILE",
            .help = "draw the segments as SVG, or their density if they are many"}}),
      .algorithms = all_names<SumMethod>(),
      .min_operands = 1,
      .max_operands = 2,
      .run = run};
}

}  // namespace fftcore::app
