#pragma once

#include <string_view>

#include "common/exercise/exercise.hpp"
#include "intmul/operand.hpp"

namespace fftcore::app {

/// By the --algorithm, or else by long multiplication.
textbook::Steps explain_product(const DigitString& a, const DigitString& b,
                                const Arguments& arguments);

/// `product` is the right answer's digits.
Verdict check_product(const DigitString& a, const DigitString& b, std::string_view product,
                      const Arguments& arguments);

}  // namespace fftcore::app
