What MATLAB, Mathematica and Sage display; printed.py runs the programs that are free.

  $ printf 'a =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n    0.0010    2.0000\n\n  Column 3\n\n   -0.0030\n' |
  >   polymul - 1
  1 2000 -3
  $ printf 'A =\n\n   1.0000 + 2.0000i   3.0000 - 1.0000i\n   0.0000 + 0.0000i  -1.0000 + 0.0000i\n' | matmul - '1;1'
  4+i
  -1
  $ printf 'A =\n\n  2×2 int32 matrix\n\n   1   2\n   3   4\n' | matmul - '1;1' | xargs
  3 7
  $ printf 'Out[4]= {{1, 1/2 + I/2}, {2 I,\n   1/2 (1 + Sqrt[9])}}\n' | matmul - '1;1' | xargs
  1.5+0.5i 2+2i
  $ printf '[  I + 1    -2*I]\n[    1/2 sqrt(4)]\n' | matmul - '1;1' | xargs
  1-i 2.5
  $ printf '10000\\\n00007\n' | numtheory isprime
  1000000007: prime

What would be misread is refused by name.

  $ printf 'Saved\n%%%%MatrixMarket matrix array real general\n1 1\n5\n' | matmul - 1
  matmul: standard input:1: a Matrix Market file starts with its banner of five words
  [2]
  $ printf '   (1,1)        5\n   (2,2)        3\n' | matmul - '1;1'
  matmul: standard input:1:4: a sparse matrix as it is displayed is not read; write it in full, or as a Matrix Market file
  [2]
  $ printf '   a  b  \\\n0  1  2   \n\n   c\n0  3\n' | matmul - '1;1'
  matmul: standard input:1:1: pandas has wrapped this table; print to_string(), or use to_csv()
  [2]
  $ matmul '\begin{vmatrix} 1 & 2 \\ 3 & 4 \end{vmatrix}' '1;1' 2>&1 | sed 's/.*: //'
  '\begin' cannot stand here

An index is not data, though --column counts it and points may take it for x.

  $ printf ',a,b\n0,1,2\n1,3,4\n' > frame.csv
  $ matmul frame.csv '1;1' | xargs; polymul frame.csv 1 --column 3; polycalc interpolate frame.csv
  3 7
  2 4
  1 1
  $ printf ',y\n0,4\n1,6\n' > series.csv; polymul series.csv 1; polycalc interpolate series.csv
  4 6
  4 2
  $ printf '   a  b\n0  1  2\n1  3  4\n' | polymul - 1 --column b
  2 4

Text in a printed frame may hold spaces.

  $ printf '          c  v\n0  New York  3\n1      Rome  4\n' | polymul - 1 --column v
  3 4
  $ printf '   unit price      città  v\n0         1.5  São Paulo -3\n1         2.5       Rome  4\n' > cities.txt
  $ polymul cities.txt 1 --column 'unit price'; polymul cities.txt 1 --column v
  1.5 2.5
  -3 4

What may be an index or a header draws a warning.

  $ printf '0    5\n1    6\n2    7\n' > series.txt; polymul series.txt 1 --column 2; polymul series.txt 1 > /dev/null
  5 6 7
  polymul: warning: series.txt:1:1: both columns are read as one list; if the first is an index, give --column 2
  $ printf '3     0.5\n17    1.5\n' | polymul - 1 2>&1 | grep -c 'give --column 2'
  1
  $ printf '3 5\n17 6\n' | polymul - 1
  3 5 17 6
  $ printf '0,1\n5,6\n7,8\n' > numbered.csv; matmul numbered.csv '1;1' > /dev/null
  matmul: warning: numbered.csv:1:1: this row is read as data; if it is pandas' header, save with header=False
  $ polymul numbered.csv 1 --column 2 2>&1 | grep -c header=False
  1
  $ printf '%%%%MatrixMarket matrix array integer general\n2 2\n0\n5\n1\n6\n' | matmul - '1;1' | xargs
  1 11

So does a letter that may be a constant or an option.

  $ polymul '1 + E' 1 > /dev/null
  polymul: warning: '1 + E': E is read as the variable; for the number, write exp(1)
  $ polymul '1 2' '3 4' -v > /dev/null
  polymul: warning: '-v' is no option, and is read as an operand; write '(-v)' if you mean that
  $ polymul v+1 -v; polymul 2 '(-v)'
  -v^2 - v
  -2v

A masked value is missing.

  $ polymul '[1 -- 3]' 1
  polymul: '[1 -- 3]':1:4: '--' is a masked value; print filled(0) if it is zero
  [2]
  $ for list in '[-- 1j]' '[1.5 -- -- 3.0]' '[1, --, 3]' '[1 --]'; do polymul "$list" 1; done 2>&1 | grep -c masked
  4
  $ printf '[[1 -- 3]\n [4 -- 6]]\n' | matmul - '1;1' 2>&1 | grep -c masked
  1

Of Octave's save -text, one plain matrix or scalar is read.

  $ printf '# name: a\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3 4\n' > a.txt; matmul a.txt '1;1' | xargs
  3 7
  $ printf '# type: prices\n1 2\n' | polymul - 1
  1 2
  $ printf '# type: double_range\n# base, limit, increment\n1 9 2\n' | polymul - 1
  polymul: standard input:1:1: the type 'double_range' is not read from Octave's save -text; write one full matrix with csvwrite
  [2]
  $ for type in 'int8 matrix' 'sparse matrix' 'diagonal matrix' 'complex matrix' 'matrix\n# ndims: 3' 'scalar\n5\n# type: scalar'; do
  >   printf "# type: $type\n# rows: 1\n1 2\n" | polymul - 1; done 2>&1 | grep -c 'save -text'
  6
