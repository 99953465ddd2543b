// A polynomial is refused, or its printed expression reads back as the same polynomial.

#include "fuzz/number_input.hpp"
#include "numbers/print.hpp"

namespace fftcore::formats {
namespace {

std::string printed(const Polynomial& polynomial) {
  StringSink output;
  write_expression(output, polynomial);
  return output.text();
}

}  // namespace
}  // namespace fftcore::formats

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::formats;
  const auto input = number_input(data, size);
  if (!input) return 0;
  unless_refused([&] { return parse_rational(input->source); });
  PolynomialOptions options{.domain = input->domain, .list = input->options};
  if (data[0] % 5 == 4) options.modulus = 12;
  const auto polynomial = unless_refused([&] { return parse_polynomial(input->source, options); });
  if (!polynomial || polynomial->coefficients.floating) return 0;
  const Polynomial again = parse_polynomial(file_holding(printed(*polynomial)));
  require(to_expansion(again, {}).real == to_expansion(*polynomial, {}).real);
  return 0;
}
