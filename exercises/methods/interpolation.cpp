// Between coefficients and points.

#include <algorithm>
#include <stdexcept>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

/// Π (xs[i] − xs[j]) over all j but i, and that product written out.
Value gaps(const Values& xs, std::size_t i, std::string& formula) {
  Value product = xs[i].power(0);
  for (std::size_t j = 0; j < xs.size(); ++j) {
    if (j == i) continue;
    product = product * (xs[i] - xs[j]);
    formula += filled("({} - {t})", xs[i], xs[j]);
  }
  if (formula.empty()) formula = "1";
  return product;
}

void show_system(const Matrix& rows, const std::vector<Text>& operations, Steps& steps) {
  Table table{{{}}};
  for (std::size_t k = 0; k < rows.size(); ++k) table.header.push_back(math("c_{}", k));
  table.header.insert(table.header.end(), {"$y$", "from"});
  if (operations.empty()) table.header.pop_back();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    table.add(labelled(math("R_{}", i), rows[i]));
    if (!operations.empty()) table.rows.back().push_back(operations[i]);
  }
  steps.table(std::move(table));
}

/// A node of the product tree.
struct Points {
  const Values& xs;
  std::size_t first, count;

  Points left() const { return {xs, first, count / 2}; }
  Points right() const { return {xs, first + count / 2, count - count / 2}; }
  Values product() const {
    return count == 1 ? linear(xs[first]) : left().product() * right().product();
  }
};

void show_products(const Points& node, unsigned depth, Steps& steps) {
  steps.line(math("{}", expression(node.product())), depth);
  if (node.count == 1) return;
  show_products(node.left(), depth + 1, steps);
  show_products(node.right(), depth + 1, steps);
}

void show_product_tree(const Values& xs, Steps& steps) {
  steps.heading("The product tree");
  steps.say("Each leaf is $x - x_i$, and each other node is the product of its two children.");
  show_products({xs, 0, xs.size()}, 0, steps);
}

void descend(const Values& a, const Points& node, unsigned depth, Values& values, Steps& steps) {
  Steps aside;
  const Values rest = long_division(a, node.product(), aside).remainder;
  steps.line(
      math("({}) mod ({}) = {}", expression(a), expression(node.product()), expression(rest)),
      depth);
  if (node.count == 1) return values.push_back(rest.front());
  descend(rest, node.left(), depth + 1, values, steps);
  descend(rest, node.right(), depth + 1, values, steps);
}

Values ascend(const Values& weights, const Points& node, Steps& steps) {
  if (node.count == 1) return {weights[node.first]};
  const Values left = ascend(weights, node.left(), steps);
  const Values right = ascend(weights, node.right(), steps);
  const Values for_left = node.right().product(), for_right = node.left().product();
  Values sum = left * for_left + right * for_right;
  steps.show("({})({}) + ({})({}) = {}", expression(left), expression(for_left), expression(right),
             expression(for_right), expression(sum));
  return sum;
}

}  // namespace

Values lagrange(const Values& xs, const Values& ys, Steps& steps) {
  limits::points.require(xs.size());
  steps.heading("Lagrange's basis");
  steps.say(
      "$L_k$ is 1 at $x_k$ and 0 at the other points: the product of their $x - x_j$, divided by "
      "its own value at $x_k$.");
  Values sum;
  Table table{{"$k$", "$x_k$", "$y_k$", "$y_k L_k$"}};
  for (std::size_t k = 0; k < xs.size(); ++k) {
    Values numerator{xs[k].power(0)};
    std::string top, bottom;
    for (std::size_t j = 0; j < xs.size(); ++j) {
      if (j == k) continue;
      numerator = numerator * linear(xs[j]);
      top += filled("(x - {t})", xs[j]);
    }
    const Value denominator = gaps(xs, k, bottom);
    const Values basis = 1 / denominator * numerator;
    if (xs.size() == 1) {
      steps.show("L_0 = 1");
    } else {
      steps.show(xs.size() == 2 ? "L_{} = {}/{} = {f}/{f} = {}" : "L_{} = {}/({}) = {f}/{f} = {}",
                 k, top, bottom, expression(numerator), denominator, expression(basis));
    }
    table.add({k, xs[k], ys[k], math("{}", expression(ys[k] * basis))});
    sum = sum + ys[k] * basis;
  }
  steps.heading("Weight each by its $y$, and add");
  table.rule();
  table.add({"sum", {}, {}, math("{}", expression(sum))});
  steps.table(std::move(table));
  return sum;
}

