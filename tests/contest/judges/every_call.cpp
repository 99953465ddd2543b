// Every call, as a contestant might write it, on lists that reach the transforms. It reads a count
// and as many numbers, prints them again, and then prints the lines of any checks that fail, and a
// line of other types.

#ifdef HABITS_FIRST
#include "habits.hpp"
#endif
#include "all.hpp"
#ifndef HABITS_FIRST
#include "habits.hpp"
#endif

#define CHECK(holds) \
  if (!(holds)) fftcore::print_line("line", __LINE__)

using mint = fftcore::modint998244353;
using Poly = fftcore::Polynomial<mint>;
constexpr int n = 3000;

void check_series(const Poly& u) {
  const Poly a = u + 1;
  CHECK(fftcore::divide_series(Poly{1}, a, n) == fftcore::inverse_series(a, n));
  CHECK(exp_series(log_series(a, n), n) == a);
  CHECK(sqrt_series(pow_series(a, 2, n), n) == a);
  CHECK((compose_series(u, revert_series(u, n), n) == Poly{0, 1}));
  CHECK(derivative(antiderivative(a)) == a);
  Poly b;
  b += {5}, b -= {1}, b *= {3}, b /= {2}, b += {0, 1}, b += 1;
  CHECK((b == Poly{7, 1}));
  static_assert(mint(2).inv() * 2 == 1);
}

void check_polynomials(const Poly& u) {
  const Poly a = u + 1, points = evaluate_geometric(Poly{0, 1}, 1, 3, n);
  CHECK(interpolate(points, evaluate(a, points)) == a);
  CHECK(taylor_shift(a, 5)(2) == a(7) && shift_samples(Poly{0, 1, 4}, 10, 1)[0] == 100);
  CHECK(divide(a * u + 5, u).first == a && polynomial_gcd(a, u) == Poly{1});
  CHECK(*polynomial_inverse(u, a) * u % a == Poly{1});
  CHECK(recurrence_term(a, find_recurrence(a), n - 1) == a.back());
  CHECK(recurrence_term(Poly{1}, Poly{3}, 1e18) == mint(3).pow(1e18));
}

void check_counts() {
  const vector<int> items = {1, 2};
  CHECK(fftcore::subset_sums<mint>(items, n)[3] == 1);
  CHECK(fftcore::multiset_sums<mint>(items, n)[100] == 51);
  CHECK(fftcore::partition_numbers<mint>(n)[100] == 190569292);
  CHECK(fftcore::bell_numbers<mint>(n)[10] == 115975);
  CHECK(fftcore::bernoulli_numbers<mint>(n)[10] * 66 == 5);
  CHECK(fftcore::stirling_first_kind<mint>(n)[n - 1] == -n * (n - 1) / 2);
  CHECK(fftcore::stirling_second_kind<mint>(n)[2] == mint(2).pow(n - 1) - 1);
  const Poly ones(4096, 1);
  CHECK(convolution_and(ones, ones)[0] == 531441 && convolution_or(ones, ones)[7] == 27);
  CHECK(convolution_xor(ones, ones)[9] == 4096 && convolution_subset(ones, ones)[7] == 8);
  CHECK(convolution_gcd(ones, ones)[2047] == 3 && convolution_lcm(ones, ones)[5] == 9);
}

void check_products() {
  const vector<int> large(n, 1 << 25);
  CHECK(fftcore::convolution<MOD>(large, large)[n - 1] == (n << 50) % MOD);
  CHECK(fftcore::convolution_ll(large, large)[n - 1] == n << 50);
  const vector<uint64_t> wide(n, -1);
  CHECK(fftcore::convolution_mod_2_64(wide, wide)[n - 1] == n);
  CHECK(fftcore::pair_sums(large, large)[0].y == n * n);
  const vector<atcoder::modint1000000007> theirs(n, 1);
  CHECK(fftcore::convolution(theirs, theirs)[9] == 10 &&
        fftcore::inverse_series(theirs, n)[1] == -1);
  fftcore::modint::set_mod(2147483647);
  const vector<fftcore::modint> ours(n, -1);
  CHECK(fftcore::convolution_cyclic(ours, ours, n)[0] == n);
  CHECK(fftcore::convolution_negacyclic(ours, ours, n)[0] == 2 - n);
  CHECK(fftcore::matrix_power(vector<vector<mint>>(20, vector<mint>(20, 1)), 3)[4][5] == 400);
}

void check_numbers() {
  CHECK(fftcore::is_prime(mod) && fftcore::primitive_root(mod) == 3);
  CHECK((fftcore::factor(1LL * mod * MOD) == vector<int>{mod, MOD}));
  CHECK(fftcore::sqrt_mod(49, mod) == 7);
  CHECK(fftcore::discrete_log(3, fftcore::pow_mod(3, 12345, mod), mod) == 12345);
  CHECK(fftcore::inv_mod(2, mod) == mod / 2 + 1);
}

signed main() {
  fftcore::Input input;
  fftcore::print_line(input.numbers<int>(input.count()));
  Poly u(n);
  rep(i, n) u[i] = i * i * i;
  check_series(u), check_polynomials(u), check_counts(), check_numbers();
  // A thread that ends takes its tables with it.
  thread(check_products).join();
  fftcore::print_line(input.character(), fftcore::pair_sums(vector{1}, vector{2}), 1e9, 0.25L);
  CHECK(input.number<mint>() == ~0ULL && input.number<string>() == "end");
  fftcore::print("checked"), fftcore::print('\n');
}
