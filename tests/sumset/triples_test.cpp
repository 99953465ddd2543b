#include <stdexcept>
#include <tuple>

#include <boost/test/unit_test.hpp>

#include "sumset/lists.hpp"

namespace fftcore::testing {
namespace {

struct NaiveTriples {
  explicit NaiveTriples(const ThreeSum& question) {
    std::multimap<__int128_t, std::size_t> positions_by_sum;
    for (std::size_t k = 0; k < question.z.size(); ++k) {
      const __int128_t z = question.z[k];
      positions_by_sum.emplace(question.target ? *question.target - z : z, k);
    }
    for (std::size_t i = 0; i < question.x.size(); ++i) {
      for (std::size_t j = 0; j < question.y.size(); ++j) {
        auto [at, end] = positions_by_sum.equal_range(__int128_t{question.x[i]} + question.y[j]);
        for (; at != end; ++at) {
          const std::size_t k = at->second;
          if (question.distinct && (i == j || j == k || i == k)) continue;
          add({question.x[i], question.y[j], question.z[k]});
        }
      }
    }
  }

  void add(const Triple& triple) {
    if (!least || std::tie(triple.z, triple.x) < std::tie(least->z, least->x)) least = triple;
    ++by_z[triple.z];
    ++total;
  }

  std::optional<Triple> least;
  std::map<std::int64_t, __uint128_t> by_z;
  __uint128_t total = 0;
};

void check_triples(const ThreeSum& question, std::span<const SumMethod> methods,
                   unsigned threads = 1) {
  const NaiveTriples naive(question);
  std::vector<TripleCount> by_z;
  for (const auto& [z, triples] : naive.by_z) by_z.push_back({z, triples});
  for (const SumMethod method : methods) {
    BOOST_TEST_CONTEXT(question.x.size() << " values, method " << static_cast<int>(method)) {
      BOOST_TEST((find_triple(question, {method, threads}) == naive.least));
      BOOST_TEST((count_triples(question, {method, threads}) == naive.total));
      BOOST_TEST((count_triples_by_z(question, {method, threads}) == by_z));
    }
  }
}

/// Asks every form of the question, of lists and a target that `draw` makes.
template <class Draw>
void check_every_form(const Draw& draw, std::int64_t target, std::span<const SumMethod> methods,
                      unsigned threads = 1) {
  const List list = draw();
  for (const std::optional<std::int64_t> wanted : {std::optional(target), {}}) {
    check_triples({list, list, list, wanted, false}, methods, threads);
    check_triples({list, list, list, wanted, true}, methods, threads);
    check_triples({list, draw(), draw(), wanted}, methods, threads);
  }
}

BOOST_AUTO_TEST_SUITE(triples)

BOOST_AUTO_TEST_CASE(short_lists_match_brute_force) {
  Random random = seeded_random();
  for (int round = 0; round < 200; ++round) {
    const std::int64_t reach = 1 << random() % 6;
    const std::int64_t step = round % 3 == 0 ? 3 : 1;
    const auto draw = [&] { return random_list(random, random() % 10, reach, round % 4, step); };
    check_every_form(draw, random_between(random, -reach, reach), sum_methods);
  }
}

BOOST_AUTO_TEST_CASE(extreme_values_never_wrap) {
  Random random = seeded_random();
  for (int round = 0; round < 60; ++round) {
    const auto draw = [&] { return extreme_list(random, 1 + random() % 30); };
    check_every_form(draw, draw().front(), wide_methods);
  }
}

BOOST_AUTO_TEST_CASE(long_lists_match_at_every_density) {
  Random random = seeded_random();
  for (const std::int64_t reach : {300, 50000}) {
    check_every_form([&] { return random_list(random, 300, reach); }, 17, sum_methods, 2);
  }
  // Few sums among many pairs, and many sums among few.
  const List many = random_list(random, 700, 3000);
  check_triples({many, many, List{-3001, 5, 4000}}, sum_methods);
  check_triples({List{4, 900}, many, many}, sum_methods);
}

BOOST_AUTO_TEST_CASE(the_least_of_late_witnesses_is_found_on_any_number_of_threads) {
  // No sum of two values that are 1 or 4 modulo 5 is another.
  Random random = seeded_random();
  List list = random_list(random, 3000, 20000, 100001, 5);
  for (std::size_t i = 0; i < list.size(); i += 2) list[i] += 3;
  const List x(list.begin(), list.end());
  for (const SumMethod method : sum_methods) BOOST_TEST(!find_triple({x, x, x}, {method, 2}));
  for (std::size_t i = 0; i < 40; i += 2) {
    if (x[i] + x[i + 1] > 90000) list.push_back(x[i] + x[i + 1]);
  }
  const auto expected = count_triples_by_z({x, x, list}, {SumMethod::fft});
  BOOST_REQUIRE(!expected.empty());
  for (const SumMethod method : sum_methods) {
    const auto witness = find_triple({x, x, list}, {method, 2});
    BOOST_TEST((witness && witness->z == expected.front().z));
    BOOST_TEST((count_triples_by_z({x, x, list}, {method, 2}) == expected));
  }
}

BOOST_AUTO_TEST_CASE(a_witness_ends_the_search) {
  Random random = seeded_random();
  const List list = random_list(random, 20000, 1'000'000, 1'000'000);
  for (const SumMethod method : {SumMethod::automatic, SumMethod::quadratic, SumMethod::bitset}) {
    double done = 0;
    const SumOptions options = {.method = method, .progress = [&](double part) { done += part; }};
    BOOST_TEST(find_triple({list, list, list}, options).has_value());
    BOOST_TEST(done < 0.1);
  }
}

BOOST_AUTO_TEST_CASE(counts_pass_64_bits) {
  constexpr __uint128_t n = 2'700'000;
  static_assert(n * (n - 1) * (n - 2) > UINT64_MAX);
  const List zeros(n);
  for (const SumMethod method : sum_methods) {
    BOOST_TEST((count_triples({zeros, zeros, zeros, {}, true}, {method}) == n * (n - 1) * (n - 2)));
  }
  BOOST_TEST((count_triples({zeros, zeros, zeros}) == n * n * n));
}

BOOST_AUTO_TEST_CASE(distinct_needs_one_list) {
  const List one = {1, 2, 3};
  const List other = {1, 2, 3};
  BOOST_CHECK_THROW(find_triple({one, one, other, {}, true}), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace fftcore::testing
