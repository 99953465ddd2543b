`right` prints the answers that are not judged correct, and `wrong` those that are not judged wrong.

  $ judged() { for answer in "${@:2}"; do
  >   eval "$problem" '--check "$answer"' > /dev/null; (($? == $1)) || echo "$answer"; done; }
  $ right() { judged 0 "$@"; }
  $ wrong() { judged 1 "$@"; }

  $ problem="polycalc fft '0 1 0'"
  $ right '1, -1/2 + i√3/2, -1/2 - (sqrt(3)/2)i' '(1, e^(2πi/3), e^(-2πi/3))' '1 ≈-0.5+0.866i ≈-0.5-0.866i' \
  >   'y_2 = -0.5-0.866i, y_0 = 1, y_1 = -0.5+0.866i' '$y = (1, \frac{-1+i\sqrt3}{2}, \frac{-1-i\sqrt3}{2})$'
  $ wrong '1, -1/2 + i√2/2, -1/2 - i√3/2' 'y_1 = -0.5-0.866i, y_0 = 1, y_2 = -0.5+0.866i'
  $ problem="polycalc eval x^2 '3 -1'"
  $ right 'A(-1) = 1, A(3) = 9' 'p(3) = 9 and p(-1) = 1'; wrong 'A(-1) = 9, A(3) = 1'
  $ polycalc eval x^2 3 --check 'A(4) = 9'
  polycalc: --check: 'A(4)' is not at one of the points
  [2]
  $ problem='polycalc inverse 1-x --terms 3'
  $ right '1 + x + x^2 + O(x^3)' '1 + x + x^2 (mod x^3)' '1/(1-x) = 1 + x + x^2 + ...'; wrong '1 + x + O(x^3)'

Either side of an equation, but no side that is wrong.

  $ problem='polymul x+1 x+2'
  $ right '(x+1)(x+2) = x^2+3x+2' 'x^2+3x+2 = p(x)' 'c_2 = 1; c_0 = 2; c_1 = 3' '\boxed{x^2 + 3x + 2}.'
  $ wrong '(x+1)(x+2) = x^2+3x+3' 'x^2+3x+3 = (x+1)(x+2)' 'x^2+3x+2 = x' 'x^2+3x+2 (mod 7)'
  $ problem='intmul 1234 5678'
  $ right 7,006,652 '7 006 652' '7{,}006{,}652' '1234 × 5678 = 7,006,652' '7006652 = 1234*5678'
  $ wrong 7,006,653 '1234 × 5678 = 7006653' '7006653 = 1234*5678'
  $ problem="polymul '1000 1' 2x"
  $ right '2x^2 + 2,000x'; wrong '2x^2 + 2,001x'
  $ problem="matmul '1 2; 3 4' '1; 1'"
  $ right 'AB = \begin{pmatrix} 3 \\ 7 \end{pmatrix}' 'C = [3; 7]'; wrong 'C = [3 7]'
  $ problem='polycalc divide x^3-1 x-2'
  $ right 'r = 7; q = x^2+2x+4' 'q(x) = x^2+2x+4, r(x) = 7' 'remainder: 7, quotient: x^2+2x+4' \
  >   'x^2+2x+4 remainder 7' 'x^2+2x+4 R 7'
  $ wrong 'q = 7; r = x^2+2x+4' 'x^2+2x+4 remainder 6'

