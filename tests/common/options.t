An operand is a value, a file or standard input.

  $ echo 1 2 > list.txt
  $ echo 3 | polymul list.txt - -1 '-x+1'
  6x^2 - 3x - 3
  $ polymul missing.txt 1
  polymul: missing.txt: No such file or directory
  [2]
  $ polymul . 1
  polymul: .: Is a directory
  [2]
  $ echo 3 | polymul - -
  polymul: standard input can be read only once; give the other operand as a file
  [2]
  $ echo 5 > 1; polymul 1 2
  polymul: '1' is both a value and a file; write ./1 for the file, or +1 for the value
  [2]
  $ polymul ./1 +1
  5
  $ rm 1

A value may be spelled like an option's name.

  $ printf 'column,mod\n1,2\n3,4\n' | polymul - 1 --column mod
  2 4

Options are checked, and never matched by prefix.

  $ polymul 1 2 --mo 7
  polymul: unknown option '--mo'; did you mean --mod?
  [2]
  $ polymul 1 2 --mod
  polymul: --mod needs a value
  [2]
  $ polymul 1 2 --mod 7 --mod=8
  polymul: --mod is given twice
  [2]
  $ polymul 1 2 --algorithm fast
  polymul: --algorithm cannot be 'fast'; choose from auto, schoolbook, karatsuba, fft, blocks
  [2]
  $ polymul 1 2 --threads 0
  polymul: --threads must be at least 1, not '0'
  [2]
  $ polymul
  polymul: too few operands: expected A B [C...], or A; see polymul --help
  [2]
  $ FFTCORE_SIMD=sse polymul 1 2
  polymul: FFTCORE_SIMD must be avx512, avx2 or scalar
  [2]

  $ polymul --version
  polymul (fftcore) *.*.* (glob)
  $ polymul --help | sed -n 3,4p
  Examples:
    polymul '2x^2 - 3x + 4' '3x^2 + x - 5'
  $ FFTCORE_SIMD=scalar polymul 1 2 --stats --threads 3 --algorithm fft 2>&1 >/dev/null
  algorithm: fft
  vector target: scalar
  threads: 3
  time: * ms (glob)
