// Number theory. An answer that does not exist is an empty list.

#include <fftcore/internal/estimates.hpp>
#include <fftcore/numtheory.hpp>

#include "binding/exact.hpp"

namespace fftcore::python {
namespace {

Lists answer(const mpz_class& value) { return only(IntegerList{value}); }
Lists answer(const Bezout& found) { return only(IntegerList{found.gcd, found.x, found.y}); }
Lists answer(const Congruence& found) { return only(IntegerList{found.residue, found.modulus}); }
Lists answer(const RsaKey& key) { return only(IntegerList{key.n, key.e, key.d, key.p, key.q}); }

Lists answer(const std::vector<mpz_class>& values) {
  IntegerList list;
  for (const mpz_class& value : values) list.push_back(value);
  return only(std::move(list));
}

template <class Value>
Lists answer(const std::optional<Value>& found) {
  return found ? answer(*found) : only(IntegerList());
}

/// The operands, once there is room for Euclid's matrices on them.
std::vector<mpz_class> for_euclid(const Operands& o) {
  std::vector<mpz_class> values;
  for (std::size_t i = 0; i < o.numbers.size(); ++i) values.push_back(o.integer(i));
  o.context.require_memory(internal::euclid_bytes(values), "Euclid's algorithm");
  return values;
}

unsigned bit_count(const Operands& o) {
  if (o.size(0) > 1 << 24) throw std::invalid_argument("bits must be at most 2^24");
  return static_cast<unsigned>(o.size(0));
}

RsaKey key_from(const Operands& o) {
  return {o.integer(1), o.integer(2), o.integer(3), o.integer(4), o.integer(5)};
}

Lists factor_wholly(Operands& o) {
  const Factorization found = factor(o.integer(0));
  if (!found.complete()) throw TimedOut();
  return answer(found.primes);
}

void add_arithmetic(ExactCalls& calls) {
  const auto add_quick = [&](std::string_view name, Lists (*run)(Operands&)) {
    calls[name] = {run, true};
  };
  add_quick("gcd", [](Operands& o) {
    mpz_class result = 0;
    for (const mpz_class& value : for_euclid(o)) result = fftcore::gcd(result, value);
    return answer(result);
  });
  add_quick("lcm", [](Operands& o) {
    mpz_class result = 1;
    for (const mpz_class& value : for_euclid(o)) result = fftcore::lcm(result, value);
    return answer(result);
  });
  add_quick("bezout", [](Operands& o) {
    const auto n = for_euclid(o);
    return answer(bezout(n.at(0), n.at(1)));
  });
  add_quick("inverse_mod", [](Operands& o) {
    const auto n = for_euclid(o);
    return answer(inverse_mod(n.at(0), n.at(1)));
  });
  add_quick("power_mod", [](Operands& o) {
    const auto n = for_euclid(o);
    return answer(power_mod(n.at(0), n.at(1), n.at(2)));
  });
  add_quick("jacobi", [](Operands& o) {
    const auto n = for_euclid(o);
    return answer(mpz_class(jacobi(n.at(0), n.at(1))));
  });
  add_quick("solve", [](Operands& o) {
    const auto n = for_euclid(o);
    return answer(solve_linear_mod(n.at(0), n.at(1), n.at(2)));
  });
  add_quick("crt", [](Operands& o) {
    const auto n = for_euclid(o);
    std::vector<Congruence> system;
    for (std::size_t i = 0; i + 1 < n.size(); i += 2) system.push_back({n[i], n[i + 1]});
    return answer(chinese_remainder(system));
  });
  add_quick("is_prime",
            [](Operands& o) { return answer(mpz_class(test_primality(o.integer(0)) ? 1 : 0)); });
  add_quick("is_carmichael",
            [](Operands& o) { return answer(mpz_class(is_carmichael(o.integer(0)) ? 1 : 0)); });
  add_quick("factor", factor_wholly);
  add_quick("phi", [](Operands& o) { return answer(euler_phi(o.integer(0))); });
  add_quick("order", [](Operands& o) { return answer(order_mod(o.integer(0), o.integer(1))); });
  add_quick("primitive_root", [](Operands& o) { return answer(primitive_root(o.integer(0))); });
}

}  // namespace

void add_numtheory(ExactCalls& calls) {
  add_arithmetic(calls);
  calls["discrete_log"].run = [](Operands& o) {
    return answer(discrete_log(o.integer(0), o.integer(1), o.integer(2)));
  };
  calls["square_roots"].run = [](Operands& o) {
    return answer(square_roots_mod(o.integer(0), o.integer(1)));
  };
  calls["random_prime"].run = [](Operands& o) {
    std::optional<std::uint64_t> seed;
    if (o.numbers.size() > 1) seed = o.integer(1).get_ui();
    return answer(random_prime(bit_count(o), seed));
  };
  calls["rsa_generate"].run = [](Operands& o) { return answer(generate_rsa_key(bit_count(o))); };
  calls["rsa_key"].run = [](Operands& o) {
    return answer(rsa_key_from_primes(o.integer(0), o.integer(1), o.integer(2)));
  };
  calls["rsa_encrypt"].run = [](Operands& o) {
    return answer(rsa_encrypt(o.integer(0), key_from(o)));
  };
  calls["rsa_decrypt"].run = [](Operands& o) {
    return answer(rsa_decrypt(o.integer(0), key_from(o)));
  };
}

}  // namespace fftcore::python
