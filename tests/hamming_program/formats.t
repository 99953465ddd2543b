  $ printf '>s one\nCGGTTAACGA\n>t\nAAC\n' > s.fa
  $ show() { hamming "$@" | tr '\t' ' '; }

Hits.

  $ show -k 1 AACC s.fa
  record pattern strand start end distance match
  s AACC - 1 5 0 AACC
  s AACC + 5 9 1 AACG
  $ show -k 1 --format bed AACC s.fa
  s 1 5 AACC 0 -
  s 5 9 AACC 1 +
  $ show -k 1 --format seqkit --hide-match AACC s.fa
  seqID patternName pattern strand start end
  s AACC AACC - 2 5
  s AACC AACC + 6 9
  $ show -k 1 --format jsonl AACC s.fa
  {"file":"s.fa","record":"s","pattern":"AACC","strand":"-","start":1,"end":5,"distance":0,"match":"AACC"}
  {"file":"s.fa","record":"s","pattern":"AACC","strand":"+","start":5,"end":9,"distance":1,"match":"AACG"}
  $ show -k 1 --format grep AACC s.fa
  s.fa:1:2:0:CGGTTAACGA
  s.fa:1:6:1:CGGTTAACGA
  $ hamming -k 0 --hide-match --format json TTTT s.fa
  []
  [1]
  $ show -k 0 --hide-match TTTT s.fa
  record pattern strand start end distance
  $ hamming -c --best 3 AACC s.fa
  3
  $ printf 'один\nдва кота\n' | show -k 1 --format grep кит
  -:2:5:1:два кота
  $ printf 'a b\n\n  c d e\n' | show -k 0 --alphabet tokens --format grep 'd e'
  -:3:5:0:  c d e

Lines and columns hold across batches, and a very long line is cut around the hit.

  $ (seq 50000; printf '%0200000d needle %02000d\n' 0 0) > long
  $ show -k 0 --format grep needle long | sed 's/0\{998\}/Z/g'
  long:50001:200002:0:…Z needle Z…
  $ cmp <(show -k 0 --format grep 77 long | cut -d : -f 2,5 | uniq) <(grep -n 77 long)

Profiles.

  $ show AACC s.fa | xargs
  # s 4 4 4 4 2 1 3 # t
  $ show --strand both CGGTTAACG s.fa | xargs
  # s CGGTTAACG + 0 6 # s CGGTTAACG - 3 3 # t CGGTTAACG + # t CGGTTAACG -
  $ show --format bedgraph CGGTTAACG s.fa
  s 0 1 0
  s 1 2 6
  $ show --format jsonl AAC s.fa
  {"file":"s.fa","record":"s","pattern":"AAC","strand":"+","distances":[3,3,3,3,2,0,2,3]}
  {"file":"s.fa","record":"t","pattern":"AAC","strand":"+","distances":[0]}
  $ echo 0110100 | hamming --format npy 101 > p.npy; head -c 128 p.npy | tail -c +11 | tr -s ' '
  {'descr': '<u4', 'fortran_order': False, 'shape': (5,), } 
  $ tail -c +129 p.npy | od -An -tu4 | xargs
  2 2 0 3 1
  $ hamming --format npy AAC s.fa
  hamming: --format npy holds one profile, and there are several; use --format jsonl
  [2]
  $ hamming --format bed AAC s.fa
  hamming: --format bed is for hits; add -k or --best
  [2]
  $ hamming -c AAC s.fa
  hamming: -c counts hits; add -k
  [2]

Names and matches stay text.

  $ printf '>a<b>&"\\\033[2J\nACGT\n' > odd.fa
  $ show -k 0 --strand forward --plot odd.svg ACG odd.fa
  record pattern strand start end distance match
  a<b>&"\\\x1b[2J ACG + 0 3 0 ACG
  $ xmllint --xpath 'string(//*[local-name() = "circle"])' odd.svg
  a<b>&"\\x1b[2J, start 0, distance 0
  $ printf 'a\t\n\\\033b' | show -k 5 --format jsonl 12345
  {"file":"-","record":"-","pattern":"12345","strand":"+","start":0,"end":5,"distance":5,"match":"a\t\n\\\u001b"}
  {"file":"-","record":"-","pattern":"12345","strand":"+","start":1,"end":6,"distance":5,"match":"\t\n\\\u001bb"}
  $ printf 'a\tb\377' | show -k 4 --alphabet bytes 1234
  record pattern strand start end distance match
  - 1234 + 0 4 4 a\tb\xff

The plot keeps the one exact hit among 48,483 alignments.

  $ hamming -c -k 0 --plot lambda.svg TCCGTGGTGGCACAGAGTAC "$DATA/lambda.fa"
  1
  $ xmllint --xpath 'string(//*[local-name() = "circle"])' lambda.svg
  gi|9626243|ref|NC_001416.1|, start 20000, distance 0

On a terminal, mismatches are red.

  $ on_terminal() { python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$@" < /dev/null; }
  $ marks() { tail -n +2 | cut -f 7 | sed 's/\x1b\[1;31m/!/g; s/\x1b\[[01]m//g; s/\r//'; }
  $ TERM=xterm NO_COLOR= on_terminal hamming -k 1 AACG s.fa | marks
  A!CCG
  AAC!C
  AACG
  $ TERM=xterm NO_COLOR=1 on_terminal hamming -k 1 AACG s.fa | marks
  ACCG
  AACC
  AACG
