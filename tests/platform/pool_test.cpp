// The workers and the locks, as a host process meets them: fork, exit, dlclose and limits.

#include <array>
#include <atomic>
#include <cfenv>
#include <chrono>
#include <csignal>
#include <filesystem>
#include <latch>
#include <set>
#include <thread>

#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>
#include <boost/test/unit_test.hpp>

#include <fftcore/convolution.hpp>
#include <fftcore/fft.hpp>

#include "platform/call_scope.hpp"
#include "platform/mutex.hpp"
#include "platform/parallel.hpp"
#include "support/random.hpp"

namespace fftcore::testing {
namespace {

using detail::parallel_for;
using namespace std::chrono_literals;

std::size_t processors() {
  cpu_set_t mask;
  sched_getaffinity(0, sizeof(mask), &mask);
  return CPU_COUNT(&mask);
}

boost::test_tools::assertion_result has_two_processors(boost::unit_test::test_unit_id /*id*/) {
  return processors() >= 2;
}

std::ptrdiff_t live_threads() {
  return std::distance(std::filesystem::directory_iterator("/proc/self/task"), {});
}

/// The threads that ran a loop of slow tasks.
std::size_t threads_used(unsigned threads) {
  std::array<std::thread::id, 64> ids;
  parallel_for(ids.size(), threads, [&](std::size_t i) {
    std::this_thread::sleep_for(200us);
    ids[i] = std::this_thread::get_id();
  });
  const std::set distinct(ids.begin(), ids.end());
  return distinct.contains({}) ? 0 : distinct.size();
}

/// Calls task(whether this is a worker) on the caller and a worker at once. It hangs without one.
template <class Task>
void on_both_threads(const Task& task) {
  std::latch both(2);
  const auto caller = std::this_thread::get_id();
  parallel_for(2, 2, [&](std::size_t) {
    both.arrive_and_wait();
    task(std::this_thread::get_id() != caller);
  });
}

/// Whether a forked child finds that `check` holds, and exits, without hanging.
template <class Check>
bool holds_in_child(const Check& check) {
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) {
    std::signal(SIGALRM, SIG_DFL);
    alarm(120);
    _exit(check() ? 0 : 1);
  }
  int status = -1;
  return waitpid(child, &status, 0) == child && status == 0;
}

const auto two_processors = boost::unit_test::precondition(has_two_processors);

}  // namespace

BOOST_AUTO_TEST_SUITE(loops)

BOOST_AUTO_TEST_CASE(nested_and_concurrent_loops_run_each_task_once) {
  std::array<std::array<int, 100>, 4> runs{};
  {
    std::array<std::jthread, runs.size()> callers;
    for (std::size_t caller = 0; caller < callers.size(); ++caller) {
      callers[caller] = std::jthread([&, caller] {
        for (int round = 0; round < 300; ++round) {
          parallel_for(10, 3, [&](std::size_t i) {
            parallel_for(10, 3, [&](std::size_t j) { ++runs[caller][10 * i + j]; });
          });
        }
      });
    }
  }
  for (const auto& counts : runs) BOOST_TEST(std::ranges::count(counts, 300) == 100);
}

BOOST_AUTO_TEST_CASE(a_workers_exception_reaches_the_caller, *two_processors) {
  const auto fail = [](bool is_worker) {
    if (is_worker) throw std::range_error("from a worker");
  };
  BOOST_CHECK_THROW(on_both_threads(fail), std::range_error);
  std::this_thread::sleep_for(20ms);  // the worker goes to sleep, and must wake again
  BOOST_CHECK_THROW(on_both_threads(fail), std::range_error);
}

BOOST_AUTO_TEST_CASE(threads_keep_to_the_request_and_the_affinity_mask) {
  BOOST_TEST(threads_used(2) <= 2U);
  BOOST_TEST(threads_used(1000) <= processors());
  std::size_t when_pinned = 0;
  std::jthread([&] {
    cpu_set_t one{};
    CPU_SET(sched_getcpu(), &one);
    sched_setaffinity(0, sizeof(one), &one);
    when_pinned = threads_used(1000);
  }).join();
  BOOST_TEST(when_pinned == 1U);
}

