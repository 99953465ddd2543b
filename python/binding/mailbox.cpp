#include "binding/mailbox.hpp"

namespace fftcore::python {
namespace {

constexpr std::size_t worth_taking = std::size_t{1} << 19;
constexpr std::size_t most_waiting = 4 * worth_taking;

}  // namespace

void HitColumns::add(const search::Hit& hit) {
  numbers.insert(
      numbers.end(),
      {static_cast<std::int64_t>(hit.start), static_cast<std::int64_t>(hit.end()), hit.distance,
       hit.reverse_distance, static_cast<std::int64_t>(hit.record_number)});
  const std::array<std::string_view, text_count> fields{
      hit.file,  hit.record, hit.query->name, hit.query->is_reverse ? "-" : "+",
      hit.match, hit.cigar};
  for (const std::string_view field : fields) ends.push_back(texts.append(field).size());
}

void Mailbox::wait(std::unique_lock<std::mutex>& lock, const std::function<bool()>& is_ready) {
  if (deadline_ && !is_ready()) source_.request_stop();
  for_search_.wait(lock, [&] { return token_.stop_requested() || is_ready(); });
  if (token_.stop_requested()) throw Stopped();
}

void Mailbox::post(std::size_t bytes, const std::function<void(Mail&)>& change) {
  std::unique_lock lock(mutex_);
  wait(lock, [&] { return mail_.bytes < most_waiting; });
  change(mail_);
  mail_.bytes += bytes;
  if (mail_.bytes >= worth_taking) for_python_.notify_all();
}

std::string Mailbox::next_bytes(std::size_t input) {
  std::unique_lock lock(mutex_);
  mail_.wanted.push_back(input);
  for_python_.notify_all();
  wait(lock, [&] { return fed_.contains(input); });
  return std::move(fed_.extract(input).mapped());
}

void Mailbox::watch_deadline() {
  if (deadline_ && Clock::now() > *deadline_) source_.request_stop();
}

void Mailbox::end() {
  std::unique_lock lock(mutex_);
  mail_.has_ended = true;
  lock.unlock();
  for_python_.notify_all();
}

Mail Mailbox::take(std::chrono::milliseconds patience) {
  std::unique_lock lock(mutex_);
  for_python_.wait_for(lock, patience, [&] {
    return mail_.has_ended || mail_.bytes >= worth_taking || !mail_.wanted.empty();
  });
  for_search_.notify_all();
  return std::exchange(mail_, {});
}

void Mailbox::feed(std::size_t input, std::string bytes) {
  const std::lock_guard lock(mutex_);
  fed_[input] = std::move(bytes);
  for_search_.notify_all();
}

void Mailbox::close() {
  const std::lock_guard lock(mutex_);
  source_.request_stop();
  for_search_.notify_all();
}

}  // namespace fftcore::python
