The steps follow powers and factorials as they are written.

  $ numtheory mod 4^1536-9^4824 35 --explain
  There is no need to work out 4^1536 - 9^4824: reduce each of its parts modulo
  35.
  
  1. Reduce the exponent of 4^1536 modulo 35
  
    35 = 5 × 7
  
  4 is coprime to 35, and φ(35) = 24. By Euler's theorem 4^24 ≡ 1 (mod 35), so the
  exponent counts modulo 24.
  
    1536 = 64 × 24 + 0
  
  So 4^1536 ≡ 4^0 (mod 35).
  
    4^1536 ≡ 1 (mod 35)
  
  2. Reduce the exponent of 9^4824 modulo 35
  
    35 = 5 × 7
  
  9 is coprime to 35, and φ(35) = 24. By Euler's theorem 9^24 ≡ 1 (mod 35), so the
  exponent counts modulo 24.
  
    4824 = 201 × 24 + 0
  
  So 9^4824 ≡ 9^0 (mod 35).
  
    9^4824 ≡ 1 (mod 35)
  
  3. Put the remainders into 4^1536 - 9^4824
  
    4^1536 - 9^4824 ≡ 1 - 1 ≡ 0 (mod 35)
  
  So the remainder of 4^1536 - 9^4824 is 0.
  
  Answer:
  0
  $ numtheory powmod 2 2^2006 3 --explain
  There is no need to work out 2^(2^2006): reduce each of its parts modulo 3.
  
  1. Reduce the exponent of 2^(2^2006) modulo 3
  
  3 is prime.
  
  By Fermat's little theorem 2^2 ≡ 1 (mod 3), so the exponent counts modulo 2.
  
    2 = 1 × 2 + 0
    2^2006 ≡ 0 (mod 2)
  
  So 2^(2^2006) ≡ 2^0 (mod 3).
  
    2^(2^2006) ≡ 1 (mod 3)
  
  So the remainder of 2^(2^2006) is 1.
  
  Answer:
  1
  $ numtheory powmod 7 7^7 100 --explain | grep -E '^(So|[0-9]\.) '
  1. Reduce the exponent of 7^(7^7) modulo 100
  2. Square and multiply for 7^7 mod 40
  So 7^(7^7) ≡ 7^23 (mod 100).
  3. Square and multiply for 7^23 mod 100
  So the remainder of 7^(7^7) is 43.
  $ numtheory mod 98! 101 --explain | grep '!'
  There is no need to work out 98!: reduce each of its parts modulo 101.
  1. 98! modulo 101
  101 is prime, so by Wilson's theorem 100! ≡ -1 (mod 101).
    98! ≡ 50 (mod 101)
  So the remainder of 98! is 50.

A small exponent is only squared and multiplied.

  $ numtheory powmod 3 2^4 7 --explain | head -n 1
  1. Square and multiply for 3^16 mod 7

They end in the remainder, whether or not a base is coprime to the modulus.

  $ for m in 1 2 8 12 13 27 35 64 100; do
  >   for a in '2^2^5' '6^(3^7)-10^1000' '-3^101*(5+2^70)^3' '12!+11!*2^0' '(-7)^99 - -2^9' '0^5+1^99' \
  >            '2^6/2+5^2(3)+2^9' '2(3)^5+3^3!' '4²⁰−9^{31}'; do
  >     numtheory mod "$a" $m --explain > steps || echo "$a $m"
  >     tr '\n' ' ' < steps | grep -Eq "remainder of .* is ([0-9]+)\. +Answer: \1 $" || echo "$a $m"
  >   done
  > done
