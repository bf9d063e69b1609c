"""Workbooks to measure with."""

import io
import zipfile
from collections.abc import Iterable
from itertools import chain

_LINKS = (
    '<Relationships><Relationship Id="1" Type="/worksheet" Target="sheet.xml"/>'
    '<Relationship Id="2" Type="/sharedStrings" Target="strings.xml"/></Relationships>'
)


def from_csv(order: bytes, spare_strings: Iterable[str] = ()) -> bytes:
    """Every cell is a shared string. `spare_strings` are stored too, but no cell uses them."""
    strings: dict[str, int] = {}
    rows = [
        "".join(f'<c t="s"><v>{strings.setdefault(cell, len(strings))}</v></c>' for cell in line.split(","))
        for line in order.decode().splitlines()
    ]
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", '<workbook><sheet name="Order" id="1"/></workbook>')
        archive.writestr("xl/_rels/workbook.xml.rels", _LINKS)
        archive.writestr("xl/sheet.xml", f"<sheetData><row>{'</row><row>'.join(rows)}</row></sheetData>")
        with archive.open("xl/strings.xml", "w") as part:
            for piece in chain(
                ["<sst>"], (f"<si><t>{text}</t></si>" for text in chain(strings, spare_strings)), ["</sst>"]
            ):
                part.write(piece.encode())
    return file.getvalue()