BOOST_AUTO_TEST_CASE(a_worker_obeys_its_callers_token_and_no_earlier_one, *two_processors) {
  const std::stop_source source;
  const std::stop_token token = source.get_token();
  const auto stop_and_check = [&](bool is_worker) {
    if (!is_worker) return;
    source.request_stop();
    detail::throw_if_stopped();
  };
  {
    const detail::StopScope outer(&token), inner(nullptr);
    BOOST_CHECK_THROW(on_both_threads(stop_and_check), Stopped);
  }
  BOOST_CHECK_NO_THROW(on_both_threads(stop_and_check));
}

BOOST_AUTO_TEST_SUITE_END()

// The sanitizers' own runtimes do not survive a fork among threads.
BOOST_AUTO_TEST_SUITE(process, *boost::unit_test::enable_if<!FFTCORE_SANITIZED>())

BOOST_AUTO_TEST_CASE(a_child_has_workers_of_its_own_and_they_round_to_nearest, *two_processors) {
  on_both_threads([](bool) {});
  BOOST_TEST(holds_in_child([] {
    std::fesetround(FE_UPWARD);
    double sum = 0;
    on_both_threads([&](bool is_worker) {
      const volatile double tiny = 0x1p-60;
      if (is_worker) sum = 1 + tiny;
    });
    return sum == 1;
  }));
}

BOOST_AUTO_TEST_CASE(fork_waits_for_a_lock) {
  detail::ForkSafeMutex mutex;
  std::atomic<bool> is_held = false;
  bool is_whole = false;
  const std::jthread holder([&] {
    const std::lock_guard lock(mutex);
    is_held = true;
    std::this_thread::sleep_for(50ms);
    detail::ForkSafeMutex inner;
    const std::lock_guard nested(inner);
    is_whole = true;
  });
  while (!is_held) std::this_thread::yield();
  BOOST_TEST(holds_in_child([&] {
    const std::lock_guard lock(mutex);
    return is_whole;
  }));
}

BOOST_AUTO_TEST_CASE(a_child_forked_during_threaded_calls_multiplies) {
  Random random = seeded_random();
  const auto a = random_values<std::uint32_t>(random, 70'000);
  const auto compute = [&] {
    std::vector<std::complex<double>> values(a.begin(), a.begin() + 4096);
    fft(values, {.threads = 2});
    return std::pair(values, convolve_mod(a, a, 1'000'000'007, {.threads = 2}));
  };
  const auto expected = compute();
  const std::jthread busy([&](const std::stop_token& done) {
    while (!done.stop_requested()) compute();
  });
  for (int round = 0; round < 20; ++round) {
    BOOST_TEST(holds_in_child([&] { return compute() == expected; }));
  }
}

BOOST_AUTO_TEST_CASE(a_thread_that_cannot_start_leaves_its_work_to_the_others, *two_processors) {
  BOOST_TEST(holds_in_child([] {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, std::size_t{1} << 60);
    pthread_setattr_default_np(&attributes);
    const bool ran_alone = threads_used(2) == 1;
    pthread_attr_setstacksize(&attributes, std::size_t{1} << 20);
    pthread_setattr_default_np(&attributes);
    on_both_threads([](bool) {});
    return ran_alone;
  }));
}

BOOST_AUTO_TEST_CASE(exit_ends_the_process_after_a_loop_or_within_one, *two_processors) {
  BOOST_TEST(holds_in_child([]() -> bool {
    on_both_threads([](bool) {});
    std::exit(0);
  }));
  for (const bool from_worker : {false, true}) {
    BOOST_TEST(holds_in_child([&] {
      on_both_threads([&](bool is_worker) {
        if (is_worker == from_worker) std::exit(0);
      });
      return false;
    }));
  }
}

BOOST_AUTO_TEST_CASE(unloading_ends_the_workers, *two_processors) {
  BOOST_TEST(holds_in_child([] {
    const auto before = live_threads();
    void* plugin = dlopen(PLUGIN_PATH, RTLD_NOW);
    const auto count = reinterpret_cast<int (*)()>(dlsym(plugin, "count_on_two_threads"));
    const bool has_worker = count() == 100 && live_threads() == before + 1;
    dlclose(plugin);
    while (live_threads() != before) std::this_thread::yield();
    return has_worker && dlopen(PLUGIN_PATH, RTLD_NOW | RTLD_NOLOAD) == nullptr &&
           holds_in_child([] { return true; });
  }));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fftcore::testing
