// The recursive FFT, and products by it.

#include <algorithm>
#include <bit>
#include <map>
#include <optional>
#include <stdexcept>

#include "methods/arithmetic.hpp"
#include "methods/limits.hpp"

namespace fftcore::textbook {
namespace {

/// Transforms of one length, with ω or with its inverse.
class Transform {
 public:
  Transform(const Value& omega, std::size_t n, bool inverse)
      : sign_(inverse ? "-" : ""), powers_{omega.power(0)} {
    const Value root = inverse ? omega.power(n - 1) : omega;
    while (powers_.size() < n) powers_.push_back(powers_.back() * root);
    if (n % 2 == 0 && powers_[n / 2] != -1) {
      throw std::domain_error("butterflies need a root whose power n/2 is -1");
    }
  }

  /// `name` is the letter of the input's terms.
  Values operator()(const Values& input, std::string_view name, Steps& steps) {
    if (input.size() % 2 == 0) steps.say("Split into even and odd positions, again and again.");
    network_ = {};
    network_.values.resize(std::bit_width(input.size()));
    network_.twiddles.resize(network_.values.size());
    Values result = recurse(input, {name, 0, 1}, 0, steps);
    if (input.size() > 1 && std::has_single_bit(input.size())) steps.draw(std::move(network_));
    for (auto& [size, table] : std::exchange(tables_, {})) {
      if (size % 2 == 0) {
        steps.say("Butterflies that make transforms of size {}:", size);
        table.header = {"terms", "$k$",         "$E_k$",     "$O_k$",
                        "$w$",   "$t = w O_k$", "$E_k + t$", "$E_k - t$"};
      } else {
        steps.say("Size {} is odd, so each output is summed directly:", size);
        table.header = {"terms", "$k$", "sum", "output"};
      }
      steps.table(std::move(table));
    }
    return result;
  }

 private:
  /// Which terms of the input a part holds.
  struct Terms {
    std::string_view name;
    std::size_t first, stride;
  };

  static std::string label(const Terms& terms, std::size_t count) {
    std::string list;
    for (std::size_t k = 0; k < count; ++k) {
      if (count <= 4 || k < 2 || k + 1 == count) {
        append(list, ", ", filled("{}_{}", terms.name, terms.first + k * terms.stride));
      } else if (k == 2) {
        list += ", …";
      }
    }
    return list;
  }

  /// Its value if that is as short as 1, -i or a residue, and otherwise its name.
  std::string twiddle(std::size_t exponent) const {
    const Value& value = powers_[exponent];
    if (value.is_rational() || value * value == -1) return value.get_str();
    return exponent == 1 && sign_.empty() ? "ω" : filled("ω^{f}", filled("{}{}", sign_, exponent));
  }

  Values directly(const Values& input, const Terms& terms) {
    Values output(input.size());
    Table& table = tables_[input.size()];
    for (std::size_t k = 0; k < input.size(); ++k) {
      std::string sum = input[0].get_str();
      output[k] = input[0];
      for (std::size_t j = 1; j < input.size(); ++j) {
        const std::size_t exponent = j * k * terms.stride % powers_.size();
        output[k] = output[k] + input[j] * powers_[exponent];
        sum += filled(" + {f} × {f}", input[j], twiddle(exponent));
      }
      table.add({k == 0 ? math("{}", label(terms, input.size())) : Text(), k, math("{}", sum),
                 output[k]});
    }
    return output;
  }

