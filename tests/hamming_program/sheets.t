  $ printf '>s\nTTGACGTACGGATCCAATCG\n' > s.fa
  $ found() { hamming -k 0 "$@" s.fa | tail -n +2 | cut -f 2-5 | tr '\t' ' '; }
  $ sheet() { printf "$1" > sheet; shift; found -f sheet "$@"; }

Primers as vendors and papers print them. Each of these is GACGTACGGA.

  $ while read -r primer; do hamming -k 0 "$primer" s.fa | tail -n +2 | cut -f 3-5 | xargs; done <<'END' | uniq -c
  > 5'-/56-FAM/GAC GTA C*G*GA/3BHQ_1/-3'
  > 5′ GAC-GTA-CGG-A 3′
  > 3'-AGGCATGCAG-5'
  > GAC/ZEN/G/iBiodT/A/iMe-dC/GGA
  > G^ACGIAC[GA](G/T)A
  > VIC-GACGTACGGA-TAMRA
  > [6FAM]GACG+TACGGA[BHQ1]
  > rGrArCrGrUrArCrGrGrA
  > END
        8 + 2 12
  $ found 'GACG/iNew/ACGGA'
  hamming: '/iNew/' in the pattern 'GACG/iNew/ACGGA' is not an IUPAC nucleotide code
  $ found 'GACG[^A]ACGGA'
  hamming: '[^A]' in the pattern 'GACG[^A]ACGGA' is not an IUPAC nucleotide code
  $ found 'GACG5ACGGA'
  hamming: '5' in the pattern 'GACG5ACGGA' is not an IUPAC nucleotide code

Sheets, with or without a header.

  $ sheet 'Order 12\n\nName;Sequence;Scale\nF1;GACGTACGGA;25 nmol\nR1;cgattggatc;25 nmol\n'
  F1 + 2 12
  R1 - 10 20
  $ sheet 'A\tGACGTACGGA\n# later\nC\tCGATTGGATC\n'
  A + 2 12
  C - 10 20
  $ sheet '"Primer #1, caf\xe9",GACGTACGGA # ours\r\n'
  Primer #1, café + 2 12
  $ sheet 'sequence\nGACGTACGGA\n'
  GACGTACGGA + 2 12
  $ sheet 'id,guide,PAM\n7,GACGTACGGA,TCC\n'
  7 + 2 12
  $ sheet 'GACGTACGGA\nthe other one CGA TTG GAT C\n'
  GACGTACGGA + 2 12
  the other one - 10 20

A row may have two primers, and --column picks one.

  $ sheet 'name,forward,reverse\nx,GACGTACGGA,CGATTGGATC\n'
  x_F + 2 12
  x_R - 10 20
  $ found -f sheet --column Reverse; found -f sheet --column 2
  x - 10 20
  x + 2 12
  $ found -f sheet --column 4
  hamming: sheet: has no column '4'; give a heading, or a number from 1 to 3
  $ sheet 'a,GACGTACGGA,b,CGATTGGATC\n'
  a + 2 12
  b - 10 20
  $ sheet 'name,reverse,forward,probe\nx,CGATTGGATC,GACGTACGGA,ACGTACGGAT\n' --pcr
  x + 2 20
  $ sheet ">f\n5'-GACGTACGGA-3'\n>r\nCGATTGGATC\n" --pcr
  f/r + 2 20

No row is lost in silence.

  $ sheet 'name,sequence\nx,GACGTACGGA\ny,\n'
  hamming: warning: sheet:3: this row has no sequence, and is passed over
  x + 2 12
  $ sheet 'x,GACGTACGGA\ny,GACGJACGGA\n'
  hamming: sheet:2: 'J' in the pattern 'y' is not an IUPAC nucleotide code
  $ sheet 'MKVLEF\nGACGTACGGA\n'
  hamming: sheet:1: 'L' in the pattern 'MKVLEF' is not an IUPAC nucleotide code; for other letters, see --alphabet protein and --input plain
  $ sheet 'a,MKVLEF\n'
  hamming: sheet:1: 'L' in the pattern 'a' is not an IUPAC nucleotide code; for other letters, see --alphabet protein and --input plain
  $ sheet 'name,forward,reverse\nx,GACGTACGGA,\ny,CGATTGGATC,\n' --pcr
  hamming: sheet: --pcr needs a forward and a reverse primer in each row
  $ sheet 'x,GACGTACGGA\n' --pcr
  hamming: sheet:1: --pcr needs pairs, and this primer has no partner

