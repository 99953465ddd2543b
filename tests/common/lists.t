A list gives the same numbers however it was saved. `same` prints the forms that do not.

  $ read_as() { printf -- "$1" > list.txt; polymul list.txt 1 "${@:2}"; }
  $ same() { for form in "${@:2}"; do [[ $(read_as "$form") == "$1" ]] || echo "$form"; done; }

  $ same '4 -3 2' '4 -3 2' '4\n-3\n2\n' '4\r\n-3\r\n2\r\n\r\n' '4\r-3\r2\r' '\xef\xbb\xbf4 -3 2' \
  >   '4, -3, 2,' '4;-3;2;' '4\t-3\t2' '  4 # first\n\n-3\n# more\n2' '+4 -03 0x2' '8/2 -3.0 2e0' \
  >   '4\n-3\n2\n\x1a' '"4"\n"-3"\n"2"' '```\n4\n-3\n2\n```\n'
  $ same '4 -3 2' '[4, -3, 2]' '[4,-3,2]\n' '(4, -3, 2,)' '{4; -3; 2}' '<4 -3 2>' '⟨4, −3, 2⟩' \
  >   'a = [4, -3,\n 2];' 'array([ 4., -3.,  2.])' '[np.int64(4), np.int64(-3), np.int64(2)]' \
  >   '[[4], [-3], [2]]' '["4", "-3", "2"]' "[Fraction(8, 2), Decimal('-3.0'), Fraction(2, 1)]" \
  >   '# saved\n4.000000000000000000e+00\n-3.000000000000000000e+00\n2.000000000000000000e+00\n'
  $ same '4 -3 2' '۴ −٣ ２' '\xe2\x80\x8f4\xc2\xa0-3\xc2\xa02' '4، -3، 2' '2^2 -3 2'
  $ same '4 -3 2' 'Homework 3\n4\n-3\n2' 'Algebra\nHomework 3\n4\n-3\n2' 'x\n4\n-3\n2' \
  >   'Gr\xf6\xdfe\n4\n-3\n2' 'Title\n=====\n\n4 -3 2' 'Title\n""\nvalue\n4\n-3\n2'
  $ same '-1 -2' 'x\n-1\n-2' 'p(x)\n-1\n-2'
  $ same '1000 2500' '1\xc2\xa0000\n2\xc2\xa0500' "1'000 2_500" '1e3 2.5×10^3'
  $ same '1.5 2.25' '1,5;2,25' '"1,5"\n"2,25"' '۱٫۵ 2.25'

  $ for encoding in UTF-16 UTF-16BE UTF-16LE UTF-32; do
  >   printf 'Größe\r\n4\r\n−3\r\n' | iconv -f UTF-8 -t $encoding | polymul - 1
  > done | uniq -c
        4 4 -3

A mistyped number is located, and never skipped as a title.

  $ for form in '1\n2\n3O\n4' 'l2\n3\n4' 'O\n3' '1..5\n3' 'n/a\n3' '#DIV/0!\n3' '1 2 ... 9' '$5\n$6' \
  >   'value\nabout 4.5\n3' '1\n2\nTotal' '1 \x1b[31m2' '1/0' 'nan 1' 'only words'; do read_as "$form"; done
  polymul: list.txt:3:1: '3O' is not a number
  polymul: list.txt:1:1: 'l2' is not a number
  polymul: list.txt:1:1: 'O' is not a number
  polymul: list.txt:1:1: '1..5' is not a number
  polymul: list.txt:1:1: 'n/a' is not a number
  polymul: list.txt:1:1: '#DIV/0!' is not a number
  polymul: list.txt:1:5: '...' is not a number
  polymul: list.txt:1:1: '$5' is not a number
  polymul: list.txt:2:1: 'about 4.5' is not a number; if it is a title, start it with #
  polymul: list.txt:3:1: 'Total' is not a number
  polymul: list.txt:1:3: '\x1b' is not a number
  polymul: list.txt:1:2: division by zero
  polymul: list.txt:1:1: 'nan' is not exact; give --float
  polymul: list.txt:1:1: 'only' is not a number
  [2]

What could mean two things is refused with the option that settles it.

  $ for form in '1,000,000' '1,5\n2,5\n3' '"1,234"\n"2"' '1 000\n2 000' '1,,2' 'v\n1\n""\n2' \
  >   '1,5;1.000' '1 - 2' '2024-01-05' '4 -3 - 1/2'; do read_as "$form"; done
  polymul: list.txt:1:1: '1,000,000' could be one number or several; give --comma thousands or --comma separator
  polymul: list.txt:1:1: '1,5' could be one number or several; give --comma decimal or --comma separator
  polymul: list.txt:1:2: '1,234' could be read in two ways; give --comma thousands or --comma decimal
  polymul: list.txt:1:1: '1 000' could be one number or several; remove the space, or put a comma and a space there
  polymul: list.txt:1:3: an empty cell; write 0 if it is zero
  polymul: list.txt:3:1: an empty cell; write 0 if it is zero
  polymul: list.txt:1:5: '1.000' stands among decimal commas; write it with a comma, or without the point
  polymul: list.txt:1:3: '-' is not a number
  polymul: list.txt:1:1: '2024-01-05' is not a number
  polymul: list.txt:1:6: '-' is not a number
  [2]
  $ read_as '1,000,000 2' --comma thousands
  1000000 2
  $ read_as '100,200,300' --comma separator
  100 200 300
  $ read_as '1,5\n2,5' --comma decimal
  1.5 2.5

Brackets hold one list.

  $ for form in '[1, 2' '[1, 2)' '[1] 2' '[[1,2],[3,4]]' '{"values": [1]}' '[]' ''; do read_as "$form"; done
  polymul: list.txt:1:1: this bracket is never closed
  polymul: list.txt:1:6: this bracket closes nothing
  polymul: list.txt:1:5: '2' stands outside the brackets
  polymul: list.txt:1:9: a second list starts here, but only one is expected
  polymul: list.txt:1:1: a JSON object is not a list; take its array out, as with jq
  polymul: list.txt: there are no numbers
  polymul: list.txt: there are no numbers
  [2]

A count in front.

  $ printf '3\n7 8 9\n' | polymul --counted - '1 1'
  7 8 9
  $ printf '3\n7, 8\n' | polymul --counted - '1 1'
  polymul: standard input:1:1: the count is '3', but the number of values is 2
  [2]
  $ read_as '3\n7 8 9\n'
  polymul: warning: list.txt:1:1: 3 is read as a value; if it counts the rest, give --counted
  3 7 8 9

Files that are not text.

  $ polymul /dev/zero 1
  polymul: /dev/zero: holds binary data, not text
  [2]

Files that are large enough to be mapped, or to make a pipe's buffer grow.

  $ seq -150000 150000 > long.txt
  $ polymul long.txt 1 | tr ' ' '\n' | cmp - long.txt
  $ paste -sd, long.txt | sed 's/.*/[&]/' | polymul - 1 | tr ' ' '\n' | cmp - long.txt
  $ (head -n 20000 long.txt; echo 1x) | polymul - 1
  polymul: standard input:20001:1: '1x' is not a number
  [2]
