Sums keep the longer length, and the form of their operands.

  $ polycalc add '1 2 3' '1/2 -2'
  3/2 0 3
  $ polycalc sub 't^2+0.5' '1 1'
  t^2 - t - 0.5
  $ polycalc sub '1 2' '1 2'
  0 0
  $ polycalc sub --descending '1 2 3' '4 5' --mod 7
  1 5 5
  $ polycalc add 'x^1000000000000+1' '-x^1000000000000+x' ; polycalc sub 'x^999' 1 --mod 7
  x + 1
  x^999 + 6
  $ polycalc add '1+i 2' '1-i'
  2 2
  $ polycalc add x t
  polycalc: the polynomials must share one letter, but here are x and t
  [2]

Evaluation.

  $ for how in auto horner estrin tree; do polycalc eval '(x-1)^3/2' '0 3 1/2' --algorithm $how; done | uniq
  -1/2 4 -1/16
  $ polycalc eval 'x^100' '2 0.1' | cut -c1-40
  1267650600228229401496703205376 0.000000
  $ polycalc eval 'x^126+1/2' '2 -1' --mod 2^127-1
  1 85070591730234615865843651857942052865
  $ polycalc eval 'x^2+1' 'i 1+i'
  0 1+2i
  $ polycalc eval '2 -3 4' 2 --descending --format json
  {"values":["6"]}
  $ seq 1000 | polycalc eval '(x+1)^1000' - --mod 1009 --stats 2>&1 >/dev/null | grep algorithm
  algorithm: tree
  $ polycalc eval '1/7 1' 3 --mod 7
  polycalc: a denominator has no inverse: it shares a factor with the modulus
  [2]

Interpolation, from two lists or from points.

  $ for how in auto lagrange vandermonde tree; do
  >   polycalc interpolate '1/2 1 2' '1/4 1 4' --algorithm $how
  >   polycalc interpolate '1 2 3' '1 0 0' --algorithm $how --mod 7 --at '0 1 4'
  > done | sort -u
  0 0 1
  3 1 1
  $ polycalc interpolate '(0,4) (1,3) (-1,9)' --format expr
  2x^2 - 3x + 4
  $ printf 'Lab 2\r\n\r\nY;note;X\r\n1,5;7;0\r\n2;8;1\r\n' > points.csv
  $ polycalc interpolate points.csv; polycalc interpolate points.csv --column note
  1.5 0.5
  7 1
  $ printf 'x;y;note\n0;4;checked\n1;3,5;\n' | polycalc interpolate -
  4 -0.5
  $ polycalc interpolate '0 1 2; 3 4 5'
  polycalc: '0 1 2; 3 4 5':1: a point is two numbers, and this row has 3; name two columns x and y, name y with --column, or give two lists
  [2]
  $ polycalc interpolate '1 2 1.0' '1 2 3'
  polycalc: points 1 and 3 both have x = 1; the x values must differ
  [2]
  $ polycalc interpolate '1 8' '1 2' --mod 7
  polycalc: points 1 and 2 both have x = 1 in this modulus; the x values must differ
  [2]
  $ polycalc interpolate '1 2' 1
  polycalc: the number of x values, 2, is not that of y values, 1
  [2]
  $ seq 5000 > xs; seq 7 5006 > terms; polycalc eval terms xs --mod 10^9+7 > ys
  $ polycalc interpolate xs ys --mod 10^9+7 | tr ' ' '\n' | cmp - terms

Roots.

  $ polycalc from-roots '1/2 -1' --leading -2/3 --format expr
  -(2/3)x^2 - (1/3)x + 1/3
  $ polycalc from-roots '[]' --leading 5; polycalc from-roots '1+2i 1-2i'
  5
  5 -2 1
  $ polycalc from-roots "$(seq 100)" --mod 101 --format expr
  x^100 + 100

Division and series.

  $ for how in auto schoolbook newton; do polycalc divide '1 0 0 1 0' '1 2 0' --algorithm $how | xargs; done | uniq
  1/8 -1/4 1/2 7/8
  $ polycalc divide 'x^2-1' 'x+1'; polycalc divide '1 1' '1 1 1'
  x - 1
  0
  0
  1 1
  $ polycalc divide 'x^3-1' 'x-2' --format json --descending
  {"order":"descending","quotient":["1","2","4"],"remainder":["7"]}
  $ polycalc divide '(x-2)(x^100000+1)' 'x-2'
  x^100000 + 1
  0
  $ polycalc divide x '0 0'
  polycalc: division by the zero polynomial
  [2]
  $ polycalc inverse '2 -1' --terms 4; polycalc inverse '1-x-x^2' --terms 6 --mod 7
  1/2 1/4 1/8 1/16
  x^5 + 5x^4 + 3x^3 + 2x^2 + x + 1
  $ polycalc inverse '(1-x)^3' --terms 100000 --format list | awk '{ print $NF }'
  5000050000
  $ polycalc inverse x --terms 3
  polycalc: a series whose constant term is 0 has no inverse
  [2]

