// All that script can call. Addresses and sizes are doubles, since a pointer here has 64 bits.

#include <cstdint>
#include <deque>
#include <string>
#include <utility>

#include "requests.hpp"

namespace {

std::deque<std::string> pushed;
std::string reply;

std::string take_pushed() {
  std::string first = std::move(pushed.front());
  pushed.pop_front();
  return first;
}

double address_of(const std::string& text) {
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(text.data()));
}

}  // namespace

extern "C" {

/// Adds a string to the next request, and returns where to write its bytes.
double push(double size) {
  return address_of(pushed.emplace_back(static_cast<std::size_t>(size), '\0'));
}

/// Takes the task, `count` words, and then the name and the bytes of each file. Returns the address
/// of the reply, which ends at a zero byte.
double answer(int count) {
  const std::string task = take_pushed();
  fftcore::web::Words words;
  while (std::ssize(words) < count) words.push_back(take_pushed());
  fftcore::web::Files files;
  while (!pushed.empty()) {
    const std::string name = take_pushed();
    files[name] = take_pushed();
  }
  fftcore::formats::StringSink sink;
  fftcore::web::answer(task, words, std::move(files), sink);
  return address_of(reply = sink.text());
}
}