Residues.

  $ problem='polymul x-1 1 --mod 7'
  $ right x-1 'x+6 (mod 7)' 'x - 1 \pmod{7}'; wrong x-8 x+13 'x+6 (mod 11)'
  $ problem='numtheory inverse 9 55'
  $ right '49 (mod 55)' '49 mod 55' 'x ≡ 49 (mod 55)' '9^{-1} \equiv 49 \pmod{55}' '-6 (mod 55)' '-6 ≡ 49'
  $ wrong '49 (mod 56)' '48 (mod 55)' -6 none '48 ≡ 49'
  $ problem='numtheory inverse 21 91'
  $ right none 'does not exist' 'There is no inverse.' DNE ∅; wrong 13
  $ problem='numtheory crt 1 4 2 6'
  $ right 'no solution' '\emptyset'; wrong '5 (mod 12)'
  $ problem='numtheory crt 2 3 3 5'
  $ right 'x ≡ 8 (mod 15)' 'm = 15, x = 8' '-7 mod 15'; wrong '8 (mod 30)' 'no solution'
  $ problem='numtheory bezout 240 46'
  $ right 'y = 47, x = -9' 'gcd(240, 46) = 2, s = -9, t = 47' '(x, y) = (-9, 47)' '2 = 240(-9) + 46(47)' \
  >   '47·46 - 9·240 = 2' 'x=-9 y=47'
  $ wrong 'x = 47, y = -9' '2 = 9·240 - 47·46' '4 = 240(-9) + 46(47)'
  $ problem='numtheory rsa keygen -p 61 -q 53 -e 17'
  $ right 'd = 2,753, n = 3,233, φ(n) = 3120' 'd ≡ 2753 (mod 3120)'; wrong 'd = 2753 (mod 3233)'

Factors, verdicts, triples and sets.

  $ problem='numtheory factor 360'
  $ right '2^3 \cdot 3^2 \cdot 5' '2^{3} \times 3^{2} \times 5 = 360' '360 = 2**3 x 9^0 x 3² x 5' '{2, 2, 2, 3, 3, 5}'
  $ wrong '2^3 \cdot 3 \cdot 5' 360
  $ problem='numtheory isprime 91'
  $ right '91 is composite' 'not prime' False; wrong '91 is prime' True
  $ problem="threesum '1 2 4 7 9'"
  $ right '9 = 2 + 7' 'z = 9, x = 2, y = 7' '{9, 2, 7}' '(2, 7, 9)'; wrong '9 = 4 + 7' '2 + 9 = 7' 'no solution'
  $ problem="threesum '1 2 -7' --target -4"
  $ right '-4 = 1 + 2 - 7' '1 + 2 + (-7) = -4'; wrong '1 + 2 - 7 = 4'
  $ problem="segments '0 1' 1 --heights 1 2 --list"
  $ right '{1, 1/3}' 'x = {0.333, 1}'; wrong '{0.334, 1}' '{}'

A decimal is right if it is the exact value rounded to its last place.

  $ problem="polycalc interpolate '0 1 3' '0.5 1.25 0.1' --at 2"
  $ right 67/60 1.117 1.1 1.11667 1,117 'p(2) ≈ 1.12'; wrong 1.116 1.10 1.2 1 1.1170
  $ problem='polymul x/3+2/3 1'
  $ right '0.333x + 0.67'; wrong '0.333x + 0.66'

A base that proves nothing.

  $ numtheory isprime 15 21 --algorithm fermat --base 14 --base 15 > /dev/null
  numtheory: warning: the base 14 is -1 modulo 15, so passing it proves nothing; take one from 2 to 13
  numtheory: warning: the base 15 is 0 modulo 15, so passing it proves nothing; take one from 2 to 13
  [1]

