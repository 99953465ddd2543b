// Every long call ends on a timeout and on a request to stop. None of these would end by itself
// within the tests' time.

#include <boost/test/unit_test.hpp>
#include <functional>
#include <thread>

#include <fftcore/numtheory.hpp>

#include "numtheory/oracle.hpp"

namespace fftcore::testing {
BOOST_AUTO_TEST_SUITE(stopping)

using namespace std::chrono_literals;
using Call = std::function<void(const FactorOptions&)>;

std::vector<Call> calls_that_factor() {
  const mpz_class hard = (two_to(521) - 1) * (two_to(607) - 1);
  const mpz_class safe_prime = two_to(256) - 36113;
  return {[=](auto& options) { euler_phi(hard, options); },
          [=](auto& options) { order_mod(3, hard, options); },
          [=](auto& options) { primitive_root(two_to(44497) - 1, options); },
          [=](auto& options) { sqrt_mod(2, hard, options); },
          [=](auto& options) { square_roots_mod(4, hard, 10, options); },
          [=](auto& options) { discrete_log(4, 9, safe_prime, options); },
          [=](auto& options) { discrete_log(4, 9, two_to(128) - 15449, options); }};
}

std::vector<std::function<void()>> calls_without_options() {
  const mpz_class huge = two_to(216091) - 1;
  return {[=] { power_mod(3, huge, huge); },
          [=] { test_primality(huge); },
          [=] { is_carmichael(huge); },
          [=] { random_prime(100'000); },
          [=] { generate_rsa_key(100'000); },
          [=] { rsa_key_from_primes(huge, 3); },
          [=] { rsa_encrypt(3, {.n = huge, .e = huge}); },
          [=] { rsa_decrypt(3, {.n = huge, .d = huge}); },
          [=] { rsa_decrypt(3, {.n = two_to(20'000) + 1, .d = huge << 10'000'000}); }};
}

/// Asks `work` to stop once it is under way.
void interrupt(const std::function<void(const std::stop_token&)>& work) {
  std::stop_source source;
  const std::jthread stopper([&] {
    std::this_thread::sleep_for(20ms);
    source.request_stop();
  });
  work(source.get_token());
}

BOOST_AUTO_TEST_CASE(calls_obey_their_options) {
  for (const Call& call : calls_that_factor()) {
    BOOST_CHECK_THROW(call({.timeout = 20ms}), TimedOut);
    BOOST_CHECK_THROW(with_timeout(20ms, [&] { call({.timeout = 1h}); }), TimedOut);
    BOOST_CHECK_THROW(interrupt([&](auto& stop) { call({.stop = &stop}); }), Stopped);
  }
  for (const FactorMethod method : {FactorMethod::trial, FactorMethod::rho}) {
    const mpz_class hard = (two_to(127) - 1) * (two_to(107) - 1);
    const Factorization found = factor(6 * hard, {.timeout = 50ms, .method = method});
    const auto& rest = method == FactorMethod::trial ? found.untested : found.composites;
    BOOST_CHECK(!found.complete() && rest.at(0) % hard == 0);
  }
}

BOOST_AUTO_TEST_CASE(calls_obey_the_limits_around_them) {
  for (const auto& call : calls_without_options()) {
    BOOST_CHECK_THROW(with_timeout(20ms, call), TimedOut);
    BOOST_CHECK_THROW(interrupt([&](auto& stop) { with_stop(stop, call); }), Stopped);
  }
  BOOST_CHECK_EQUAL(power_mod(2, 10, 1000), 24);
}

BOOST_AUTO_TEST_CASE(powers_that_can_stop_are_the_same_powers) {
  Random random = seeded_random();
  const mpz_class n = random_integer(random, 64'000) | 1, base = random_integer(random, 63'000);
  const mpz_class exponent = random_integer(random, 70) << 128 | 5;
  const mpz_class expected = power_mod(base, exponent, n);
  with_timeout(1h, [&] {
    BOOST_CHECK(power_mod(base - n, exponent, n) == expected);
    BOOST_CHECK(rsa_decrypt(base, {.n = n, .d = exponent}) == expected);
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fftcore::testing
