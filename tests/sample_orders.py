"""Builds order files for the tests."""

import io
import zipfile

import xlsxwriter

GOOD, SWAPPED, ODD = "SFF-080SS-25BK-30BK-200N", "SFF-070SS-25B-18B-90N", "SFF-050SS-13B-15B-25N"


def workbook(*rows, **sheets):
    """Laid out as Excel does it, with shared strings."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_date_format": "yyyy/mm/dd"}) as book:
        for name, content in (sheets or {"Order": rows}).items():
            sheet = book.add_worksheet(name)
            if name == "Hidden":
                sheet.hide()
            for number, row in enumerate(content):
                sheet.write_row(number, 0, row)
    return file.getvalue()


def rewritten(book, part, change):
    """The workbook with one part changed. `change` gives bytes, or pieces of them."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            content = change(old.read(name)) if name.endswith(part) else old.read(name)
            with new.open(name, "w") as entry:
                for piece in [content] if isinstance(content, bytes) else content:
                    entry.write(piece)
    return file.getvalue()
