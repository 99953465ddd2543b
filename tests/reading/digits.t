--digits rounds an exact result to significant digits, with ties to even.

  $ polymul '2/3 1/8 -999/1000 0 1234 1/30000 12 99.5' 1 --digits 2
  0.67 0.12 -1 0 1.2e+03 3.3e-05 12 1e+02
  $ polymul 'x/7 + 10^400' 1 --digits 30
  0.142857142857142857142857142857x + 1e+400
  $ polycalc divide x^2 3x-1 --digits 3 --format json
  {"order":"ascending","quotient":["0.111","0.333"],"remainder":["0.111"]}
  $ matmul '1/3 2' '1; 1' --digits 4; intmul 1234 5678 --digits 4; segments 0 1 --heights 1 2 --list --digits 2
  2.333
  7.007e+06
  0.33\t1 (esc)
  $ polymul 1 1 --mod 7 --digits 3
  polymul: --digits and --mod cannot be used together
  [2]
  $ polymul 1 1 --float --digits 18
  polymul: --digits must be at most 17, not '18'
  [2]
