// Reading, solving and judging as a binding does them: on text in memory, through a context.

#include <array>
#include <string>

#include <boost/test/unit_test.hpp>

#include "numbers/print.hpp"
#include "render/render.hpp"
#include "topics/matmul/problem.hpp"
#include "topics/polymul/problem.hpp"
#include "topics/threesum/problem.hpp"

namespace fftcore::exercises {

struct Caller {
  Context context;

  Operand typed(const char* text) const { return as_operand(value_source(text, context, "box")); }

  template <class Problem>
  Problem read(const char* a, const char* b) const {
    Problem problem;
    read_operands(problem, std::array{typed(a), typed(b)});
    return problem;
  }
};

BOOST_FIXTURE_TEST_CASE(a_problem_gives_steps_and_a_verdict, Caller) {
  const auto product = read<ProductProblem>("1 2", "3 4");
  BOOST_TEST(check(product, typed("3 10 8"), context).is_correct());
  StringSink output;
  write_verdict(output, check(product, typed("3 11 8"), context), {Rendering::Form::json});
  BOOST_TEST(output.text() ==
             R"({"verdict":"wrong","difference":"the coefficient of x^1 should be 10, not 11"})"
             "\n");

  const auto matrices = read<MatrixProblem>("1 2; 3 4", "0 1; 1 0");
  BOOST_TEST(check(matrices, typed("3 4; 1 2"), context).slip ==
             "the factors are in the other order: this is B times A");
  StringSink steps;
  BOOST_TEST(write_steps(steps, explain(matrices, context), Sequel::numbers, {}).empty());
  BOOST_TEST(steps.text().find("1 × 0 + 2 × 1 = 2") != std::string::npos);
}

BOOST_FIXTURE_TEST_CASE(warnings_and_errors_keep_their_places, Caller) {
  std::string warned;
  context.on_warning = [&](const Location& where, const std::string&) {
    warned = to_string(where);
  };
  read_numbers(typed("\n3\n2 5 8"), Domain::integer);
  BOOST_TEST(warned == "box:2:1");
  BOOST_CHECK_EXCEPTION(read_numbers(typed("1 2\n3 4O 5"), Domain::integer), Error,
                        [](const Error& error) {
                          return error.where().line == 2 && error.where().column == 3 &&
                                 error.cause() == "'4O' is not a number";
                        });
}

BOOST_FIXTURE_TEST_CASE(the_budget_and_the_stop_are_the_callers, Caller) {
  auto product = read<ProductProblem>("1 2", "3 4");
  product.shape.cyclic = 1 << 22;
  const Polynomial sparse = solve(product, context).polynomial;
  BOOST_TEST(dense(sparse, context).size() == 1 << 22);
  context.memory_left = [] { return 1'000'000; };
  BOOST_CHECK_EXCEPTION(dense(sparse, context), Error, [](const Error& error) {
    return error.cause().ends_with("needs 33.6 MB of memory, and 1 MB is available");
  });

  TripleProblem triples{.lists = {std::vector<std::int64_t>(3000)},
                        .wanted = TripleProblem::Wanted::count};
  for (std::int64_t k = 0; k < 3000; ++k) triples.lists[0][k] = k * k * k;
  BOOST_CHECK(solve(triples, context).count == 2 * 3000 - 1);  // no cube is the sum of two others
  const std::stop_source source;
  const std::stop_token token = source.get_token();
  source.request_stop();
  context.stop = &token;
  BOOST_CHECK_THROW(solve(triples, context), Stopped);
}

BOOST_AUTO_TEST_CASE(json_keeps_a_users_text_as_text) {
  StringSink output;
  JsonWriter json(output);
  json.open_object().member("text", "é\"\x1b\xff").member("big", mpz_class(-7)).key("list");
  json.open_array(true).value(1).value(false).open_array().close().value(nullptr).finish();
  BOOST_TEST(
      output.text() ==
      "{\"text\":\"\\u00e9\\\"\\u001b\\ufffd\",\"big\":\"-7\",\"list\":[1,\nfalse,\n[],\nnull]}\n");
}

}  // namespace fftcore::exercises
