#include "binding/exact.hpp"

#include <algorithm>

#include <fftcore/integer.hpp>
#include <fftcore/numtheory.hpp>

#include "binding/calls.hpp"
#include "binding/values.hpp"

namespace fftcore::python {
namespace {

/// Fractions as Python keeps them, each in lowest terms. Integers have no denominators.
struct Fractions {
  IntegerList numerators{}, denominators{};

  std::vector<mpq_class> values() const {
    std::vector<mpq_class> all;
    all.reserve(numerators.size());
    for (std::size_t i = 0; i < numerators.size(); ++i)
      all.emplace_back(numerators[i], denominators.empty() ? mpz_class(1) : denominators[i]);
    return all;
  }

  bool is_few_words() const {
    return numerators.size() <= 1 << 10 && numerators.all_words() && denominators.empty();
  }
};

Fractions to_fractions(nb::handle pair) {
  return {to_integers(nb::object(pair[0])), to_integers(nb::object(pair[1]))};
}

RationalList over_one_denominator(Fractions fractions) {
  if (fractions.denominators.empty()) return {std::move(fractions.numerators)};
  return to_rational_list(fractions.values());
}

Fractions in_lowest_terms(RationalList list, const formats::Context& context) {
  if (list.denominator == 1) return {std::move(list.numerators)};
  Fractions fractions;
  for (std::size_t i = 0; i < list.size(); ++i) {
    context.throw_if_stopped();
    const mpq_class value = list[i];
    fractions.numerators.push_back(value.get_num());
    fractions.denominators.push_back(value.get_den());
  }
  return fractions;
}

const ExactCall& call_named(std::string_view name) {
  // Never destroyed, since a call that was left to itself may outlast the interpreter.
  static const ExactCalls& calls = *[] {
    auto* all = new ExactCalls;
    for (const auto add : {add_products, add_algebra, add_sums, add_numtheory}) add(*all);
    return all;
  }();
  return calls.at(name);
}

/// A call with all that it needs, so that it can run without the GIL.
struct BoundCall {
  const ExactCall* call;
  std::vector<Fractions> lists{};
  Fractions numbers{};
  AlgebraOptions options{};
  std::optional<std::chrono::duration<double>> timeout{};

  bool is_quick() const {
    const bool is_in_words = options.modulus ? options.modulus->fits_uint_p() : lists.empty();
    // Beside lists, a number may be the length of the result.
    const auto is_short = [](std::int64_t number) { return number < 1 << 10; };
    return call->is_quick_on_words && is_in_words && numbers.is_few_words() &&
           std::ranges::all_of(lists, &Fractions::is_few_words) && lists.size() <= 4 &&
           (lists.empty() || std::ranges::all_of(numbers.numerators.words(), is_short));
  }

  std::vector<Fractions> operator()(const std::stop_token* stop) {
    Operands operands{{}, numbers.values(), options, budgeted(stop)};
    operands.options.stop = stop;
    if (stop != nullptr) operands.options.memory_limit = operands.context.available_memory();
    for (Fractions& list : lists) operands.lists.push_back(over_one_denominator(std::move(list)));

    Lists results;
    const std::function<void()> work = [&] { results = call->run(operands); };
    with_stop(stop != nullptr ? *stop : std::stop_token(),
              [&] { timeout ? with_timeout(*timeout, work) : work(); });
    std::vector<Fractions> answer;
    for (RationalList& result : results)
      answer.push_back(in_lowest_terms(std::move(result), operands.context));
    return answer;
  }
};

nb::list call_exactly(const nb::str& name, const nb::list& lists, const nb::tuple& numbers,
                      nb::handle modulus, unsigned threads, double timeout) {
  BoundCall bound{&call_named(text_of(name))};
  for (const nb::handle list : lists) bound.lists.push_back(to_fractions(list));
  bound.numbers = to_fractions(numbers);
  bound.options.threads = threads;
  if (!modulus.is_none()) bound.options.modulus = to_integer(modulus);
  if (timeout > 0) bound.timeout.emplace(timeout);

  const Duration duration = bound.is_quick() ? Duration::brief : Duration::unknown;
  nb::list results;
  for (const Fractions& result : compute(duration, std::move(bound)))
    results.append(nb::make_tuple(to_ints(result.numerators), to_ints(result.denominators)));
  return results;
}

nb::object multiply_ints(const nb::int_& a, const nb::int_& b, unsigned threads) {
  const bool is_square = a.is(b);
  mpz_class x = to_integer(a), y = is_square ? mpz_class() : to_integer(b);
  const std::size_t limbs = mpz_size(x.get_mpz_t()) + mpz_size((is_square ? x : y).get_mpz_t());
  const Duration duration = limbs <= 1 << 19 ? Duration::brief : Duration::unknown;
  if (duration == Duration::unknown) budgeted().require_memory(48 * limbs, "this product");
  auto work = [first = std::move(x), second = std::move(y), is_square,
               threads](const std::stop_token* stop) {
    return multiply(first, is_square ? first : second, {.threads = threads, .stop = stop});
  };
  return to_int(compute(duration, std::move(work)).get_mpz_t());
}

std::int64_t word_of(const mpz_class& value) {
  if (!value.fits_slong_p()) throw std::overflow_error("a value does not fit 64 bits");
  return value.get_si();
}

}  // namespace

const mpz_class& Operands::integer(std::size_t index) const {
  if (numbers.at(index).get_den() != 1) throw std::invalid_argument("expected an integer");
  return numbers[index].get_num();
}

std::int64_t Operands::word(std::size_t index) const { return word_of(integer(index)); }

std::size_t Operands::size(std::size_t index) const {
  if (integer(index) < 0) throw std::invalid_argument("a length or a count cannot be negative");
  return word(index);
}

std::vector<std::int64_t> Operands::words(std::size_t list) const {
  if (lists.at(list).denominator != 1) throw std::invalid_argument("expected integers");
  const IntegerList& values = lists[list].numerators;
  std::vector<std::int64_t> copy(values.size());
  for (std::size_t i = 0; i < copy.size(); ++i)
    copy[i] = values.is_word(i) ? values.word(i) : word_of(values[i]);
  return copy;
}

Lists only(RationalList list) {
  Lists lists;
  lists.push_back(std::move(list));
  return lists;
}

Lists only(IntegerList list) { return only(RationalList{std::move(list)}); }

void bind_exact_calls(nb::module_& module) {
  module.def("call_exactly", call_exactly, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::arg());
  module.def("multiply", multiply_ints);
}

}  // namespace fftcore::python
