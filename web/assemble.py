"""assemble.py TOOLS OBJECTS PAGE: joins the engine, script, styles, font and licences."""

import base64
import gzip
import hashlib
import html
import io
import re
import sys
import tarfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# All that web/build reads. GMP's licence asks for it, so that the page can be linked anew.
SOURCE = (
    "CMakeLists.txt LICENSE README.md run apps cmake contest/CMakeLists.txt docs/web.md exercises "
    "fftcore formats scripts search web"
)
DEBIAN_PACKAGES = {
    "GMP": "libgmp-dev",
    "Highway": "libhwy-dev",
    "ISA-L": "libisal-dev",
    "utf8proc": "libutf8proc-dev",
    "{fmt}": "libfmt-dev",
    "JSON for Modern C++": "nlohmann-json3-dev",
    "Latin Modern Math": "fonts-lmodern",
}


def licences(tools: Path) -> dict[str, Path]:
    [emscripten] = tools.glob("emscripten/lib/emscripten-*")
    common = Path("/usr/share/common-licenses")
    debian = {name: Path("/usr/share/doc", at, "copyright") for name, at in DEBIAN_PACKAGES.items()}
    # Boost's licence, which range-v3 has too, asks for no notice in compiled code.
    return {
        "fftcore": ROOT / "LICENSE",
        **debian,
        "Emscripten": emscripten / "LICENSE",
        "musl": emscripten / "system/lib/libc/musl/COPYRIGHT",
        "libc++": emscripten / "system/lib/libcxx/LICENSE.TXT",
        "GNU Lesser General Public License 3": common / "LGPL-3",
        "GNU General Public License 3": common / "GPL-3",
        "Apache License 2.0": common / "Apache-2.0",
    }


def own_source() -> bytes:
    def plain(member: tarfile.TarInfo) -> tarfile.TarInfo | None:
        member.uid = member.gid = member.mtime = 0
        member.uname = member.gname = ""
        return None if "__pycache__" in member.name else member

    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:xz") as archive:
        for name in SOURCE.split():
            archive.add(ROOT / name, f"fftcore/{name}", filter=plain)
    return packed.getvalue()


def encoded(content: bytes) -> str:
    return base64.b64encode(content).decode()


def block(name: str, text: str) -> str:
    """Data in the page, which the browser does not run."""
    return f'<script type="text/plain" id="{name}">{text}</script>\n'


def allowed(text: str) -> str:
    return f"'sha256-{encoded(hashlib.sha256(text.encode()).digest())}'"


def page(tools: Path, objects: Path) -> str:
    def text_of(path: Path) -> str:
        return path.read_text(encoding="utf-8")

    script = text_of(objects / "page/main.js")
    worker = text_of(objects / "web/engine.js") + text_of(objects / "page/worker.js")
    if re.search("</script|<!--", script + worker, re.IGNORECASE):
        raise SystemExit("the script would end its own element")
    font = f"url(data:font/woff2;base64,{encoded((tools / 'math.woff2').read_bytes())})"
    style = f'@font-face {{ font-family: "Latin Modern Math"; src: {font} }}\n'
    style += text_of(objects / "page/style.css")
    version = re.search(r"fftcore VERSION (\S+)", text_of(ROOT / "CMakeLists.txt"))
    assert version
    parts = {
        "@VERSION@": version[1],
        # The browser itself then refuses every request, and every script but ours.
        "@POLICY@": f"default-src 'none'; script-src {allowed(script)} 'unsafe-eval'; "
        f"style-src {allowed(style)}; worker-src blob:; font-src data:; img-src data:; "
        "base-uri 'none'; form-action 'none'",
        "<!-- STYLE -->": f"<style>{style}</style>",
        "<!-- LICENCES -->": "".join(
            f"<details><summary>{name}</summary><pre>{html.escape(text_of(path))}</pre></details>"
            for name, path in licences(tools).items()
        ),
        # The sources come last, so that the page starts before they have arrived.
        "<!-- SCRIPTS -->": block("worker", worker)
        + block("wasm", encoded(gzip.compress((objects / "web/engine.wasm").read_bytes(), mtime=0)))
        + f"<script>{script}</script>\n"
        + block("fftcore.tar.xz", encoded(own_source()))
        + block("gmp.tar.xz", encoded((tools / "gmp.tar.xz").read_bytes())),
    }
    template = text_of(ROOT / "web/page/index.html")
    return re.sub("|".join(parts), lambda found: parts[found[0]], template)


if __name__ == "__main__":
    tools, objects, output = map(Path, sys.argv[1:])
    output.write_text(page(tools, objects), encoding="utf-8")
