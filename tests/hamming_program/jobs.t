random_jobs.py compares the jobs with their definitions. These are their formats, their work on text,
and their limits.

  $ show() { hamming "$@" | tr '\t' ' '; }
  $ printf '>t\nCCGATTACAGAAAAATTCGCGTACC\n>u\nGGTACGCGAATTTTTCTGTAATCGG\n' > t.fa

Products.

  $ for format in text bed fasta jsonl; do show --pcr -k 1 GATTACAG TACGCGAT --format $format t.fa; done
  record pair strand start end length forward_distance reverse_distance
  t GATTACAG/TACGCGAT + 2 23 21 0 1
  u GATTACAG/TACGCGAT - 2 23 21 0 1
  t 2 23 GATTACAG/TACGCGAT 1 +
  u 2 23 GATTACAG/TACGCGAT 1 -
  >t:2-23(+) GATTACAG/TACGCGAT
  GATTACAGAAAAATTCGCGTA
  >u:2-23(-) GATTACAG/TACGCGAT
  GATTACAGAAAAATTCGCGTA
  {"file":"t.fa","record":"t","pair":"GATTACAG/TACGCGAT","strand":"+","start":2,"end":23,"length":21,"forward_distance":0,"reverse_distance":1}
  {"file":"t.fa","record":"u","pair":"GATTACAG/TACGCGAT","strand":"-","start":2,"end":23,"length":21,"forward_distance":0,"reverse_distance":1}
  $ show --pcr GATTACAG TACGCGAA --strand reverse --count-by pattern t.fa
  pair hits
  GATTACAG/TACGCGAA 1
  $ show --pcr GATTCAG TACGCGAA --edits 1 t.fa
  record pair strand start end length forward_distance reverse_distance
  t GATTCAG/TACGCGAA + 2 23 21 1 0
  u GATTCAG/TACGCGAA - 2 23 21 1 0

The products of an endless repeat come at once.

  $ (echo '>r'; yes AAAATTTT) | timeout 60 hamming --pcr AAAA AAAA 2> /dev/null | head -n 3 | tr '\t' ' '
  record pair strand start end length forward_distance reverse_distance
  r AAAA + 0 8 8 0 0
  r AAAA - 0 8 8 0 0

An alignment runs along the text as it stands, as in SAM.

  $ printf '>e\nCCCGATTCAGTCTCCCCCGACTGGTAATCCCC\n' | show --edits 1 --cigar GATTACAGTC
  record pattern strand start end distance match cigar
  e GATTACAGTC + 3 12 1 GATTCAGTC 4=1I5=
  e GATTACAGTC - 18 29 1 GATTACCAGTC 5=1D5=
  $ show -k 1 --cigar --format jsonl GATTACAC t.fa
  {"file":"t.fa","record":"t","pattern":"GATTACAC","strand":"+","start":2,"end":10,"distance":1,"match":"GATTACAG","cigar":"7=1X"}
  {"file":"t.fa","record":"u","pattern":"GATTACAC","strand":"-","start":15,"end":23,"distance":1,"match":"GATTACAG","cigar":"1X7="}
  $ printf '>b\nGATACAGTTT\n>c\nTTGATTACAG\n' | show --edits 1 --anchor start --cigar GATTACAG
  record pattern strand start end distance match cigar
  b GATTACAG + 0 7 1 GATACAG 2=1I5=
  $ printf '>g\nGATACAGTGGCCGATACAGTAA\n' | show --edits 1 --pam NGG --cigar GATTACAG
  record pattern strand start end distance match cigar
  g GATTACAG + 0 10 1 GATACAGTGG 2=1I8=

