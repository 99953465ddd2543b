A right answer is accepted in any form, and so is each of several right answers.

  $ polymul '4 -3 2' '-5 1 3' --check '6x^4-7x^3-x^2+19x-20'
  correct
  $ polycalc fft '1 1 0' --check '2 0.5+0.866i 0.5-0.866i'
  correct
  $ polycalc divide 'x^3-1' 'x-2' --check 'x^2+2x+4; 7'
  correct
  $ matmul '1 2; 3 4' '5 6; 7 8' --check '[[19,22],[43,50]]'
  correct
  $ intmul --base 16 ff ff --check FE01
  correct
  $ numtheory bezout 240 46 --check '2 14 -73'
  correct
  $ numtheory rsa keygen -p 61 -q 53 -e 17 --check 413
  correct
  $ numtheory factor 360 --check '2³ × 3² × 5'
  correct
  $ numtheory prime --bits 8 --check 251
  correct
  $ threesum '1 2 4 6' --check '2 + 4 = 6'
  correct
  $ segments '0 1 3' '1 2' --check 5
  correct
  $ echo 0110100 | hamming 101 --check '2 2 0 3 1'
  correct

A slip is named when it gives the user's answer.

  $ polymul '4 -3 2' '-5 1 3' --check '6 -7 -1 19 -20'
  wrong
  first difference: the coefficient of x^0 should be -20, not 6
  likely slip: the coefficients are in reversed order; a list starts at the lowest degree, unless --descending
  [1]
  $ polymul '1 2 3' '4 5 6' --check '22 13 28 27'
  wrong
  first difference: the coefficient of x^0 should be 4, not 22
  likely slip: wrap-around from too little padding: 4 points cannot hold 5 coefficients
  [1]
  $ polymul '3 4' '5 6' --mod 7 --check '15 38 24'
  wrong
  first difference: the coefficient of x^0 should be 1, not 15
  likely slip: a value is not reduced modulo 7
  [1]
  $ polycalc fft '1 2 3 4' --check '10 -2+2i -2 -2-2i'
  wrong
  first difference: the value at ω^1 should be -2-2i, not -2+2i
  likely slip: the other sign convention; this answer belongs to --sign -1
  [1]
  $ polycalc ifft '10 -2-2i -2 -2+2i' --check '4 8 12 16'
  wrong
  first difference: the coefficient of x^0 should be 1, not 4
  likely slip: a missing 1/n: every value is 4 times too large
  [1]
  $ polycalc from-roots '1 2' --check '2 3 1'
  wrong
  first difference: the coefficient of x^1 should be -3, not 3
  likely slip: the factors are x + r, not x - r
  [1]
  $ polycalc divide 'x^3-1' 'x-2' --check '7; x^2+2x+4'
  wrong
  first difference: the coefficient of x^0 in the quotient should be 4, not 7
  likely slip: the quotient and the remainder are swapped
  [1]
  $ matmul '1 2; 3 4' '5 6; 7 8' --check '23 34; 31 46'
  wrong
  first difference: the cell in row 1, column 1 should be 19, not 23
  likely slip: the factors are in the other order: this is B times A
  [1]
  $ matmul '1 2; 3 4' '5 6; 7 8' --check '5 12; 21 32'
  wrong
  first difference: the cell in row 1, column 1 should be 19, not 5
  likely slip: the matrices are multiplied cell by cell
  [1]
  $ intmul 123 456 --check 1845
  wrong
  first difference: digit 1 from the right should be 8, not 5
  likely slip: the rows of the long multiplication are added without being shifted
  [1]
  $ numtheory gcd 12 18 --check 36
  wrong
  first difference: the gcd should be 6, not 36
  likely slip: this is the least common multiple
  [1]
  $ numtheory bezout 240 46 --check '47 -9'
  wrong
  first difference: 240 × 47 + 46 × (-9) should be 2, not 10866
  likely slip: x and y are swapped
  [1]
  $ numtheory inverse 17 3120 --check -367
  wrong
  first difference: the value should be 2753, not -367
  likely slip: the value is not reduced: it must be from 0 to 3119
  [1]
  $ numtheory isprime 341 --check prime
  wrong
  first difference: the verdict on 341 should be composite, not prime
  likely slip: it passes the Fermat test for base 2, which does not prove it prime
  [1]
  $ numtheory factor 360 --check '2 3 5'
  wrong
  first difference: the product of the factors should be 360, not 30
  likely slip: a repeated prime is listed only once
  [1]
  $ threesum --distinct '1 2 4' --check yes
  wrong
  first difference: there is no triple
  likely slip: one position is used more than once
  [1]
  $ segments '0 1 3' '1 2' --check 6
  wrong
  first difference: the number of crossings should be 5, not 6
  likely slip: segments are counted, though some cross at the same point
  [1]
  $ echo 0110100 | hamming 101 --check '1 1 3 0 2'
  wrong
  first difference: the distance at shift 0 should be 2, not 1
  likely slip: matches are counted instead of mismatches
  [1]

One value further off, it is not.

  $ polymul '4 -3 2' '-5 1 3' --check '6 -7 -1 19 -21'
  wrong
  first difference: the coefficient of x^0 should be -20, not 6
  [1]
  $ polycalc fft '1 2 3 4' --check '10 -2+2i -3 -2-2i'
  wrong
  first difference: the value at ω^1 should be -2-2i, not -2+2i
  [1]
  $ matmul '1 2; 3 4' '5 6; 7 8' --check '23 34; 31 47'
  wrong
  first difference: the cell in row 1, column 1 should be 19, not 23
  [1]
  $ intmul 123 456 --check 1846 --format json
  {"verdict":"wrong","difference":"digit 1 from the right should be 8, not 6"}
  [1]
  $ numtheory inverse 17 3120 --check -368
  wrong
  first difference: the value should be 2753, not -368
  [1]
  $ numtheory factor 360 --check '2 2 2 9 5'
  wrong
  first difference: 9 is not prime
  [1]
  $ threesum '1 2 4 6' --check '3 + 3 = 6'
  wrong
  first difference: 3 is not in the list
  [1]
  $ echo 0110100 | hamming 101 --check '1 1 3 0 3'
  wrong
  first difference: the distance at shift 0 should be 2, not 1
  [1]

An answer that cannot be read is an error, not a wrong answer.

  $ polymul 1 2 --check '2O'
  polymul: '2O':1:1: '2O' is not a number
  [2]
  $ numtheory bezout 240 46 --check 2
  numtheory: --check: expected 'x y' or 'g x y'
  [2]
  $ threesum '1 2' --check perhaps
  threesum: --check: 'perhaps' is neither a file nor an answer here: 'perhaps' is not a number
  [2]
