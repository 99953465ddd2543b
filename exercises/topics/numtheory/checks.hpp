#pragma once

// The verdict on one residue.

#include <functional>
#include <string>
#include <vector>

#include <gmpxx.h>

#include "topics/verdict.hpp"

namespace fftcore::exercises {

/// A common mistake, and the residue that it leads to.
struct ResidueSlip {
  std::string what;
  std::function<mpz_class()> result;
};

Verdict check_residue(const mpz_class& given, const mpz_class& expected, const mpz_class& modulus,
                      const std::vector<ResidueSlip>& slips = {});

/// Whether `given` is a^b modulo m.
Verdict check_power(const mpz_class& given, const mpz_class& a, const mpz_class& b,
                    const mpz_class& m);

}  // namespace fftcore::exercises
