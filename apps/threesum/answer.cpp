#include "threesum/answer.hpp"

#include "common/sum_work.hpp"

namespace fftcore::app {
namespace {

using Wanted = TripleQuestion::Wanted;

void print_count(__uint128_t count, Output& output) {
  if (count <= UINT64_MAX) {
    output << static_cast<std::uint64_t>(count);
  } else {
    output << to_mpz(static_cast<__int128_t>(count));
  }
}

void print_witness(const std::optional<Triple>& witness, const std::optional<std::int64_t>& target,
                   bool json, Output& output) {
  if (!witness) {
    output << (json ? "{\"found\":false}\n" : "no\n");
    return;
  }
  const auto [x, y, z] = *witness;
  if (json) {
    output << R"({"found":true,"x":")" << x << R"(","y":")" << y << R"(","z":")" << z << "\"}\n";
  } else if (target) {
    output << "yes\n" << x << " + " << y << " + " << z << " = " << *target << '\n';
  } else {
    output << "yes\n" << x << " + " << y << " = " << z << '\n';
  }
}

void print_list(const std::vector<TripleCount>& list, bool json, Output& output) {
  if (json) output << R"({"reached":[)";
  for (const TripleCount& entry : list) {
    if (json) output << (&entry == list.data() ? "" : ",") << R"({"z":")";
    output << entry.z << (json ? R"(","triples":")" : "\t");
    print_count(entry.triples, output);
    output << (json ? "\"}" : "\n");
  }
  if (json) output << "]}\n";
}

}  // namespace

TripleAnswer compute_answer(const TripleQuestion& question, const Arguments& arguments) {
  const ThreeSum three_sum = question.three_sum();
  TripleAnswer answer;
  const auto work = [&](const SumOptions& options) {
    if (question.wanted == Wanted::witness) answer.witness = find_triple(three_sum, options);
    if (question.wanted == Wanted::count) answer.count = count_triples(three_sum, options);
    if (question.wanted == Wanted::list) answer.list = count_triples_by_z(three_sum, options);
  };
  if (question.lists.size() == 1) {
    run_sum_work(arguments, {three_sum.x}, work);
  } else {
    run_sum_work(arguments, {three_sum.x, three_sum.y, three_sum.z}, work);
  }
  return answer;
}

int print_answer(const TripleQuestion& question, const TripleAnswer& answer, bool json,
                 Output& output) {
  if (question.wanted == Wanted::witness) {
    print_witness(answer.witness, question.target, json, output);
    return answer.witness ? 0 : 1;
  }
  if (question.wanted == Wanted::list) {
    print_list(answer.list, json, output);
    return answer.list.empty() ? 1 : 0;
  }
  if (json) output << R"({"triples":")";
  print_count(answer.count, output);
  output << (json ? "\"}\n" : "\n");
  return 0;
}

}  // namespace fftcore::app
