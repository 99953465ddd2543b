// The programs' commands, called in this process.

#include "frame/embedded.hpp"

#include <future>

#include <boost/test/unit_test.hpp>
#include <fftcore/options.hpp>

namespace fftcore::app {
namespace {

std::string printed(std::vector<std::string> words, const Surroundings& surroundings = {}) {
  StringSink output;
  const int status = run_command_line(std::move(words), output, surroundings);
  return std::to_string(status) + ": " + output.text();
}

Error refusal(std::vector<std::string> words) {
  try {
    return Error("it printed " + printed(std::move(words)));
  } catch (const Error& error) {
    return error;
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_program_answers) {
  BOOST_TEST(printed({"hamming", "101"}, {.files = {{"-", "01101"}}}) == "0: 2\n2\n0\n");
  BOOST_TEST(printed({"intmul", "1234", "-5678"}) == "0: -7006652\n");
  BOOST_TEST(printed({"matmul", "1 2; 3 4", "5; 6"}) == "0: 17\n39\n");
  BOOST_TEST(printed({"numtheory", "factor"}, {.files = {{"-", "12\n"}}}) == "0: 12: 2 2 3\n");
  BOOST_TEST(printed({"polycalc", "eval", "1 2", "3"}) == "0: 7\n");
  BOOST_TEST(printed({"polymul", "1 2", "b"}, {.files = {{"b", "3 4"}}}) == "0: 3 10 8\n");
  BOOST_TEST(printed({"segments", "0 2 4", "0 2"}) == "0: 4\n");
  BOOST_TEST(printed({"threesum", "1 3 5"}) == "1: no\n");
  for (const Command& program : programs()) {
    const std::string help = printed({std::string(program.name), "--help"});
    BOOST_TEST(help.find("--explain") != std::string::npos);
  }
}

BOOST_AUTO_TEST_CASE(steps_can_be_taken_as_data) {
  std::size_t count = 0;
  const auto on_steps = [&](const textbook::Steps& steps) { count = steps.list().size(); };
  BOOST_TEST(printed({"intmul", "12", "34", "--explain"}, {.on_steps = on_steps}) == "0: 408\n");
  BOOST_TEST(count > 0);
}

BOOST_AUTO_TEST_CASE(an_error_keeps_its_place) {
  BOOST_TEST(refusal({"polymul", "1 2 ?", "3"}).where().column == 5);
  BOOST_TEST(refusal({"polymult"}).cause().starts_with("unknown program 'polymult'"));
  BOOST_TEST(refusal({}).cause().starts_with("a program is missing"));
}

BOOST_AUTO_TEST_CASE(no_real_file_is_reached) {
  BOOST_TEST(refusal({"polymul", __FILE__, "1"}).where().file.starts_with("'"));
  BOOST_TEST(refusal({"hamming", "A", __FILE__}).cause() == "there is no such file here");
  BOOST_TEST(refusal({"threesum"}).cause().ends_with("no standard input here"));
  BOOST_TEST(refusal({"intmul", "2", "3", "-o", "six"}).cause() == "files cannot be written here");

  std::map<std::string, std::string> written;
  const Surroundings takes_files{
      .on_file = [&](const std::string& name, std::string_view bytes) { written[name] = bytes; }};
  BOOST_TEST(printed({"intmul", "2", "3", "-o", "six"}, takes_files) == "0: ");
  BOOST_TEST(written["six"] == "6\n");
}

BOOST_AUTO_TEST_CASE(calls_nest_and_keep_their_own_context) {
  std::string inner;
  const auto on_warning = [&](const Location&, const std::string&) {
    inner = printed({"threesum"}, {.files = {{"-", "1 2"}}});
  };
  const Surroundings outer{.context = {on_warning}, .files = {{"-", "-4\n6\n"}}};
  BOOST_TEST(printed({"numtheory", "factor"}, outer) == "2: 6: 2 3\n");
  BOOST_TEST(inner == "0: yes\n1 + 1 = 2\n");
}

BOOST_AUTO_TEST_CASE(calls_run_side_by_side) {
  const auto doubles = [](int first) {
    bool all_right = true;
    for (int n = first; n < first + 200; ++n) {
      all_right &= printed({"intmul", "-", "2"}, {.files = {{"-", std::to_string(n)}}}) ==
                   "0: " + std::to_string(2 * n) + '\n';
    }
    return all_right;
  };
  auto other = std::async(std::launch::async, doubles, 1000);
  BOOST_TEST(doubles(0));
  BOOST_TEST(other.get());
}

BOOST_AUTO_TEST_CASE(a_stop_is_heard) {
  const std::stop_source source;
  source.request_stop();
  const std::stop_token stop = source.get_token();
  BOOST_CHECK_THROW(printed({"numtheory", "factor", "6", "8"}, {.context = {.stop = &stop}}),
                    Stopped);
}

}  // namespace fftcore::app
