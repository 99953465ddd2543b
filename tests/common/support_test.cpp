#include <unistd.h>

#include <cmath>
#include <filesystem>
#include <fstream>

#include <boost/test/unit_test.hpp>

#include "charts/chart.hpp"
#include "frame/control_groups.hpp"
#include "text/escape.hpp"

namespace fftcore::app {

using namespace formats;

// Stands for a container's /proc and /sys.
class FakeRoot {
 public:
  ~FakeRoot() { std::filesystem::remove_all(root_); }
  void write(const std::string& path, const char* text) const {
    std::filesystem::create_directories((root_ / path).parent_path());
    std::ofstream(root_ / path) << text;
  }
  ControlGroups groups() const { return ControlGroups(root_); }

 private:
  std::filesystem::path root_ =
      std::filesystem::temp_directory_path() / ("fftcore-root-" + std::to_string(::getpid()));
};

BOOST_FIXTURE_TEST_CASE(the_tightest_limit_of_cgroup_v2_counts, FakeRoot) {
  BOOST_CHECK_EQUAL(groups().memory_room(), no_limit);
  write("proc/self/cgroup", "0::/outer/inner\n");
  write("sys/fs/cgroup/outer/inner/memory.max", "max\n");
  write("sys/fs/cgroup/outer/inner/cpu.max", "max 100000\n");
  write("sys/fs/cgroup/outer/memory.max", "1000\n");
  write("sys/fs/cgroup/outer/memory.current", "700\n");
  write("sys/fs/cgroup/outer/memory.stat", "anon 400\ninactive_file 200\nactive_file 100\n");
  write("sys/fs/cgroup/outer/cpu.max", "250000 100000\n");
  BOOST_CHECK_EQUAL(groups().memory_room(), 600);
  BOOST_CHECK_EQUAL(groups().cores(), 3);
}

BOOST_FIXTURE_TEST_CASE(the_limits_of_cgroup_v1_count, FakeRoot) {
  write("proc/self/cgroup", "4:memory:/box\n3:cpu,cpuacct:/\n");
  write("sys/fs/cgroup/memory/box/memory.limit_in_bytes", "1000\n");
  write("sys/fs/cgroup/memory/box/memory.usage_in_bytes", "1200\n");
  write("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000\n");
  write("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  BOOST_CHECK_EQUAL(groups().memory_room(), 0);
  BOOST_CHECK_EQUAL(groups().cores(), 1);
}

BOOST_AUTO_TEST_CASE(users_text_stays_text) {
  BOOST_CHECK_EQUAL(escape_controls("é\x1b[1m\n\xff\xc2\x9b"), R"(é\x1b[1m\n\xff\u009b)");
  BOOST_CHECK_EQUAL(escape_field("a\tb\\t"), R"(a\tb\\t)");
  BOOST_CHECK_EQUAL(json_string("\"\\\x01\xed\xa0"), R"("\"\\\u0001\ufffd\ufffd")");
  BOOST_CHECK_EQUAL(escape_xml("<a>&\x01"), R"(&lt;a&gt;&amp;\x01)");
  BOOST_CHECK_EQUAL(escape_markdown("a|*b*"), R"(a\|\*b\*)");
}

BOOST_AUTO_TEST_CASE(ticks_are_round_and_on_the_axis) {
  BOOST_CHECK((ticks({.low = 0, .high = 2, .integral = true}) == std::vector<double>{0, 1, 2}));
  const std::vector<double> values = ticks({.low = -13, .high = 987});
  BOOST_REQUIRE_GE(values.size(), 3);
  BOOST_CHECK_EQUAL(values.front(), 0);
  for (const double value : values) BOOST_CHECK(value <= 987 && std::fmod(value, 100) == 0);
}

}  // namespace fftcore::app
