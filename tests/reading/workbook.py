"""Writes a small .xlsx file, as Excel lays one out. usage: workbook.py FILE NAME=ROWS...

ROWS is the XML inside sheetData. Style 1 is a date, and the shared strings are `n` and `value`.
A NAME that starts with a dot is hidden.
"""

import sys
import zipfile

sheets = [argument.split("=", 1) for argument in sys.argv[2:]]


def links(*targets: tuple[str, str]) -> str:
    items = (
        f'<Relationship Id="r{k}" Type="types/{kind}" Target="{target}"/>'
        for k, (kind, target) in enumerate(targets)
    )
    return f"<Relationships>{''.join(items)}</Relationships>"


with zipfile.ZipFile(sys.argv[1], "w", zipfile.ZIP_DEFLATED) as archive:
    put = archive.writestr
    put("_rels/.rels", links(("officeDocument", "xl/workbook.xml")))
    parts = [("worksheet", f"sheets/{k}.xml") for k in range(len(sheets))]
    put(
        "xl/_rels/workbook.xml.rels",
        links(*parts, ("styles", "s.xml"), ("sharedStrings", "/t.xml")),
    )
    names = (
        f'<sheet name="{name}" state="{"hidden" if name[0] == "." else "visible"}" r:id="r{k}"/>'
        for k, (name, _) in enumerate(sheets)
    )
    put("xl/workbook.xml", f"<workbook><sheets>{''.join(names)}</sheets></workbook>")
    put(
        "xl/s.xml",
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    )
    put("t.xml", "<sst><si><t>n</t></si><si><r><t>val</t></r><r><t>ue</t></r></si></sst>")
    for k, (_, rows) in enumerate(sheets):
        put(f"xl/sheets/{k}.xml", f"<worksheet><sheetData>{rows}</sheetData></worksheet>")
