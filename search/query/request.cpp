#include "query/request.hpp"

#include "text/error.hpp"

namespace fftcore::search {

std::string_view first_job_of(const Request& request) {
  for (const auto& [is_asked, name] : {std::pair(request.pcr, "--pcr"),
                                       {request.edits, "--edits"},
                                       {!request.pam.empty(), "--pam"},
                                       {!request.pam5.empty(), "--pam5"},
                                       {request.exact.start > 0, "--exact-start"},
                                       {request.exact.end > 0, "--exact-end"},
                                       {request.anchor != Anchor::none, "--anchor"},
                                       {request.best_per_record, "--best-per-record"}}) {
    if (is_asked) return name;
  }
  return {};
}

void check_request(const Request& request) {
  const auto forbid = [](bool has_both, std::string_view first, std::string_view second) {
    if (!has_both) return;
    throw Error(std::string(first) + " and " + std::string(second) + " cannot be used together");
  };
  const std::string job(first_job_of(request));
  if (!job.empty() && !request.wants_hits()) throw Error(job + " is for hits; add -k");
  const bool is_anchored = request.anchor != Anchor::none;
  forbid(request.pcr && !request.pam.empty(), "--pcr", "--pam");
  forbid(request.pcr && !request.pam5.empty(), "--pcr", "--pam5");
  forbid(request.pcr && is_anchored, "--pcr", "--anchor");
  forbid(request.pcr && request.best, "--pcr", "--best");
  forbid(request.pcr && request.edits && request.circular, "--pcr, --edits", "--circular");
  forbid(request.circular && is_anchored, "--circular", "--anchor");
  forbid(request.best && request.best_per_record, "--best", "--best-per-record");
  forbid(request.with_profiles && (request.pcr || request.edits), "--plot", job);
  forbid(request.edits && request.method != HammingMethod::automatic, "--edits", "--algorithm");
  if (request.edits && request.k.value_or(UINT32_MAX) > most_edits)
    throw Error("--edits must be at most 1000");
  if (request.longest_product > longest_product_limit)
    throw Error("--max-length must be at most 2^24");
}

}  // namespace fftcore::search
