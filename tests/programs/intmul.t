Signs, zeros and carries.

  $ for method in auto fft; do
  >   for pair in '-5 0' '-0 3' '007 +3' '-12 -12' '99999999999999999999 -99999999999999999999'; do
  >     intmul $pair --algorithm $method
  >   done | xargs
  > done | uniq
  0 0 21 144 -9999999999999999999800000000000000000001
  $ intmul 2^64-1 0x10 --format json
  {"product":"295147905179352825840","base":10}

Other bases, in and out.

  $ intmul --base 16 0xFF -ff
  -fe01
  $ intmul --base 2 1_01 0b11 --algorithm fft
  1111
  $ intmul --base 36 zz zz
  zy01
  $ intmul --base 2 102 1
  intmul: '102':1:3: '2' is not a digit in base 2
  [2]
  $ intmul --base 37 1 1
  intmul: --base must be at most 36, not '37'
  [2]

Files as they are saved, bc's broken lines among them.

  $ for form in '1234\r\n' '\xef\xbb\xbf1234' '12\\\n34\n' 'The number\n\n1234\n' 'n = 1234' '۱۲۳۴' "1'234"; do
  >   printf "$form" | intmul - 2
  > done | uniq -c
        7 2468
  $ printf 'f\\\nf\n' | intmul --base 16 - 1
  ff

What is not one integer is refused.

  $ for operand in 1.5 12a 1,000,000 '1 000' ''; do intmul "$operand" 2; done
  intmul: '1.5':1:1: the value is not an integer
  intmul: '12a':1:3: 'a' is not a number
  intmul: '1,000,000':1:1: '1,000,000' could be one number or several; write one, without commas
  intmul: '1 000':1:1: '1 000' could be one number or several; write one, without spaces
  intmul: '': there is no number
  [2]
  $ printf '12\n34\n' | intmul - 2
  intmul: standard input:2:1: a second number starts here, but only one is expected
  [2]
  $ printf '12\n34\n' | intmul - 2 --base 8
  intmul: standard input:2:1: a second number starts here, but only one is expected
  [2]

(10^n - 1)^2 is n - 1 nines, 8, n - 1 zeros and 1; every carry runs the whole way.

  $ repeat() { head -c $2 /dev/zero | tr '\0' $1; }
  $ repeat 9 300000 > nines.txt
  $ intmul nines.txt nines.txt | cmp - <(repeat 9 299999; echo -n 8; repeat 0 299999; echo 1)
  $ repeat f 300000 > fs.txt
  $ intmul --base 16 fs.txt fs.txt | cmp - <(repeat f 299999; echo -n e; repeat 0 299999; echo 1)

Many factors.

  $ for how in auto addition schoolbook karatsuba fft; do intmul 2 -3 007 -1 11 --algorithm $how; done | uniq
  462
  $ intmul --base 16 ff 10 -2; intmul 5 0 -5
  -1fe0
  0
  $ [ "$(intmul $(seq 500))" = "$(intmul '500!' 1)" ]
  $ intmul 2 3 -7 --check 42 | tail -n 1; intmul 2 3 7 --explain | grep 'so far'
  likely slip: the sign is wrong
  The product so far is 6.
  $ intmul 2 3 7 --compare
  intmul: --compare takes two operands
  [2]
