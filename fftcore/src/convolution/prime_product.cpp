#include "convolution/prime_product.hpp"

#include <algorithm>

#include "convolution/residue_product.hpp"
#include "platform/parallel.hpp"
#include "platform/workspace.hpp"

namespace fftcore::detail {
namespace {

/// Threads take whole primes if those share out evenly enough, and else work within each.
template <class Task>
void for_each_prime(const Route& route, unsigned threads, const Task& task) {
  const Size count = route.basis.count;
  const bool shares_primes = threads > 1 && count >= Size{4} * threads;
  parallel_for(count, shares_primes ? threads : 1,
               [&](Size i) { task(i, shares_primes ? 1 : threads); });
}

template <class W>
void prepare_rows(const Input& operand, const Route& route, unsigned threads, W* rows) {
  for_each_prime(route, threads, [&](Size i, unsigned inner) {
    ResidueProduct<W>(route.basis.prime(i), route.plan, crt_factor(route.basis, i), inner)
        .prepare(operand.for_prime(i), rows + i * route.plan.cover());
  });
}

bool is_one_strip(const PrimeProduct& product) {
  const Plan& plan = product.route.plan;
  return plan.method != ProductMethod::karatsuba && (!plan.wraps || plan.strip >= product.b.size);
}

unsigned useful_threads(const PrimeProduct& product) {
  // Waking threads costs as much as this much work.
  constexpr double least_shared_cost = 3e5;
  return product.route.cost < least_shared_cost ? 1 : product.threads;
}

std::shared_ptr<const Spectra> kept_spectra(const PrimeProduct& product) {
  if (product.cache == nullptr || !is_one_strip(product)) return nullptr;
  const auto& [plan, basis, cost] = product.route;
  return product.cache->get({basis, plan.lengths, plan.packing != Packing::none}, product.b,
                            product.route, useful_threads(product));
}

template <class W>
void multiply_row(const PrimeProduct& product, Size i, unsigned threads,
                  const typename ResidueProduct<W>::Task& task) {
  const auto& [plan, basis, cost] = product.route;
  if constexpr (std::is_same_v<W, ntt::Word>) {
    if (plan.method == ProductMethod::karatsuba) {
      return multiply_by_karatsuba(task.a, task.b, task.first, task.out,
                                   static_cast<W>(basis.prime(i)),
                                   static_cast<W>(crt_factor(basis, i)));
    }
  }
  ResidueProduct<W>(basis.prime(i), plan, crt_factor(basis, i), threads).multiply(task);
}

/// Blocks go a round at a time, so that their residues are read while they are in cache.
template <class W>
void multiply_rows(const PrimeProduct& product, ReadOrder order,
                   Callback<const ResidueRows&> reader) {
  const Plan& plan = product.route.plan;
  const Basis& basis = product.route.basis;
  const unsigned threads = useful_threads(product);
  const bool has_rounds = plan.method == ProductMethod::blocks && is_one_strip(product);
  Size round = product.count;
  if (has_rounds) {
    const Size step = plan.lengths[0] - product.b.size + 1;
    round = std::min(round, round_up_to(threads > 1 ? Size{threads} << 17 : 4096, step));
  }
  const bool is_roomy = !plan.wraps && product.count == product.a.size + product.b.size - 1;
  // An odd number of groups keeps the rows from sharing cache sets.
  const Size stride =
      round_up_to(std::max(round, is_roomy ? plan.cover() : 0), row_group) | row_group;

  const std::shared_ptr<const Spectra> kept = kept_spectra(product);
  const bool prepares = has_rounds && !kept;
  Workspace<W> memory(basis.count * (stride + (prepares ? plan.cover() : 0)));
  W* const rows = memory.data();
  if (prepares) prepare_rows(product.b, product.route, threads, rows + basis.count * stride);
  const W* const spectra = kept       ? kept->rows<W>()
                           : prepares ? rows + basis.count * stride
                                      : nullptr;

  for (Size begin = 0; begin < product.count; begin += round) {
    const Size count = std::min(round, product.count - begin);
    for_each_prime(product.route, threads, [&](Size i, unsigned inner) {
      W* const row = rows + i * stride;
      multiply_row<W>(product, i, inner,
                      {product.a.for_prime(i),
                       product.b.for_prime(i),
                       spectra != nullptr ? spectra + i * plan.cover() : nullptr,
                       product.first + begin,
                       {row, count},
                       is_roomy});
      std::fill(row + count, row + round_up_to(count, row_group), 0);
    });
    const ResidueRows all{rows, basis.wide, stride, begin, count};
    parallel_ranges(count, 64 * crt_tile, order == ReadOrder::concurrent ? threads : 1,
                    [&](Size at, Size end) {
                      for (; at < end; at += crt_tile)
                        reader(all.part(at, std::min(crt_tile, end - at)));
                    });
  }
}

}  // namespace

Spectra::Spectra(const Key& key, const Input& operand, const Route& route, unsigned threads)
    : rows_(acquire_scratch(key.basis.count * route.plan.cover() * (key.basis.wide ? 8 : 4))) {
  if (key.basis.wide) {
    prepare_rows(operand, route, threads, rows<double>());
  } else {
    prepare_rows(operand, route, threads, rows<ntt::Word>());
  }
}

void multiply_modulo_primes(const PrimeProduct& product, ReadOrder order,
                            Callback<const ResidueRows&> reader) {
  if (product.route.basis.wide) return multiply_rows<double>(product, order, reader);
  multiply_rows<ntt::Word>(product, order, reader);
}

void multiply_modulo_prime(const PrimeProduct& product, MutableWords out) {
  const std::shared_ptr<const Spectra> kept = kept_spectra(product);
  const auto* const spectrum = kept ? kept->rows<ntt::Word>() : nullptr;
  multiply_row<ntt::Word>(product, 0, useful_threads(product),
                          {product.a, product.b, spectrum, product.first, out});
}

}  // namespace fftcore::detail
