An expression as it is typed or pasted.

  $ for form in '2x^2 - 3x + 4' '2*x**2-3*x+4' '2x² − 3x + 4' '4 − 3·x + 2×x^{2}' '2 x ^ 2 -3 x +4' \
  >   'p(x) = 2x^2 - 3x + 4.' '$2x^{2} - \frac{6}{2}x + 4$' '(x-1)(2x-1) + 3' '۲x^۲ - ۳x + ۴' \
  >   '2𝑥² - 3𝑥 + 4' '(4x^2 - 6x + 8)/2' 'x^2 + x^(1+1) - --3x + 2^2' \
  >   $'Problem 2\nf(x) = 2x^2  # the top\n  - 3x + 4\n'
  > do [[ $(polymul "$form" 1) == '2x^2 - 3x + 4' ]] || echo "$form"; done

  $ polymul '(x-1)(x+2)^3' 1
  x^4 + 5x^3 + 6x^2 - 4x - 8
  $ polymul '-x^2' '-2^2'
  4x^2
  $ polymul 'λ^2^3' '1 + 2i'
  (1+2i)\xce\xbb^8 (esc)
  $ polymul '(x+1)^1048576' 1 --mod 2
  x^1048576 + 1
  $ polymul '3^(10^30) x' 1 --mod 7
  4x

What is printed can be read back.

  $ for form in '-(1/2)x^3 + x - 2/3' '0.25t^2 - t' '(1-2i)z^2 - iz + (3+i)' '0'; do
  >   [[ $(polymul "$form" 1) == "$form" ]] || echo "$form"
  > done

Faults are located.

  $ for form in 'x +' '(x+1' 'x2 + 1' 'x + y' 'x^-1' 'x^0.5' '1/x' 'x/0' 'sin(x)' 'x/2(3)' 'x^2 = 0' \
  >   $'x^2 + 1\nx + 2'; do polymul "$form" 1; done
  polymul: 'x +':1:4: a number is missing at the end
  polymul: '(x+1':1:5: a closing bracket is missing at the end
  polymul: 'x2 + 1':1:2: an operator is missing before this number
  polymul: 'x + y':1:5: a polynomial has one letter, but here are x and y
  polymul: 'x^-1':1:2: a polynomial has no negative powers
  polymul: 'x^0.5':1:3: an exponent must be an integer
  polymul: '1/x':1:2: only a number can divide here
  polymul: 'x/0':1:2: division by zero
  polymul: 'sin(x)':1:1: 'sin' is not a number
  polymul: 'x/2(3)':1:4: this could be above or below the fraction bar; add brackets or *
  polymul: 'x^2 = 0':1:5: '=' cannot stand here
  polymul: 'x^2 + 1\nx + 2':2:1: a second expression starts here, but only one is expected
  [2]
  $ polymul x t
  polymul: the polynomials must share one letter, but here are x and t
  [2]

A letter that looks like a digit reads back too.

  $ polymul 'l^1' 2 | polymul - '3l - 1'
  6l^2 - 2l
  $ polymul 'o^1 + 1' 2 | polymul - 1
  2o + 2
