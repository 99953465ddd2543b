  $ cp "$DATA/lambda.fa" .
  $ count() { hamming -c -k 3 GGCGACCTCGCG "$@"; }
  $ count lambda.fa
  23

Archives are recognised by content, with any number of members.

  $ for pack in gzip bgzip bzip2 xz zstd pzstd; do
  >   $pack -c < lambda.fa > lambda.$pack 2> /dev/null
  >   echo $pack $(count lambda.$pack) $(cat lambda.$pack lambda.$pack | count)
  > done
  gzip 23 46
  bgzip 23 46
  bzip2 23 46
  xz 23 46
  zstd 23 46
  pzstd 23 46
  $ (cat lambda.gzip; head -c 100 /dev/zero) | count
  23

An archive that is cut or damaged anywhere is an error.

  $ for pack in gzip bgzip bzip2 xz zstd; do
  >   for size in 12 5000 -1 -8; do head -c $size lambda.$pack | count; done
  >   (head -c 5000 lambda.$pack; printf 'oops'; tail -c +5005 lambda.$pack) | count
  >   (cat lambda.$pack; echo more) | count
  > done 2>&1 | grep -c '^hamming: -'
  30
  $ head -c 5000 lambda.gzip | count
  hamming: -: the gzip data is cut short at byte offset 5000
  [2]
  $ head -c -28 lambda.bgzip | count 2>&1 | sed 's/offset [0-9]*/offset N/'
  hamming: -: the gzip data is cut short at byte offset N, where BGZF has an empty last block; to search it anyway, use zcat

FASTA as editors save it.

  $ sed 's/$/ \r/' lambda.fa | tr ACGT acgt | sed G | iconv -t UTF-16 -f UTF-8 | count
  23
  $ tr '\n' '\r' < lambda.fa | head -c -2 | count
  23
  $ printf '>caf\xe9\nAC\n' | hamming AC
  # caf\xe9
  0

Patterns from files.

  $ printf 'GAT \r\n\r\nTAC\r\n' > lines; printf '>one x\nGA\nT\n>two\nTAC' > two.fa
  $ printf '>s\nGATTAC\n' > s.fa
  $ hamming -k 0 -f lines s.fa | cut -f 2,4 | xargs
  pattern start GAT 0 TAC 3
  $ gzip < two.fa | hamming -k 0 -f - s.fa | cut -f 2,4 | xargs
  pattern start one 0 two 3
  $ hamming -k 0 --pattern-file s.fa s.fa | cut -f 2,4 | xargs
  pattern start s.fa 0
  $ hamming --pattern-file two.fa s.fa
  hamming: two.fa: holds 2 records, and --pattern-file takes one; use -f for many patterns
  [2]
  $ printf 'AC\nAE\n' > typo; hamming --alphabet dna -f typo s.fa
  hamming: typo:2: 'E' in the pattern 'AE' is not an IUPAC nucleotide code
  [2]
  $ hamming -f /dev/null s.fa
  hamming: /dev/null: holds no pattern
  [2]
  $ hamming -f -
  hamming: standard input can be read only once
  [2]

Each file has its own alphabet. An error comes in its turn, whatever the threads.

  $ echo gatGAT > plain; printf '>bad\nGAT,\n' > bad.fa
  $ hamming -k 0 --threads 4 --format bed GAT s.fa plain bad.fa s.fa 2> error | tr '\t' ' '; cat error
  s 0 3 GAT 0 +
  plain 3 6 GAT 0 +
  s 0 3 GAT 0 +
  hamming: bad.fa:2:4: ',' cannot be in a sequence; if this is ordinary text, use --input plain
  $ hamming GAT s.fa missing
  # s
  0
  2
  3
  2
  hamming: missing: No such file or directory
  [2]
  $ mkdir empty; hamming GAT empty
  hamming: empty: the folder holds no file
  [2]

An output may be an input, and an error leaves it whole.

  $ hamming GAT bad.fa -o plain --plot lines 2> /dev/null; cat plain; wc -l < lines
  gatGAT
  3
  $ hamming GAT plain -o plain; xargs < plain
  3 3 3 0
  $ hamming GAT lambda.fa > /dev/full
  hamming: standard output: No space left on device
  [2]
  $ hamming GAT lambda.fa | head -n 2
  # gi|9626243|ref|NC_001416.1|
  2
