  $ hits() { hamming "$@" | tail -n +2 | cut -f1,3-7 | tr '\t' ' '; }
  $ printf '>s\nTTGACGTACGGATCCAAT\n' > s.fa

FASTA may follow comments and titles, even many.

  $ (echo '# exported'; cat s.fa; echo '# end') | hits -k 0 TCCGTACGTC
  s - 2 12 0 TCCGTACGTC
  $ (printf 'My plasmids, March\n\n'; cat s.fa) | hits -k 0 TCCGTACGTC
  s - 2 12 0 TCCGTACGTC
  $ (yes '# a remark' | head -n 5000; cat s.fa) | hits -k 0 TCCGTACGTC
  s - 2 12 0 TCCGTACGTC
  $ (printf 'My plasmids, March\n\n'; cat s.fa) | hits -k 0 plasmid
  - + 3 10 0 plasmid

Prose is text, whatever it starts with.

  $ printf '> a quoted reply\nplease recieve this\n' | hits -k 2 receive
  - + 24 31 2 recieve
  $ printf '>please recieve this\n' | hits -k 2 receive
  - + 8 15 2 recieve
  $ printf '> thanks\nwelcome\n' | hits -k 0 thanks
  - + 2 8 0 thanks
  $ printf '@ann\nsee you there\n+1 from me\n' | hits -k 0 you
  - + 9 12 0 you

GenBank and EMBL are sequences for a pattern of bases, and text for a word.

  $ printf 'LOCUS       s    18 bp    DNA\nDEFINITION  a toy kinase\nORIGIN\n        1 ttgacgtacg gatccaat\n//\n' > s.gb
  $ printf 'ID   t; SV 1; linear; 18 BP.\nXX\nSQ   Sequence 18 BP;\n     ttgacgtacg gatccaat        18\n//\n' > t.embl
  $ cat s.gb s.gb | sed 's/$/\r/' | hits -k 0 GACGTACGGA - t.embl
  s + 2 12 0 GACGTACGGA
  s + 2 12 0 GACGTACGGA
  t + 2 12 0 GACGTACGGA
  $ hits -k 0 kinase s.gb
  s.gb + 48 54 0 kinase
  $ hamming -k 0 GACGJACGGA s.gb
  hamming: 'J' in the pattern 'GACGJACGGA' is not an IUPAC nucleotide code
  [2]
  $ cat s.gb s.gb | hamming -k 0 --records GACGTACGGA | cmp - <(cat s.gb s.gb)
  $ head -n 4 s.gb | hamming -k 0 GACGTACGGA
  hamming: -:1: the record is cut short: it has no closing //
  [2]
  $ sed 3,4d s.gb | hamming -k 0 GACGTACGGA
  hamming: -:1: the record has no sequence; fetch it in full or as FASTA, or search its annotations with --input plain
  [2]

2bit, in both byte orders and versions, with gaps that span the reader's pieces.

  $ (cat s.fa; printf '>n\nacNNgtN\n>empty\n>long\nGA'; printf '%070001d\n' 0 | tr 0 N; tail -n +2 "$DATA/lambda.fa") > all.fa
  $ for kind in 'little 0' 'big 0' 'little 1'; do
  >   python3 "$TESTDIR/two_bit.py" $kind < all.fa > all.2bit
  >   cmp <(hamming GATTC all.2bit) <(hamming GATTC all.fa)
  > done
  $ head -c 20000 all.2bit | hamming -c -k 0 GATTC
  hamming: -: the 2bit data is cut short at byte offset 20000
  [2]

A long first read with a dot in it is still FASTQ.

  $ bases=$(tail -n +2 "$DATA/lambda.fa" | tr -d '\n')
  $ printf '@r\n.%s\n+\nI%s\n' $bases $bases | hits -k 0 CGAAAACCCGCGAGGTCGCC
  r - 5 25 0 CGAAAACCCGCGAGGTCGCC

The file and the pattern choose the alphabet together, and a guess is said.

  $ printf '>p\nMKNSTLEF\n' | hits -k 0 NST
  hamming: warning: - looks like protein, so the pattern is read as amino acids; --alphabet protein or dna settles it
  p + 2 5 0 NST
  $ printf '>p\nMKNSTHHW\n' | hamming -c -k 0 NST
  hamming: warning: - may be protein, but the pattern is read as IUPAC codes; --alphabet protein or dna settles it
  1
  $ hamming -k 0 MKLEF s.fa
  hamming: 'L' in the pattern 'MKLEF' is not an IUPAC nucleotide code; for other letters, see --alphabet protein and --input plain
  [2]
  $ printf '>p\nMKNSTLEF\n' | hamming -k 0 'N[ST]L'
  hamming: '[' in the pattern cannot be in a protein sequence
  [2]
  $ printf '>a\nTTGAC--GTACGGA\n' | hamming -c -k 0 GACGTACGGA
  hamming: warning: - has the gaps of an alignment, which count as mismatches; seqkit seq -g removes them
  0
  [1]
  $ tail -n +2 "$DATA/lambda.fa" > bare; hamming -c -k 0 CGAAAACCCGCGAGGTCGCC bare
  hamming: warning: bare is searched as text, on one strand and with its line ends; for bases, use --alphabet dna
  0
  [1]
  $ hamming -c -k 0 --alphabet dna CGAAAACCCGCGAGGTCGCC bare
  1

RNA keeps its U on the minus strand.

  $ printf '>r\nGGCAAAACGUU\n' | hits -k 0 GUUUUG
  r - 2 8 0 GUUUUG

Folders are searched in order of name, past the files that cannot be read.

  $ mkdir -p all/b; cp s.fa all/c.fa; cp s.gb all/b/d.gb; printf 'na\xefve\n' > all/a.txt
  $ hamming -k 0 --with-file GACGTACGGA all missing s.fa 2>&1 | cut -f 1,2 | cut -c 1-60 | tr '\t' ' '
  hamming: all/a.txt: not UTF-8 at byte offset 2; name the enc
  file record
  all/b/d.gb s
  all/c.fa s
  hamming: missing: No such file or directory
  s.fa s
  $ hamming -k 0 --count-by file GACGTACGGA all 2> /dev/null | tr '\t' ' '
  file hits
  all/b/d.gb 1
  all/c.fa 1
  $ hamming -k 0 -c GACGTACGGA all 2> /dev/null
  2
  [2]

A file that fails within a long record leaves whole JSON behind.

  $ (echo '>cut'; for _ in 1 2 3 4; do cat bare; done; echo ',') > cut.fa
  $ hamming --format json GATTC cut.fa s.fa 2> /dev/null | python3 -c 'import json, sys; print([o["record"] for o in json.load(sys.stdin)])'
  ['cut', 's']
  $ hamming -k 0 --records GAT cut.fa s.fa 2> /dev/null
  >s
  TTGACGTACGGATCCAAT
  [2]
