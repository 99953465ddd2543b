Crossings are exact, and repeated points count once.

  $ list() { segments --list "$@" | tr '\t' : | paste -s -d ' '; }
  $ for method in auto quadratic bitset fft; do segments --algorithm $method '0 2 2 4' '0 2'; done | uniq
  4
  $ list '-1 0 0 2' '0 1'
  -1/2:1 0:2 1/2:1 1:1 3/2:1
  $ list --heights 1 2 '-1 3' '0 6'
  -2/3:1 4/3:1 2:1 4:1
  $ list --heights 1/2 3/2 '0 1/3' '2'
  1/2:1 3/4:1
  $ list '0.1 0.2' '0.2 0.3'
  0.15:1 0.2:2 0.25:1
  $ list '-9223372036854775808 9223372036854775807' '-9223372036854775808 9223372036854775807'
  -9223372036854775808:1 -1/2:2 9223372036854775807:1
  $ list --heights 1 2^63-1 0 '1 2'
  1/9223372036854775808:1 1/4611686018427387904:1
  $ segments /dev/null '1 2'
  0
  $ segments --list --format json /dev/null '1 2'
  {"crossings":[],"count":0}
  [1]
  $ segments --format json '0 1' '0 1'; segments --format json --list 0 '0 1'
  {"count":3}
  {"crossings":[{"x":"0","segments":1},{"x":"1/2","segments":1}],"count":2}

Points.

  $ list $DATA/points.csv
  0:1 2:2 3:1 4:2 5:1 6:1 7:1 8:1 10:1 11:1
  $ printf 'id,Y,X\n1,-1,0\n2,3,4\n' | list -
  1:1
  $ printf 'name,x,y,note\nP,0,-1,checked\nQ,4,3,\n' | list -
  1:1
  $ printf '0 9 -1\n4 9 3\n' | list - --column 3
  1:1
  $ list '(0,-1) (1,1) (3,1)'
  1/2:1 3/2:1
  $ printf '0 -1\n\n2 0\n' > axis.txt; segments axis.txt
  segments: axis.txt:3: the point lies on the x axis
  [2]
  $ printf 'x,y\n0,-1\n1,1\n2,1.5\n' > third.csv; segments third.csv
  segments: third.csv:4: the point lies on y = 1.5, but those above the axis lie on y = 1
  [2]
  $ printf '0 1\n2 1\n' > above.txt; segments above.txt
  segments: above.txt: no point lies below the x axis
  [2]
  $ printf '0 1 2\n' > row.txt; segments row.txt
  segments: row.txt:1: a point is two numbers, and this row has 3; name two columns x and y, name y with --column, or give two lists
  [2]

Refusals.

  $ segments --heights -1 1 0 0
  segments: --heights takes two positive distances from the axis: A lies on y = -H1
  [2]
  $ segments --heights 1 2^63 0 0
  segments: the heights and their ratio must be fractions of integers below 2^63
  [2]
  $ segments --heights 1 2 $DATA/points.csv
  segments: --heights is for two lists A B, and one operand was given
  [2]
  $ segments 0.5 '1 9223372036854775807'
  segments: value 2 of B: the x values, over their common denominator, must fit signed 64-bit integers
  [2]
  $ segments 1e-30 1
  segments: the common denominator of the x values must be below 2^63; round them
  [2]

A plot has a line for each segment and one for the axis, and a dot for each point and crossing.

  $ segments $DATA/points.csv --plot few.svg
  10
  $ grep -c '<polyline' few.svg; grep -c '<circle' few.svg; grep -m 1 '<title' few.svg
  13
  17
  <title>12 segments cross the x axis at 10 points</title>
  $ segments $DATA/primes.txt $DATA/squares.txt --plot many.svg > /dev/null
  $ grep -c '<polyline' many.svg; grep -c 'density of segments' many.svg
  1
  1
  $ segments 1000000000000000000 1000000000000000002 --plot far.svg
  1
  $ grep -c 'x − 1000000000000000000<' far.svg
  1
  $ segments 5 5 --plot one.svg; segments /dev/null /dev/null --plot none.svg
  1
  0
  $ python3 -c 'import sys, xml.dom.minidom as x; [x.parse(f) for f in sys.argv[1:]]' *.svg
  $ grep -l -e nan -e inf *.svg
  [1]
  $ cp few.svg kept.svg; segments --algorithm fft '0 1 1e15' 0 --plot kept.svg; cmp few.svg kept.svg
  segments: the values span too wide a range for the fft method; leave out --algorithm
