A compressed file is read as what it holds.

  $ for pack in gzip bzip2 xz zstd; do printf 'n,value\n0,4\n1,-3\n' | $pack | polymul - 1 --column value; done
  4 -3
  4 -3
  4 -3
  4 -3
  $ echo 97 | gzip > n.gz; intmul n.gz 2; numtheory isprime < n.gz
  194
  97: prime
  $ seq 9999 | gzip | head -c 999 | polymul - 1 2>&1 | sed 's/ at byte.*//'
  polymul: standard input: the gzip data is cut short
  $ head -c 99999 /dev/zero | gzip | polymul - 1
  polymul: standard input: holds binary data, not text
  [2]

A workbook gives the values of its first visible sheet, or of --sheet.

  $ book() { python3 "$TESTDIR/workbook.py" book.xlsx "$@"; }
  $ book '.old=<row><c><v>9</v></c></row>' \
  >   'Data=<row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
  >     <row><c r="B3"><v>0</v></c><c><v>0.10000000000000001</v></c></row>
  >     <row><c r="B4"><v>1</v></c><c><f>1+1</f><v>2</v></c></row>' \
  >   'Text=<row><c t="inlineStr"><is><t>1/3</t></is></c><c><v>1E-3</v></c></row>'
  $ polymul book.xlsx 1 --column value; matmul book.xlsx '1;1' | xargs
  0.1 2
  0.1 3
  $ polymul book.xlsx 3 --sheet text; polymul book.xlsx 1 --sheet 1
  1 0.003
  9
  $ polymul book.xlsx 1 --sheet Other
  polymul: book.xlsx: there is no sheet 'Other'; the sheets are '.old', 'Data', 'Text'
  [2]

A date, a formula without its value, an error and a gap are not numbers.

  $ for cell in '<c s="1"><v>45293</v></c>' '<c><f>A1</f></c>' '<c t="e"><v>#DIV/0!</v></c>' '' '<c><v>'; do
  >   book "S=<row><c><v>1</v></c></row><row>$cell</row><row><c><v>3</v></c></row>"; polymul book.xlsx 1
  > done
  polymul: book.xlsx:2:2: '#DATE!' stands for a date or a time in the sheet; format the cell as a number
  polymul: book.xlsx:2:2: '#N/A' is not a number
  polymul: book.xlsx:2:2: '#DIV/0!' is not a number
  polymul: book.xlsx:2:1: an empty cell; write 0 if it is zero
  polymul: book.xlsx: the part 'xl/sheets/0.xml' is damaged
  [2]
  $ head -c 300 book.xlsx | polymul - 1
  polymul: standard input: the zip archive is damaged or cut short
  [2]

Matrix Market.

  $ market() { printf "%%%%MatrixMarket matrix $1\n%% a remark\n$2\n" | matmul - '1 0; 0 1' | xargs; }
  $ market 'coordinate pattern symmetric' '2 2 1\n2 1'; market 'array real skew-symmetric' '2 2\n1.5'
  0 1 1 0
  0 -1.5 1.5 0
  $ for entries in '2 2 2\n1 1 7' '2 2 1\n1 1 7\n2 2 1' '2 2 1\n0 1 7' '2 2 2\n1 1 7\n1 1 2' '99999 99999 0'
  > do market 'coordinate integer general' "$entries"; done 2>&1 | grep .
  matmul: standard input: the Matrix Market file is cut short
  matmul: standard input:5:1: there are more entries than the size line says
  matmul: standard input:4:1: '0' is not a whole number from 1 to 2
  matmul: standard input:5:1: this cell is given twice; sum the duplicates before saving
  matmul: standard input:3:1: the matrix passes the limit of 2^30 cells

NumPy's binary files.

  $ echo 0110100 | hamming --format npy 101 > profile.npy; polymul profile.npy 1
  2 2 0 3 1
  $ head -c -1 profile.npy | polymul - 1
  polymul: standard input: the .npy file is cut short
  [2]
  $ LC_ALL=C sed 's/<u4/|O8/' profile.npy | polymul - 1
  polymul: standard input: the dtype '|O8' is not read; save integers, float32, float64 or complex values
  [2]
