scripts/test-judges runs the headers on the compilers that judges have. Here they get the default one.

  $ judge() { c++ -std=c++17 -Wall -Wextra -I"$SOURCE/tests/contest/judges" "$@" -o solution; }
  $ bundle() { python3 "$SOURCE/contest/bundle.py" "$@"; }

The single header, pasted below a contestant's macros and names.

  $ cat > main.cpp <<'END'
  > const auto early = fftcore::convolution(vector<int>(40, -1), vector<int>(50, 1));
  > namespace detail { int zero; }
  > using namespace fftcore;
  > signed main() {
  >   cout << early[39] << ' ' << fftcore::convolution<7>(vector{3, 4}, vector{5, 6})[1] << ' ';
  >   cout << fftcore::convolution_ll({-3000000000}, {3000000000})[detail::zero] << ' ';
  >   cout << is_prime(mod) << ' ' << sizeof(int) << endl;
  > }
  > END
  $ cat "$SOURCE"/{tests/contest/judges/habits.hpp,contest/fftcore.hpp} main.cpp > pasted.cpp
  $ judge pasted.cpp && ./solution
  998244313 3 -9000000000000000000 1 8

The solutions that need no more than it can be joined to it without Python.

  $ join() { (cd "$SOURCE"; grep -hv '^#include "' contest/fftcore.hpp examples/judge_io.hpp "examples/$1.cpp") > joined.cpp; }
  $ join aplusb && judge joined.cpp && echo 6 1 1 3 3 4 6 | ./solution
  10
  $ for name in convolution_mod primality_test product_of_polynomial_sequence wildcard_pattern_matching \
  >   multiplication_of_big_integers; do join $name && judge -fsyntax-only joined.cpp; done

The namespace judge reads and prints as it did in release 0.1.0.

  $ cat > old.cpp <<'END'
  > #include "judge_io.hpp"
  > using namespace fftcore;
  > using namespace judge;
  > int main() {
  >   Input input;
  >   print_line(input.numbers<char>(2)), print_line(input.numbers<double>(3));
  >   judge::print_line(std::vector<int>{1, -2}), judge::print_line(std::string("A"));
  > }
  > END
  $ judge -I"$SOURCE/examples" old.cpp && echo 7 65 0.5 1e-7 3 | ./solution
  7 65
  0.5 1e-07 3
  1 -2
  65

A bundle takes in the contestant's own headers, leaves other includes and all bytes as they are, and
sets aside any macro that would break the library.

  $ printf '#pragma once\n#define value_ 1 + // \xe9\n' > mine.hpp
  $ cat > solution.cpp <<'END'
  > #include <iostream>
  > #include "mine.hpp"
  > #include "mine.hpp"
  > #ifdef LOCAL
  > #include "debug.hpp"
  > #include "series.hpp"
  > #endif
  > /*
  > #include "counting.hpp"
  > */
  > #include <all.hpp> /* from here
  > on */
  > int main() { std::cout << fftcore::static_modint<7>(value_ 2).inv() << '\n'; }
  > END
  $ bundle solution.cpp -o bundled.cpp && judge bundled.cpp && ./solution
  5
  $ grep -a '#include "' bundled.cpp; grep -c $'\xe9' bundled.cpp
  #include "debug.hpp"
  #include "counting.hpp"
  1

It holds only what is used.

  $ grep -ac 'split_from\|partition_numbers\|class Input' bundled.cpp
  0
  [1]
  $ for file in "$SOURCE"/examples/*.cpp; do test "$(wc -l < "$file")" -le 42 || echo "$file is long"; done
  $ find "$BUILD"/examples -name '*.cpp' -size +56k

A solution with many calls fits too, and its own print() is the one that runs.

  $ cat > many.cpp <<'END'
  > #include <iostream>
  > #include "all.hpp"
  > using namespace fftcore;
  > template <class... T> void print(T... items) { (std::cout << ... << items) << '\n'; }
  > int main() {
  >   const Polynomial<modint998244353> f = Input().numbers<modint998244353>(3), g = {0, 1, 1};
  >   print_line(f * g / g, f % g, pow_series(f, 2, 2), inverse_series(f, 1), *sqrt_series(f, 2));
  >   print_line(exp_series(log_series(f, 3), 3), compose_series(f, g, 3), evaluate(f, g));
  >   const int Qa = 1;
  >   print(taylor_shift(f, Qa)[0]);
  > }
  > END
  $ bundle many.cpp -o bundled.cpp && judge bundled.cpp && echo 1 2 1 | ./solution
  1 2 1 1 1 1 4 1 1 1
  1 2 1 1 2 3 1 4 4
  4
  $ find bundled.cpp -size +56k

  $ bundle missing.cpp
  bundle.py: */missing.cpp: No such file or directory (glob)
  [2]
  $ bundle solution.cpp -o ./solution.cpp 2>&1 | tail -1
  bundle.py: error: the output would replace the solution

Input may have any line ends, and is never misread.

  $ printf '2 2\r\n1 2\r\n3 4' | convolution_mod
  3 10 8
  $ for word in '' 4x -2 4294967296 + ++1 $'\x9b1' $(printf %060dx 0); do echo "9 1 1 2 3 $word 5 6 7 8 9 1" | convolution_mod; done
  the input ends too soon
  a number is malformed or does not fit its type: 4x
  a number is malformed or does not fit its type: -2
  a number is malformed or does not fit its type: 4294967296
  a number is malformed or does not fit its type: +
  a number is malformed or does not fit its type: ++1
  a number is malformed or does not fit its type: ?1
  a number is malformed or does not fit its type: 00000000000000000000000000000000000000000000000000...
  [2]
  $ for word in - +-1 -+1 --1 99999999999999999999x; do echo "2 1 $word" | inv_of_formal_power_series; done 2>&1 | cut -d: -f2
   -
   +-1
   -+1
   --1
   99999999999999999999x

In an interactive problem, each question arrives before its answer is needed.

  $ cat > ask.cpp <<'END'
  > #include "io.hpp"
  > int main() {
  >   fftcore::Input input(fftcore::Input::interactive);
  >   for (int n = 1; n < 100; n = input.number<int>()) fftcore::print_line("?", n, std::vector{0});
  > }
  > END
  $ judge -I"$SOURCE/contest" ask.cpp && mkfifo answers
  $ timeout 20 ./solution < answers | while read -r line; do echo "$line" >&2; set -- $line; echo $(($2 * 7)); done > answers
  ? 1 0
  ? 7 0
  ? 49 0
