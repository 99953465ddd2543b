// One product at a time, by us and by FLINT. Ours allocates its result; FLINT reuses its own.
// Only calls of release 0.1.0 appear, so that this file also builds against that release.

#include <array>
#include <cstdint>
#include <memory>
#include <random>
#include <stdexcept>
#include <vector>

#include <dlfcn.h>

#include <fftcore/convolution.hpp>
#include <fftcore/integer.hpp>
#include <fftcore/integer_list.hpp>

#include "modules/timing.hpp"

namespace {

void* flint_library = nullptr;

/// FLINT is loaded by its path, so that a build can be chosen without its headers.
template <class Result = void, class... Arguments>
auto flint_function(const char* name, Arguments... /*examples*/) {
  return reinterpret_cast<Result (*)(Arguments...)>(dlsym(flint_library, name));
}

template <class Result = void, class... Arguments>
Result flint(const char* name, Arguments... arguments) {
  return flint_function<Result>(name, arguments...)(arguments...);
}

/// Room for an fmpz, an fmpz_poly_t or an nmod_poly_t. Zeros are an empty one of the first two.
class FlintObject {
 public:
  explicit FlintObject(const char* clear) : clear_(clear) {}
  FlintObject(const FlintObject&) = delete;
  FlintObject& operator=(const FlintObject&) = delete;
  ~FlintObject() {
    if (words_ != decltype(words_){}) flint(clear_, get());
  }
  void* get() { return words_.data(); }

 private:
  const char* clear_;
  std::array<std::uint64_t, 8> words_{};
};

class Cell {
 public:
  Cell(const char* clear, const char* multiply)
      : x(clear), y(clear), product(clear), multiply_(multiply) {}
  virtual ~Cell() = default;

  virtual double ours(std::size_t repeats) = 0;
  /// Hands the operands to FLINT, and compares the two products.
  virtual bool agrees() = 0;

  /// A hash of our product, where another build's is to be compared with it.
  virtual std::uint32_t digest() const { throw std::logic_error("only a modular cell has one"); }

  double theirs(std::size_t repeats) {
    const auto multiply = flint_function(multiply_, product.get(), x.get(), y.get());
    return fftcore::bench::seconds_of([&] { multiply(product.get(), x.get(), y.get()); }, repeats);
  }

 protected:
  FlintObject x, y, product;

 private:
  const char* multiply_;
};

/// Modulus 0 stands for 2^64, which FLINT's word polynomials lack.
template <class T>
class ModularCell : public Cell {
 public:
  ModularCell(std::size_t n, std::size_t m, T modulus)
      : Cell("nmod_poly_clear", "nmod_poly_mul"), a_(n), b_(m), modulus_(modulus) {
    std::mt19937_64 random(n + m);
    std::uniform_int_distribution<T> residue(0, modulus - 1);
    for (T& value : a_) value = residue(random);
    for (T& value : b_) value = residue(random);
  }

  double ours(std::size_t repeats) override {
    return fftcore::bench::seconds_of([&] { multiply(); }, repeats);
  }

  bool agrees() override {
    const std::uint64_t modulus = modulus_;
    const auto fill = [&](void* polynomial, const std::vector<T>& values) {
      flint("nmod_poly_init", polynomial, modulus);
      const auto set = flint_function("nmod_poly_set_coeff_ui", polynomial, modulus, modulus);
      for (std::size_t i = values.size(); i-- > 0;) set(polynomial, i, values[i]);
    };
    FlintObject expected("nmod_poly_clear");
    fill(x.get(), a_), fill(y.get(), b_), fill(product.get(), {}), fill(expected.get(), multiply());
    theirs(1);
    return flint<int>("nmod_poly_equal", product.get(), expected.get()) != 0;
  }

  std::uint32_t digest() const override {
    std::uint64_t hash = 0;
    for (const T term : multiply()) hash = (hash + term) * 0x9E3779B97F4A7C15;
    return static_cast<std::uint32_t>(hash >> 32);
  }

