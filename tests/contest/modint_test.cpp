#include <limits>
#include <numeric>
#include <sstream>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include "back_ends.hpp"
#include "modint.hpp"
#include "support/random.hpp"

namespace fftcore::testing {
namespace {

template <class Mint>
void check_arithmetic() {
  const long long m = Mint::mod();
  const auto residue = [&](__int128_t value) { return static_cast<int>((value % m + m) % m); };
  Random random = seeded_random();
  constexpr long long most = std::numeric_limits<long long>::max();
  auto values = random_values<long long>(random, 20, -most, most);
  values.insert(values.end(), {0, 1, -1, m - 1, m, -m, m / 2, most, -most - 1});
  for (const long long u : values) {
    const Mint x = u;
    BOOST_REQUIRE(x.val() == residue(u) && (-x).val() == residue(-__int128_t{u}) && +x == x);
    BOOST_REQUIRE(Mint(int(u)).val() == residue(int(u)) && Mint(Mint::raw(x.val())) == x);
    BOOST_REQUIRE(Mint(std::uint64_t(u)).val() == residue(std::uint64_t(u)));
    BOOST_REQUIRE(Mint(__int128_t{u} * most) == x * most);
    BOOST_REQUIRE(x.pow(0) == 1 && x.pow(most).val() == pow_mod(u, most, m));
    Mint counter = x;
    BOOST_REQUIRE(counter++ == x && ++counter == x + 2 && counter-- == 2 + x && --counter == x);
    for (const long long v : values) {
      BOOST_REQUIRE((x + v).val() == residue(__int128_t{u} + v));
      BOOST_REQUIRE((u - Mint(v)).val() == residue(__int128_t{u} - v));
      BOOST_REQUIRE((x * v).val() == residue(__int128_t{u} * v));
      BOOST_REQUIRE((x != v) == (residue(u) != residue(v)));
      if (std::gcd<long long>(residue(v), m) == 1) {
        BOOST_REQUIRE(x / v * v == x && Mint(v).pow(-3) * v * v == Mint(v).inv());
      } else {
        BOOST_CHECK_THROW(x / v, std::domain_error);
      }
    }
  }
}

}  // namespace

static_assert(modint998244353(3).pow(998244352) == 1 && modint1000000007(-1).val() == 1000000006);
static_assert(modint998244353(2).inv() == 499122177 && static_modint<7>(3) / 2 == 5);
static_assert(static_modint<7>(2).pow(-2) == 2 && pow_mod(2, 5, 7) == 4 && inv_mod(-2, 9) == 4);
static_assert(static_modint<7>(3).pow(~0ULL) == 6 && static_modint<7>(0).pow(0ULL) == 1);
static_assert(static_modint<7>(true).val() == 1 && static_modint<7>().val() == 0);

BOOST_AUTO_TEST_CASE(modints_of_any_modulus) {
  check_arithmetic<static_modint<2147483647>>();
  for (const int m : {1, 2, 12, 1 << 30, 998244353, 2147483647}) {
    modint::set_mod(m);
    check_arithmetic<modint>();
  }
  BOOST_TEST(dynamic_modint<1>::mod() == 998244353);
  BOOST_CHECK_THROW(modint::set_mod(0), std::invalid_argument);
  BOOST_CHECK_THROW(modint::set_mod(1LL << 31), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(modints_in_streams) {
  std::stringstream stream("-1");
  static_modint<7> x;
  stream >> x;
  BOOST_TEST((std::ostringstream() << x).str() == "6");
  std::stringstream more(" +18446744073709551615\n-1000000000000000000000000000000,-x");
  BOOST_TEST((more >> x && x == ~0ULL));
  BOOST_TEST((more >> x && x == -static_modint<7>(10).pow(30) && more.get() == ','));
  BOOST_TEST((stream.eof() && !stream.fail() && !(stream >> x) && !(more >> x)));
}

}  // namespace fftcore::testing
