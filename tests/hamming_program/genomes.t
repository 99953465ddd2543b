Real genomes and reads, from Debian's bowtie-examples and bowtie2-examples.

  $ zcat /usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz > ecoli.fa
  $ reads=/usr/share/doc/bowtie2/examples/reads

The profile of 65,536 bases over E. coli is the same by FFT as by direct comparison.

  $ tail -n +2 ecoli.fa | tr -d '\n' | tail -c +1000001 | head -c 65536 > piece
  $ for method in fft direct; do
  >   hamming --pattern-file piece ecoli.fa --format npy -o $method.npy --algorithm $method --stats
  > done 2>&1 | grep algorithm
  algorithm: fft
  algorithm: direct
  $ cmp fft.npy direct.npy && echo $((($(wc -c < fft.npy) - 128) / 4))
  4873385
  $ hamming --pattern-file piece ecoli.fa --best 1 --hide-match | cut -f 3- | xargs
  strand start end distance + 1000000 1065536 0

The table equals that of seqkit.

  $ same_as_seqkit() {
  >   hamming -k 2 --format seqkit -f patterns.fa "$@" | sort > ours
  >   seqkit locate -m 2 -f patterns.fa "$@" | sort | cmp - ours && wc -l < ours
  > }
  $ printf '>p1 first\nGGCGACCTCGCG\n>p2\nTCCGTGGTGGCACAG\n' > patterns.fa
  $ head -n 2000 ecoli.fa | cat - "$DATA/lambda.fa" > genomes.fa; same_as_seqkit genomes.fa
  18
  $ zcat $reads/reads_1.fq.gz | head -n 6000 > reads.fq; same_as_seqkit reads.fq
  16

Threads change nothing, also where the second profile outgrows the spool's memory.

  $ for threads in 1 5; do
  >   hamming --threads $threads -k 3 -f patterns.fa ecoli.fa $reads/*.fq.gz ecoli.fa | cksum
  > done | uniq | wc -l
  1
  $ head -n 7000 ecoli.fa > part.fa
  $ hamming --threads 3 --format bedgraph --strand both GATTACA part.fa | grep -v '^#' | cksum > both
  $ for strand in forward reverse; do hamming --format bedgraph --strand $strand GATTACA part.fa; done |
  >   cksum | cmp - both

The manual's recipe for GNU parallel gives the table of one run.

  $ ls $reads/*.fq.gz > files
  $ PARALLEL_HOME=. parallel --will-cite --keep-order hamming -k 2 -f patterns.fa {} :::: files |
  >   awk 'NR == 1 { header = $0 } NR == 1 || $0 != header' > merged
  $ hamming -k 2 -f patterns.fa $(cat files) | cmp - merged && wc -l < merged
  391
