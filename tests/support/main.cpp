#define BOOST_TEST_MODULE fftcore
#include <cstdlib>
#include <iostream>

#include <boost/test/unit_test.hpp>

#include <fftcore/options.hpp>

#include "support/random.hpp"

namespace {

/// A run that is meant for one vector target is skipped where it would only repeat another's.
struct Preamble {
  Preamble() {
    const char* target = std::getenv("FFTCORE_TEST_TARGET");
    if (target != nullptr && fftcore::vector_target() != target) {
      std::cerr << "skipped: this processor lacks " << target << '\n';
      std::_Exit(77);
    }
    std::cout << "FFTCORE_TEST_SEED=" << fftcore::testing::test_seed() << std::endl;
  }
};

}  // namespace

BOOST_TEST_GLOBAL_FIXTURE(Preamble);
