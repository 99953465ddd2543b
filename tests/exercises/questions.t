`right`, `wrong` and `refused` print the answers that are judged otherwise.

  $ judged() { for answer in "${@:2}"; do
  >   eval "$problem" '--check "$answer"' > /dev/null 2>&1; (($? == $1)) || echo "$answer"; done; }
  $ right() { judged 0 "$@"; }
  $ wrong() { judged 1 "$@"; }
  $ refused() { judged 2 "$@"; }

Questions that are answered in words.

  $ problem='numtheory isprime 1105 --algorithm miller-rabin --base 7'
  $ right witness '7 is a witness' fails 'not a pseudoprime' composite no
  $ wrong 'not a witness' liar passes 'strong pseudoprime' '1105 is a pseudoprime'
  $ $problem --check yes
  numtheory: warning: --check: yes says that the number passes the test; of the base, answer witness or liar
  wrong
  first difference: the verdict on 1105 should be composite, not probable prime
  [1]
  $ problem='numtheory isprime 645 --algorithm fermat --base 2'
  $ right pseudoprime passes 'not a witness' '2 is a liar' yes; wrong witness 'not a pseudoprime' prime
  $ problem='numtheory isprime 13 --algorithm fermat --base 2'
  $ right passes 'not a pseudoprime'; wrong pseudoprime witness
  $ numtheory isprime 1105 --check witness
  numtheory: --check: 'witness' is neither a file nor an answer here: 'witness' is about a base; give --algorithm and --base
  [2]
  $ problem='numtheory mod 4^1536-9^4824 35'; right yes divisible 0; wrong no 'not divisible' 1
  $ problem='numtheory mod 6^20-8^11 35'; right no 'not divisible'; wrong yes
  $ problem='numtheory jacobi 2 5'; right no 'not a square' non-residue -1; wrong yes 'a square' 1
  $ problem='numtheory jacobi 4 5'; right yes 'quadratic residue'; wrong no
  $ numtheory jacobi 2 15 --check yes
  wrong
  first difference: 2 is no square modulo 15
  likely slip: the symbol 1 proves a square only modulo a prime
  [1]

A word that is no answer may still be meant as one; a path is not.

  $ numtheory gcd 4 6 --check yes
  numtheory: --check: 'yes' is neither a file nor an answer here: 'yes' is not a number
  [2]
  $ numtheory carmichael 561 --check maybe
  numtheory: --check: 'maybe' is neither a file nor an answer here: expected yes or no
  [2]
  $ polycalc exp x --terms 2 --check right
  polycalc: --check: 'right' is neither a file nor an answer here: 'right' is not a number
  [2]
  $ numtheory gcd 4 6 --check answer.txt
  numtheory: answer.txt: No such file or directory
  [2]

A side that repeats the question must repeat this one.

  $ problem='numtheory jacobi 3 7'
  $ right '(3/7) = -1' '-1 = (3|7)' 'J(3, 7) = -1' '(a/n) = -1' '\left(\frac{3}{7}\right) = -1'
  $ refused '(7/3) = -1' '-1 = (7/3)' '(-3/7) = -1' 'J(7, 3) = -1' 'phi(7) = -1'
  $ problem='numtheory dlog 3 13 17'
  $ right 'log_3(13) = 4' 'log₃ 13 = 4' 'ind_{17,3}(13) = 4' '\log_{3} 13 \equiv 4 \pmod{16}'
  $ refused 'log_13(3) = 4' 'log₁₃ 3 = 4' '4 = log_13(3)' 'log_13(3) ≡ 4 (mod 16)'
  $ problem='numtheory order 7 45'
  $ right 'ord_45(7) = 12' 'ord(7) = 12' 'ord(7, 45) = 12' '\operatorname{ord}_{45}(7) = 12'
  $ refused 'ord_7(45) = 12' 'ord(45) = 12' 'ord(45, 7) = 12' 'phi(45) = 12'
  $ problem='numtheory phi 40'; right 'φ(2^3*5) = 16'; refused 'φ(2^5) = 16' 'phi(10000000000) = 16'
  $ problem='numtheory inverse 3 7'
  $ right '3^-1 ≡ 5' '1/3 ≡ 5 (mod 7)' 'a^-1 = 5' 'inv(3, 7) = 5' '10^{-1} = 5'; wrong '3^-1 ≡ 4'
  $ refused '4^-1 ≡ 5' '1/4 = 5' '4⁻¹ = 5' 'inv(4) = 5' 'inv(7, 3) = 5'
  $ problem='numtheory mod div 3 4 7'; right '3/4 ≡ 6'; refused '3/5 ≡ 6'
  $ problem='polycalc inverse 1-x --terms 2'; right '1/(1-x) = 1 + x'; refused '1/(1+x) = 1 + x'

Answers as books write them.

  $ problem='numtheory solve 35 10 50'
  $ right 'x = 6 + 10k, k = 0,...,4' 'x ≡ 6 (mod 10)' '6 + 10t for t = 0, 1, 2, 3, 4' '6+10t,t∈Z' \
  >   'x ≡ 6 + 10k (mod 50), 0 ≤ k < 5' 'x_i = 6 + 10i, i = 0, …, 4' '6 + 10k, k = 0, 1, ...' \
  >   'x = 6 + 10k, k \in \{0, \dots, 4\}' '6 + 10k, k ≥ 0'
  $ wrong 'x = 6 + 10k, k = 0,...,3' '6 + 10k, 0 ≤ k < 4' '6 + 10k, k = 0, 1, 2' '6 + 5k, k = 0,...,4'
  $ problem='numtheory factor 1387'
  $ right 'p=19, q=73' 'q = 73 and p = 19' 'p_1 = 19; p_2 = 73'; wrong 'p=19, q=71'
  $ problem='numtheory rsa keygen -p 11 -q 29 -e 3'
  $ right '(319, 187)' '(187, 319)' '(n, d) = (319, 187)' 187 'd = 3^-1 mod 280 = 187'
  $ refused 'd = 7^-1 = 187'
  $ wrong '(319, 3)' '(318, 187)' '(n, d) = (187, 319)' 'n = 187, d = 319'
  $ problem="polycalc guess '1 3 7 15 31 63'"
  $ right 'a_{n+2} = 3a_{n+1} - 2a_n' 'a(k+1) = 3a(k) - 2a(k-1)' 'a_n = 3a_{n-1} - 2a_{n-2}' 'F[n+2] = 3*F[n+1] - 2*F[n]'
  $ wrong 'a_{n+1} = 3a_{n-1} - 2a_{n-2}' 'a_{n+2} = 3a_n - 2a_{n+1}'; refused 'a_n = 3a_{n+1} - 2a_n'

Any root is correct, and one that is not rational is not called wrong.

  $ problem="polycalc sqrt '1 -4' --terms 6 --mod 8"
  $ right '1 -2 -2 -4 -10 -28' '1 6 6 4 6 4' '3 2 2 4 2 4' '1 2 2 0 2 0'; wrong '1 6 6 4 6 5' '1 6 6 4 6 4 1' 0
  $ problem="polycalc sqrt '1 2 1' --terms 3 --mod 15"; right '4 4 0' '1 1'; wrong '4 1 0'
  $ problem="polycalc sqrt '0 0 1 2 1' --terms 3 --mod 15"; right '0 4 4'; wrong '0 4 1'
  $ polycalc sqrt '2 1' --terms 3 --check '√2 √2/4 -√2/32'
  polycalc: --check: only a rational series can be judged, and this result is not one: the first non-zero coefficient, 2, is not a square of a rational number
  [2]
