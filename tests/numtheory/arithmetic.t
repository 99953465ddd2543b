Euclid, with zeros and signs.

  $ numtheory gcd 12 -18 30; numtheory gcd 0 0; numtheory gcd 2^120-1 2^84-1
  6
  0
  4095
  $ numtheory bezout -240 46; numtheory bezout 0 -5
  2 9 47
  5 0 -1
  $ numtheory bezout 240 46 --format json
  {"gcd":"2","x":"-9","y":"47"}

Modular arithmetic.

  $ for operation in add sub mul div; do numtheory mod $operation -3 4 7; done | xargs
  1 0 2 1
  $ numtheory powmod 3 -2 10; numtheory powmod 0 0 7; numtheory powmod 5 0 1; numtheory inverse 0 1
  9
  1
  0
  0
  $ numtheory powmod 3 2^521-2 2^521-1
  1
  $ numtheory inverse 6 9
  numtheory: 6 has no inverse modulo 9: their gcd is 3
  [2]
  $ numtheory mod add 1 2 0
  numtheory: the modulus must be at least 1, not 0
  [2]
  $ numtheory crt 2 3 3 5 2 7; numtheory crt 1 4 3 6
  23 105
  9 12
  $ numtheory crt 1 4 2 6
  no
  [1]

An operand is a value, a file or standard input.

  $ printf '\xef\xbb\xbf0x1f\r\n' > n.txt; echo 62 | numtheory gcd n.txt -
  31
  $ numtheory gcd 3.5 7 2>/dev/null
  [2]
  $ numtheory powmod 2 3 2^2000000
  numtheory: the modulus has 2000001 bits, and the limit is 1048576
  [2]
