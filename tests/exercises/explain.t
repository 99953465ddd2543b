The steps end with the usual answer, whatever the method.

  $ ends_alike() { cmp <("$@") <("$@" --explain | sed '1,/^Answer:$/d') || echo "$@"; }
  $ for method in schoolbook karatsuba fft blocks; do
  >   ends_alike polymul '1 2 3 4 5' '1/2 -1' --algorithm $method
  > done
  $ for method in addition schoolbook karatsuba fft; do
  >   ends_alike intmul --base 7 -123 45 --algorithm $method
  > done
  $ for method in lagrange vandermonde tree; do
  >   ends_alike polycalc interpolate '0 1 3' '1 1 2' --algorithm $method
  > done
  $ echo abracadabra > text
  $ for method in naive fft split; do ends_alike hamming abra text --algorithm $method; done
  $ for method in quadratic fft; do
  >   ends_alike threesum '1 2 4' --algorithm $method
  >   ends_alike segments '1 2' '3 4' --list --algorithm $method
  > done
  $ ends_alike matmul '1 2 3' '4; 5; 6' --algorithm strassen
  $ ends_alike numtheory rsa decrypt 2790 -n 3233 -d 2753

The polynomials of a sum.

  $ threesum '1 2 4' --explain | grep '(t)'
    A(t) = t^1 + t^2 + t^4
    B(t) = t^1 + t^2 + t^4
    A(t) B(t) = t^2 + 2t^3 + t^4 + 2t^5 + 2t^6 + t^8
  $ segments '0 1 3' '1 2' --explain | grep '(t)'
    A(t) = t^0 + t^1 + t^3
    B(t) = t^1 + t^2
    A(t) B(t) = t^1 + 2t^2 + t^3 + t^4 + t^5

Short values are exact, and Markdown has them as LaTeX.

  $ polycalc fft '0 1' --size 8 --explain | grep 'A(ω^3)'
    A(\xcf\x89^3) = -\xe2\x88\x9a2/2+(\xe2\x88\x9a2/2)i (esc)
  $ polycalc fft '0 1' --size 8 --explain --format markdown | grep 'A({.omega}^{3})'
  - $A({\omega}^{3}) = -\frac{\sqrt{2}}{2}+\left(\frac{\sqrt{2}}{2}\right)i$

A user's symbols stay text.

  $ printf '$|<\033' | hamming '|<' --explain --format markdown | grep '^| \(text\|pattern\)'
  | text | \$ | \| | \< | \\x1b |
  | pattern | \| | \< |  |  |

Input that is too large to read as steps is refused.

  $ polymul "$(seq 33)" 2 --explain
  polymul: too large to read as steps: the limit is 32 terms in a list; drop --explain
  [2]
  $ numtheory powmod 2 10^50 10^20+39 --explain
  numtheory: too large to read as steps: the limit is 40 digits in a number; drop --explain
  [2]
  $ hamming ACGT --explain < "$DATA/lambda.fa"
  hamming: too large to read as steps: the limit is 64 symbols of text; drop --explain
  [2]

Operations are counted as they are made, and a method that would not finish is not run.

  $ intmul 123 456 --compare
  method      digit multiplications  digit additions  additions of numbers
  addition                        0             1424                   455
  schoolbook                      9               10                     2
  karatsuba                       7               24                    18
  fft                            28               76                     0
  56088
  $ intmul 10^20 10^20 --compare | grep ^addition
  addition    skipped: it would not finish
  $ intmul 10^20 10^20 --algorithm addition
  intmul: --algorithm addition would not finish: B times the digits of A passes 10^10; use auto
  [2]
  $ intmul 123 456 --compare --plot counts.svg > /dev/null && xmllint --noout counts.svg
