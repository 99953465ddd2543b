#include "topics/numtheory/checks.hpp"

#include <algorithm>

#include <fftcore/numtheory.hpp>

namespace fftcore::exercises {

Verdict check_residue(const mpz_class& given, const mpz_class& expected, const mpz_class& modulus,
                      const std::vector<ResidueSlip>& slips) {
  if (given == expected) return {};
  std::vector<Slip> all{
      {filled("the value is not reduced: it must be from 0 to {}", mpz_class(modulus - 1)),
       [&] { return (given - expected) % modulus == 0; }, true}};
  for (const ResidueSlip& slip : slips) {
    all.push_back({slip.what, [&] { return slip.result() == given; }});
  }
  return wrong(should_be("the value", expected.get_str(), given.get_str()), all);
}

Verdict check_power(const mpz_class& given, const mpz_class& a, const mpz_class& b,
                    const mpz_class& m) {
  const auto raised = [&](const mpz_class& exponent) { return power_mod(a, exponent, m); };
  std::string bits = mpz_class(abs(b)).get_str(2);
  std::ranges::reverse(bits);
  return check_residue(
      given, raised(b), m,
      {{"the exponent's sign is dropped", [&] { return raised(abs(b)); }},
       {"the exponent is reduced by the modulus, which changes the power",
        [&] { return raised(b % m); }},
       {"the exponent's bits are taken in reversed order",
        [&] { return raised(sgn(b) * mpz_class(bits, 2)); }},
       {"the base is multiplied by the exponent", [&] { return multiply_mod(a, b, m); }}});
}

}  // namespace fftcore::exercises
