Series, from lists and from expressions of any degree.

  $ polycalc exp '0 1' --terms 5; polycalc log '1+x+x^1000000000000' --terms 4; polycalc sqrt '0 0 4 1' --terms 4
  1 1 1/2 1/6 1/24
  (1/3)x^3 - (1/2)x^2 + x
  0 2 1/4 -1/64
  $ polycalc sqrt 'x^6+2x^8+x^1000000000000' --terms 6; polycalc revert '0 1 -1' --terms 7 --mod 5; polycalc revert 2x --terms 1
  x^5 + x^3
  0 1 1 2 0 4 2
  0
  $ polycalc exp x --terms 4 --digits 3 --format json; polycalc log '1 1' --terms 3 --descending
  {"order":"ascending","coefficients":["1","1","0.5","0.167"]}
  -1/2 1 0
  $ (echo 0; seq 20000) > ramp; polycalc exp ramp --terms 20001 --mod 998244353 | polycalc log - --terms 20001 --mod 998244353 | tr ' ' '\n' | cmp - ramp

Powers and compositions, whole or cut.

  $ polycalc pow '1 1 0' 2; polycalc pow 0 0; polycalc pow '1 -4' -1/2 --terms 5; polycalc pow 'x^3+x^4' 1/3 --terms 3
  1 2 1 0 0
  1
  1 2 6 20 70
  (1/3)x^2 + x
  $ polycalc pow '1 1' 10^100 --terms 3 --mod 7; polycalc pow '0 1' 10^100 --terms 2; polycalc pow 3 10^100 --mod 7
  1 4 6
  0 0
  4
  $ polycalc pow 'x^1000000000000-1' 2 --mod 5; polycalc pow 2x 10^18 --mod 7
  x^2000000000000 + 3x^1000000000000 + 1
  2x^1000000000000000000
  $ polycalc compose 'u^2+1' 'x-1'; polycalc compose '1 1 1' '1 1' --terms 2; polycalc compose 'x+x^1000000000000' 'x+x^2' --terms 3
  x^2 - 2x + 2
  3 3
  x^2 + x

Calculus and common divisors.

  $ polycalc shift '0 0 0 1' 2; polycalc shift x^2 -0.5; polycalc derivative 5; polycalc integral '1 1 1'
  8 12 6 1
  x^2 - x + 0.25
  0
  0 1 1/2 1/3
  $ polycalc derivative 'x^1000000000000+x+1'; polycalc integral '7x^6+2x^999' --mod 7
  1000000000000x^999999999999 + 1
  5x^1000
  $ polycalc gcd 'x^4-1' '2x^2+4x+2'; polycalc gcd 0 0; polycalc gcd '2 4' 0; polycalc gcd x^2+1 x+2 --mod 5
  x + 1
  0
  1/2 1
  x + 2

Sequences.

  $ polycalc recurrence '0 1' '1 1' --at 10^18 --mod 10^9+7; polycalc recurrence '7 1' 1/2 --at 3 --format json
  209783453
  {"value":"1/4"}
  $ polycalc recurrence '0 1' '2 -1' --at 10^30
  1000000000000000000000000000000
  $ polycalc guess '0 0 1 1 2 4 7 13 24' --format json; polycalc guess '0 0 0'; polycalc guess '1 2 5' >/dev/null
  {"rule":["1","1","1"]}
  0
  polycalc: warning: other rules of 2 terms fit too; it takes 4 terms of the sequence to fix one
  $ polycalc subset-sums '0 1 2 100000000000000000000000' --terms 5; polycalc subset-sums '[]' --terms 2; polycalc subset-sums '1 2' --repeat --terms 7 --mod 3
  2 2 2 2 0
  1 0
  1 1 2 2 0 0 1

Faults of the input.

  $ polycalc exp x; polycalc pow x -1; polycalc recurrence 1 1; polycalc recurrence 1 '1 1' --at 3; polycalc shift x '1 2'
  polycalc: the length is missing: add --terms N
  polycalc: a negative or fractional power is a series: add --terms N
  polycalc: the term is missing: add --at N
  polycalc: a rule of 2 terms needs as many first terms, and FIRST has 1
  polycalc: '1 2': expected one number
  [2]
  $ polycalc subset-sums '1 -2' --terms 3; polycalc subset-sums '1 0' --terms 3 --repeat
  polycalc: '1 -2': item 2 is negative; the sums are counted from 0
  polycalc: '1 0': item 2 is 0, which --repeat could take without end
  [2]

