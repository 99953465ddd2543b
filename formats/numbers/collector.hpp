#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "numbers/expression.hpp"
#include "numbers/numbers.hpp"
#include "numbers/numeral.hpp"

namespace fftcore::formats {

/// Turns the tokens of one source into Numbers, and refuses those outside the domain.
class Collector {
 public:
  /// With `counted`, the first number is kept apart and checked in finish().
  Collector(const Source& source, Domain domain, bool counted = false);

  /// `token` is a number or a constant expression, and lies in the source's text. `comma` is as for
  /// respelled(). Unless `is_formula`, what looks like a date, a range or a slip is refused.
  void add(std::string_view token, Comma comma, bool is_formula = false);

  /// Numbers so far, without the count.
  std::size_t size() const { return size_; }
  Numbers finish() &&;

 private:
  void add_unusual(std::string_view token, Comma comma, bool is_formula);
  void add_constant(const Expression& constant);
  void require_complex() const;
  void add_number(const ComplexNumeral& number);
  void add_rational(const mpq_class& value);
  void add_denominator(std::int64_t denominator);
  void add_floating(double real, std::optional<double> imaginary);
  RationalList over_common_denominator();
  void account(double bytes);

  const Source& source_;
  Domain domain_;
  bool counted_;
  std::string_view count_{};
  std::size_t size_ = 0;
  Numbers numbers_;
  IntegerList numerators_;
  IntegerList denominators_;  // empty while all are 1
  bool saw_decimal_comma_ = false;
  std::string_view point_that_may_group_{};
  double unchecked_bytes_ = 0;
};

/// Throws unless `count`, a token of the source, is the number `actual`.
void check_count(const Source& source, std::string_view count, std::size_t actual,
                 std::string_view things);

}  // namespace fftcore::formats
