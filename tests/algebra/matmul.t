Any shape, by either method.

  $ for how in auto schoolbook strassen; do matmul '1 2 3; 4 5 6' '1; 0; -1' --algorithm $how | xargs; done | uniq
  -2 -2
  $ matmul '1; 2' '[[3, 4, 5]]'
  3 4 5
  6 8 10
  $ matmul 2 3 --algorithm strassen --stats 2>&1 | grep -e algorithm -e '^6$' | sort
  6
  algorithm: strassen

Fractions, decimals and long integers are exact.

  $ matmul '1/2 1/3' '1; 1'; matmul '0.1 0.2' '0.2; 1'
  5/6
  0.22
  $ matmul '18446744073709551616 1' '18446744073709551616; -1'
  340282366920938463463374607431768211455
  $ matmul '-1 1/2' '3; 1' --mod 7; matmul -1 3 --mod 2^64; matmul 5 5 --mod 1
  1
  18446744073709551613
  0

Floating point, when asked for or implied.

  $ matmul '1/3 nan; 1/3 0' '1; 1' --float --digits 4
  nan
  0.3333
  $ matmul '0 -i; i 0' '0 -i; i 0'
  1 0
  0 1

Files as they are saved.

  $ printf '\xef\xbb\xbfleft;right\r\n1,5;2\r\n3;4\r\n\r\n' > a.csv
  $ printf '[[1 0]\n [0 2]]\n' | matmul a.csv - -o a.csv; cat a.csv
  1.5 4
  3 8
  $ printf '2 2\n1 1\n1 0\n' > counted.txt; matmul counted.txt counted.txt --counted --format json
  {"rows":2,"columns":2,"matrix":[["2","1"],["1","1"]]}

Errors.

  $ matmul '1 2; 3 4' '5 6'
  matmul: cannot multiply 2\xc3\x972 by 1\xc3\x972: A needs as many columns as B has rows; write a column as '1; 2; 3' or a number a line (esc)
  [2]
  $ printf '1 2\n3\n' > ragged.txt; matmul ragged.txt 1
  matmul: ragged.txt:2:1: this row has 1 cell, but the table has 2 columns
  [2]
  $ matmul '[]' 1
  matmul: '[]': there are no numbers
  [2]
  $ seq 40000 > column; matmul column <(seq -s ' ' 40000)
  matmul: the product would have 1600000000 terms; the limit is 2^30
  [2]

Chains. The long column and the long row never meet, so this one fits.

  $ matmul '1 2' '1 2; 3 4' '1; 1'; matmul '0 1; 1 0' '1 2; 3 4' '1/2 0; 0 i' | xargs
  17
  1.5 4i 0.5 2i
  $ matmul column <(seq -s ' ' 40000) column | head -n 1
  21334133340000
  $ matmul '1 2' '1; 2' '1; 2; 3' 2>&1 | cut -d: -f3
   matrix 2 needs as many columns as matrix 3 has rows
  $ matmul '1 1; 0 1' '1 0; 1 1' '2 0; 0 1' --check '2 2; 1 2' | tail -n 1
  likely slip: the factors are in the other order

Powers.

  $ for k in 0 1 10; do matmul '1 1; 1 0' --power $k | xargs; done
  1 0 0 1
  1 1 1 0
  89 55 55 34
  $ matmul '1 0.5; 0 1' --power 10^30+1 | xargs; matmul 9 --power 1 --mod 7; matmul '0.9 0.1; 0.5 0.5' --power 1000 --float --digits 4 | xargs
  1 500000000000000000000000000000.5 0 1
  2
  0.8333 0.1667 0.8333 0.1667
  $ matmul '1 1; 1 0' --power 10^18 2>&1 | grep -c 'the power needs .* of memory'
  1
  $ matmul '1 1; 1 0' --power 1000 --mod 7 --explain | grep -c 'A^.* = \['
  14
  $ matmul '1 2; 3 4' --power 2 --check '1 4; 9 16' | tail -n 1; matmul '1 1; 1 0' --power 3 --check '5 3; 3 2' | tail -n 1
  likely slip: the matrices are multiplied cell by cell
  likely slip: this is the next power
  $ matmul 2 --power -1; matmul 2 2 --power 2; matmul '1 2' --power 2 2>&1 | cut -d, -f1; matmul 2
  matmul: --power must be at least 0
  matmul: --power takes one matrix
  matmul: --power needs a square matrix
  matmul: too few operands: expected A B [C...], or A --power K; see matmul --help
  [2]
