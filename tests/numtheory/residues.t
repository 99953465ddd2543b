Multiples, remainders and symbols.

  $ numtheory lcm 4 -6 10; numtheory lcm 0 5; numtheory mod -7 5; numtheory jacobi 1001 9907
  60
  0
  3
  -1
  $ numtheory jacobi 3 8
  numtheory: the Jacobi symbol needs an odd positive n, not 8
  [2]
  $ numtheory mod ad 1 2 3
  numtheory: too many operands: expected A M, or add|sub|mul|div A B M; see numtheory mod --help
  [2]

Long numbers and composite moduli. PARI/GP gives the same values.

  $ numtheory phi 2^128+1; numtheory order 10 '(2^61-1)^2'; numtheory primroot 2^127-1
  340282366920938457758625757157511659520
  2658455991569831742348849606740148225
  43
  $ numtheory dlog 43 2 2^127-1; numtheory dlog 6 0 2^100*3^200; numtheory sqrt -1 5^20
  17416026653433858366235708254381837594
  200
  15613890344818 79753541295807

With no solution the answer is no.

  $ for problem in 'solve 2 1 4' 'sqrt 2 15' 'order 2 4' 'primroot 8' 'dlog 2 3 7'; do
  >   echo $(numtheory $problem; echo $?; numtheory $problem --format json
  >     numtheory $problem --explain | tail -n 1; numtheory $problem --check none)
  > done
  no 1 {"solutions":[]} no correct
  no 1 {"solutions":[]} no correct
  no 1 {"order":null} no correct
  no 1 {"root":null} no correct
  no 1 {"logarithm":null} no correct

A missing inverse is an error, which follows its steps.

  $ numtheory inverse 21 91 --explain 2>&1 | tail -n 5
  The gcd is 7, not 1, so 21 has no inverse modulo 91.
  
  Answer:
  no
  numtheory: 21 has no inverse modulo 91: their gcd is 7
  $ numtheory mod div 1 21 91 --explain --format json 2>/dev/null |
  >   python3 -c 'import json, sys; print(json.load(sys.stdin)["answer"])'
  {'value': None}
  $ numtheory rsa keygen -n 391 -e 11 --explain --check none | tail -n 1
  correct

A list that is too long is refused with its count, and can still be checked.

  $ numtheory solve 0 0 10^6 | wc -w
  1000000
  $ numtheory solve 10^7 3*10^7 10^8 --explain
  numtheory: there are 10000000 solutions, and at most 1000000 are listed; they are x ≡ 3 (mod 10)
  [2]
  $ numtheory sqrt 0 2^100
  numtheory: there are 1125899906842624 solutions, and at most 1000000 are listed
  [2]
  $ numtheory sqrt 0 2^100 --check 'x ≡ 0 (mod 2^50)'
  correct

Long work ends on --timeout.

  $ hard='(2^521-1)*(2^607-1)'
  $ for problem in "phi $hard" "order 3 $hard" "sqrt 2 $hard" 'primroot 2^44497-1' \
  >     'dlog 4 9 2^256-36113' 'carmichael 2^216091-1' 'prime --bits 16384' \
  >     'powmod 3 2^216090 2^216091-1' "rsa keygen -n $hard" "phi $hard --check 1"; do
  >   numtheory $problem --timeout 0.02 2>&1
  > done | uniq -c | xargs
  10 numtheory: out of time; allow more with --timeout
  $ numtheory isprime 2^216091-1 7 --timeout 0.02 2>/dev/null
  7: prime
  [2]