An equation about something else is refused.

  $ refused() { judged 2 "$@" 2> /dev/null; }
  $ problem='numtheory inverse 3 7'
  $ refused '3x ≡ 5 (mod 7)' '-x = 5' 'x+1=5' 'x/2 = 5' 'x² = 5' '3·5 ≡ 1 (mod 7)' '1 = 3(5) mod 7'
  $ right 'a^-1 = 5' '1/3 ≡ 5' 'x_1 = 5'; wrong 'x = 1' '2·3'
  $ problem='numtheory crt 2 3 3 5'; refused '2x ≡ 8 (mod 15)'
  $ problem='numtheory gcd 12 18'
  $ refused 'gcd(12,19)=6' 'lcm = 6' '\operatorname{lcm}(12, 18) = 6'; right 'gcd(18, 12) = 6' 'gcd(a, b) = 6'
  $ problem='numtheory bezout 240 46'; refused 'gcd(240, 47) = 2, s = -9, t = 47'
  $ problem='polycalc divide x^3-1 x-2'
  $ refused 'q = x^2+2x+4; -r=7'; right 'q = x^2+2x+4; r = 8 - 1 = 7'; wrong 'q = x^2+2x+4; r = 8 = 7'
  $ problem='polycalc add x 1'; right 'A(x) + B(x) = x + 1'; refused '2A(x) = x + 1'
  $ matmul '1 2;3 4' '5 6;7 8' --check 'BA = [19 22; 43 50]' > /dev/null
  matmul: warning: --check: the label says BA, but the answer is judged as AB, the first operand times the second

An integer is not rounded, and the question is not its own answer.

  $ problem='intmul 12 12'; right 1.44e2 '1.44×10^2' '12 x 12 = 144'; wrong 1.4e2 '1.4×10^2'
  $ problem='polymul 12 12'; wrong 1.4e2
  $ intmul 1234 5678 --check '1234 × 5678' > /dev/null; polymul x+1 x+2 --check '(x+1)(x+2)' > /dev/null
  intmul: warning: --check: the answer holds a product that is not worked out
  polymul: warning: --check: the answer holds a product that is not worked out
  $ problem="polycalc fft '0 1 2 3'"; right '6, -2(1+i), -2, -2(1-i)'

Powers of ten, longer series, mixed numbers and cells by name.

  $ problem='polymul 1/3 1'
  $ right '3.3×10^-1' '3.3 \times 10^{-1}' '3.33·10⁻¹'; wrong '3.4×10^-1' '3.30×10^-1' '3.3×10^-2'
  $ problem='polycalc inverse 1-x --terms 3'
  $ right '1+x+x^2+x^3+...' '1+x+x^2+x^3+O(x^4)'; wrong '1+x+x^2+2x^3+...' '1+x+x^2+x^3'
  $ problem="polycalc eval x/60 '67 -90'"
  $ right '1 7/60, -1 1/2' 'A(67) = 1 7/60, A(-90) = -1 1/2'; wrong '1 8/60, -1 1/2'
  $ problem='polycalc eval x/60 67'; right '1 7/60'
  $ problem="matmul '1 2;3 4' '5 6;7 8'"
  $ right 'C_11=19,C_21=43,C_12=22,C_22=50' 'c_{2,2} = 50; c_{1,1} = 19; c_{1,2} = 22; c_{2,1} = 43' 'c₁₁=19, c₁₂=22, c₂₁=43, c₂₂=50'
  $ wrong 'C_11=19,C_12=43,C_21=22,C_22=50'; refused 'C_11=19,C_12=22,C_22=50'

A division as an identity, and the solutions of congruences as a family.

  $ problem='polycalc divide x^3-1 x-2'
  $ right 'x^3-1 = (x-2)(x^2+2x+4) + 7' '(x^2+2x+4)·(x-2) + 7 = x^3-1' 'A(x) = (x-2)(x^2+2x+4) + 7'
  $ wrong 'x^3-1 = (x-2)(x^2+2x+4) - 7' 'x^3-1 = (x-2)(x^2+2x+4)' 'x^3-1 = (x-2)(x^2+2x+3) + x + 5'
  $ refused 'x^3 = (x-2)(x^2+2x+4) + 7' 'x^3-1 = (x-3)(x^2+2x+4) + 7'
  $ problem='polycalc divide x^2-1 x-1'; right 'x^2-1 = (x-1)(x+1)'
  $ problem='numtheory crt 2 3 3 5'
  $ right 'x = 8 + 15k' '15n - 7' 'x = 8 + 15k, k ∈ Z'; wrong 'x = 8 + 30k' 'x = 9 + 15k'
