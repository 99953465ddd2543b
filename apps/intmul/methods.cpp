#include "intmul/methods.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "common/chart.hpp"
#include "common/error.hpp"
#include "common/terminal.hpp"
#include "textbook/integer.hpp"

namespace fftcore::app {
namespace {

using textbook::filled;
using textbook::IntegerMethod;

// In the order of IntegerMethod.
constexpr std::array<std::string_view, 4> integer_methods{"addition", "schoolbook", "karatsuba",
                                                          "fft"};

// In digit operations: some seconds for a comparison, and about a minute when a method is forced.
constexpr double comparing_budget = 5e8;
constexpr double forced_budget = 1e10;

std::optional<textbook::CountedProduct> counted(std::size_t method, const mpz_class& a,
                                                const mpz_class& b, int base, double budget) {
  return textbook::counted_product(static_cast<IntegerMethod>(method), a, b, base, budget);
}

std::string comparison_row(std::string_view method, const std::optional<textbook::Counts>& counts) {
  std::string row = std::string(method).append(10 - method.size(), ' ');
  if (!counts) return row + "  skipped: it would not finish\n";
  const auto column = [&](std::uint64_t count, std::size_t width) {
    const std::string text = std::to_string(count);
    row.append(width - text.size(), ' ').append(text);
  };
  column(counts->digit_multiplications, 23);
  column(counts->digit_additions, 17);
  column(counts->additions, 22);
  return row + '\n';
}

std::string comparison_json(std::string_view method,
                            const std::optional<textbook::Counts>& counts) {
  const std::string fields =
      counts ? filled(R"(false,"digit_multiplications":{},"digit_additions":{},"additions":{})",
                      counts->digit_multiplications, counts->digit_additions, counts->additions)
             : "true";
  return '{' + filled(R"("method":"{}","skipped":{})", method, fields) + '}';
}

}  // namespace

void require_finishes(const Arguments& arguments, std::size_t a_digits, std::size_t b_digits,
                      int base) {
  const std::string_view method = arguments.algorithm();
  if (method != "schoolbook" && method != "karatsuba") return;
  // These two run on groups of digits, at about this many bits a group.
  const double group = 32 / std::log2(base);
  const double longer = static_cast<double>(std::max(a_digits, b_digits)) / group;
  const double shorter = static_cast<double>(std::min(a_digits, b_digits)) / group;
  const double products =
      longer * (method == "schoolbook" ? shorter : 10 * std::pow(shorter, std::log2(1.5)));
  if (products <= forced_budget) return;
  throw Error(filled("--algorithm {} would not finish on {} by {} digits; use auto or fft", method,
                     a_digits, b_digits));
}

mpz_class product_by_addition(const mpz_class& a, const mpz_class& b, int base) {
  if (const auto result = counted_product(IntegerMethod::addition, a, b, base, forced_budget)) {
    return sgn(a) * sgn(b) * result->product;
  }
  throw Error(
      filled("--algorithm addition would not finish: B times the digits of A passes 10^10; {}",
             abs(a) < abs(b) ? "put the smaller number second, or use auto" : "use auto"));
}

void write_comparison(Output& output, const Arguments& arguments, const mpz_class& a,
                      const mpz_class& b, int base) {
  const bool json = arguments.format() == "json";
  const mpz_class product = a * b;
  std::string rows;
  Progress progress("comparing", integer_methods.size());
  for (std::size_t k = 0; k < integer_methods.size(); ++k, progress.advance()) {
    std::optional<textbook::Counts> counts;
    if (const auto result = counted(k, a, b, base, comparing_budget)) {
      if (result->product != abs(product)) throw Error("the methods disagree; this is a bug");
      counts = result->counts;
    }
    textbook::append(rows, json ? "," : "",
                     (json ? comparison_json : comparison_row)(integer_methods.at(k), counts));
  }
  record_stat("algorithm", "addition, schoolbook, karatsuba and fft");
  if (json) {
    output << R"({"product":")" << product.get_str(base) << R"(","base":)" << base
           << R"(,"methods":[)" << rows << "]}\n";
  } else {
    output << "method      digit multiplications  digit additions  additions of numbers\n"
           << rows << product.get_str(base) << '\n';
  }
}

void write_growth_chart(Output& file, int base) {
  constexpr std::size_t longest = 2048;
  constexpr double most_operations = 1e8;
  Chart chart(filled("Work to multiply two random numbers in base {}", base),
              {.title = "digits in each number", .low = 1, .high = longest, .logarithmic = true},
              {.title = "digit multiplications and additions",
               .low = 1,
               .high = most_operations,
               .logarithmic = true});
  const Progress progress("plotting");
  for (std::size_t method = 0; method < integer_methods.size(); ++method) {
    const Style style{.colour = static_cast<int>(method), .size = 2};
    // The same operands for each method, and the same chart each time.
    gmp_randclass random(gmp_randinit_default);
    std::vector<Point> points;
    for (std::size_t n = 1; n <= longest; n += std::max<std::size_t>(1, std::bit_floor(n) / 2)) {
      mpz_class least;
      mpz_ui_pow_ui(least.get_mpz_t(), base, n - 1);
      const mpz_class a = least + random.get_z_range(least * (base - 1));
      const mpz_class b = least + random.get_z_range(least * (base - 1));
      const auto result = counted(method, a, b, base, most_operations / 2);
      if (!result) break;
      const textbook::Counts& counts = result->counts;
      const std::uint64_t total = counts.digit_multiplications + counts.digit_additions;
      if (total == 0) continue;
      points.push_back({static_cast<double>(n), static_cast<double>(total)});
      chart.mark(
          points.back(), {.colour = style.colour, .size = 3},
          filled("{}, {} digits: {} multiplications and {} additions", integer_methods.at(method),
                 n, counts.digit_multiplications, counts.digit_additions));
    }
    chart.line(points, style);
    chart.legend(integer_methods.at(method), style);
  }
  chart.write(file);
}

}  // namespace fftcore::app