For text, a line is a pattern, commas and all.

  $ printf 'a, b\n' > lines; echo 'so a, b' | hamming -k 0 -f lines | tail -n +2 | cut -f 2,4 | tr '\t' ' '
  a, b 3

Peptides have sheets too.

  $ printf 'name,peptide\nstart,MEVNKKQ\n' > peptides; hamming -k 0 -f peptides "$DATA/proteins.fa" | cut -f 1,2,4 | xargs
  record pattern start lambda_190 start 0
  $ printf 'f?\nMEV\n' > peptides; hamming -k 0 -f peptides --count-by pattern "$DATA/proteins.fa" | cut -f 1 | xargs
  pattern f? MEV

A spreadsheet.

  $ python3 - <<'END'
  > import zipfile
  > def row(*cells):
  >     return "<row>" + "".join(f'<c t="inlineStr"><is><t>{c}</t></is></c>' for c in cells) + "</row>"
  > def link(kind, target):
  >     return f'<Relationships><Relationship Id="a" Type="types/{kind}" Target="{target}"/></Relationships>'
  > with zipfile.ZipFile("order.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
  >     book.writestr("_rels/.rels", link("officeDocument", "xl/workbook.xml"))
  >     book.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>')
  >     book.writestr("xl/_rels/workbook.xml.rels", link("worksheet", "one.xml"))
  >     rows = row("Well", "Oligo name", "Sequence") + row("A1", "F1", "GAC GTA CGG A")
  >     book.writestr("xl/one.xml", f"<worksheet><sheetData>{rows}</sheetData></worksheet>")
  > END
  $ found -f order.xlsx
  F1 + 2 12
  $ hamming -k 0 GACGTACGGA order.xlsx
  hamming: order.xlsx: an Office file is not searched; save it as text or CSV, or if it is a sheet of patterns, give it with -f
  [2]

What may be bases is never dropped as a label, and what may be a label is never read as bases.

  $ for primer in 'd(GACGTACGGA)' '(GAYGT)ACGGA' '[GACGTACGGA]' 'GAC[GTACG]GA' GACGTACGGA-ddC; do
  >   hamming -k 0 "$primer" s.fa > /dev/null 2>&1; echo $?
  > done | xargs
  2 2 2 2 2
  $ for primer in ABY-GACGTACGGA-QSY TET-GACGTACGGA-DABCYL '[TAMRA]GACGTACGGA'; do hamming -k 0 -c "$primer" s.fa; done | xargs
  1 1 1
  $ sheet "Name,Sequence (3'-5')\np,AGGCATGCAG\n"
  p + 2 12

A search that may not be the one that was meant says so.

  $ hamming -k 0 -c --alphabet text sheet s.fa
  hamming: warning: 'sheet' is a file, but is taken as the pattern itself; -f reads patterns from a file
  0
  [1]
  $ hamming -k 0 -c --pam NGG GACGTNGG s.fa
  hamming: warning: 'GACGTNGG' seems to include its PAM, which is then sought twice; give the guide alone
  0
  [1]
  $ printf 'LOCUS       p 12 bp DNA circular\nORIGIN\n        1 tacggattga cg\n//\n' > ring.gb
  $ hamming -k 0 -c GACGTACGGA ring.gb; hamming -k 0 -c --circular GACGTACGGA ring.gb
  hamming: warning: ring.gb is marked circular, but hits across its origin are found only with --circular
  0
  1
  $ hamming -k 0 -c '515F: TACGGATTGA, a primer of the first kind' ring.gb
  hamming: warning: ring.gb is searched as text, since a pattern has more than bases in it
  0
  [1]
  $ printf '!!NA_SEQUENCE 1.0\n\na Length: 4 Type: N Check: 1 ..\n\n 1 ACGT\n' | hamming -k 0 ACGT
  hamming: -: GCG is not read; convert it with EMBOSS: degapseq -auto stdin plain.fa
  [2]
