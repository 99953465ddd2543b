"""Tries an installed package, for scripts/test-wheel."""

import re
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import fftcore

PROGRAMS = [
    "hamming",
    "intmul",
    "matmul",
    "numtheory",
    "polycalc",
    "polymul",
    "segments",
    "threesum",
]
# What every manylinux system has.
OF_THE_SYSTEM = r"ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+|z|expat)\.so.*"

assert Path(fftcore.__file__).is_relative_to(sys.prefix)
assert fftcore.convolve([2**70, 1], [3, 4]).tolist() == [3 * 2**70, 2**72 + 3, 4]
assert fftcore.convolve([1, 2, 3], [4, 5], modulus=7).tolist() == [4, 6, 1, 1]
assert fftcore.multiply(3**50_000, 3**50_000) == 9**50_000
assert fftcore.search_files("GGTTAACGAAATCAGCCACA", "data/lambda.fa", 2).start.tolist() == [7610]
assert fftcore.check("polymul", "1 2", "3 4", answer="3 10 8")
assert fftcore.poly.inverse([1, -1, -1], 5).tolist() == [1, 1, 2, 3, 5]

for program in PROGRAMS:
    assert Path(shutil.which(program)).is_relative_to(sys.prefix)
    version = subprocess.check_output([program, "--version"], text=True)
    assert version == f"{program} (fftcore) {metadata.version('fftcore')}\n"
search = ["hamming", "-k2", "-c", "GGTTAACGAAATCAGCCACA", "data/lambda.fa"]
assert subprocess.check_output(search) == b"1\n"

files = metadata.files("fftcore")
assert {"py.typed", "_core.pyi", "LICENSE", "NOTICE.md"} <= {file.name for file in files}
if "manylinux" in metadata.distribution("fftcore").read_text("WHEEL"):
    licences = " ".join(file.name for file in files if "bundled" in file.parts)
    assert any("Boost Software" in f.read_text() for f in files if f.name == "libboost.txt")
    for file in files:
        if file.parts[0] == "fftcore.libs":
            library = re.match("lib(gmp|boost|[a-z0-9]+)", file.name)[1].replace("crypto", "ssl")
            assert f"lib{library}" in licences, f"no licence for {file}"
        if file.name == "_core.abi3.so" or file.parts[0] == "fftcore.scripts":
            needed = subprocess.check_output(["ldd", file.locate()], text=True)
            for name, path in re.findall(r"(\S+) => (\S+)", needed):
                assert path.startswith(sys.prefix) or re.fullmatch(OF_THE_SYSTEM, name), name
print(f"fftcore {fftcore.__version__} works on Python {sys.version.split()[0]}")
