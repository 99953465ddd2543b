A quotient as a series.

  $ polycalc divide x 1-x-x^2 --terms 7
  8x^6 + 5x^5 + 3x^4 + 2x^3 + x^2 + x
  $ polycalc divide '0 1' '1 -1 -1' --terms 8 --mod 5 --algorithm schoolbook
  0 1 1 2 3 0 3 3
  $ polycalc divide x^2+x^3 2x^2-x^3 --terms 3; polycalc divide '0 0 1' '0 1 1' --terms 4
  (3/8)x^2 + (3/4)x + 1/2
  0 1 -1 1
  $ polycalc divide 0 x --terms 2; polycalc divide x^9 1-x --terms 2 --format list
  0
  0 0
  $ polycalc divide 1 x --terms 2; polycalc divide x 0 --terms 2
  polycalc: a series whose constant term is 0 has no inverse
  polycalc: a series whose constant term is 0 has no inverse
  [2]
  $ polycalc divide 1/7 '1 1' --terms 2 --mod 7 --check none 2> /dev/null
  [2]
  $ polycalc divide x 1-x-x^2 --terms 4 --explain --algorithm schoolbook | tail -n 6
  2. Multiply the inverse by the numerator
  
    (x)(3x^3 + 2x^2 + x + 1) ≡ 2x^3 + x^2 + x (mod x^4)
  
  Answer:
  2x^3 + x^2 + x
  $ polycalc divide x 1-x-x^2 --terms 4 --check 'x/(1-x-x^2) = x + x^2 + 2x^3 + ...'
  correct

A series as PARI, SymPy, Sage and Mathematica print it gives as many terms as it fixes.

  $ polycalc log '1 + x + 1/2*x^2 + O(x^3)' --terms 3; polycalc exp 'x - x**2/2 + O(x**3)' --terms 3
  x
  x + 1
  $ polycalc inverse '1 - t + O[t]^3' --terms 3; polycalc inverse '2 + O(x)' --terms 1
  t^2 + t + 1
  1/2
  $ most() { for n in $(seq 20); do polycalc "$@" --terms $n > /dev/null 2>&1 || break; done; echo $((n - 1)); }
  $ most log '1 + x + O(x^3)'; most revert 'x + x^2 + O(x^4)'; most sqrt 'x^2 + x^3 + O(x^5)'
  3
  4
  4
  $ most pow 'x + x^2 + O(x^4)' 3; most pow '1 + x + O(x^4)' -1/2
  6
  4
  $ most compose '1 + x + O(x^3)' x^2; most compose '1 + x^2' 'x + O(x^3)'; most compose '1 + x + O(x^3)' 1+x
  6
  4
  0
  $ most divide x 'x + x^2/2 + O(x^4)'; most divide 'x^2 + O(x^9)' '1 + x + O(x^3)'
  3
  5
  $ polycalc exp 'x + O(x^3)' --terms 4
  polycalc: the O(…) fixes only 3 terms of the result, not 4
  [2]
  $ polycalc exp 'x + O(x^2)' --terms 2 --check '1 + x + x^2/2 + ...'
  polycalc: the O(…) fixes only 2 terms of the result, not 3
  [2]
  $ polycalc pow '1 + x + O(x^3)' 2
  polycalc: an operand with O(…) is a series: add --terms N
  [2]
  $ polycalc log '1 + x + O(x^3) + x^4' --terms 2
  polycalc: '1 + x + O(x^3) + x^4':1:9: a series ends in one power of its letter, like O(x^5)
  [2]
  $ polycalc log '1 + x + O(y^3)' --terms 2
  polycalc: the polynomials must share one letter, but here are x and y
  [2]

A sequence may end in dots, or be a b-file, whatever index that starts at.

  $ polycalc guess '0, 1, 1, 2, 3, 5, ...'; polycalc guess '(1, 2, 4, 8, …)'
  1 1
  2
  $ printf '# A000045\n\n1 1\n2 1\n3 2\n4 3\n5 5\n6 8\n' > b.txt; polycalc guess b.txt
  polycalc: warning: b.txt: the first column is taken for an index, and the second for the terms
  1 1
  $ polycalc guess b.txt --column 2
  1 1
  $ for first in -1 0 1 3 100000000000000000000; do
  >   python3 -c "print(); [print($first + k, 2**k) for k in range(4)]" | polymul - 1 2>&1 | grep -c 'an index'
  > done | xargs
  1 1 1 1 1
  $ threesum --sums b.txt 0 > /dev/null
  threesum: warning: b.txt:3:1: both columns are read as one list; if the first is an index, give --column 2
  $ printf '1 1\n3 1\n4 2\n' | polymul - 1
  1 1 3 1 4 2

Refusals that need no work.

  $ polycalc fft '1 2 3 4' --root i
  polycalc: --root needs --mod; --sign chooses between the complex roots
  [2]
  $ polycalc shift x^10000000 3 2>&1 | grep -c memory
  1
