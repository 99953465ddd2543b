#include <algorithm>
#include <mutex>
#include <stdexcept>

#include <boost/test/unit_test.hpp>

#include "sumset/lists.hpp"

namespace fftcore::testing {
namespace {

std::vector<SumCount> listed_sums(const Sumset& sumset, const SumOptions& options) {
  std::vector<SumCount> sums;
  for_each_sum(
      sumset, [&](auto batch) { sums.insert(sums.end(), batch.begin(), batch.end()); }, options);
  return sums;
}

void check_sums(const Sumset& sumset, std::span<const SumMethod> methods, unsigned threads = 1) {
  std::vector<SumCount> expected;
  for (const auto& [sum, pairs] : naive_sums(sumset)) expected.push_back({sum, pairs});
  for (const SumMethod method : methods) {
    BOOST_TEST_CONTEXT(sumset.a.size()
                       << " by " << sumset.b.size() << ", method " << static_cast<int>(method)) {
      SumMethod used = SumMethod::automatic;
      BOOST_TEST(count_sums(sumset, {method, threads, &used}) == expected.size());
      BOOST_TEST((method == SumMethod::automatic ? used != method : used == method));
      BOOST_TEST((listed_sums(sumset, {method, threads}) == expected));
    }
  }
}

SumMethod chosen_method(const Sumset& sumset, std::uint64_t memory = UINT64_MAX) {
  SumMethod used = SumMethod::automatic;
  for_each_sum(sumset, [](auto) {}, {.method_used = &used, .memory_limit = memory});
  return used;
}

BOOST_AUTO_TEST_SUITE(sums)

BOOST_AUTO_TEST_CASE(short_lists_match_brute_force) {
  Random random = seeded_random();
  for (int round = 0; round < 300; ++round) {
    const auto draw = [&] {
      return random_list(random, random() % 12, 1 << random() % 9, random_between(random, -99, 99),
                         random_between(random, 1, 4));
    };
    const List a = draw();
    const List b = round % 4 == 0 ? a : draw();
    const auto weight = [&] { return round % 3 == 0 ? random_between(random, 1, 6) : 1; };
    check_sums({a, b, weight(), weight(), round % 5 == 0}, sum_methods);
  }
}

BOOST_AUTO_TEST_CASE(long_lists_match_at_every_density) {
  Random random = seeded_random();
  for (const std::int64_t reach : {100, 3000, 40000}) {
    const List a = random_list(random, 400, reach);
    check_sums({a, random_list(random, 250, reach)}, sum_methods, 2);
    check_sums({a, a}, sum_methods);
  }
  for (const std::int64_t reach : {std::int64_t{5'000'000}, std::int64_t{1} << 40, INT64_MAX}) {
    check_sums({random_list(random, 400, reach), random_list(random, 250, reach)}, wide_methods, 2);
  }
}

BOOST_AUTO_TEST_CASE(a_full_bit_set_stops_early_but_not_before_a_hole) {
  List a;
  for (std::int64_t x = 0; x < 9000; ++x) {
    if (x < 5000 || x > 5020) a.push_back(x);
  }
  List b(20);
  for (std::size_t i = 0; i < b.size(); ++i) b[i] = static_cast<std::int64_t>(i);
  BOOST_TEST(count_sums({a, b}, {SumMethod::bitset}) == 9019U - 2);
  BOOST_TEST(count_sums({a, a}, {SumMethod::bitset}) == 17999U);
}

BOOST_AUTO_TEST_CASE(far_clusters_and_extreme_values_never_wrap) {
  Random random = seeded_random();
  for (const std::int64_t weight : {std::int64_t{1}, std::int64_t{3}, INT64_MAX}) {
    const List a = extreme_list(random, 100);
    check_sums({a, extreme_list(random, 100), weight, INT64_MAX}, wide_methods);
    check_sums({a, a, weight, weight}, wide_methods);
    check_sums({a, extreme_list(random, 100), 1, weight}, wide_methods);
  }
  List clustered = random_list(random, 500, 2000);
  for (std::size_t i = 0; i < clustered.size(); i += 2) clustered[i] += std::int64_t{1} << 50;
  check_sums({clustered, clustered}, wide_methods, 2);
}

BOOST_AUTO_TEST_CASE(only_the_span_in_steps_matters) {
  Random random = seeded_random();
  const List a = random_list(random, 50, 100, INT64_MIN / 2, std::int64_t{1} << 50);
  const List b = random_list(random, 50, 100, 12345, std::int64_t{3} << 50);
  check_sums({a, b, 7000, 1000}, sum_methods);
  check_sums({List{INT64_MIN, INT64_MAX}, List{INT64_MAX, INT64_MIN}}, sum_methods);
}

BOOST_AUTO_TEST_CASE(counts_pass_one_prime_and_32_bits) {
  // 31826² is just below the first prime, and 31827² just above it.
  for (const std::size_t repeats : {31826, 31827, 70000}) {
    const List sevens(repeats, 7);
    check_sums({sevens, sevens}, sum_methods);
  }
  Random random = seeded_random();
  check_sums({random_list(random, 300000, 2), random_list(random, 200000, 3)}, sum_methods);
}

BOOST_AUTO_TEST_CASE(the_choice_follows_the_span_and_the_memory) {
  Random random = seeded_random();
  const List dense = random_list(random, 8000, 20000);
  const List sparse = random_list(random, 100, 10'000'000);
  BOOST_TEST((chosen_method({dense, dense}) == SumMethod::fft));
  BOOST_TEST((chosen_method({dense, dense}, 1000) == SumMethod::quadratic));
  BOOST_TEST((chosen_method({sparse, sparse}) == SumMethod::quadratic));
}

BOOST_AUTO_TEST_CASE(what_cannot_fit_is_refused) {
  const List wide = {0, 1, std::int64_t{1} << 50};
  const List large = {0, 1, 100'000'000};
  for (const SumMethod method : {SumMethod::bitset, SumMethod::fft}) {
    BOOST_CHECK_THROW(count_sums({wide, wide}, {method}), std::length_error);
    BOOST_CHECK_THROW(count_sums({large, large}, {.method = method, .memory_limit = 1 << 20}),
                      std::length_error);
  }
  BOOST_CHECK_THROW(count_sums({wide, wide, 0, 1}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(progress_adds_up_to_one) {
  Random random = seeded_random();
  const List list = random_list(random, 1000, 300000);
  for (const SumMethod method : sum_methods) {
    std::mutex mutex;
    double done = 0;
    const auto add = [&](double share) {
      const std::lock_guard lock(mutex);
      done += share;
    };
    count_sums({list, list}, {.method = method, .threads = 2, .progress = add});
    BOOST_TEST(done == 1, boost::test_tools::tolerance(1e-9));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
