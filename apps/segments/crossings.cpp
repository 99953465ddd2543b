#include "segments/crossings.hpp"

#include <numeric>

#include "common/print.hpp"
#include "common/sum_work.hpp"

namespace fftcore::app {
namespace {

/// Prints sums as crossings, without GMP where words will do.
class CrossingPrinter {
 public:
  explicit CrossingPrinter(const Figure& figure)
      : decimal_(figure.decimal),
        denominator_(figure.crossing_denominator()),
        word_denominator_(!decimal_ && denominator_.fits_slong_p() ? denominator_.get_si() : 0) {}

  void print(__int128_t sum, Output& output) const {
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
  bool decimal_;
  mpz_class denominator_;
  std::int64_t word_denominator_;
};

}  // namespace

std::uint64_t count_crossings(const Figure& figure, const Arguments& arguments) {
  std::uint64_t count = 0;
  run_sum_work(arguments, {figure.a, figure.b},
               [&](const SumOptions& options) { count = count_sums(figure.sumset(), options); });
  return count;
}

void print_crossing_count(std::uint64_t count, bool json, Output& output) {
  output << (json ? R"({"count":)" : "") << count << (json ? "}\n" : "\n");
}

std::uint64_t list_crossings(const Figure& figure, const Arguments& arguments, Output& output) {
  const bool json = arguments.format() == "json";
  const CrossingPrinter printer(figure);
  std::uint64_t count = 0;
  // Nothing is printed before the first crossing, so a refusal leaves no half of an answer.
  const auto print = [&](std::span<const SumCount> sums) {
    for (const SumCount& crossing : sums) {
      if (json) output << (count == 0 ? R"({"crossings":[{"x":")" : R"(,{"x":")");
      printer.print(crossing.sum, output);
      if (json) {
        output << R"(","segments":)" << crossing.pairs << '}';
      } else {
        output << '\t' << crossing.pairs << '\n';
      }
      ++count;
    }
  };
  run_sum_work(arguments, {figure.a, figure.b},
               [&](const SumOptions& options) { for_each_sum(figure.sumset(), print, options); });
  if (json) output << (count == 0 ? R"({"crossings":[)" : "") << R"(],"count":)" << count << "}\n";
  return count;
}

mpq_class crossing_at(const Figure& figure, __int128_t sum) {
  return mpq_class(to_mpz(sum)) / figure.crossing_denominator();
}

}  // namespace fftcore::app
