Every method gives the same answer. `every` prints the distinct outputs.

  $ every() {
  >   for method in auto schoolbook karatsuba fft blocks; do polymul "$@" --algorithm $method; done | uniq
  > }
  $ every '2x^2 - 3x + 4' '3x^2 + x - 5'
  6x^4 - 7x^3 - x^2 + 19x - 20
  $ every '0 1 0' '2 0'
  0 2 0 0
  $ every '-9223372036854775808 1' '-9223372036854775808 -1'
  85070591730234615865843651857942052864 0 -1
  $ every '1/2 1/3' '2 3'
  1 13/6 1
  $ every '0.1 1/3' '0.2 3'
  0.02 11/30 1
  $ every '1 1' '1 1' '1 -1' 2
  2 2 -2 -2
  $ polymul 1 2 --algorithm karatsuba --stats 2>&1 | grep algorithm
  algorithm: karatsuba

Any modulus.

  $ every '-1 -1' '1000000006 2' --mod 10^9+7
  1 1000000006 1000000005
  $ every '-1 2^64' '1 3' --mod 2^64
  18446744073709551615 18446744073709551613 0
  $ every '1/2 0.2' '1 1' --mod 7
  4 0 3
  $ polymul '3 4' 5 --mod 1
  0 0
  $ polymul -1 1 --mod 10^30
  999999999999999999999999999999
  $ polymul 1/2 1 --mod 4
  polymul: a denominator has no inverse: it shares a factor with the modulus
  [2]
  $ polymul 1 1 --mod 0
  polymul: --mod must be at least 1, not '0'
  [2]
  $ polymul 1 1 --mod 7 --float
  polymul: --mod and --float cannot be used together
  [2]

Floating point shows no rounding noise, and a NaN stays in its own terms.

  $ every --float '1 0 0 1' '1 0.1'
  1 0.1 0 1 0.1
  $ every --float '1 nan 2 3 -inf' '1 1'
  1 nan nan 5 -inf -inf
  $ every '1+2i 3' '-j 1/2'
  2-i 0.5-2i 1.5
  $ polymul --float '1e-20 1' '1 1'
  1e-20 1 1
  $ polymul --float 1/3 '1 2' --digits 3
  0.333 0.667
  $ polymul 1/3 1 --digits 3
  0.333
  $ polymul --float 1e400 1
  polymul: '1e400':1:1: '1e400' is too large for floating point
  [2]
  $ polymul --float 1e400x 1
  polymul: '1e400x': a coefficient is too large for floating point
  [2]
  $ polymul 1e400 i
  polymul: a value is too large for floating point
  [2]

The parts of a product, as scipy.signal.convolve and correlate give them.

  $ polymul '1 2 3 4 5' '1 1' --mode same
  1 3 5 7 9
  $ polymul '1 1' '1 2 3 4 5' --mode same
  5 7
  $ polymul '1 1' '1 2 3 4 5' --mode valid
  3 5 7 9
  $ polymul '1 3 2 1 4' '1 2 3' --correlate --mode valid
  13 10 16
  $ every '1 2 3' '1 2 3 4' --cyclic 3
  17 21 22
  $ polymul '1 2 3' '1 2 3 4' '1 1' --cyclic 3 --mod 7
  4 3 1
  $ polymul '1 2' 3 --cyclic 4
  3 6 0 0
  $ polymul 1 2 3 --correlate
  polymul: --correlate takes two operands
  [2]
  $ polymul 1 2 --mode same --cyclic 2
  polymul: --mode and --cyclic cannot be used together
  [2]

Sparse expressions cost what their terms do, with every option.

  $ every 'x^(10^15) + 1' 'x^(10^15) - 1'
  x^2000000000000000 - 1
  $ polymul 'x^1000 + 1/2' '1 -1' --mod 7
  6x^1001 + x^1000 + 3x + 4
  $ polymul 'x^1000 + 2' 'x^999 + 3x' --correlate
  3x^1998 + x^1000 + 6x^998 + 2
  $ polymul 'x^1000 + 2' '1 2 3' --mode valid
  x^998 + 6
  $ polymul 'x^1000 + 2' '1 2 3' --mode same --format list | wc -w
  1001
  $ polymul 'x^1000 + 6' 'x^999 + 1' --cyclic 5 --mod 5
  2x^4 + 2
  $ polymul 'x^1000 + i' '0.5 0'
  0.5x^1000 + 0.5i

