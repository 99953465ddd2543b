The header pasted into one file, as C++17 at plain -O2: after <bits/stdc++.h> and a contestant's own
names under GCC, and before them under Clang where there is one.

  $ cat > prelude.cpp <<'END'
  > #include <bits/stdc++.h>
  > using namespace std;
  > using Word = string;
  > const int mod = 7;
  > long long power(long long x, long long n, long long m) { return x + n + m; }
  > END
  $ cat > main.cpp <<'END'
  > using namespace fftcore;
  > const auto early = convolution(vector<int>(40, -1), vector<int>(50, 1));
  > int main() {
  >   cout << early[39] << ' ' << convolution<mod>(vector{3, 4}, vector{5, 6})[1] << ' ';
  >   cout << convolution_ll({-3000000000}, {3000000000})[0] << ' ' << is_prime(97) << '\n';
  > }
  > END
  $ judge() { "$1" -std=c++17 -O2 -Wall -Wextra -x c++ - -o solution && ./solution; }
  $ cat prelude.cpp "$SOURCE/contest/fftcore.hpp" main.cpp | judge c++
  998244313 3 -9000000000000000000 1
  $ cat "$SOURCE/contest/fftcore.hpp" prelude.cpp main.cpp | judge "$(command -v clang++ || echo c++)"
  998244313 3 -9000000000000000000 1

The manual's way to make a submission of an example.

  $ (cd "$SOURCE"; grep -hv '^#include "' contest/fftcore.hpp examples/{judge_io.hpp,aplusb.cpp}) > submission.cpp
  $ c++ -std=c++17 submission.cpp -o solution && echo 6 1 1 3 3 4 6 | ./solution
  10
