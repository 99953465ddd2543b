A file that unpacks past the memory is refused early: these runs have 2 GB and little processor time.

  $ refused() { (ulimit -v 2000000 -t 3; polymul "$1" 1) 2>&1 | sed 's/ needs .* is available/: memory/'; }
  $ for pack in gzip bzip2 xz zstd; do
  >   yes 1 | head -c 2000000 | $pack -1 > part
  >   for copy in {1..2000}; do echo part; done | xargs cat > large.$pack; refused large.$pack
  > done
  polymul: unpacking large.gzip: memory
  polymul: unpacking large.bzip2: memory
  polymul: unpacking large.xz: memory
  polymul: unpacking large.zstd: memory
  $ printf '%%%%MatrixMarket matrix coordinate real general\n30000 30000 0\n' > large.mtx; refused large.mtx
  polymul: large.mtx as a dense matrix: memory

A workbook's part is judged by its stated size, and far cells by the room that they take.

  $ python3 "$TESTDIR/workbook.py" large.xlsx 'S=<row/>'
  $ python3 -c "
  > data = bytearray(open('large.xlsx', 'rb').read())
  > at = data.rfind(b'PK\1\2') + 24
  > data[at:at + 4] = (3 << 30).to_bytes(4, 'little')
  > open('large.xlsx', 'wb').write(data)"
  $ refused large.xlsx
  polymul: large.xlsx: the part 'xl/sheets/0.xml' unpacks past the limit of 1 GiB
  $ python3 "$TESTDIR/workbook.py" wide.xlsx "S=$(printf '<row><c r="XFD"><v>1</v></c></row>%.0s' {1..3500})"
  $ refused wide.xlsx
  polymul: reading more of wide.xlsx: memory
