Files as EMBOSS and samtools write them. Each remedy is followed as it is printed.

  $ (echo '>one'; sed -n 2,40p "$DATA/lambda.fa"; echo '>two'; sed -n 2,40p "$DATA/lambda.fa" | rev) > two.fa
  $ search() { hamming -k 3 GGCGACCTCG "$@"; }
  $ search two.fa > expected; wc -l < expected
  44
  $ for format in genbank embl ddbj fastq gff3; do
  >   seqret -auto two.fa $format::saved; search saved | cmp - expected
  > done
  $ follow() { search "$1" 2> message; cut -d ';' -f 1 message; eval "$(sed 's/.*; convert it with[^:]*: //' message)" 2> /dev/null; }
  $ for format in clustal phylip nexus msf mega pir; do
  >   seqret -auto two.fa "$format::my file"; rm -f plain.fa; follow 'my file'; search plain.fa | cmp - expected
  > done
  hamming: my file: a multiple alignment (Clustal) is not read
  hamming: my file: a multiple alignment (PHYLIP) is not read
  hamming: my file: a multiple alignment (NEXUS) is not read
  hamming: my file: a multiple alignment (MSF) is not read
  hamming: my file: a multiple alignment (MEGA) is not read
  hamming: my file: PIR is not read
  $ seqret -auto two.fa fastq::two.fq; samtools import -0 two.fq -o two.bam
  $ samtools view -h two.bam > two.sam; samtools view two.bam > bare.sam; samtools view -C -o two.cram two.bam
  $ for file in two.sam bare.sam two.bam two.cram; do rm -f reads.fa; follow $file; search reads.fa | cmp - expected; done
  hamming: two.sam: SAM is not read
  hamming: bare.sam: SAM is not read
  hamming: two.bam: BAM is not read
  hamming: two.cram: CRAM is not read

bedtools finds the matches where BED says they are, also across the origin of a ring.

  $ search --format bed two.fa | bedtools getfasta -s -tab -fi two.fa -bed - 2> /dev/null | cut -f 2 |
  >   cmp - <(tail -n +2 expected | cut -f 7)
  $ printf '>c\nTTACAGGGGGGGGA\n' > ring.fa
  $ hamming -k 0 --circular --format bed GATTACA ring.fa | bedtools getfasta -tab -fi ring.fa -bed - 2> /dev/null | xargs
  c:12-14 GA c:0-5 TTACA
  $ hamming --format bedgraph GGCGACCTCG two.fa | bedtools merge -i - | xargs
  one 0 2721 two 0 2721

The seven 16S genes of E. coli.

  $ hamming -k 2 --pcr AGAGTTTGATCMTGGCTCAG TACGGYTACCTTGTTACGACTT /usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz |
  >   cut -f 3- | tr '\t' ' '
  strand start end length forward_distance reverse_distance
  + 227937 229443 1506 0 0
  - 2737509 2739016 1507 0 0
  - 3536891 3538397 1506 0 0
  + 4125603 4127110 1507 0 0
  + 4241398 4242904 1506 0 0
  + 4378779 4380294 1515 0 0
  + 4419045 4420551 1506 0 0