  Values recurse(const Values& input, const Terms& terms, unsigned depth, Steps& steps) {
    const std::size_t size = input.size(), half = size / 2;
    const std::size_t stage = std::countr_zero(size);
    if (size == 1) {
      network_.inputs.push_back(label(terms, 1));
      network_.values[0].push_back(input[0].get_str());
      return input;
    }
    steps.line(math("({}) = {}", label(terms, size), listed(input)), depth);
    if (size % 2 != 0) return directly(input, terms);
    Values even, odd;
    for (std::size_t k = 0; k < size; ++k) (k % 2 == 0 ? even : odd).push_back(input[k]);
    even = recurse(even, {terms.name, terms.first, 2 * terms.stride}, depth + 1, steps);
    odd =
        recurse(odd, {terms.name, terms.first + terms.stride, 2 * terms.stride}, depth + 1, steps);
    Values output(size);
    for (std::size_t k = 0; k < half; ++k) {
      const Value turned = powers_[k * terms.stride] * odd[k];
      output[k] = even[k] + turned;
      output[k + half] = even[k] - turned;
      tables_[size].add({k == 0 ? math("{}", label(terms, size)) : Text(), k, even[k], odd[k],
                         math("{}", twiddle(k * terms.stride)), turned, output[k],
                         output[k + half]});
      network_.twiddles[stage].push_back(twiddle(k * terms.stride));
    }
    for (const Value& value : output) network_.values[stage].push_back(value.get_str());
    return output;
  }

