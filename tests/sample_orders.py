"""Builds order files for the tests."""

import io
import unicodedata
import zipfile
from email.message import EmailMessage
from typing import NamedTuple

import xlsxwriter
import xlwt

GOOD, SWAPPED, ODD = "SFF-080SS-25BK-30BK-200N", "SFF-070SS-25B-18B-90N", "SFF-050SS-13B-15B-25N"
WRONG = "SFR-030SA1-14K-14B"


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


class Struck(NamedTuple):
    """A cell of which the middle piece is struck out."""

    before: str
    struck: str
    after: str


class Hidden(list):
    """A hidden row."""


def as_xlsx(rows):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet, strike = book.add_worksheet("Order"), book.add_format({"font_strikeout": True})
        for y, row in enumerate(rows):
            sheet.set_row(y, options={"hidden": isinstance(row, Hidden)})
            for x, cell in enumerate(row):
                if not isinstance(cell, Struck):
                    sheet.write(y, x, cell)
                elif cell.before:
                    sheet.write_rich_string(y, x, cell.before, strike, cell.struck, cell.after)
                else:
                    sheet.write(y, x, cell.struck, strike)
    return file.getvalue()


def as_xls(rows):
    book, file, strike = xlwt.Workbook(), io.BytesIO(), xlwt.easyxf("font: struck_out on")
    sheet = book.add_sheet("Order")
    for y, row in enumerate(rows):
        sheet.row(y).hidden = isinstance(row, Hidden)
        for x, cell in enumerate(row):
            if not isinstance(cell, Struck):
                sheet.write(y, x, cell)
            elif cell.before:
                sheet.write_rich_text(y, x, [cell.before, (cell.struck, strike.font), (cell.after, xlwt.Font())])
            else:
                sheet.write(y, x, cell.struck, strike)
    book.save(file)
    return file.getvalue()


def ods_of(table_rows):
    styles = '<style:style style:name="T1"><style:text-properties style:text-line-through-type="single"/></style:style>'
    table, file = f'<table:table table:name="Order">{table_rows}</table:table>', io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"<office:c>{styles}{table}</office:c>")
    return file.getvalue()


def _markup(rows, row_tag, hidden, cell_form, struck_form):
    def text(cell):
        return cell.before + struck_form.format(cell.struck) + cell.after if isinstance(cell, Struck) else cell

    lines = [(hidden * isinstance(row, Hidden), "".join(cell_form.format(text(cell)) for cell in row)) for row in rows]
    return "".join(f"<{row_tag} {attribute}>{cells}</{row_tag}>\n" for attribute, cells in lines)


def as_ods(rows):
    cell, struck = (
        "<table:table-cell><text:p>{}</text:p></table:table-cell>",
        '<text:span text:style-name="T1">{}</text:span>',
    )
    return ods_of(_markup(rows, "table:table-row", 'table:visibility="filter"', cell, struck))


def as_html(rows):
    table_rows = _markup(rows, "tr", "style=display:none", "<td>{}</td>", "<s>{}</s>")
    return f"<meta charset=utf-8><table>{table_rows}</table>".encode()


def pdf(*pages, width=140):
    """Each page is its lines, and a line is a text or its pieces side by side. A page without lines has no text."""
    objects = [b"<< /Type /Catalog /Pages 2 0 R >>", b"", b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"]
    for lines in pages:
        pieces = [
            (x, y, text)
            for y, line in enumerate(lines)
            for x, text in enumerate([line] if isinstance(line, str) else line)
        ]
        drawn = "".join(
            f"BT /F 10 Tf {40 + width * x} {800 - 14 * y} Td ({text}) Tj ET\n" for x, y, text in pieces if text
        ).encode()
        objects.append(b"<< /Length %d >>\nstream\n%bendstream" % (len(drawn), drawn))
        objects.append(
            b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 842 842] /Contents %d 0 R " % len(objects)
            + b"/Resources << /Font << /F 3 0 R >> >> >>"
        )
    kids = " ".join(f"{number} 0 R" for number in range(5, len(objects) + 1, 2))
    objects[1] = f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>".encode()
    file, offsets = b"%PDF-1.4\n", []
    for number, content in enumerate(objects, 1):
        offsets.append(len(file))
        file += b"%d 0 obj\n%b\nendobj\n" % (number, content)
    table = b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1) + b"".join(
        b"%010d 00000 n \n" % one for one in offsets
    )
    return file + table + b"trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF" % (len(objects) + 1, len(file))


def mail(text="See the attachment.", html=None, subject="Order", charset="utf-8", **attachments):
    message = EmailMessage()
    message["From"], message["To"], message["Subject"] = "buying@buyer.example", "sales@seller.example", subject
    message.set_content(text, charset=charset)
    if html:
        message.add_alternative(html, subtype="html")
    for name, content in attachments.items():
        kind = {"maintype": "application", "subtype": "octet-stream"} if isinstance(content, bytes) else {}
        message.add_attachment(content, filename=name.replace("_", "."), **kind)
    return message


def decorated(decorate):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Order")
        sheet.write_column(0, 0, ["code", GOOD])
        decorate(sheet, book)
    return file.getvalue()


def ods_cell(content, more=""):
    return f"<table:table-cell {more}>{content}</table:table-cell>"


def xls_with_header(text):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Order")
    sheet.write(0, 0, GOOD)
    sheet.header_str = f"&C{text}".encode()
    book.save(file)
    return file.getvalue()


def flat_ods(table_rows):
    table = f'<table:table table:name="Order">{table_rows}</table:table>'
    document = f"<office:document><office:spreadsheet>{table}</office:spreadsheet></office:document>"
    return f'<?xml version="1.0"?>{document}'.encode()


def zipped(**files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name if "." in name else name.replace("_", "."), content)
    return file.getvalue()


def docx(body, **more):
    link = '<Relationships><Relationship Id="1" Type="x/{}" Target="{}"/></Relationships>'
    parts = {
        "_rels/.rels": link.format("officeDocument", "word/document.xml"),
        "word/_rels/document.xml.rels": link.format("footer", "footer1.xml"),
    }
    return zipped(**parts | {"word/document.xml": f'<w:document xmlns:w="w">{body}</w:document>'} | more)


def paragraph(*runs):
    return "<w:p>" + "".join(f"<w:r>{run if '<' in run else f'<w:t>{run}</w:t>'}</w:r>" for run in runs) + "</w:p>"


def aligned(rows):
    def padded(cell):
        return cell + " " * (24 - sum(2 if unicodedata.east_asian_width(char) == "W" else 1 for char in cell))

    return "\n".join("".join(map(padded, row)) for row in rows)


def as_docx(rows):
    cells = ("".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) for row in rows)
    return docx(paragraph("Please send:") + "<w:tbl>" + "".join(f"<w:tr>{one}</w:tr>" for one in cells) + "</w:tbl>")
