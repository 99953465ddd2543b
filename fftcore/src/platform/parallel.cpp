// A pool of workers that start when first needed and stay. It has no lock and no queue: a call
// claims idle workers, and does alone whatever they do not take.

#include "platform/parallel.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <csignal>
#include <exception>
#include <memory>
#include <thread>

#include <pthread.h>
#include <sched.h>
#include <semaphore.h>

#include "platform/rounding.hpp"

namespace fftcore::detail {
namespace {

/// The processors that the calling thread may run on.
class Affinity {
 public:
#ifdef __linux__
  static Affinity of_caller() {
    Affinity affinity;
    sched_getaffinity(0, sizeof(cpu_set_t), &affinity.mask_);
    return affinity;
  }
  /// The mask stays empty on a machine with more processors than it has bits.
  std::size_t processors() const {
    const int count = CPU_COUNT(&mask_);
    return count > 0 ? count : std::thread::hardware_concurrency();
  }
  void move(pthread_t thread, const Affinity& to) {
    if (CPU_EQUAL(&mask_, &to.mask_)) return;
    pthread_setaffinity_np(thread, sizeof(cpu_set_t), &to.mask_);
    mask_ = to.mask_;
  }

 private:
  cpu_set_t mask_{};
#else
  static Affinity of_caller() { return {}; }
  std::size_t processors() const { return std::thread::hardware_concurrency(); }
  void move(pthread_t /*thread*/, const Affinity& /*to*/) {}
#endif
};

/// A semaphore that is polled for a while first: the steps of one call follow each other faster
/// than a sleeping thread wakes.
class Signal {
 public:
  void reset() { sem_init(&semaphore_, 0, 0); }
  void post() { sem_post(&semaphore_); }
  bool take() { return sem_trywait(&semaphore_) == 0; }

  void wait() {
    using Clock = std::chrono::steady_clock;
    const auto bedtime = Clock::now() + std::chrono::microseconds(500);
    do {
      for (int poll = 0; poll < 1024; ++poll) {
        if (take()) return;
      }
      std::this_thread::yield();
    } while (Clock::now() < bedtime);
    while (sem_wait(&semaphore_) != 0) continue;  // a signal handler ran
  }

 private:
  sem_t semaphore_{};
};

thread_local constinit bool is_in_task = false;

class Job {
 public:
  Job(std::size_t count, const std::function<void(std::size_t)>& task)
      : count_(count), task_(task) {}

  /// Runs tasks until none is left.
  void share() noexcept {
    const bool was_in_task = is_in_task;
    is_in_task = true;
    try {
      const StopScope scope(stop_);
      for (std::size_t index = next_++; index < count_ && !failed_; index = next_++) {
        throw_if_stopped();
        task_(index);
      }
    } catch (...) {
      if (!failed_.exchange(true)) failure_ = std::current_exception();
    }
    is_in_task = was_in_task;
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  const std::size_t count_;
  const std::function<void(std::size_t)>& task_;
  const std::stop_token* const stop_ = current_stop;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<bool> failed_ = false;
  std::exception_ptr failure_;
};

/// All but `claim` is for the one who has claimed it.
class alignas(64) Worker {
 public:
  bool claim() { return !claimed_.exchange(true, std::memory_order_acquire); }
  void release() { claimed_.store(false, std::memory_order_release); }

  /// False if the system has no thread to give.
  bool offer(Job& job, const Affinity& affinity) {
    if (!started_ && !start(affinity)) return false;
    affinity_.move(thread_, affinity);
    job_ = &job;
    offered_.post();
    return true;
  }

  /// Takes the offer back if the worker has not woken yet, and else waits for it.
  void finish() {
    if (!offered_.take()) done_.wait();
  }

  void retire() {
    if (!started_) return;
    job_ = nullptr;
    offered_.post();
    pthread_join(thread_, nullptr);
  }

  /// The worker that the same call claimed before this one.
  Worker* teammate = nullptr;

 private:
  bool start(const Affinity& affinity) {
    offered_.reset();
    done_.reset();
    affinity_ = affinity;
    // Signals to the process belong to the host's threads. A worker gets only those that it causes.
    sigset_t blocked, saved;
    sigfillset(&blocked);
    for (const int own : {SIGBUS, SIGFPE, SIGILL, SIGPIPE, SIGPROF, SIGSEGV, SIGSYS, SIGTRAP}) {
      sigdelset(&blocked, own);
    }
    pthread_sigmask(SIG_BLOCK, &blocked, &saved);
    started_ = pthread_create(&thread_, nullptr, serve, this) == 0;
    pthread_sigmask(SIG_SETMASK, &saved, nullptr);
    return started_;
  }

  static void* serve(void* argument) {
    Worker& self = *static_cast<Worker*>(argument);
    for (self.offered_.wait(); self.job_ != nullptr; self.offered_.wait()) {
      const DefaultRounding rounding;
      self.job_->share();
      self.done_.post();
    }
    return nullptr;
  }

  std::atomic<bool> claimed_ = false;
  bool started_ = false;
  Job* job_ = nullptr;
  Signal offered_, done_;
  pthread_t thread_{};
  Affinity affinity_;
};

constinit std::array<Worker, 1023> workers;
/// No worker from this one on was ever claimed, so their pages are never touched.
constinit std::atomic<std::size_t> workers_seen = 0;
constinit std::atomic<bool> is_pool_closed = false;

/// A child has none of its parent's threads.
void forget_workers() {
  for (std::size_t i = 0; i < workers_seen; ++i) std::construct_at(&workers[i]);
}

[[gnu::constructor(101)]] void open_pool() { pthread_atfork(nullptr, nullptr, forget_workers); }

/// At exit, or before the code is unloaded. A worker is busy only if exit interrupts a call, maybe
/// from that very worker, and so is not waited for.
[[gnu::destructor(101)]] void close_pool() {
  is_pool_closed = true;
  for (std::size_t i = 0; i < workers_seen; ++i) {
    if (workers[i].claim()) workers[i].retire();
  }
}

/// Offers the job to at most `wanted` workers, and returns the last of them. All calls together use
/// fewer workers than there are processors.
Worker* recruit(Job& job, std::size_t wanted) {
  const Affinity affinity = Affinity::of_caller();
  Worker* team = nullptr;
  const std::size_t most_threads = std::min(affinity.processors(), workers.size() + 1);
  for (std::size_t i = 0; i + 1 < most_threads && wanted > 0; ++i) {
    if (std::size_t seen = i; workers_seen == i) workers_seen.compare_exchange_strong(seen, i + 1);
    Worker& worker = workers[i];
    if (!worker.claim()) continue;
    if (!worker.offer(job, affinity)) {
      worker.release();
      break;
    }
    worker.teammate = team;
    team = &worker;
    --wanted;
  }
  return team;
}

}  // namespace

void run_on_threads(std::size_t count, unsigned threads,
                    const std::function<void(std::size_t)>& task) {
  Job job(count, task);
  Worker* team = is_in_task || is_pool_closed
                     ? nullptr
                     : recruit(job, std::min<std::size_t>(count, threads) - 1);
  job.share();
  while (team != nullptr) {
    Worker& worker = *team;
    team = worker.teammate;
    worker.finish();
    worker.release();
  }
  job.rethrow_failure();
}

}  // namespace fftcore::detail
