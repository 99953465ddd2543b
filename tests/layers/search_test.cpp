// A search as a binding runs it: on bytes in memory, and with no program around it.

#include <atomic>
#include <cmath>
#include <string>
#include <tuple>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "printers/printers.hpp"
#include "support/random.hpp"

namespace fftcore::search {
namespace {

Request request_for(const std::string& pattern, std::string text, std::uint32_t k) {
  return {.patterns = {{pattern, pattern, pattern}},
          .inputs = {input_in_memory("memory", std::move(text))},
          .k = k,
          .threads = 3};
}

/// The distance and the start.
using Found = std::vector<std::pair<std::uint32_t, std::uint64_t>>;

Found hits_of(const Request& request, const Context& context = {}, std::size_t most = SIZE_MAX) {
  Found found;
  for_each_hit(request, context, [&](const Hit& hit) {
    found.emplace_back(hit.distance, hit.start);
    return found.size() < most;
  });
  return found;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_hit_is_a_record) {
  Request request = request_for("AACC", ">chr one\nttggTAt\n", 1);
  request.detail.mismatches = true;
  std::vector<std::string> seen;
  for_each_hit(request, {}, [&](const Hit& hit) {
    seen = {std::string(hit.file),     std::string(hit.record), {hit.query->strand()},
            std::to_string(hit.start), std::string(hit.match),  std::string(hit.mismatches)};
    return true;
  });
  BOOST_TEST(seen == (std::vector<std::string>{"memory", "chr", "-", "2", "TACC", {1, 0, 0, 0}}));

  StringSink output;
  HitPrinter printer(output, {.format = Format::bed});
  BOOST_TEST(find_hits(request, printer, {}) == 1);
  BOOST_TEST(output.text() == "chr\t2\t6\tAACC\t1\t-\n");
}

BOOST_AUTO_TEST_CASE(selection_agrees_with_sorting_all_hits) {
  testing::Random random = testing::seeded_random();
  const std::string pattern = "abbabaaabbab";
  std::string text(400'000, 'a');
  for (char& c : text) c = "ab"[random() % 2];
  Found all;
  for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
    std::uint32_t distance = 0;
    for (std::size_t j = 0; j < pattern.size(); ++j)
      distance += text[start + j] != pattern[j] ? 1 : 0;
    if (distance <= 2) all.emplace_back(distance, start);
  }
  Request request = request_for(pattern, text, 2);
  BOOST_CHECK(hits_of(request) == all);
  BOOST_TEST(count_hits(request, {}) == all.size());
  std::ranges::sort(all);
  for (const std::size_t best : {1, 500, 5000, 1'000'000}) {
    request.best = best;
    const Found expected(all.begin(), all.begin() + std::min(best, all.size()));
    BOOST_CHECK(hits_of(request) == expected);
    BOOST_TEST(count_hits(request, {}) == expected.size());
    BOOST_CHECK(hits_of(request, {}, 1) == Found{all.front()});
  }
}

BOOST_AUTO_TEST_CASE(a_sink_or_a_stop_ends_the_reading) {
  std::atomic<double> done = 0;
  Context context{
      .on_task = [&](std::string_view, bool) { return [&](double share) { done += share; }; }};
  const Request request = request_for("xx", std::string(8 << 20, 'x'), 0);
  BOOST_TEST(count_hits(request, context) == (8 << 20) - 1);
  BOOST_TEST(std::abs(done.exchange(0) - 1) < 1e-9);
  BOOST_CHECK(hits_of(request, context, 2) == (Found{{0, 0}, {0, 1}}));
  BOOST_TEST(done < 0.5);

  const std::stop_source source;
  const std::stop_token token = source.get_token();
  context.stop = &token;
  BOOST_CHECK_THROW(
      for_each_hit(request, context, [&](const Hit&) { return source.request_stop() || true; }),
      Stopped);
}

BOOST_AUTO_TEST_CASE(a_fault_of_a_file_keeps_its_place) {
  const auto is_placed = [](const Error& error) {
    const auto& [file, line, column] = error.where();
    return file == "memory" && line == 3 && column == 3 &&
           error.cause() == "a FASTA header must start its line";
  };
  BOOST_CHECK_EXCEPTION(hits_of(request_for("AC", ">a\nACGT\nAC>b", 0)), Error, is_placed);
}

}  // namespace fftcore::search
