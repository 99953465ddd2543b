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
