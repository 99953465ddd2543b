#include "topics/intmul/problem.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>

#include <fftcore/integer.hpp>
#include <fftcore/internal/estimates.hpp>

#include "charts/chart.hpp"
#include "text/error.hpp"

namespace fftcore::exercises {
namespace {

using textbook::IntegerMethod;

// In digit operations: some seconds for a comparison, and about a minute when a method is forced.
constexpr double comparing_budget = 5e8;
constexpr double forced_budget = 1e10;

void require_finishes(IntegerMethod method, std::size_t a_digits, std::size_t b_digits, int base) {
  if (method != IntegerMethod::schoolbook && method != IntegerMethod::karatsuba) return;
  // These two run on groups of digits, at about this many bits a group.
  const double group = 32 / std::log2(base);
  const double longer = static_cast<double>(std::max(a_digits, b_digits)) / group;
  const double shorter = static_cast<double>(std::min(a_digits, b_digits)) / group;
  const double products =
      longer *
      (method == IntegerMethod::schoolbook ? shorter : 10 * std::pow(shorter, std::log2(1.5)));
  if (products <= forced_budget) return;
  throw Error(filled("--algorithm {} would not finish on {} by {} digits; use auto or fft",
                     name_of(method), a_digits, b_digits));
}

mpz_class product_by_addition(const mpz_class& a, const mpz_class& b, int base) {
  if (const auto result = counted_product(IntegerMethod::addition, a, b, base, forced_budget)) {
    return sgn(a) * sgn(b) * result->product;
  }
  throw Error(
      filled("--algorithm addition would not finish: B times the digits of A passes 10^10; {}",
             abs(a) < abs(b) ? "put the smaller number second, or use auto" : "use auto"));
}

using Factors = std::span<const DigitString>;

std::size_t digits_of(Factors factors) {
  std::size_t digits = 0;
  for (const DigitString& factor : factors) digits += factor.text.size();
  return digits;
}

/// How many of the factors hold about half of the digits.
std::size_t first_half(Factors factors) {
  const std::size_t all = digits_of(factors);
  std::size_t count = 1;
  for (std::size_t held = factors[0].text.size(); count + 1 < factors.size(); ++count) {
    if (2 * held + factors[count].text.size() > all) break;
    held += factors[count].text.size();
  }
  return count;
}

// Both are balanced trees: the first on decimal digits, the second on binary numbers.

std::string decimal_product(Factors factors, const ProductOptions& options) {
  const auto digits = [&](Factors part, std::string& store) -> std::string_view {
    if (part.size() == 1) return part[0].text;
    return store = decimal_product(part, {options.method, options.threads, nullptr, options.stop});
  };
  const std::size_t half = first_half(factors);
  std::string left, right;
  return multiply_decimal(digits(factors.first(half), left), digits(factors.subspan(half), right),
                          options);
}

mpz_class binary_product(Factors factors, const ProductOptions& options) {
  if (factors.size() == 1) return factors[0].value();
  const std::size_t half = first_half(factors);
  return multiply(binary_product(factors.first(half), options),
                  binary_product(factors.subspan(half), options), options);
}

}  // namespace

std::string solve(const IntegerProblem& problem, const Context& context) {
  const Factors factors = problem.factors;
  const int base = problem.base();
  context.require_memory(internal::integer_product_bytes(digits_of(factors)), "the product");
  const Advance task = context.start_task("multiplying");
  if (problem.method == IntegerMethod::addition) {
    mpz_class product = factors[0].value();
    for (const DigitString& factor : factors.subspan(1))
      product = product_by_addition(product, factor.value(), base);
    return product.get_str(base);
  }
  ProductMethod used = ProductMethod::automatic;
  if (problem.method) {
    const std::size_t half = first_half(factors);
    require_finishes(*problem.method, digits_of(factors.first(half)),
                     digits_of(factors.subspan(half)), base);
    used = named<ProductMethod>(name_of(*problem.method)).value();
  }
  const ProductOptions options{used, problem.threads, &used, context.stop};
  std::string product = base == 10 ? decimal_product(factors, options)
                                   : binary_product(factors, options).get_str(base);
  if (problem.on_method)
    problem.on_method(used == ProductMethod::automatic ? "gmp" : name_of(used));
  return product;
}

Comparison compare_methods(const IntegerProblem& problem, const Context& context) {
  constexpr auto methods = names_of(IntegerMethod{});
  const mpz_class a = problem.factors[0].value(), b = problem.factors[1].value();
  Comparison comparison{a * b};
  const Advance advance = context.start_task("comparing", true);
  for (const auto& [method, name] : methods) {
    context.throw_if_stopped();
    comparison.rows.push_back({method});
    if (const auto result = counted_product(method, a, b, problem.base(), comparing_budget)) {
      if (result->product != abs(comparison.product))
        throw Error("the methods disagree; this is a bug");
      comparison.rows.back().counts = result->counts;
    }
    advance(1.0 / methods.size());
  }
  return comparison;
}

void write_growth_chart(Sink& file, int base, const Context& context) {
  constexpr std::size_t longest = 2048;
  constexpr double most_operations = 1e8;
  Chart chart(filled("Work to multiply two random numbers in base {}", base),
              {.title = "digits in each number", .low = 1, .high = longest, .logarithmic = true},
              {.title = "digit multiplications and additions",
               .low = 1,
               .high = most_operations,
               .logarithmic = true});
  const Advance task = context.start_task("plotting");
  int colour = 0;
  for (const auto& [method, name] : names_of(IntegerMethod{})) {
    const Style style{.colour = colour++, .size = 2};
    // The same operands for each method, and the same chart each time.
    gmp_randclass random(gmp_randinit_default);
    std::vector<Point> points;
    for (std::size_t n = 1; n <= longest; n += std::max<std::size_t>(1, std::bit_floor(n) / 2)) {
      mpz_class least;
      mpz_ui_pow_ui(least.get_mpz_t(), base, n - 1);
      const mpz_class a = least + random.get_z_range(least * (base - 1));
      const mpz_class b = least + random.get_z_range(least * (base - 1));
      const auto result = counted_product(method, a, b, base, most_operations / 2);
      if (!result) break;
      const textbook::Counts& counts = result->counts;
      const std::uint64_t total = counts.digit_multiplications + counts.digit_additions;
      if (total == 0) continue;
      points.push_back({static_cast<double>(n), static_cast<double>(total)});
      chart.mark(points.back(), {.colour = style.colour, .size = 3},
                 filled("{}, {} digits: {} multiplications and {} additions", name, n,
                        counts.digit_multiplications, counts.digit_additions));
    }
    chart.line(points, style);
    chart.legend(name, style);
  }
  chart.write(file);
}

}  // namespace fftcore::exercises
