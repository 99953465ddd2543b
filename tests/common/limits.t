Input past a limit is refused before any large allocation: these runs have a few seconds of processor
time and 2 GB.

  $ ulimit -v 2000000 -t 5
  $ polymul 'x^999999999999+1' 'x+1' --format list
  polymul: the list of coefficients would have 1000000000001 terms; the limit is 2^30
  [2]
  $ polymul 'x^(10^18)' x
  polymul: the degree passes the limit of 10^18
  [2]
  $ polymul 'x^(10^18+1)' 1
  polymul: 'x^(10^18+1)':1:2: the degree passes the limit of 10^18
  [2]
  $ polymul '9^9^9' 1
  polymul: '9^9^9':1:2: the value would pass the limit of 2^28 bits (80 million digits)
  [2]
  $ polymul 1e1000001 1
  polymul: '1e1000001':1:1: '1e1000001' has an exponent beyond the limit of 1000000
  [2]
  $ polymul "$(printf '(%.0s' {1..5000})x" 1 2>&1 | sed 's/.*: //'
  the nesting passes the limit of 200
  $ polymul "$(printf '[%.0s' {1..5000})1, 2" 1 2>&1 | sed 's/.*: //'
  the nesting passes the limit of 200
  $ intmul 2 '2^(2^28+1)'
  intmul: '2^(2^28+1)':1:2: the value would pass the limit of 2^28 bits (80 million digits)
  [2]

So is work that the memory cannot hold.

  $ refused() { "$@" 2>&1 | sed 's/ needs .* of memory, and .* is available/: memory/'; }
  $ refused polymul '(x+1)^1000000' 1
  polymul: expanding the expression: memory
  $ refused polymul 'x^500000000+1' 'x+1' --format list
  polymul: the list of coefficients: memory
  $ refused polymul 1 1 --cyclic 2^29
  polymul: the list of coefficients: memory
  $ seq 200000 > long.txt
  $ refused polymul long.txt 1e100000
  polymul: the product: memory
  $ (cat long.txt; echo 1e-100000) > fine.txt; refused polymul fine.txt 1
  polymul: putting fine.txt over one denominator: memory
  $ seq 200000 | sed 's|^|1/|' > fractions.txt; refused polymul fractions.txt 1
  polymul: putting fractions.txt over one denominator: memory
  $ truncate -s 3G huge.txt; refused polymul huge.txt 1
  polymul: reading huge.txt: memory
  $ (ulimit -v 200000; yes 1 | refused polymul - 1)
  polymul: reading more of standard input: memory

Ordinary work still runs, and one huge coefficient costs only its own terms.

  $ polymul long.txt long.txt --threads 4 | wc -w
  399999
  $ (cat long.txt; echo 1e100000) | polymul - '1 1' | wc -w
  200002

Whatever the memory, a run gives the answer or one line with status 2, in GMP too.

  $ (echo -n 1; head -c 1500000 /dev/zero | tr '\0' 7) > digits.txt
  $ for kilobytes in 16000 20000 24000 28000 36000 48000 400000; do
  >   for command in 'polymul long.txt long.txt' 'intmul --base 16 digits.txt digits.txt'; do
  >     (ulimit -v $kilobytes; $command -o out.txt 2> error.txt)
  >     echo "$? $(grep -c "^${command%% *}: " error.txt)"
  >   done
  > done | sort -u
  0 0
  2 1
  $ ls -A | grep fftcore
  [1]