 private:
  std::vector<T> multiply() const {
    if constexpr (sizeof(T) == 8) {
      if (modulus_ == 0) return fftcore::convolve_mod_2_64(a_, b_);
    }
    return fftcore::convolve_mod(a_, b_, modulus_);
  }

  std::vector<T> a_, b_;
  T modulus_;
};

/// Terms of either sign, with magnitudes below 2^bits.
class ListCell : public Cell {
 public:
  ListCell(std::size_t n, std::size_t m, std::size_t bits)
      : Cell("fmpz_poly_clear", "fmpz_poly_mul") {
    gmp_randclass random(gmp_randinit_default);
    const mpz_class top = mpz_class(1) << bits;
    while (a_.size() < n) a_.push_back(mpz_class(random.get_z_range(2 * top - 1) - top + 1));
    while (b_.size() < m) b_.push_back(mpz_class(random.get_z_range(2 * top - 1) - top + 1));
  }

  double ours(std::size_t repeats) override {
    return fftcore::bench::seconds_of([&] { fftcore::convolve(a_, b_); }, repeats);
  }

  bool agrees() override {
    FlintObject expected("fmpz_poly_clear");
    fill(x.get(), a_), fill(y.get(), b_), fill(expected.get(), fftcore::convolve(a_, b_));
    theirs(1);
    return flint<int>("fmpz_poly_equal", product.get(), expected.get()) != 0;
  }

 private:
  static void fill(void* polynomial, const fftcore::IntegerList& values) {
    FlintObject term("fmpz_clear");
    const auto convert = flint_function("fmpz_set_mpz", term.get(), mpz_srcptr{});
    const auto set = flint_function("fmpz_poly_set_coeff_fmpz", polynomial, 0UL, term.get());
    for (std::size_t i = values.size(); i-- > 0;) {
      convert(term.get(), values.view(i).get_mpz_t());
      set(polynomial, i, term.get());
    }
  }

  fftcore::IntegerList a_, b_;
};

class IntegerCell : public Cell {
 public:
  IntegerCell(std::size_t n, std::size_t m) : Cell("fmpz_clear", "fmpz_mul") {
    gmp_randclass random(gmp_randinit_default);
    a_ = random.get_z_bits(64 * n);
    b_ = random.get_z_bits(64 * m);
  }

  double ours(std::size_t repeats) override {
    return fftcore::bench::seconds_of([&] { fftcore::multiply(a_, b_); }, repeats);
  }

  bool agrees() override {
    FlintObject expected("fmpz_clear");
    flint("fmpz_set_mpz", x.get(), a_.get_mpz_t());
    flint("fmpz_set_mpz", y.get(), b_.get_mpz_t());
    flint("fmpz_set_mpz", expected.get(), fftcore::multiply(a_, b_).get_mpz_t());
    theirs(1);
    return flint<int>("fmpz_equal", product.get(), expected.get()) != 0;
  }

 private:
  mpz_class a_, b_;
};

std::unique_ptr<Cell> cell;

}  // namespace

// The functions that time nothing return 1 for yes.
extern "C" {

double load_flint(const char* path) {
  cell.reset();
  flint_library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
  return flint_library != nullptr ? 1 : 0;
}

double set_modular(std::size_t n, std::size_t m, std::uint64_t modulus) {
  if (modulus != 0 && modulus >> 32 == 0) {
    cell = std::make_unique<ModularCell<std::uint32_t>>(n, m, modulus);
  } else {
    cell = std::make_unique<ModularCell<std::uint64_t>>(n, m, modulus);
  }
  return 1;
}

double set_lists(std::size_t n, std::size_t m, std::size_t bits) {
  cell = std::make_unique<ListCell>(n, m, bits);
  return 1;
}

double set_integers(std::size_t n, std::size_t m, std::size_t /*unused*/) {
  cell = std::make_unique<IntegerCell>(n, m);
  return 1;
}

double agrees() { return cell->agrees() ? 1 : 0; }
double digest() { return cell->digest(); }
double ours(std::size_t repeats) { return cell->ours(repeats); }
double theirs(std::size_t repeats) { return cell->theirs(repeats); }
}
