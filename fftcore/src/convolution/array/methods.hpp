#pragma once

// The ways to multiply a tiling's lines. Each reads elements through `load` and writes terms
// through `store`, so that integers can take the floating ones.

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "convolution/array/tiling.hpp"
#include "convolution/floating/kernels.hpp"
#include "convolution/floating/planner.hpp"
#include "platform/parallel.hpp"
#include "platform/plan_cache.hpp"
#include "platform/scratch.hpp"
#include "transform/complex/wrapped_product.hpp"

namespace fftcore::detail {

struct ArrayPlan {
  ProductMethod method;
  Tiling tiling;
  double cost;
};

/// What it costs to gather and scatter one tile.
inline double copying_cost(const Tiling& tiling) {
  return 300 + 15 * static_cast<double>(tiling.rows()) + 0.3 * static_cast<double>(tiling.line().n);
}

/// For `schoolbook`, in values of type T.
template <class T>
ArrayPlan plan_sums(const ArrayAxes& axes) {
  const auto planner = FloatingPlanner::of<T>();
  const auto row_length = static_cast<double>(axes.back().terms.m);
  const double taps = static_cast<double>(whole_b(axes).end()) * (1 + 0.7 / row_length);
  Tiling tiling(axes, true);
  const double cost = tiling.cut_to_cheapest([&](const Tiling& tried) {
    const auto terms = static_cast<double>(tried.line().count + filter_margin<T>);
    const auto bytes = static_cast<double>(tried.line().n * sizeof(T));
    const double beyond_cache = 0.1 * std::max(0.0, bytes - 0x1p16);
    return static_cast<double>(tried.tiles()) *
           (planner.schoolbook_cost(terms, terms * taps) + copying_cost(tried) + beyond_cache);
  });
  return {ProductMethod::schoolbook, tiling, cost};
}

/// For any other method, given the cost of one transform of a tile's line.
template <class TransformCost>
ArrayPlan plan_transformed_tiles(const ArrayAxes& axes, ProductMethod method,
                                 const TransformCost& transform_cost) {
  Tiling tiling(axes, false);
  if (method == ProductMethod::fft || method == ProductMethod::karatsuba)
    return {method, tiling, 0};
  const double cost = tiling.cut_to_cheapest([&](const Tiling& tried) {
    const auto tiles = static_cast<double>(tried.tiles());
    return (2 * tiles + 1) * transform_cost(tried.line()) + (tiles + 1) * copying_cost(tried);
  });
  const bool whole = method == ProductMethod::automatic && tiling.tiles() == 1;
  return {whole ? ProductMethod::fft : ProductMethod::blocks, tiling, cost};
}

template <class T>
ArrayPlan plan_floating(const ArrayAxes& axes, ProductMethod method) {
  if (method == ProductMethod::schoolbook) return plan_sums<T>(axes);
  const auto planner = FloatingPlanner::of<T>();
  ArrayPlan transforms = plan_transformed_tiles(axes, method, [&](const SliceShape& line) {
    return planner.transform_cost(planner.length_for(line.least_period()));
  });
  if (method != ProductMethod::automatic) return transforms;
  ArrayPlan sums = plan_sums<T>(axes);
  return sums.cost < transforms.cost ? sums : transforms;
}

/// Calls work(begin, end, threads) on ranges of tiles. Threads share the tiles if there are enough,
/// and else each tile.
template <class Work>
void for_each_tile_range(const Tiling& tiling, unsigned threads, const Work& work) {
  const std::size_t grain = (std::size_t{1} << 17) / tiling.line().n + 1;
  const bool share_tiles = tiling.tiles() / grain >= 2 * std::size_t{threads};
  parallel_ranges(
      tiling.tiles(), grain, share_tiles ? threads : 1,
      [&](std::size_t begin, std::size_t end) { work(begin, end, share_tiles ? 1 : threads); });
}

/// Gathers each tile's line of Values, calls multiply(terms, line, threads), and scatters the
/// terms.
template <class Value, class T, class Load, class Store, class Multiply>
void multiply_lines(const ArrayProblem<T>& problem, const Tiling& tiling, unsigned threads,
                    Load load, Store store, const Multiply& multiply) {
  const SliceShape& shape = tiling.line();
  for_each_tile_range(tiling, threads, [&](std::size_t begin, std::size_t end, unsigned own) {
    const Scratch<Value> line(shape.n + filter_margin<Value>);
    const Scratch<Value> terms(shape.count);
    for (std::size_t tile = begin; tile < end; ++tile) {
      tiling.input(tile).gather(problem.a, 0, line.span(), load);
      multiply(terms.span(), std::span<const Value>(line.data(), shape.n), own);
      tiling.output(tile).scatter(terms.span(), shape.first, problem.out, store);
    }
  });
}

/// The schoolbook, which skips the gaps between the kernel's rows. The tiling is padded. Returns
/// false if some sum is not finite.
template <class Value, class T, class Load, class Store>
bool sum_tiles(const ArrayProblem<T>& problem, const Tiling& tiling, unsigned threads, Load load,
               Store store) {
  const std::vector<Value> taps = whole_b(problem.axes).template line<Value>(problem.b, load);
  std::vector<std::size_t> row_offsets;
  tiling.kernel().for_each_row(0, tiling.line().m, [&](std::size_t position, auto, auto) {
    row_offsets.push_back(position);
  });
  // Runs of some million pairs.
  const std::size_t run = ((std::size_t{1} << 22) / taps.size() / 64 + 1) * 64;
  std::atomic<bool> finite = true;
  const auto sum = [&](std::span<Value> terms, std::span<const Value> line, unsigned own) {
    parallel_ranges(terms.size(), run, own, [&](std::size_t begin, std::size_t end) {
      const Filter<Value> filter = {line, taps, tiling.line().first + begin, false, row_offsets};
      if (!floating_kernels<Value>().filter(filter, terms.subspan(begin, end - begin))) {
        finite = false;
      }
    });
  };
  multiply_lines<Value>(problem, tiling, threads, load, store, sum);
  return finite;
}

/// By transforms of doubles or their complex numbers. No line is ever held: the elements go
/// straight into the transform's memory, and the terms come straight out.
template <class Value, class T, class Load, class Store>
void transform_tiles(const ArrayProblem<T>& problem, const Tiling& tiling, unsigned threads,
                     Load load, Store store) {
  const auto source = [&](const T* array, const Box& box) -> CoefficientSource<Value> {
    return [=](std::size_t first, std::span<Value> run) { box.gather(array, first, run, load); };
  };
  const auto sink = [&](const Box& box) -> CoefficientSink<Value> {
    return [&, box](std::size_t first, std::span<const Value> run) {
      box.scatter(run, first, problem.out, store);
    };
  };
  const auto product = cached_plan<WrappedProduct>(
      FloatingPlanner::of<Value>().length_for(tiling.line().least_period()));
  const auto kernel = source(problem.b, tiling.kernel());
  if (tiling.tiles() == 1) {
    const auto input = source(problem.a, tiling.input(0));
    const auto output = sink(tiling.output(0));
    return product->multiply(&input, &kernel, &output, threads);
  }
  const Scratch<double> prepared = product->prepare(&kernel, threads);
  for_each_tile_range(tiling, threads, [&](std::size_t begin, std::size_t end, unsigned own) {
    WrappedProduct::Memory memory(*product);
    for (std::size_t tile = begin; tile < end; ++tile) {
      const auto input = source(problem.a, tiling.input(tile));
      const auto output = sink(tiling.output(tile));
      product->multiply_prepared(&input, prepared.data(), &output, memory, own);
    }
  });
}

}  // namespace fftcore::detail