A set may be written in any order and in many ways.

  $ for answer in '{29, 24, 19, 14, 9, 4}' 'x ≡ 4 (mod 5)' 'x = 5k - 1, k ∈ Z' '-1 4 9 14 19 24' \
  >     '$x \in \{4, 9, 14, 19, 24, 29\}$' 'x = 4, 9, 14, 19, 24 or 29'; do
  >   numtheory solve 12 18 30 --check "$answer"
  > done | uniq -c | xargs
  6 correct
  $ for answer in '±2, ±7' 'x = \pm 2, \pm 7 \pmod{15}' 'x_1 = 13, x_2 = 7, x_3 = 8 and x_4 = 2'; do
  >   numtheory sqrt 4 15 --check "$answer"
  > done | uniq -c | xargs
  3 correct
  $ for answer in 4 '4 (mod 10)' '4 mod 7' '4 5' '34 9 14 19 24 29' none; do
  >   numtheory solve 12 18 30 --check "$answer" | tail -n +2
  > done
  first difference: the number of solutions should be 6, not 1; 9 is missing
  likely slip: there are as many solutions as the gcd of A and M, evenly spaced
  first difference: the number of solutions should be 6, not 3; 9 is missing
  first difference: the modulus should be 30, not 7
  first difference: 5 is no solution: it gives 0 modulo 30, not 18
  first difference: 34 should be written as 4
  likely slip: the value is not reduced: it must be from 0 to 29
  first difference: the number of solutions should be 6, not 0; 4 is missing
  $ numtheory sqrt 4 15 --check '2 (mod 5)' | tail -n 1
  first difference: 12 is no solution: it gives 9 modulo 15, not 4
  $ numtheory sqrt 4 15 --check ±2 | tail -n 1
  likely slip: only modulo a prime are x and -x always the only roots
  $ numtheory solve 17 1 3120 --check 2,753
  correct

One number may follow its question.

  $ numtheory phi 360 --check 'φ(360) = 4*6*4 = 96'; numtheory jacobi 3 7 --check '(3/7) = -1'
  correct
  correct
  $ numtheory dlog 3 13 17 --check 'x ≡ 4 (mod 16)'; numtheory lcm 4 6 --check 'lcm(4, 6) = 12'
  correct
  correct
  $ numtheory phi 360 --check 'phi(36) = 96'; numtheory order 2 31 --check '2^5 = 1'
  numtheory: --check: 'phi(36)' is about other numbers
  numtheory: --check: this equation tests an answer; give the value itself
  [2]
  $ for problem in 'phi 360 --check 16' 'jacobi 3 7 --check 1' 'order 2 31 --check 10' \
  >     'primroot 7 --check 5' 'dlog 3 13 17 --check 20' 'lcm 4 6 --check 24' 'mod -7 5 --check 2'; do
  >   numtheory $problem | tail -n 1
  > done
  likely slip: a power p^k counts p^k - p^(k-1), not (p - 1)^k
  likely slip: this is the symbol with its numbers swapped; both are 3 modulo 4, so reciprocity changes the sign
  likely slip: this power is 1, but an earlier one is too
  likely slip: this is a primitive root, but not the least
  likely slip: this exponent is a solution, but not the least
  likely slip: this is a common multiple, but not the least
  likely slip: the sign of A is dropped

Groups. The units modulo 24 have 16 subgroups, and the residues under addition one for each divisor.

  $ numtheory group 9 | xargs; numtheory group 7 --check '1 3 6 3 6 3' | tail -n 1
  1 1 2 6 4 3 5 6 7 3 8 2
  first difference: the order of 6 should be 2, not 3
  $ subgroups() { numtheory group "$@" --explain | sed '1,/generated by/d; /Answer/,$d' | grep -c '[0-9]'; }
  $ subgroups 24; subgroups 24 --additive
  16
  8

The named methods of factoring, and the walk of rho.

  $ numtheory factor 2^64+1 --algorithm trial --timeout 60 --stats 2>&1 | head -n 2
  18446744073709551617: 274177 67280421310721
  algorithm: trial
  $ numtheory factor 2^67-1 0 1 16 --algorithm rho
  147573952589676412927: 193707721 761838257287
  0:
  1:
  16: 2 2 2 2
  $ numtheory factor 91 --explain | grep -c ' no$'
  3
  $ numtheory factor 1189 --algorithm rho --explain --start 3 --constant -1 --cycle brent |
  >   grep '^[ 0-9]*[0-9]$' | xargs -L 1
  2 8 3 1
  3 63 8 1
  4 401 8 1
  5 285 401 29
  $ numtheory factor 8051 --start 3
  numtheory: --start sets the walk that is shown; add --algorithm rho --explain
  [2]