  std::string sign_;
  Values powers_;
  /// The work on the parts of each size, which a person does together.
  std::map<std::size_t, Table> tables_;
  ButterflyNetwork network_;
};

void list_powers(const Value& omega, std::size_t n, Steps& steps) {
  if (omega.modulus() != 0) {
    steps.say("$ω = {}$ is a root of unity of order ${}$ modulo ${}$.", omega, n, omega.modulus());
  } else {
    steps.say("The root of unity is $ω = e^({}2πi/{})$.",
              omega == Value::root_of_unity(n, 1) ? "" : "-", n);
  }
  Table table{{"$k$", "$ω^k$"}};
  RootCircle circle{.of_residues = omega.modulus() != 0};
  if (!circle.of_residues) circle.angle = std::arg(omega.approximate());
  bool any_rounded = false;
  Value power = omega.power(0);
  for (std::size_t k = 0; k < n; ++k, power = power * omega) {
    table.add({k, power});
    any_rounded = circle.powers.emplace_back(power.get_str()).starts_with("≈") || any_rounded;
  }
  steps.draw(std::move(circle));
  steps.table(std::move(table));
  if (any_rounded) steps.say("A value after $≈$ is rounded for show; the working is exact.");
}

void introduce_root(const Value& omega, std::size_t n, Steps& steps) {
  list_powers(omega, n, steps);
  if (n % 2 != 0) return;
  steps.say(
      "A transform of size $s$ comes from the transforms $E$ and $O$ of its even and odd terms. "
      "With $w = ω^({}k/s)$, a butterfly gives output $k$ as $E_k + w O_k$, and output $k + s/2$ "
      "as $E_k - w O_k$. A single term is its own transform.",
      n);
}

Values forward(const Values& a, const Value& omega, std::string_view name, Steps& steps) {
  return Transform(omega, a.size(), false)(a, name, steps);
}

Values backward(const Values& y, const Value& omega, std::string_view result_name, Steps& steps) {
  const Value n(static_cast<long>(y.size()));
  steps.say("The inverse is the same transform with $ω^(-1)$ for $ω$, divided by ${}$.", n);
  const Values scaled = Transform(omega, y.size(), true)(y, "y", steps);
  const Value reciprocal = omega.power(0) / n;
  Values result = reciprocal * scaled;
  if (omega.modulus() == 0) {
    steps.say("Divide by ${}$:", n);
  } else {
    steps.say("Divide by ${}$, that is, multiply by ${}^(-1) = {}$:", n, n, reciprocal);
  }
  Table table{{"$k$", "output $k$", math("{}_k", result_name)}};
  for (std::size_t k = 0; k < y.size(); ++k) table.add({k, scaled[k], result[k]});
  steps.table(std::move(table));
  return result;
}

/// A root of order n, a power of two, if the modulus is a prime that has one.
std::optional<Value> modular_root(const mpz_class& modulus, std::size_t n) {
  if (modulus < 3 || (modulus - 1) % n != 0 || mpz_probab_prime_p(modulus.get_mpz_t(), 25) == 0) {
    return std::nullopt;
  }
  mpz_class root = 2;
  while (mpz_jacobi(root.get_mpz_t(), modulus.get_mpz_t()) != -1) ++root;
  const mpz_class exponent = (modulus - 1) / n;
  mpz_powm(root.get_mpz_t(), root.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
  return Value::residue(root, modulus);
}

/// The order of a root that is to transform a product of so many terms.
std::size_t principal_order(const Value& root, std::size_t terms) {
  const mpz_class& modulus = root.modulus();
  const auto refuse = [&](const std::string& cause) {
    throw std::domain_error(filled("the root {} modulo {} {}", root, modulus, cause));
  };
  std::size_t order = 1;
  for (Value power = root; !(power == 1); power = power * root, ++order) {
    if (gcd((power - 1).rational().get_num(), modulus) != 1) {
      refuse(filled(
          "is not a principal root of unity: its power {} is 1 modulo a factor of the modulus",
          order));
    }
    if (order == limits::transform.most) refuse(filled("has no power up to {} that is 1", order));
  }
  if (order < terms)
    refuse(filled("has order {}, too few points for the {} coefficients of the product", order,
                  terms));
  return order;
}

/// Products by one fixed factor B, on transforms of n points.
class Multiplier {
 public:
  Multiplier(const Values& b, std::size_t n, Steps& steps, std::optional<Value> root = {},
             int sign = +1)
      : steps_(steps), modulus_(b.front().modulus()), b_(b), n_(n) {
    if (!root) root = modular_root(modulus_, n);
    if (modulus_ != 0 && !root) {
      steps.say(
          "${}$ is not an odd prime with a root of unity of order ${}$. So multiply over the "
          "integers instead, and reduce at the end.",
          modulus_, n);
    }
    omega_ = root.value_or(Value::root_of_unity(n, 1));
    if (sign < 0) omega_ = omega_.power(n - 1);
    if (sign < 0 && root) steps.say("With the sign $-1$, $ω$ is the inverse of ${}$.", *root);
    introduce_root(omega_, n, steps);
  }

  Values times(const Values& a, const std::string& title) {
    const Values at_a = evaluate(a, title, "a");
    if (at_b_.empty()) at_b_ = evaluate(b_, "$B$", "b");
    steps_.heading("Multiply point by point");
    Table table{{"$k$", "$A(ω^k)$", "$B(ω^k)$", "product $y_k$"}};
    Values products;
    for (std::size_t k = 0; k < n_; ++k) {
      products.push_back(at_a[k] * at_b_[k]);
      table.add({k, at_a[k], at_b_[k], products[k]});
    }
    steps_.table(std::move(table));
    steps_.heading("Transform back to coefficients");
    Values product = part(backward(products, omega_, "c", steps_), 0, a.size() + b_.size() - 1);
    if (modulus_ != omega_.modulus()) {
      product = Value::residue(1, modulus_) * product;
      steps_.say("Modulo ${}$, the coefficients are ${}$.", modulus_, listed(product));
    }
    return product;
  }

 private:
  Values evaluate(Values a, const std::string& title, std::string_view name) {
    steps_.heading("Evaluate " + title + " at the powers of $ω$");
    if (modulus_ != omega_.modulus()) {
      for (Value& value : a) value = Value(value.rational());
    }
    return forward(part(a, 0, n_), omega_, name, steps_);
  }

  Steps& steps_;
  mpz_class modulus_;
  Values b_, at_b_;
  std::size_t n_;
  Value omega_;
};

}  // namespace

Values fft(const Values& a, const Value& omega, Steps& steps) {
  limits::transform.require(a.size());
  steps.heading("The roots of unity");
  introduce_root(omega, a.size(), steps);
  steps.heading("Evaluate $A(x) = {}$ at the powers of $ω$", expression(a));
  Values y = forward(a, omega, "a", steps);
  steps.say("The outputs in order:");
  for (std::size_t k = 0; k < y.size(); ++k) steps.show("A(ω^{}) = {}", k, y[k]);
  return y;
}

Values inverse_fft(const Values& y, const Value& omega, Steps& steps) {
  limits::transform.require(y.size());
  steps.heading("The roots of unity");
  introduce_root(omega, y.size(), steps);
  steps.heading("Transform back to coefficients");
  return backward(y, omega, "a", steps);
}

Values transform_by_matrix(const Values& input, const Value& omega, bool inverse, Steps& steps) {
  const std::size_t n = input.size();
  limits::points.require(n);
  steps.heading("The roots of unity");
  list_powers(omega, n, steps);
  const Value root = inverse ? omega.power(n - 1) : omega;
  Matrix rows(n);
  for (std::size_t k = 0; k < n * n; ++k) rows[k / n].push_back(root.power(k / n * (k % n) % n));
  steps.heading("The matrix of the transform");
  if (inverse) steps.say("The inverse of the matrix $M(ω)$ is $M(ω^(-1))$, divided by ${}$.", n);
  steps.say("Row $k$ and column $j$ of $M({})$ hold $ω^({}jk)$.", inverse ? "ω^(-1)" : "ω",
            inverse ? "-" : "");
  Table table{indices("$k$ down, $j$ across", n)};
  for (std::size_t k = 0; k < n; ++k) table.add(labelled(k, rows[k]));
  steps.table(std::move(table));

  steps.heading("Multiply each row by ${}$", listed(input));
  Values output(n);
  for (std::size_t k = 0; k < n; ++k) {
    std::string sum;
    for (std::size_t j = 0; j < n; ++j) {
      output[k] = output[k] + rows[k][j] * input[j];
      append(sum, " + ", filled("{f} × {f}", rows[k][j], input[j]));
    }
    if (inverse) output[k] = output[k] / Value(static_cast<long>(n));
    steps.show("{}_{} = {} = {}", inverse ? "a" : "y", k, inverse ? filled("({})/{}", sum, n) : sum,
               output[k]);
  }
  return output;
}

Values fft_product(const Values& a, const Values& b, Steps& steps) {
  return fft_product_with(a, b, {}, +1, steps);
}

Values fft_product_with(const Values& a, const Values& b, const std::optional<Value>& root,
                        int sign, Steps& steps) {
  const std::size_t terms = a.size() + b.size() - 1;
  const std::size_t n = root ? principal_order(*root, terms) : std::bit_ceil(terms);
  limits::transform.require(n);
  steps.heading(root ? "Pad to the order of the root" : "Pad to a power of two");
  steps.say(
      "The product of $A = {}$ and $B = {}$ has ${} + {} - 1 = {}$ coefficients, so it takes at "
      "least as many points. Pad with zeros to ${}$.",
      expression(a), expression(b), a.size(), b.size(), terms, n);
  steps.show("a = {}", listed(part(a, 0, n)));
  steps.show("b = {}", listed(part(b, 0, n)));
  Values product = Multiplier(b, n, steps, root, sign).times(a, "$A$");
  steps.say("The product is ${}$.", expression(product));
  return product;
}

Values block_product(const Values& a, const Values& b, Steps& steps) {
  if (a.size() < b.size()) return block_product(b, a, steps);
  limits::terms.require(a.size());
  const std::size_t n = std::bit_ceil(2 * b.size() - 1), block = n - b.size() + 1;
  steps.heading("Cut the longer factor into blocks");
  steps.say(
      "The shorter factor, $B = {}$, has {} coefficients. Its product with a block of {} fits a "
      "transform of {} points, and $B$ is transformed only once.",
      expression(b), b.size(), block, n);
  std::vector<Values> blocks;
  for (std::size_t first = 0; first < a.size(); first += block) {
    blocks.push_back(part(a, first, std::min(block, a.size() - first)));
    steps.line(words("block {}: ${}$", blocks.size(), listed(blocks.back())));
  }
  Multiplier multiplier(b, n, steps);
  Values product;
  Table table{indices("power of $x$", a.size() + b.size() - 1)};
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    const Values piece = multiplier.times(blocks[k], "block " + spell(k + 1) + ", as $A$,");
    Row row = labelled(words("block {} times $B$", k + 1), piece);
    row.insert(row.begin() + 1, k * block, Text());
    table.add(std::move(row));
    product = product + shifted(piece, k * block);
  }
  steps.heading("Shift each block's product to its place, and add the overlaps");
  table.rule();
  table.add(labelled("sum", product));
  steps.table(std::move(table));
  return product;
}

}  // namespace fftcore::textbook
