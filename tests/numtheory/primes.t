Verdicts, on each side of 2^64.

  $ numtheory isprime 2 2^64-59 2^64+13
  2: prime
  18446744073709551557: prime
  18446744073709551629: probable prime
  $ numtheory isprime -7 0 4 1093^2 3825123056546413051 318665857834031151167461
  -7: not prime
  0: not prime
  4: composite
  1194649: composite
  3825123056546413051: composite
  318665857834031151167461: composite
  [1]

A named test runs alone, and reports its witness.

  $ for test in fermat solovay-strassen miller-rabin; do numtheory isprime 341 561 2047 --algorithm $test --base 2 | cut -d' ' -f2 | xargs; done
  probable probable probable
  composite probable probable
  composite composite probable
  $ numtheory isprime 2047 3 --algorithm miller-rabin --base 2 --base 3 --format json
  [{"n":"2047","verdict":"composite","witness":"3"},
  {"n":"3","verdict":"probable prime"}]
  [1]
  $ seeded() { numtheory isprime 2^67-1 --algorithm fermat --rounds 3 --seed $1 --format json; }
  $ (seeded 1; seeded 1; seeded 2) | uniq | wc -l
  2
  $ numtheory isprime 7 --base 2
  numtheory: --base needs --algorithm fermat, solovay-strassen or miller-rabin
  [2]

Factors are printed as GNU factor prints them.

  $ (seq 0 3000; seq 18446744073709551600 18446744073709551630) > numbers
  $ numtheory factor < numbers | sort -n > ours; factor < numbers | sort -n | cmp - ours
  $ numtheory factor 2^128+1 '(2^61-1)^2'
  340282366920938463463374607431768211457: 59649589127497217 5704689200685129054721
  5316911983139663487003542222693990401: 2305843009213693951 2305843009213693951
  $ numtheory factor 12 1 --format json
  [{"n":"12","factors":["2","2","3"]},
  {"n":"1","factors":[]}]
  $ numtheory factor -6 6
  numtheory: -6 is negative; factor it without its sign
  6: 2 3
  [2]
  $ numtheory factor '6*(2^521-1)*(2^607-1)' 10 --timeout 0.05 2> error
  10: 2 5
  [2]
  $ sed -E 's/[0-9]{300,}/N/g' error
  numtheory: N: out of time; primes found: 2 3; still composite: N; allow more with --timeout

Lists come as people save them; a typo is located, and never taken for a title.

  $ printf 'id,value\r\n1,15\r\n2,49\r\n' > table.csv; numtheory factor table.csv --column value
  15: 3 5
  49: 7 7
  $ printf '2^5 - 1  # Mersenne\n9\n' | iconv -t UTF-16 | numtheory factor
  31: 31
  9: 3 3
  $ printf '3O\n7\n' > typo.txt; numtheory isprime typo.txt 2>&1 | grep -c 'typo.txt:1'
  1
  $ yes 6 | numtheory factor | head -n 1
  6: 2 3

Carmichael numbers and random primes.

  $ for n in 561 41041 1 7 341 1093^2; do numtheory carmichael $n; echo $?; done | xargs
  yes 0 yes 0 no 1 no 1 no 1 no 1
  $ p=$(numtheory prime --bits 200); python3 -c "print(($p).bit_length())"; openssl prime $p | grep -c ' is prime'
  200
  1
  $ for seed in 5 5 6; do numtheory prime --bits 64 --seed $seed; done | uniq | wc -l
  2