Edits and filters work on text.

  $ printf 'два кота\nскот и кит\nкт\n' | show --edits 1 --format grep кота
  -:1:5:0:два кота
  -:2:2:1:скот и кит
  $ echo 'to be or to see' | show --alphabet tokens --edits 1 --cigar 'be or not to see'
  record pattern strand start end distance match cigar
  - be or not to see + 1 5 1 be or to see 2=1I2=
  $ printf 'one colour\r\n\ntwo colors\nno hue' > lines
  $ hamming --edits 1 --records color lines | cat -A
  one colour^M$
  two colors$
  $ hamming --edits 1 --records --invert color lines | cat -A
  $
  no hue$
  $ hamming -k 0 --records -c --anchor end ors lines
  1
  $ hamming -k 1 --records $'r\n\nt' lines
  [1]
  $ hamming --edits 1 --color always --format grep color lines | cat -v
  ^[[35mlines^[[0m:1:5:1:one ^[[1mcolo^[[0m^[[1;31mu^[[0m^[[1mr^[[0m
  ^[[35mlines^[[0m:3:5:0:two ^[[1mcolor^[[0ms

Counts.

  $ printf 'GATT\nTTTTTTTT\n' > two
  $ show -k 0 -f two --count-by pattern --format json t.fa
  [
  {"pattern":"GATT","hits":2},
  {"pattern":"TTTTTTTT","hits":0}
  ]
  $ show -k 0 -f two --count-by record --with-file t.fa lines
  file record hits
  t.fa t 1
  t.fa u 1

BED keeps to its limits, and bedGraph joins equal distances across batches.

  $ printf '>c\nTTACAGGGGGGGGA\n' | show -k 0 --circular --format bed GATTACA
  c 12 14 GATTACA 0 +
  c 0 5 GATTACA 0 +
  $ printf '%01200d' 0 | hamming -k 2000 --format bed $(printf '1%.0s' {1..1200}) | awk '{ print length($4), $5 }'
  255 1000
  $ printf '%0300000d1' 0 | show --format bedgraph 00
  - 0 299999 0
  - 299999 300000 1

What does not go together is refused by name.

  $ for options in '-k 1 --edits 1' '--edits 4' '--edits 1001' '--pam NGG' '-k 1 --pam NJG' '-k 1 --exact-end 5' \
  >   '-k 1 --anchor end --circular' '-k 1 --invert' '--best 1 --records' '--pcr --pam NGG ACGT' \
  >   '--pcr --format grep ACGT' '-k 1 --format bed --with-file' '--edits 1 --algorithm fft' \
  >   '-k 1 --pam NGG --explain' '-k 1 --max-length 9'; do
  >   hamming $options GATT t.fa
  > done
  hamming: --mismatches and --edits cannot be used together
  hamming: --edits must be less than the length of the pattern, and 'GATT' has 4 symbols
  hamming: --edits must be at most 1000
  hamming: --pam is for hits; add -k
  hamming: --pam: 'J' in the pattern 'NJG' is not an IUPAC nucleotide code
  hamming: --exact-end cannot be longer than the pattern, and 'GATT' has 4 symbols
  hamming: --circular and --anchor cannot be used together
  hamming: --invert needs --records
  hamming: --records and --best cannot be used together
  hamming: --pcr and --pam cannot be used together
  hamming: --pcr and --format grep cannot be used together
  hamming: --with-file and --format bed cannot be used together
  hamming: --edits and --algorithm cannot be used together
  hamming: --explain and --pam cannot be used together
  hamming: --max-length needs --pcr
  [2]
  $ hamming -k 1 --pam NGG GATT lines
  hamming: --pam is only for DNA: FASTA or FASTQ with a nucleotide pattern, or --alphabet dna
  [2]
  $ hamming -k 1 -v color lines 2>&1 > /dev/null
  hamming: color: No such file or directory; '-v' is grep's flag, but here a pattern or a file: see --records --invert
  [2]
  $ (echo '>r'; yes ACGTACGTACGTACGTACGTACGTACGTACG) | hamming --edits 1 --circular GATTACA
  hamming: -: with --edits, a ring has at most 2^24 symbols; leave out --circular
  [2]
  $ yes A | head -n 16777217 | hamming -k 0 -f - t.fa
  hamming: -: has more than 2^24 patterns, which is the limit
  [2]
