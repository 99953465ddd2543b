  $ hits() { hamming "$@" | tail -n +2 | cut -f1,3-7 | tr '\t' ' '; }

Text is code points after NFC, and bytes are bytes.

  $ echo 0110100 | hamming 101 | xargs
  2 2 0 3 1
  $ printf 'cafe\xcc\x81\n' | hamming café
  0
  $ echo café | hamming "$(printf 'e\xcc\x81')" | xargs
  1 1 1 0
  $ echo café | hamming --alphabet bytes é | xargs
  2 2 2 0 2
  $ echo 'ΟΔΟΣ Straße' | hits -i -k 0 -f <(printf 'οδος\nSTRAẞE\n')
  - + 0 4 0 ΟΔΟΣ
  - + 5 11 0 Straße
  $ printf 'a\r\nb\r\n' | hits -k 0 $'a\n'
  - + 0 2 0 a\n
  $ echo ab | hamming abc

DNA has two strands and IUPAC codes; a gap of N matches only N.

  $ printf '>s one\nCGGUUAAAAAAA\n' | hits -k 0 AACC
  s - 1 5 0 AACC
  $ printf '>s\nttgaattcaa\n' | hits -k 0 --strand reverse 'GAA TTC'
  s - 2 8 0 GAATTC
  $ printf '>s\nGANTGRTT\n' | hamming GRNT | xargs
  # s 0 3 3 1 0
  $ printf '>s\nNNNNN\n' | hamming GATN | xargs
  # s 3 3
  $ printf '>s\nNNNNN\n' | hamming --text-n match GATN | xargs
  # s 0 0
  $ printf 'tacc\ncgat\n' | hits --alphabet dna -k 0 --circular GATTA
  - + 5 10 0 GATTA
  $ printf '>s\nGAT\n' | hamming -c -k 9 --circular GATG
  0
  [1]
  $ printf '>s\nGAxTA\n' | hits -k 0 --wildcard X XAATC
  s - 0 5 0 TAXTC

Other FASTA is protein, with a warning where the pattern could be bases. I is inosine in DNA.

  $ hits -k 1 mevnkrq "$DATA/proteins.fa"
  lambda_190 + 0 7 1 MEVNKKQ
  $ hamming -c -k 0 GSD "$DATA/proteins.fa" 2>&1 | sed "s|$DATA/||"
  hamming: warning: proteins.fa looks like protein, so the pattern is read as amino acids; --alphabet protein or dna settles it
  1
  $ hamming -c -k 0 --alphabet protein GSD "$DATA/proteins.fa"
  1
  $ hamming -c -k 1 GGCGACCTCGCGGGTTTTCI - < "$DATA/lambda.fa"
  1

Bits and tokens.

  $ printf '\x03\x59\xff\x83\xa0' | hits --alphabet bits -k 1 0x1ACFFC1D
  - + 3 35 0 00011010110011111111110000011101
  $ printf '\xb4' | hamming --alphabet bits --wildcard x 1x1 | xargs
  0 1 1 0 2 1
  $ printf '\xb4' > byte; printf '\x5a\x00' | hits --alphabet bits -k 0 --pattern-file byte
  - + 1 9 0 10110100
  $ printf 'to be\n  or not To\tbe' | hits --alphabet tokens -i -k 1 --wildcard _ 'to _ or'
  - + 0 3 0 to be or

What cannot be meant is refused.

  $ hamming '' <<< a
  hamming: the pattern is empty
  [2]
  $ hamming --alphabet tokens ' ' <<< a
  hamming: the pattern is empty
  [2]
  $ hamming --alphabet dna ACE <<< A
  hamming: 'E' in the pattern 'ACE' is not an IUPAC nucleotide code
  [2]
  $ hamming --alphabet bits 012 <<< A
  hamming: '2' is not a digit; write bits like 0110 or 0x1ACF
  [2]
  $ hamming $'\xe9' <<< A
  hamming: the pattern is not UTF-8; use --alphabet bytes
  [2]
  $ hamming --strand both AC <<< AC
  hamming: --strand is only for DNA: FASTA or FASTQ with a nucleotide pattern, or --alphabet dna
  [2]
  $ hamming --wildcard ab a <<< a
  hamming: --wildcard must be one symbol
  [2]
  $ hamming --alphabet dna --wildcard R A <<< A
  hamming: --wildcard cannot be a nucleotide code other than N
  [2]
  $ hamming --alphabet bytes --input fasta A <<< A
  hamming: --alphabet bytes reads only --input plain
  [2]