Formats.

  $ polymul --descending '[1, 2]' '[1, 0, 3]'
  1 2 3 6
  $ polymul '1 2' '1 0 3' --format expr
  6x^3 + 3x^2 + 2x + 1
  $ polymul 'x^2' 'x+2' --format list --descending
  1 2 0 0
  $ polymul '1 2' 1/2 --format json
  {"order":"ascending","coefficients":["1/2","1"]}
  $ polymul --float '1 nan' 0.5 --format json --descending
  {"order":"descending","coefficients":[0.5,"nan"]}

A long product, against Python's at a point.

  $ python3 - <<'END'
  > import random, subprocess
  > random.seed(1)
  > prime = 998244353
  > def at_3(values):
  >     total = 0
  >     for value in reversed(values):
  >         total = (3 * total + value) % prime
  >     return total
  > for bound, options in (10**9, ["--mod", str(prime)]), (10**18, []), (10**30, ["--threads", "2"]):
  >     a, b = ([random.randrange(-bound, bound) for _ in range(n)] for n in (9000, 4100))
  >     open("a.txt", "w").write(str(a))
  >     open("b.txt", "w").write("\n".join(map(str, b)))
  >     c = list(map(int, subprocess.check_output(["polymul", "a.txt", "b.txt", *options]).split()))
  >     print(len(c), at_3(c) == at_3(a) * at_3(b) % prime)
  > END
  13099 True
  13099 True
  13099 True

One operand is multiplied out, with the steps of its brackets.

  $ polymul '(x+1)^2(x-2)'; polymul '8 -1' --mod 7; polymul '(t+i)^2'; polymul '(x^1000000000000+1)^2' --mod 2
  x^3 - 3x - 2
  1 6
  t^2 + 2it - 1
  x^2000000000000 + 1
  $ polymul '(x+1)(x-1) - 2x(x+3) + 1' --explain | grep -A2 'like powers$' | tail -n 1
    (x^2 - 1) - (2x^2 + 6x) + 1 = -x^2 - 6x
  $ polymul '(x+1)^2' --check 'x^2+1' | head -n 2
  wrong
  first difference: the coefficient of x^1 should be 2, not 0
  $ polymul '1 2' --correlate
  polymul: --correlate takes two operands
  [2]

Negacyclic products, dense and sparse.

  $ polymul '1 2 3 4 5' '1 1' '0 1' --negacyclic 2; polymul '1 2 9' --negacyclic 2 --mod 5; polymul '1 i' '1 i' --negacyclic 2
  -1 5
  2 2
  2 2i
  $ polymul 'x^2000000000001+x^1000000000000' x --negacyclic 10^12 --mod 7
  x^2 + 6x
  $ polymul '1 2 3 4' '0 1' --negacyclic 4 --check '4 1 2 3' | tail -n 1
  likely slip: the terms that wrap around keep their sign: this is the cyclic product
  $ polymul 1 1 --negacyclic 4 --cyclic 4 2>/dev/null
  [2]

The root of the steps.

  $ steps() { polymul '1 1' '1 0 1' --algorithm fft --explain "$@" 2>&1 | grep -e 'is a root' -e 'e^' -e polymul; }
  $ { steps --mod 13 --root 5; steps --mod 13 --root 5 --sign -1; steps --mod 17 --root 2; steps --sign -1; } | tr -cd '\n -~'
   = 5 is a root of unity of order 4 modulo 13.
   = 8 is a root of unity of order 4 modulo 13.
   = 2 is a root of unity of order 8 modulo 17.
  The root of unity is  = e^(-2i/4).
  $ steps --mod 13 --root 3; steps --mod 15 --root 2; steps --mod 13 --root 0; steps --root 5
  polymul: the root 3 modulo 13 has order 3, too few points for the 4 coefficients of the product
  polymul: the root 2 modulo 15 is not a principal root of unity: its power 2 is 1 modulo a factor of the modulus
  polymul: the root 0 modulo 13 has no power up to 64 that is 1
  polymul: --root needs --mod; --sign chooses between the complex roots
  $ polymul 1 1 --mod 13 --root 5
  polymul: --root and --sign choose the root of the steps; add --explain --algorithm fft
  [2]
