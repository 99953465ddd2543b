"""Writes the FASTA on standard input as 2bit: two_bit.py little|big VERSION."""

import re
import sys

order, version = sys.argv[1], int(sys.argv[2])


def words(*numbers, size=4):
    return b"".join(number.to_bytes(size, order) for number in numbers)


def blocks(pattern, bases):
    found = list(re.finditer(pattern, bases))
    return words(len(found), *(m.start() for m in found), *(len(m[0]) for m in found))


def body(bases):
    digits = bases.upper().translate(str.maketrans("TCAGN", "01230")) + "000"
    packed = bytes(int(digits[i : i + 4], 4) for i in range(0, len(bases), 4))
    return words(len(bases)) + blocks("[Nn]+", bases) + blocks("[a-z]+", bases) + words(0) + packed


records = [record.split("\n") for record in sys.stdin.read().split(">")[1:]]
names = [lines[0].split()[0].encode() for lines in records]
bodies = [body("".join(lines[1:])) for lines in records]
offset_size = 8 if version else 4
offset = 16 + sum(1 + len(name) + offset_size for name in names)
out = sys.stdout.buffer
out.write(words(0x1A412743, version, len(names), 0))
for name, one in zip(names, bodies, strict=True):
    out.write(bytes([len(name)]) + name + words(offset, size=offset_size))
    offset += len(one)
out.writelines(bodies)