Transforms.

  $ polycalc fft '0 1 0'; polycalc fft x --size 8 --digits 3
  1 -0.5+0.86602540378i -0.5-0.86602540378i
  1 0.71+0.71i i -0.71+0.71i -1 -0.71-0.71i -i 0.71-0.71i
  $ polycalc fft --sign -1 '3 1 4 1 5 9 2' --digits 17 | polycalc ifft --sign -1 -
  3 1 4 1 5 9 2
  $ polycalc fft '1 2 3 4' --mod 17; polycalc fft '1 2 3 4' --mod 17 --sign -1
  10 6 15 7
  10 7 15 6
  $ polycalc ifft '10 7 15 6' --mod 17 --root 4 --format expr
  4x^3 + 3x^2 + 2x + 1
  $ polycalc fft '1 2 3' --mod 17
  polycalc: the modulus has no root of unity of order 3: the order must divide the modulus minus 1; see --size and --root
  [2]
  $ polycalc fft '1 2 3 4' --mod 17 --root 2
  polycalc: the root to the power 4 is not 1; a transform of 4 values needs a root of order 4
  [2]
  $ polycalc fft '1 2 3' --size 2
  polycalc: --size 2 is less than the 3 terms given; it can only pad
  [2]

What cannot fit is refused before the work.

  $ polycalc eval 'x^10000000000' 1
  polycalc: the list of coefficients would have 10000000001 terms; the limit is 2^30
  [2]
  $ seq 300000 > many
  $ for problem in 'inverse 1-2x --terms 10000000' 'divide x^5000000 x-9' 'from-roots many' \
  >     'interpolate many many' 'eval many many' 'interpolate many many --mod 998244353 --algorithm vandermonde'; do
  >   polycalc $problem 2>&1 | grep -c 'of memory'
  > done | xargs
  1 1 1 1 1 1

Complex interpolation and division print no digit that rounding decides.

  $ for how in auto lagrange vandermonde; do
  >   polycalc interpolate '1 e^(2pi*i/3) e^(4pi*i/3)' '2 1+e^(4pi*i/3) 1+e^(2pi*i/3)' --algorithm $how
  >   polycalc interpolate '(0,1) (1,2) (2,5)' --at 'i 1+i' --algorithm $how
  > done | sort -u
  0 1+2i
  1 0 1
  $ polycalc interpolate '(0,i) (i,1)' --format expr
  (-1-i)x + i
  $ polycalc fft x --size 64 --digits 17 > circle; seq 64 > ramp; polycalc fft ramp --digits 17 > values
  $ polycalc interpolate circle values | tr ' ' '\n' | cmp - ramp
  $ polycalc divide '(x-0.1i)(x^2+0.3x+0.7i)' 'x-0.1i'; polycalc divide '1 i' '1 1 1 0'
  x^2 + 0.3x + 0.7i
  0
  0
  1 i
  $ polycalc divide 'x^61' 'x-2i' --format list | awk 'NR == 1 { print $1, $NF }'
  1.15292150461e+18 1
  $ polycalc divide 'x^3+1' 'x-i' --check 'q = x^2+ix-1; r = 1-i'; polycalc divide 'x^3+1' 'x-i' --explain | grep -c 'x^2 + ix - 1'
  correct
  2
  $ polycalc interpolate '1 e^(pi*i/4)' '0 1' --explain | grep -c '^  L_'
  2
  $ polycalc interpolate '1 e^(2pi*i/3)' '0 1' --explain | grep -c '^ *1  -1/2+(.*3/2)i '
  1
  $ polycalc interpolate 'i 2 i' '1 2 3'; polycalc divide ix 0; polycalc interpolate '1 1+1e-15i' '1 2'
  polycalc: points 1 and 3 both have x = i; the x values must differ
  polycalc: division by the zero polynomial
  polycalc: in floating point, rounding would leave no digit of the answer right
  [2]

A transform by its matrix.

  $ for ring in '' '--mod 7 --root 3' '--mod 13 --sign -1'; do
  >   polycalc fft '0 1 1 1 5 2' $ring --algorithm vandermonde > values
  >   polycalc ifft values $ring --algorithm vandermonde --check '0 1 1 1 5 2'
  >   polycalc fft '0 1 1 1 5 2' $ring | cmp - values
  > done | uniq
  correct