What cannot fit is refused before the work.

  $ for problem in 'exp x --terms 10000000' 'sqrt 1-4x --terms 10000000' 'pow 1+x 10^8' 'pow 2+x 10^18 --terms 2' \
  >     'revert x-x^2 --terms 10000000' 'shift x^5000000 3' 'recurrence 1 2 --at 10^18'; do
  >   polycalc $problem 2>&1 | grep -c 'of memory'
  > done | xargs
  1 1 1 1 1 1 1
  $ polycalc pow 1+x 10^400
  polycalc: the result would have more than 2^30 terms; give --terms N for the first few
  [2]

Where there is no answer, the steps say why, and "none" is correct.

  $ for problem in 'exp 1+x' 'log 2+x' 'log 1+x --mod 3' 'sqrt x' 'sqrt 3+x --mod 7' 'revert x^2' 'pow x -1' 'inverse x'; do
  >   polycalc $problem --terms 4 --explain 2>/dev/null | tail -n 1
  >   polycalc $problem --terms 4 --check 'does not exist'
  >   polycalc $problem --terms 4 --check '1 + x + ...' | head -n 1
  > done | xargs -n 3 | uniq
  no correct wrong
  $ polycalc integral x^6 --mod 7 --explain --format json 2>/dev/null | python3 -c 'import json, sys; print(json.load(sys.stdin)["answer"])'
  None
  $ polycalc exp x --terms 3 --check none
  wrong
  first difference: there is an answer
  [1]

A root that is out of the method's reach, or a fault of the input, is not "none".

  $ for problem in 'sqrt 4+4x --mod 8' 'pow 4+x 1/2 --mod 7' 'exp x/7 --mod 7'; do polycalc $problem --terms 1 --check none 2>/dev/null; echo $?; done | xargs
  2 2 2

Answers that are right in another way.

  $ polycalc sqrt '4 4 1' --terms 2 --check '-2 -1'; polycalc sqrt 4+x --terms 2 --mod 7 --check '5x + 5'
  correct
  correct
  $ polycalc exp x --terms 2 --check '1 + x + x^2/2 + O(x^3)'; polycalc integral 2x --check 'x^2 + C'
  correct
  correct
  $ polycalc guess '1 2 5' --check '2 1' 2>/dev/null; polycalc recurrence '0 1' '1 1' --at 30 --check 'a_30 = 832 040'
  correct
  correct
  $ polycalc guess '1 2 5 12 29' --check 'a_n = 2a_{n-1} + a_{n - 2}'; polycalc guess '5 1 2 4 8' --mod 11 --check 'F(n) = 2 F(n-1) (mod 11)'
  correct
  correct
  $ echo '1 1 1/2' > answer.txt; polycalc exp x --terms 3 --check answer.txt
  correct

Slips.

  $ slip() { polycalc "$@" | tail -n 1; }
  $ slip exp x --terms 3 --check '1 1 1'; slip compose x^2 x+1 --check x^2+1; slip shift x^2 1 --check x^2-2x+1
  likely slip: the factorials are left out
  likely slip: this is B(A(x))
  likely slip: this is A(x - C)
  $ slip gcd x^2-1 x+1 --check 2x+2; slip sqrt 4+4x --terms 2 --check '4 2'
  likely slip: this is a multiple of the gcd, which is monic: its leading coefficient is 1
  first difference: the coefficient of x^0 should be 2, not 4
  $ slip recurrence '0 1' '1 1' --at 10 --check 34; slip subset-sums 1 --terms 3 --check '1 1 1'
  likely slip: the terms are counted from 1, not from 0
  likely slip: an item is taken more than once, which is --repeat
  $ slip guess '1 2 5 12 29' --check '1 2'; slip guess '1 2 4 8' --check '1 2'; slip guess '1 2 4 8' --check 3
  likely slip: the rule is in reversed order; it starts with the weight of a_(n-1)
  first difference: the length of the rule should be 1, not 2
  first difference: the rule gives a_1 = 3, not 2
