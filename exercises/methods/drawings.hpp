#pragma once

// What is better seen than read, as data beside the steps. Only HTML shows it. Every string is a
// formula in the notation of steps.hpp, except the symbols of a text.

#include <cstddef>
#include <string>
#include <variant>
#include <vector>

namespace fftcore::textbook {

/// The n powers of ω.
struct RootCircle {
  std::vector<std::string> powers{};
  /// The angle of ω in radians. Residues have none, and are drawn as a cycle.
  double angle = 0;
  bool of_residues = false;
};

/// A transform whose length is a power of two. Wires are in the order of the outputs.
struct ButterflyNetwork {
  /// The term that each wire starts with.
  std::vector<std::string> inputs{};
  /// values[s] is on the wires after s stages.
  std::vector<std::vector<std::string>> values{};
  /// twiddles[s] has the w of each butterfly that leads to values[s], from the top.
  std::vector<std::vector<std::string>> twiddles{};
};

struct ProductTree {
  struct Node {
    std::string name, left, right, product;
    unsigned depth;
  };
  /// Each comes after its children.
  std::vector<Node> nodes{};
};

struct SlidingPattern {
  std::vector<std::string> text{}, pattern{};
  /// matches[i][j]: whether pattern[j] matches at shift i.
  std::vector<std::vector<bool>> matches{};
};

/// Each point below the axis is joined to each point above it.
struct SegmentFan {
  struct Point {
    double x;
    std::string label;
    /// Of a crossing: how many pass through it.
    std::size_t segments = 0;
  };
  std::vector<Point> below{}, above{}, crossings{};
  /// The share of the whole height that lies below the axis.
  double axis = 0.5;
};

using Drawing = std::variant<RootCircle, ButterflyNetwork, ProductTree, SlidingPattern, SegmentFan>;

}  // namespace fftcore::textbook
