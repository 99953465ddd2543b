#include "numtheory/record.hpp"

#include <string>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "common/error.hpp"
#include "common/numbers.hpp"

namespace fftcore::app {

void require_powers_feasible(const mpz_class& value, std::string_view what) {
  const std::size_t bits = mpz_sizeinbase(value.get_mpz_t(), 2);
  if (bits <= longest_modulus) return;
  throw Error(std::string(what) + " has " + std::to_string(bits) + " bits, and the limit is " +
              std::to_string(longest_modulus));
}

std::vector<mpz_class> read_operands(const Arguments& arguments) {
  const auto read = [](const std::string& operand) { return read_integer(operand); };
  return arguments.operands() | ranges::views::transform(read) | ranges::to_vector;
}

std::string bytes_of(const mpz_class& value) {
  std::string bytes(mpz_sizeinbase(value.get_mpz_t(), 256), '\0');
  std::size_t size = 0;
  mpz_export(bytes.data(), &size, 1, 1, 0, 0, value.get_mpz_t());
  bytes.resize(size);
  return bytes;
}

bool wants_json(const Arguments& arguments) { return arguments.format() == "json"; }

void write_record(Output& output, const Arguments& arguments, const std::vector<Field>& fields) {
  const bool json = wants_json(arguments);
  std::string_view separator = json ? "{" : "";
  for (const auto& [name, value] : fields) {
    output << separator;
    if (json) {
      output << '"' << name << "\":\"" << value << '"';
    } else {
      output << value;
    }
    separator = json ? "," : " ";
  }
  output << (json ? "}\n" : "\n");
}

}  // namespace fftcore::app
