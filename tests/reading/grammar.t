An element of a list is any constant expression. `values` prints each list that it is given.

  $ values() { for list; do polycalc eval x "$list"; done; }
  $ values '2(1+i)' '[2i - 2, -2-2*i, i/2]' '2^3 3! 1+2 (1+i)^2' '½ 2½ -\frac14 \dfrac{3}{1+1}' \
  >   '√9 sqrt(1/4) 8^(2/3) 27^(1/3) √(-4)' '\sqrt[3]{27}, 2 \sqrt{4}' '[√2, π, e^(2πi/4), exp(i pi), cos(pi/3)]' \
  >   '1 -1/2+i√3/2 (√3/2)i' '{1 + 2 I, 3 Sqrt[4], 1.5*^-2, 2.5`20}' '[1.0 E-5, 2 + 3*I]~'
  2+2i
  -2+2i -2-2i 0.5i
  8 6 3 2i
  1/2 5/2 -1/4 3/2
  3 0.5 4 3 2i
  3 4
  1.41421356237 3.14159265359 i -1 0.5
  1 -0.5+0.866025403784i 0.866025403784i
  1+2i 6 0.015 2.5
  1e-05 2+3i

A space parts two elements unless an operator has it on both sides. NumPy's padding is no parting.

  $ values '1 -2i' '1 - 2i' '1 i -1 -i' '[1 -2j]' '[1. +0.j 2.5+1.j]' '[1.5 -2.j  1.25+1.j]' \
  >   '6, -2 -2i, 2 i' '(1+2j) (3-1j)' '[1 - 2 3]' '1 + 2 i'
  1 -2i
  1-2i
  1 i -1 -i
  1 -2i
  1 2.5+i
  1.5-2i 1.25+i
  6 -2-2i 2i
  1+2i 3-i
  -1 3
  1+2i

Where the rest of the list speaks against that, it is refused, or the guess is named.

  $ values '[1. 2. -3.j]' '[1 -i, 2 3]' '1.5 -2.5j' '[1 2; 3 4]' '[1,2;3,4]' '1 2 (3+4)'
  polycalc: '[1. 2. -3.j]':1:5: '2. -3.j' could be one number or several; remove the space, or put a comma there
  polycalc: '[1 -i, 2 3]':1:2: '1 -i' could be one number or several; remove the space, or put a comma there
  polycalc: warning: '1.5 -2.5j':1:1: '1.5' is read apart from the imaginary number after it; if NumPy printed them, keep its brackets
  1.5 -2.5i
  polycalc: warning: '[1 2; 3 4]':1:7: a matrix is read as one list, row after row
  1 2 3 4
  polycalc: warning: '[1,2;3,4]':1:6: the commas are read as decimal, not as parting a matrix's cells
  1.2 3.4
  polycalc: '1 2 (3+4)':1:5: brackets go around the whole list
  [2]

Data that only looks like arithmetic is refused.

  $ values '3 1/2/2024' '3 10-20' '3 5+-0.1' '3 1.23(4)' '3 2I' $'- 4\n- 3' '3 2e' '3 4!!' '3 E1' 2>&1 | sed 's/.*: //'
  '1/2/2024' is not a number
  '10-20' is not a number
  '5+-0.1' is not a number
  '1.23(4)' is not a number
  '2I' is not a number
  '-' is not a number
  '2e' is not a number
  '4!!' is not a number
  '3 E1' is not a number

A first line that is a formula is no title.

  $ values $'sqrt(4)\n3' $'I + 1\n3' $'\\frac{1}{2}\n3' $'Fraction(1, 2)\n3' $'Decimal("1.5")\n3'
  2 3
  1+i 3
  1/2 3
  1/2 3
  1.5 3
  $ values $'pi\n3'
  polycalc: warning: 'pi\n3':1:1: this line is taken for a title; for the number, write 1*pi
  3

A program that needs exact values refuses a root that is not.

  $ threesum '√4 2^2' && threesum '√2 1'
  yes
  2 + 2 = 4
  threesum: '\xe2\x88\x9a2 1':1:1: '\xe2\x88\x9a2' is not an integer (esc)
  [2]
  $ polymul 'sqrt(2) x' 1 --mod 7
  polymul: 'sqrt(2) x':1:1: the coefficients must be rational
  [2]

Polynomials, matrices and single numbers have the same grammar.

  $ for form in '\dfrac{1}{2}x^{2} + \frac14' '½x.^2 + 0,25' '1/4 + x^2/2' '%3 = 1/2*x^2 + 1/4' \
  >   'Out[2]= (1 + 2 x^2)/4' "Poly(1/2*x**2 + 1/4, x, domain='QQ')"; do polymul "$form" 4; done | uniq -c
        6 2x^2 + 1
  $ polymul 'x + 2*I' 1; polymul 'I^1 + 1' 2 | polymul - 'I^2'
  x + 2i
  2I^3 + 2I^2
  $ polymul '2I + 1' '3I + 4'; polymul '2I + 1' 3 | polymul - 1; polymul '2 I' 1
  6I^2 + 11I + 4
  6I + 3
  2i
  $ polymul '1 2 I' 1 2>/dev/null
  [2]
  $ for form in 'Matrix([[1, 2], [3, 4]])' $'\\begin{bmatrix}\n1 & 2 \\\\\n3 & 2^2\n\\end{bmatrix}' \
  >   $'[1 2]\n[3 4]' '\left(\begin{array}{rr} 1 & 2 \\ 3 & 4 \end{array}\right)'
  > do matmul "$form" '[1, 1]~' | xargs; done | uniq -c
        4 3 7
  $ intmul '20!' 1; intmul '1\,000' 'Integer(2)'; numtheory isprime '5! + 7, 2^7 - 1'
  2432902008176640000
  2000
  127: prime
  127: prime
  $ numtheory isprime '1 000 003'
  numtheory: '1 000 003':1:1: '1 000' could be one number or several; remove the space, or put a comma and a space there
  [2]
  $ intmul '(10^8)!' 1
  intmul: '(10^8)!':1:7: a factorial passes the limit of 12,000,000!
  [2]