Values vandermonde(const Values& xs, const Values& ys, Steps& steps) {
  const std::size_t n = xs.size();
  limits::points.require(n);
  steps.heading("The Vandermonde system");
  steps.say("Each point gives a row: $c_0 + c_1 x + c_2 x^2 + … = y$.");
  Matrix rows(n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t k = 0; k < n; ++k) rows[i].push_back(xs[i].power(k));
    rows[i].push_back(ys[i]);
  }
  show_system(rows, {}, steps);

  // A pivot is a product of differences of x values, so no rows need swapping.
  if (n > 1) steps.heading("Eliminate");
  for (std::size_t k = 0; k + 1 < n; ++k) {
    std::vector<Text> operations(n);
    for (std::size_t i = k + 1; i < n; ++i) {
      const Value factor = rows[i][k] / rows[k][k];
      rows[i] = rows[i] - factor * rows[k];
      operations[i] = math("R_{} - {f} × R_{}", i, factor, k);
    }
    steps.say("Clear the column of $c_{}$ below $R_{}$:", k, k);
    show_system(rows, operations, steps);
  }

  steps.heading("Substitute back");
  Values c(n);
  for (std::size_t k = n; k-- > 0;) {
    Value rest = rows[k][n];
    std::string formula = rest.get_str();
    for (std::size_t j = k + 1; j < n; ++j) {
      rest = rest - rows[k][j] * c[j];
      formula += filled(" - {f} × {f}", rows[k][j], c[j]);
    }
    c[k] = rest / rows[k][k];
    steps.show("c_{} = {f}/{f} = {}", k, formula, rows[k][k], c[k]);
  }
  steps.say("The polynomial is ${}$.", expression(c));
  return c;
}

Values tree_from_roots(const Values& roots, const Value& leading, Steps& steps) {
  if (roots.empty()) return from_roots(roots, leading, steps);
  limits::terms.require(roots.size());
  show_product_tree(roots, steps);
  return with_leading(Points{roots, 0, roots.size()}.product(), leading, steps);
}

Values tree_evaluate(const Values& a, const Values& xs, Steps& steps) {
  limits::terms.require(a.size());
  limits::points.require(xs.size());
  if (xs.empty()) return {};
  show_product_tree(xs, steps);
  steps.heading("Take remainders down the tree");
  steps.say("The remainder by $x - x_i$ is the value at $x_i$.");
  Values values;
  descend(a, {xs, 0, xs.size()}, 0, values, steps);
  return values;
}

Values tree_interpolate(const Values& xs, const Values& ys, Steps& steps) {
  limits::points.require(xs.size());
  const Points root{xs, 0, xs.size()};
  show_product_tree(xs, steps);
  const Values whole = root.product();
  Values derivative, slopes, weights;
  for (std::size_t k = 1; k < whole.size(); ++k)
    derivative.push_back(static_cast<long>(k) * whole[k]);
  steps.heading("Evaluate the derivative $M'$ of the root, by remainders");
  descend(derivative, root, 0, slopes, steps);
  steps.heading("Combine up the tree");
  steps.say("Leaf $i$ starts with $w_i = y_i/M'(x_i)$.");
  for (std::size_t i = 0; i < xs.size(); ++i) {
    weights.push_back(ys[i] / slopes[i]);
    steps.show("w_{} = {f}/{f} = {}", i, ys[i], slopes[i], weights[i]);
  }
  if (xs.size() > 1)
    steps.say("A node adds what each child holds times the other child's product.");
  return ascend(weights, root, steps);
}

Values barycentric(const Values& xs, const Values& ys, const Values& at, Steps& steps) {
  limits::points.require(std::max(xs.size(), at.size()));
  steps.heading("The barycentric weights");
  steps.say("$w_k$ is 1 over the product of $x_k - x_j$ for the other points.");
  Values weights, results;
  for (std::size_t k = 0; k < xs.size(); ++k) {
    std::string formula;
    weights.push_back(1 / gaps(xs, k, formula));
    steps.show(xs.size() > 2 ? "w_{} = 1/({}) = {}" : "w_{} = 1/{} = {}", k, formula, weights[k]);
  }
  for (const Value& x : at) {
    steps.heading("The value at ${}$", x);
    if (const auto known = std::find(xs.begin(), xs.end(), x); known != xs.end()) {
      results.push_back(ys[known - xs.begin()]);
      steps.say("This is one of the points, so the value is its $y$, ${}$.", results.back());
      continue;
    }
    Table table{{"$k$", "$u_k = w_k/(x - x_k)$", "$u_k y_k$"}};
    Value top, bottom;
    for (std::size_t k = 0; k < xs.size(); ++k) {
      const Value u = weights[k] / (x - xs[k]);
      table.add({k, math("{f}/({} - {t}) = {}", weights[k], x, xs[k], u),
                 math("{f} × {f} = {}", u, ys[k], u * ys[k])});
      top = top + u * ys[k];
      bottom = bottom + u;
    }
    table.rule();
    table.add({"sum", bottom, top});
    steps.table(std::move(table));
    results.push_back(top / bottom);
    steps.say("The value is the ratio of the sums: ${f}/{f} = {}$.", top, bottom, results.back());
  }
  return results;
}

}  // namespace fftcore::textbook
