Memory follows the pattern: one record of 150 million bases fits in 100 MB.

  $ bases() { yes ACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTAC | head -n $1; }
  $ (echo '>s'; bases 3000000; echo GATTACA) | (ulimit -v 100000; hamming -k 0 GATTACA) | cut -f 4
  start
  150000000

Past a limit, input is refused before the memory is taken.

  $ ulimit -v 2000000
  $ hamming --alphabet bytes --pattern-file /dev/zero /dev/null
  hamming: /dev/zero: holds more than 67108864 symbols, which is the limit
  [2]
  $ hamming --alphabet tokens a /dev/zero
  hamming: /dev/zero: a token or a gap is longer than 16 MiB
  [2]
  $ (printf '>'; cat /dev/zero) | hamming --encoding UTF-8 A
  hamming: -:1: the header is longer than 16 MiB
  [2]
  $ (printf a; yes $'\xcc\x81' | tr -d '\n') | hamming a
  hamming: -: more than 1,000 combining marks in a row at byte offset 2001; use --alphabet bytes
  [2]

A distance may pass 65,535.

  $ printf '%070000d' 0 > zeros; tr 0 1 < zeros | hamming --pattern-file zeros
  70000
