A column of a table is the same however the table was saved.

  $ column() { printf -- "$1" > table.csv; polymul table.csv 1 --column "${2:-value}"; }
  $ for form in 'n,value\n0,4.5\n1,-3\n' 'n;value\r\n0;4,5\r\n1;-3\r\n' 'n\tvalue\n0\t4.5\n1\t-3' \
  >   'n value\n0 4.5\n1 -3' 'N, VALUE\n0, 4.5\n\n,\n1, -3\n' 'n,value,\n0,4.5,\n1,-3,\n' \
  >   'Results, week 3\n\nn,value\n0,4.5\n1,-3' '"n","value"\n"a, b","4.5"\n"c ""d""\ne","-3"' \
  >   'sep=;\nn;value\n0;4,5\n1;-3' '# n value\n0 4.5\n1 -3' 'caf\xe9,value\nx,4.5\ny,-3' \
  >   '\xef\xbb\xbfvalue,n\n4.5,0\n-3,1' 'value\n4.5\n-3' 'value,note\n4.5,a\tb\n-3,c' \
  >   'value,note\n4.5,a &amp; b\n-3,c' 'n,value\n0,"4,5"\n1,-3' '```csv\nn,value\n0,4.5\n1,-3\n```'
  > do [[ $(column "$form") == '4.5 -3' ]] || echo "$form"; done

  $ column '1,2\n3,4' 2
  2 4
  $ column 'alice,3\nbob,4' 2
  3 4
  $ column ',0\n0,4\n1,5' 2
  4 5
  $ column 'Gr\xd6\xdfe,n\n7,1\n8,2' größe
  7 8

Without --column the refusal names the columns.

  $ printf 'n,value\n0,4\n1,5\n' | polymul - 1
  polymul: standard input:2:1: this is a table with the columns 'n', 'value'; pick one with --column
  [2]
  $ printf '1\t2\n3\t4\n' | polymul - 1
  polymul: standard input:1:1: this is a table with the columns 1 to 2; pick one with --column
  [2]
  $ printf '1,5\n2,5\n' | polymul - 1
  polymul: standard input:1:1: this is a table with the columns 1 to 2; pick one with --column, or give --comma decimal or --comma thousands
  [2]

Nothing that is missing or misplaced is passed over.

  $ column 'n,value\n0,4\n1,5' price
  polymul: table.csv:2:1: there is no column 'price'; the columns are 'n', 'value'
  [2]
  $ column 'value,value\n0,4\n1,5'
  polymul: table.csv:2:1: several columns are named 'value'; give --column a number
  [2]
  $ column 'n,value\n0,4\n1,\n2,6'
  polymul: table.csv:3:3: an empty cell; write 0 if it is zero
  [2]
  $ column 'n,value\n0,NA\n1,5'
  polymul: table.csv:2:3: 'NA' is not a number
  [2]
  $ column 'n,value\n0,4\n1,5,5'
  polymul: table.csv:3:1: this row has 3 cells, but the table has 2 columns
  [2]
  $ column 'n;value\n0;4,5\n1;1.250'
  polymul: table.csv:3:3: '1.250' stands among decimal commas; write it with a comma, or without the point
  [2]
  $ column 'value,other\n4,1\n,2'
  polymul: warning: table.csv:3:1: the column ends here, before the table does
  4
