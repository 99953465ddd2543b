// Every public call and member of release 0.1.0, as its users may have written them. Never edit it.

#include <algorithm>
#include <iostream>
#include <type_traits>

#include <fftcore/convolution.hpp>
#include <fftcore/fft.hpp>
#include <fftcore/hamming.hpp>
#include <fftcore/integer.hpp>
#include <fftcore/integer_list.hpp>
#include <fftcore/matrix.hpp>
#include <fftcore/numtheory.hpp>
#include <fftcore/options.hpp>
#include <fftcore/polynomial.hpp>
#include <fftcore/products.hpp>
#include <fftcore/rational_list.hpp>
#include <fftcore/sparse.hpp>
#include <fftcore/sumset.hpp>

using namespace fftcore;

namespace {

using Words = std::vector<std::uint32_t>;
using Limbs = std::vector<std::uint64_t>;
using Signed = std::vector<std::int64_t>;
using Reals = std::vector<double>;
using Complexes = std::vector<std::complex<double>>;

int failures = 0;

void expect(bool holds, int line) {
  if (holds) return;
  std::cerr << __FILE__ << ':' << line << ": no longer holds\n";
  ++failures;
}

template <class Error, class Call>
bool throws(const Call& call) {
  try {
    call();
  } catch (const Error&) {
    return true;
  }
  return false;
}

#define EXPECT(...) expect(__VA_ARGS__, __LINE__)
#define EXPECT_THROW(Error, ...) EXPECT(throws<Error>([&] { __VA_ARGS__; }))

template <class List>
bool near(const List& values, const List& expected) {
  return std::ranges::equal(values, expected,
                            [](auto x, auto y) { return std::abs(x - y) < 1e-9; });
}

template <class... Options>
constexpr bool are_plain = (std::is_trivially_copyable_v<Options> && ...);
static_assert(are_plain<ProductOptions, FftOptions, HammingOptions, MatrixOptions, FactorOptions>);

void convolutions() {
  const Words a = {1, 2, 3}, b = {4, 5};
  const Limbs wide = {1UL << 63, 3};
  constexpr ProductOptions constant{ProductMethod::fft, 2, nullptr};
  EXPECT(convolve_mod(a, b, 7) == Words{4, 6, 1, 1});
  EXPECT(convolve_mod(a, b, 7, {}) == convolve_mod(a, b, 7, constant));
  EXPECT(convolve_mod(wide, wide, 1000) == Limbs{864, 848, 9});
  EXPECT(convolve_mod_2_64(wide, wide) == Limbs{0, 0, 9});
  EXPECT(convolve(Signed{1, -2}, Signed{3, 4}, {}) == Signed{3, -2, -8});
  EXPECT(near(convolve(Reals{1, 2}, Reals{0.5, 1}), {0.5, 2, 2}));
  EXPECT(near(convolve(Complexes{{0, 1}}, Complexes{{0, 1}, 2}), {-1, {0, 2}}));
  EXPECT_THROW(std::invalid_argument, convolve_mod(a, b, 0));
  EXPECT_THROW(std::overflow_error, convolve(Signed{1L << 62}, Signed{2}));
  using enum ProductMethod;
  for (const ProductMethod method : {automatic, schoolbook, karatsuba, fft, blocks}) {
    ProductMethod used = automatic;
    EXPECT(convolve_mod(a, b, 998244353, {.method = method, .threads = 2, .method_used = &used}) ==
           Words{4, 13, 22, 15});
    EXPECT(method == automatic ? used != automatic : used == method);
  }
  const std::string_view target = vector_target();
  EXPECT(target == "avx512" || target == "avx2" || target == "scalar");
}

void transforms_and_integers() {
  Complexes values = {1, 2, 3, 4};
  constexpr FftOptions constant{-1, 1};
  fft(values);
  EXPECT(near(values, {10, {-2, -2}, -2, {-2, 2}}));
  ifft(values);
  fft(values, {.sign = -1, .threads = 2});
  EXPECT(near(values, {10, {-2, 2}, -2, {-2, -2}}));
  ifft(values, constant);
  EXPECT(near(values, {1, 2, 3, 4}));
  EXPECT(multiply(mpz_class(123), mpz_class(-456)) == -56088);
  EXPECT(multiply(123, 456, {ProductMethod::fft}) == 56088);
  EXPECT(multiply_decimal("-12", "034", {}) == "-408");
}

void lists() {
  const mpz_class large = mpz_class(1) << 70;
  IntegerList list;
  EXPECT(list.empty());
  list.reserve(3);
  list.reserve(3, 2);
  list.push_back(0);
  EXPECT(list.all_words() && list.words().size() == 1);
  list.push_back(large);
  list.push_back(large.get_mpz_t());
  EXPECT(list.size() == 3 && list.is_word(0) && list.word(0) == 0 && !list.is_word(1));
  EXPECT(list[1] == large && mpz_class(list.view(2).get_mpz_t()) == large);
  EXPECT(mpz_sgn(IntegerList::View(list, 0).get_mpz_t()) == 0);
  EXPECT(convolve(list, IntegerList(Signed{2})) == IntegerList{0, 2 * large, 2 * large});
  EXPECT(convolve_mod(list, {-1}, 1000, {}) == IntegerList{0, 576, 576});

  const std::vector<mpq_class> fractions = {{1, 2}, {1, 3}};
  const RationalList q = to_rational_list(fractions);
  EXPECT(q == RationalList{.numerators = {3, 2}, .denominator = 6});
  EXPECT(q.size() == 2 && !q.empty() && q[1] == fractions[1]);
  EXPECT(reduced({{6, 4}, 12}) == q);
  EXPECT(residues(q, 7) == IntegerList{4, 5});
  EXPECT(convolve(q, q, {}) == RationalList{{9, 12, 4}, 36});

  const SparsePolynomial sparse({{1UL << 40, 3}, {.exponent = 0, .coefficient = 1}});
  const std::vector<SparsePolynomial::Term> square = {{0, 1}, {1UL << 40, 6}, {1UL << 41, 9}};
  EXPECT(multiply(sparse, sparse).terms() == square && sparse.terms().size() == 2);
  EXPECT(multiply_mod(sparse, sparse, 3, {}) == SparsePolynomial({square[0]}));
  EXPECT(multiply(sparse, SparsePolynomial(), {}).terms().empty());
}

template <CoefficientList List>
List list_of(std::initializer_list<int> values) {
  if constexpr (std::same_as<List, RationalList>) {
    return {list_of<IntegerList>(values)};
  } else {
    List list;
    for (const int value : values) list.push_back(value);
    return list;
  }
}

template <CoefficientList List>
void derived_products() {
  const List a = list_of<List>({1, 2, 3}), b = list_of<List>({4, 5});
  const ProductOptions unrounded{ProductMethod::schoolbook};
  EXPECT(product(std::vector{a, b}, unrounded) == list_of<List>({4, 13, 22, 15}));
  EXPECT(product<List>({}).size() == 1);
  EXPECT(reversed(b) == list_of<List>({5, 4}) && slice(a, 1, 1) == list_of<List>({2}));
  EXPECT(wrapped(a, 2) == list_of<List>({4, 2}));
  EXPECT(correlate(a, b, unrounded) == list_of<List>({5, 14, 23, 12}));
  EXPECT(convolve_cyclic(a, b, 3, unrounded) == list_of<List>({19, 13, 22}));
  EXPECT(correlate(a, {}).empty() && convolve_cyclic(a, b, 5, {}).size() == 5);
}

void modular_products() {
  EXPECT(product_mod(std::vector<IntegerList>(2, {1, 4}), mpz_class(7)) == IntegerList{1, 1, 2});
  EXPECT(product_mod(std::vector<Words>(2, {1, 4}), 7, {}) == Words{1, 1, 2});
  EXPECT(product_mod({{1, 4}, {1, 4}}, 7) == Words{1, 1, 2});
  EXPECT(product_mod({}, 7) == Words{1});
}

template <ExactList List>
void polynomials(const std::optional<mpz_class>& modulus) {
  const auto list = [](std::initializer_list<int> values) {
    if constexpr (std::same_as<List, Words>) {
      return Words(values.begin(), values.end());
    } else {
      return list_of<RationalList>(values);
    }
  };
  using enum AlgebraMethod;
  AlgebraMethod used = automatic;
  const AlgebraOptions in{
      .modulus = modulus, .method = automatic, .threads = 1, .method_used = &used};
  const auto by = [&](AlgebraMethod method) { return AlgebraOptions{modulus, method, 2, &used}; };
  const List a = list({2, 3, 1}), xs = list({0, 1, 2}), ys = list({2, 6, 12});
  EXPECT(add(a, xs, in) == list({2, 4, 3}) && subtract(ys, a, in) == list({0, 3, 11}));
  for (const auto method : {horner, estrin, tree}) {
    EXPECT(evaluate(a, xs, by(method)) == ys && used == method);
  }
  for (const auto method : {lagrange, vandermonde, tree})
    EXPECT(interpolate(xs, ys, by(method)) == a);
  const List falling = subtract(list({1}), list({0, 2}), in);
  EXPECT(inverse_series(falling, 3, by(newton)) == list({1, 2, 4}));
  const auto [quotient, remainder] = Division<List>(divide(a, list({0, 1}), by(schoolbook)));
  EXPECT(quotient == list({3, 1}) && remainder == list({2}));

  const PointValues<List> line{.xs = xs, .ys = xs, .terms = 2};
  EXPECT(add(line, PointValues<List>{xs, ys}, in).ys == list({2, 7, 14}));
  EXPECT(multiply(line, line, in).ys == list({0, 1, 4}));
  const Barycentric<List> form = barycentric(xs, ys, in);
  EXPECT(form.xs == xs && form.weights.size() == 3 && evaluate(form, list({3}), in) == list({20}));
  const RootForm<List> roots{.roots = list({0}), .leading = Coefficient<List>(2)};
  EXPECT(from_roots(multiply(roots, roots, in), in) == list({0, 0, 4}));
  EXPECT(evaluate(roots, xs, in) == list({0, 2, 4}));

  const mpz_class root = root_of_unity(4, 17);
  EXPECT(root == 13 && fft_mod(list({0, 1, 0, 0}), root, {17}) == list({1, 13, 16, 4}));
  EXPECT(ifft_mod(list({1, 13, 16, 4}), root, {.modulus = 17}) == list({0, 1, 0, 0}));
}

void floating_polynomials() {
  const Complexes a = {1, 2}, b = {3};
  EXPECT(near(add(a, b), {4, 2}) && near(subtract(a, ComplexSpan(b)), {-2, 2}));
  EXPECT(near(evaluate(a, b), {7}));
  EXPECT(near(from_roots(a), {2, -3, 1}) && near(from_roots(b, 2), {-6, 2}));
}

void matrices() {
  MatrixMethod used = MatrixMethod::automatic;
  constexpr MatrixOptions constant{MatrixMethod::schoolbook, 1, nullptr};
  const WordMatrix words{.rows = 2, .columns = 2, .cells = {1, 2, 3, 4}};
  EXPECT(multiply_mod(words, words, 11,
                      {.method = MatrixMethod::strassen, .threads = 2, .method_used = &used}) ==
         Matrix<Words>{2, 2, {7, 10, 4, 0}});
  EXPECT(used == MatrixMethod::strassen);
  const RationalMatrix half{1, 1, {{1}, 2}};
  EXPECT(multiply(half, half, constant).cells[0] == mpq_class(1, 4));
  EXPECT(multiply_mod(half, half, 7).cells[0] == 2);
  EXPECT(multiply(RealMatrix{1, 2, {1, 2}}, RealMatrix{2, 1, {3, 4}}).cells == Reals{11});
  const ComplexMatrix i{1, 1, {{0, 1}}};
  EXPECT(multiply(i, i, {}).cells == Complexes{-1});
}

void distances() {
  constexpr HammingOptions constant{HammingMethod::direct, 1};
  EXPECT(hamming_distances("banana", "nan") == Words{1, 3, 0, 3});
  EXPECT(hamming_distances("ab", "b", constant) == Words{1, 0});
  const MatchRule bases{
      .ignore_case = false, .nucleotides = true, .text_n_matches = true, .wildcard = {}};
  EXPECT(symbols_match('N', 'A', bases) && symbols_match('a', 'A', {true, false, false, '?'}));
  EXPECT(is_nucleotide('R') && reverse_complement("AAC") == "GTT");
  EXPECT(longest_hamming_pattern >= 1U << 26);

  const Words text = {7, 70000, 7}, piece = {7, 70000};
  const HammingPattern<char> letters("RC", bases);
  const HammingPattern<std::uint32_t> numbers(piece);
  Words out(letters.alignments(3));
  using enum HammingMethod;
  for (const auto method : {automatic, naive, direct, planes, fft, split, mixed, filter}) {
    const HammingMethod ran = letters.distances("TGC", out, {.method = method, .threads = 2});
    EXPECT(out == Words{2, 0} && ran != automatic);
  }
  numbers.distances(text, out);
  EXPECT(out == Words{0, 2} && numbers.alignments(1) == 0);

  std::vector<HammingHit> hits;
  const HammingSearch<char>::Report keep = [&](std::span<const HammingHit> some) {
    hits.insert(hits.end(), some.begin(), some.end());
  };
  const SymbolView<char> patterns[] = {"nan"};
  EXPECT(HammingSearch<char>(patterns, 1).find("banana", keep) != automatic);
  const SymbolView<std::uint32_t> pieces[] = {piece};
  HammingSearch<std::uint32_t>(pieces, 2, {}, direct).find(text, keep, 0);
  EXPECT(hits ==
         std::vector<HammingHit>{{.start = 0, .pattern = 0, .distance = 1}, {2, 0, 0}, {0, 0, 0}});
}

void sums() {
  const Signed list = {1, 2, 4};
  const ThreeSum question{.x = list, .y = list, .z = list, .target = 7, .distinct = true};
  EXPECT(find_triple({list, list, list}) == Triple{.x = 1, .y = 1, .z = 2});
  using enum SumMethod;
  SumMethod used = automatic;
  for (const auto method : {automatic, quadratic, bitset, fft}) {
    EXPECT(count_triples(question, {method, 2, &used, 1UL << 30, [](double) {}}) == 6);
    EXPECT(method == automatic || used == method);
  }
  EXPECT(count_triples_by_z(question).front() == TripleCount{.z = 1, .triples = 2});
  const Sumset sumset{.a = list, .b = list, .a_weight = 1, .b_weight = 1, .ignore_repeats = true};
  EXPECT(count_sums(sumset) == 6 && most_summands >= 1U << 29);
  std::vector<SumCount> counts;
  const SumReader reader = [&](std::span<const SumCount> some) {
    counts.insert(counts.end(), some.begin(), some.end());
  };
  for_each_sum(sumset, reader,
               {.method = quadratic,
                .threads = 1,
                .method_used = nullptr,
                .memory_limit = 1000,
                .progress = {}});
  EXPECT(counts.size() == 6 && counts[1] == SumCount{.sum = 3, .pairs = 2});
}

void modular_arithmetic() {
  EXPECT(fftcore::gcd(12, -18) == 6);
  const Bezout pair = bezout(12, 18);
  EXPECT(pair.gcd == 6 && pair.x == -1 && pair.y == 1);
  EXPECT(add_mod(5, 4, 7) == 2 && subtract_mod(4, 5, 7) == 6 && multiply_mod(5, 4, 7) == 6);
  EXPECT(inverse_mod(3, 7) == 5 && divide_mod(2, 3, 7) == 3 && power_mod(2, -1, 7) == 4);
  EXPECT_THROW(std::domain_error, inverse_mod(2, 4));
  const Congruence system[] = {{2, 3}, {.residue = 3, .modulus = 5}};
  const std::optional<Congruence> both = chinese_remainder(system);
  EXPECT(both && both->residue == 8 && both->modulus == 15);
}

void primes() {
  EXPECT(is_prime(998244353) && is_prime(std::uint64_t{7}) && !is_prime(-7));
  EXPECT(test_primality(1).verdict == Primality::below_two);
  EXPECT(test_primality(7, {PrimalityTest::automatic, {}, 5, 1}).verdict == Primality::prime);
  EXPECT(test_primality(561, {PrimalityTest::fermat, {2}}).verdict == Primality::probable_prime);
  const PrimalityResult strong = test_primality(
      561, {.test = PrimalityTest::miller_rabin, .bases = {2}, .rounds = 1, .seed = 1});
  EXPECT(!strong && strong.verdict == Primality::composite && strong.witness == 2);
  EXPECT(static_cast<bool>(test_primality(101, {PrimalityTest::solovay_strassen})));
  EXPECT(random_prime(80, 1) == random_prime(80, 1) && random_prime(2) >= 2 && is_carmichael(561));
  EXPECT(factor(12) == Limbs{2, 2, 3} && factor(std::uint64_t{35}) == Limbs{5, 7});
  const Factorization parts = factor((mpz_class(1) << 64) + 1, {.timeout = std::chrono::hours(1)});
  EXPECT(parts.complete() && parts.composites.empty() && parts.untested.empty());
  EXPECT(parts.primes == std::vector<mpz_class>{274177, 67280421310721});
  EXPECT(factor(mpz_class(6)).primes.size() == 2);

  const RsaKey key = rsa_key_from_primes(61, 53, 17);
  EXPECT(key.n == 3233 && key.e == 17 && key.d == 2753 && key.p * key.q == key.n);
  EXPECT(rsa_encrypt(65, {3233, 17}) == 2790 && rsa_decrypt(2790, key) == 65);
  EXPECT(rsa_key_from_primes(61, 53).e == 65537 && (generate_rsa_key(512).n >> 511) == 1);
}

}  // namespace

int main() try {
  convolutions();
  transforms_and_integers();
  lists();
  derived_products<IntegerList>();
  derived_products<RationalList>();
  derived_products<Reals>();
  derived_products<Complexes>();
  modular_products();
  polynomials<RationalList>({});
  polynomials<Words>(998244353);
  floating_polynomials();
  matrices();
  distances();
  sums();
  modular_arithmetic();
  primes();
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
