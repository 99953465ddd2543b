// A polynomial is refused, or its printed expression reads back as the same polynomial.

#include <sys/mman.h>
#include <unistd.h>

#include "common/print.hpp"
#include "fuzz/number_input.hpp"

namespace fftcore::app {
namespace {

std::string printed(const Polynomial& polynomial) {
  const int file = ::memfd_create("expression", 0);
  Output output("/dev/fd/" + std::to_string(file));
  write_expression(output, polynomial);
  output.commit();
  std::string text(::lseek(file, 0, SEEK_CUR), '\0');
  require(::pread(file, text.data(), text.size(), 0) == std::ssize(text));
  ::close(file);
  return text;
}

}  // namespace
}  // namespace fftcore::app

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fftcore::app;
  const auto input = number_input(data, size);
  if (!input) return 0;
  unless_refused([&] { return parse_rational(input->source); });
  PolynomialOptions options{.domain = input->domain, .list = input->options};
  if (data[0] % 5 == 4) options.modulus = 12;
  const auto polynomial = unless_refused([&] { return parse_polynomial(input->source, options); });
  if (!polynomial || polynomial->coefficients.floating) return 0;
  const Polynomial again = parse_polynomial(file_holding(printed(*polynomial)));
  require(to_expansion(again).real == to_expansion(*polynomial).real);
  return 0;
}
