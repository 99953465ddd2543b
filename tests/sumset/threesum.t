The witness has the least z, then the least x, by every method.

  $ for method in auto quadratic bitset fft; do threesum --algorithm $method '9 5 4 2 7'; done | paste -s
  yes\t2 + 2 = 4\tyes\t2 + 2 = 4\tyes\t2 + 2 = 4\tyes\t2 + 2 = 4 (esc)
  $ threesum --distinct '9 5 4 2 7'
  yes
  2 + 5 = 7
  $ threesum --target 0 '-5 1 2 3 4'
  yes
  1 + 4 + -5 = 0
  $ threesum --target '-2^63' '-9223372036854775808 0' 0 '0 1'
  yes
  -9223372036854775808 + 0 + 0 = -9223372036854775808
  $ threesum $DATA/primes.txt
  no
  [1]
  $ threesum '4611686018427387904 -9223372036854775808'
  no
  [1]
  $ threesum < /dev/null
  no
  [1]

Counts and lists. There are 881 Pythagorean triples up to 1000.

  $ threesum --count $DATA/squares.txt
  1762
  $ threesum --count '1 3'
  0
  $ yes 0 | head -n 200000 | threesum --count --distinct
  7999880000400000
  $ yes 0 | head -n 3000000 | threesum --count --algorithm fft
  27000000000000000000
  $ threesum --list '1 1 2 3'
  2\t4 (esc)
  3\t4 (esc)
  $ threesum --list '1 3'
  [1]

JSON, and the method that ran.

  $ for wanted in --distinct --count --list; do threesum --format json $wanted '1 2 3'; done
  {"found":true,"x":"1","y":"2","z":"3"}
  {"triples":"3"}
  {"reached":[{"z":"2","triples":"1"},{"z":"3","triples":"2"}]}
  $ threesum --format json 1
  {"found":false}
  [1]
  $ seq 20000 | threesum --count --stats 2>&1 | head -n 2
  199990000
  algorithm: fft

Files.

  $ printf 'id,value\n1,10\n2,30\n3,40\n' > table.csv
  $ threesum table.csv --column value -o table.csv; cat table.csv
  yes
  10 + 30 = 40

Refusals.

  $ threesum 1 2
  threesum: expected one list or three; put the values of one list in quotes, like '1 2 4'
  [2]
  $ threesum --distinct 1 2 3
  threesum: --distinct is about the positions of one list, and three were given
  [2]
  $ threesum --target 2^63 1
  threesum: --target must fit a signed 64-bit integer
  [2]
  $ threesum --count --list 1 2>/dev/null
  [2]
  $ printf '1\n2.5\n' | threesum 2>&1 | grep -c ':2:1: '
  1
  $ threesum 9223372036854775808 2>/dev/null
  [2]
  $ threesum --algorithm fft '0 1 1000000000000000'
  threesum: the values span too wide a range for the fft method; leave out --algorithm
  [2]

The sums of two lists.

  $ for how in auto quadratic bitset fft; do threesum --sums '0 1 3 1' '-1 2' --algorithm $how | tr '\t' : | xargs; done | uniq
  -1:1 0:2 2:2 3:2 5:1
  $ threesum --sums '-9223372036854775808 9223372036854775807' '-1 1' | cut -f1 | xargs
  -9223372036854775809 -9223372036854775807 9223372036854775806 9223372036854775808
  $ threesum --sums '[]' 1 --format json
  {"sums":[]}
  [1]
  $ threesum --sums '0 1 1' '1 2' --check '{3, 2, 1}'; threesum --sums '0 1 1' '1 2' --check '1 1; 2 2; 3 1'
  correct
  wrong
  first difference: the number of pairs at 2 should be 3, not 2
  likely slip: a value that a list repeats is counted once
  [1]
  $ threesum --sums '0 1' '1 2' --explain | grep 'A(t) B'
    A(t) B(t) = t^1 + 2t^2 + t^3
  $ threesum --sums 1 2 3
  threesum: --sums takes two lists, each in quotes, like '0 1 3' '1 2'
  [2]
