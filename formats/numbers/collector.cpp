#include "numbers/collector.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "text/ascii.hpp"
#include "text/escape.hpp"
#include "text/plain_text.hpp"

namespace fftcore::formats {
namespace {

bool has(std::string_view text, char c) { return text.find(c) != std::string_view::npos; }

bool is_whole(Domain domain) { return domain == Domain::int64 || domain == Domain::integer; }

double bytes_of(mpz_srcptr value) { return 8.0 * static_cast<double>(mpz_size(value) + 1); }

std::int64_t power_of_ten(int exponent) {
  std::int64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

double rounded(const mpq_class& value) {
  const double nearest = nearest_double(value.get_num_mpz_t(), value.get_den_mpz_t());
  if (std::isinf(nearest)) throw std::domain_error("is too large for floating point");
  return nearest;
}

// In data, some arithmetic is more likely something else: a date, a range or a bullet (2024-01-05,
// 1/2/2024, 10 - 20, - 4), a debt or an uncertainty ((5), 1.23(4)), or an I that is meant for a 1.
void refuse_lookalike(const Source& source, std::string_view token) {
  const auto holds_only = [&](std::string_view others) {
    return std::ranges::all_of(token, [&](char c) { return is_digit(c) || is_one_of(c, others); });
  };
  if (token.size() > 1 && holds_only(".,/+- \t")) {
    for (std::size_t at = 0; at + 1 < token.size(); ++at) {
      if (token[at] != '-' && (at > 0 || token[at] != '+')) continue;
      if (is_space(token[at + 1]))
        source.fail(&token[at], quote(token.substr(at, 1)) + " is not a number");
      if (at > 0) throw std::domain_error("is not a number");
    }
    if (has(token, '+') || std::ranges::count(token, '/') < 2) return;
  } else if (!holds_only(".,()") && !holds_only(".I")) {
    return;
  }
  throw std::domain_error("is not a number");
}

}  // namespace

void check_count(const Source& source, std::string_view count, std::size_t actual,
                 std::string_view things) {
  const auto number = scan_number(count);
  const auto word = number && !number->imaginary ? to_scaled_word(number->real) : std::nullopt;
  if (word && word->scale == 0 && std::cmp_equal(word->mantissa, actual)) return;
  source.fail(count.data(), "the count is " + quote(count) + ", but the number of " +
                                std::string(things) + " is " + std::to_string(actual));
}

Collector::Collector(const Source& source, Domain domain, bool counted)
    : source_(source), domain_(domain), counted_(counted) {
  numbers_.floating = domain == Domain::real || domain == Domain::complex;
}

void Collector::add(std::string_view token, Comma comma, bool is_formula) {
  if (counted_ && count_.empty()) {
    count_ = token;
    return;
  }
  try {
    const auto number = scan_number(token);
    if (number && number->real.form == Numeral::Form::decimal && number->real.rest.size() == 3 &&
        point_that_may_group_.empty() && without_group_marks(token, '.', ',')) {
      point_that_may_group_ = token;
    }
    number ? add_number(*number) : add_unusual(token, comma, is_formula);
  } catch (const std::domain_error& fault) {
    source_.fail(token.data(), quote(token) + ' ' + fault.what());
  }
  ++size_;
  account(16);
}

void Collector::add_unusual(std::string_view token, Comma comma, bool is_formula) {
  const std::string plain = respelled(token, comma);
  if (const auto number = scan_number(plain)) {
    saw_decimal_comma_ |=
        has(token, ',') && has(plain, '.') && token.rfind(',') + 1 > token.rfind('.') + 1;
    return add_number(*number);
  }
  if (has(token, '$')) throw std::domain_error("is not a number");
  if (!is_formula) refuse_lookalike(source_, token);
  try {
    return add_constant(parse_expression(source_, token, {.has_letter = false, .comma = comma}));
  } catch (const SyntaxError&) {
    // The grammar's own complaint helps only with what is plainly a formula.
    if (token.find_first_of("(^\\") != std::string_view::npos) throw;
  }
  throw std::domain_error(
      comma == Comma::decimal && has(token, ',')
          ? "is not a number; if its commas part numbers, give --comma separator"
      : token == "#DATE!" ? "stands for a date or a time in the sheet; format the cell as a number"
                          : "is not a number");
}

void Collector::add_constant(const Expression& constant) {
  const mpq_class real = *Expansion{constant.value.real}.constant();
  const mpq_class imaginary = *Expansion{constant.value.imaginary}.constant();
  numbers_.decimal |= constant.decimal;
  if (imaginary != 0) {
    require_complex();
    return add_floating(rounded(real), rounded(imaginary));
  }
  if (constant.irrational == nullptr) return add_rational(real);
  if (!numbers_.floating && domain_ != Domain::exact_or_complex) {
    throw std::domain_error(is_whole(domain_) ? "is not an integer" : "is not rational");
  }
  add_floating(rounded(real), std::nullopt);
}

void Collector::require_complex() const {
  if (domain_ == Domain::complex || domain_ == Domain::exact_or_complex) return;
  throw std::domain_error(is_whole(domain_) ? "is not an integer" : "is not a real number");
}

void Collector::add_number(const ComplexNumeral& number) {
  const Numeral& real = number.real;
  if (number.imaginary) {
    require_complex();
    return add_floating(to_double(real), to_double(*number.imaginary));
  }
  if (numbers_.floating) return add_floating(to_double(real), std::nullopt);
  if (!real.is_finite()) {
    throw std::domain_error(domain_ == Domain::exact_or_complex ? "is not exact; give --float"
                                                                : "is not a finite number");
  }
  numbers_.decimal |= real.form == Numeral::Form::decimal;
  const auto word = to_scaled_word(real);
  if (!word || (word->scale > 0 && is_whole(domain_))) return add_rational(to_rational(real));
  add_denominator(power_of_ten(word->scale));
  numerators_.push_back(word->mantissa);
}

void Collector::add_rational(const mpq_class& value) {
  if (numbers_.floating) return add_floating(rounded(value), std::nullopt);
  if (is_whole(domain_) && value.get_den() != 1) throw std::domain_error("is not an integer");
  if (domain_ == Domain::int64 && !value.get_num().fits_slong_p()) {
    throw std::domain_error("does not fit a 64-bit integer");
  }
  account(bytes_of(value.get_num_mpz_t()) + bytes_of(value.get_den_mpz_t()));
  if (value.get_den().fits_slong_p()) {
    add_denominator(value.get_den().get_si());
  } else {
    while (denominators_.size() < numerators_.size()) denominators_.push_back(1);
    denominators_.push_back(value.get_den());
  }
  numerators_.push_back(value.get_num());
}

// Comes before its numerator.
void Collector::add_denominator(std::int64_t denominator) {
  if (denominator == 1 && denominators_.empty()) return;
  while (denominators_.size() < numerators_.size()) denominators_.push_back(1);
  denominators_.push_back(denominator);
}

void Collector::add_floating(double real, std::optional<double> imaginary) {
  if (!numbers_.floating) {
    numbers_.real = Numbers{.exact = over_common_denominator()}.to_real(*source_.context);
    numbers_.floating = true;
  }
  if (imaginary || !numbers_.imaginary.empty()) {
    numbers_.imaginary.resize(numbers_.real.size());
    numbers_.imaginary.push_back(imaginary.value_or(0));
  }
  numbers_.real.push_back(real);
}

// A growing list moves to a place twice as large, so each step is checked at a multiple.
void Collector::account(double bytes) {
  constexpr double step = 32e6;
  unchecked_bytes_ += bytes;
  if (unchecked_bytes_ < step) return;
  source_.context->throw_if_stopped();
  source_.context->require_memory(4 * std::exchange(unchecked_bytes_, 0),
                                  "reading more of " + source_.name);
}

RationalList Collector::over_common_denominator() {
  if (denominators_.empty()) return {std::move(numerators_)};
  const std::string what = "putting " + source_.name + " over one denominator";
  const std::size_t count = numerators_.size();
  RationalList list;
  mpz_ptr common = list.denominator.get_mpz_t();
  std::size_t checked_limbs = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (denominators_.is_word(i) && mpz_size(common) == 1 &&
        mpz_getlimbn(common, 0) % static_cast<mp_limb_t>(denominators_.word(i)) == 0) {
      continue;
    }
    const IntegerList::View denominator = denominators_.view(i);
    if (mpz_divisible_p(common, denominator.get_mpz_t()) != 0) continue;
    mpz_lcm(common, common, denominator.get_mpz_t());
    if (mpz_size(common) <= checked_limbs + checked_limbs / 8) continue;
    checked_limbs = mpz_size(common);
    source_.context->require_memory(2 * bytes_of(common) * static_cast<double>(count), what);
  }
  list.numerators.reserve(count);
  const std::int64_t common_word = list.denominator.fits_slong_p() ? mpz_get_si(common) : 0;
  mpz_class scaled;
  for (std::size_t i = 0; i < count; ++i) {
    std::int64_t word = 0;
    if (common_word != 0 && numerators_.is_word(i) &&
        !__builtin_mul_overflow(numerators_.word(i), common_word / denominators_.word(i), &word)) {
      list.numerators.push_back(word);
      continue;
    }
    mpz_divexact(scaled.get_mpz_t(), common, denominators_.view(i).get_mpz_t());
    mpz_mul(scaled.get_mpz_t(), scaled.get_mpz_t(), numerators_.view(i).get_mpz_t());
    list.numerators.push_back(scaled);
  }
  return reduced(std::move(list));
}

Numbers Collector::finish() && {
  if (saw_decimal_comma_ && !point_that_may_group_.empty()) {
    source_.fail(point_that_may_group_.data(),
                 quote(point_that_may_group_) +
                     " stands among decimal commas; write it with a comma, or without the point");
  }
  if (counted_ && count_.empty()) throw Error({source_.name}, "the count is missing");
  if (counted_) check_count(source_, count_, size_, "values");
  if (!numbers_.floating) numbers_.exact = over_common_denominator();
  return std::move(numbers_);
}

}  // namespace fftcore::formats
