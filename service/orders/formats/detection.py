"""Tells a file's format by its content, and opens it. A format that is not read is refused by name."""

import codecs
import re
from collections.abc import Iterator
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

from ...base import limits
from ...base.language import Text
from .delimited import TextTable
from .encodings import Encoding, decoded_blocks, detect
from .sheets import PROTECTED, ReadOptions, Sheet, other_format, unreadable
from .xlsx import main_part, read_xlsx
from .xml_parts import Package

_OLE = b"\xd0\xcf\x11\xe0"  # old Office files, and the wrapper of an encrypted workbook
_ZIP = (b"PK\3\4", b"PK\5\6")
_BINARY_FORMATS = {
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*"): Text("a picture"),
    (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!"): Text("a compressed archive"),
    (b"PAR1", b"SQLite format"): Text("a database file"),
}
# The first that matches the start of the text counts.
_TEXT_FORMATS = {
    r"<\?xml.*urn:schemas-microsoft-com:office:spreadsheet": Text("an Excel 2003 XML file"),
    r"<\?xml|<[A-Za-z_][\w:.-]*(\s[^<>]*)?>.*</": Text("XML"),
    r"([\w-]+: [^\n]*\n(\s[^\n]*\n)*)*MIME-Version:": Text("an MHTML page"),
    r"UNA.{6}\s*UN[BH]|UN[BH]\+": Text("an EDIFACT message"),
    r"ISA\W\d\d\W|ST\*8\d\d\*": Text("an X12 message"),
    r"EDI_DC": Text("a SAP IDoc"),
    r"ID;P[^\n]*\n[A-Z];": Text("a SYLK file"),
    r"TABLE\r?\n0,1\r?\n": Text("a DIF file"),
    r"\{\\rtf": Text("an RTF document"),
    r'\[?\s*\{\s*["}]|\[\s*["\[]|[\[{]\s*\n': Text("JSON"),
}
_HTML = re.compile(
    r"(<[?!][^<>]*>\s*)*<(html|head|meta|body|table|style|div|title|link|font|center|span|h\d|p|br)[\s>/]", re.I
)
_FLAT_ODS = re.compile(
    r"<(\?xml|office:document).*<office:(spreadsheet|document[^>]*opendocument\.spreadsheet)", re.DOTALL
)
_HEADERS = re.compile(rb"(?:From [^\n]*\n)?(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*+)++")
_MAIL_HEADER = re.compile(
    rb"^(?:(?:From|To):[^\n]*(?:\n[ \t][^\n]*)?@|Received:|Message-ID:|Return-Path:)", re.I | re.MULTILINE
)
_OTHER_ZIP = Text("a ZIP archive, or an XLSB, Word or Numbers file")


class OpenFile(NamedTuple):
    format: str  # as a message names it
    sheets: Iterator[Sheet]
    encoding: Encoding | None = None  # of a text file
    text_table: TextTable | None = None


def open_file(file: IO[bytes], options: ReadOptions, cleanup: ExitStack) -> OpenFile:
    """Rarer formats are imported only when met, to keep the command line quick."""
    file.seek(0)
    head = file.read(limits.MEGABYTE)
    if head.startswith(_ZIP):
        return _unzipped(Package(file, limits.UNPACKED_BYTES if options.limited else None), options, cleanup)
    if head.startswith(_OLE):
        if "EncryptedPackage".encode("utf-16-le") in head:
            raise unreadable(PROTECTED)
        from .xls import read_xls

        return OpenFile("XLS", read_xls(file))
    if head.removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"%PDF"):
        from .pdf import read_pdf

        return OpenFile("PDF", read_pdf(file))
    if _is_mail(head.removeprefix(codecs.BOM_UTF8)):
        from .mail import MailReader

        content = (head + file.read()).removeprefix(codecs.BOM_UTF8)
        return OpenFile("e-mail", MailReader(options, lambda *attachment: open_file(*attachment).sheets).read(content))
    for signatures, name in _BINARY_FORMATS.items():
        if head.lstrip().startswith(signatures):
            raise other_format(name)
    return _opened_as_text(file, options)


def _is_mail(head: bytes) -> bool:
    """A list may start with the lines “From: …” and “To: …” too, but then has no other headers."""
    headers = _HEADERS.match(head)
    is_mime = headers and re.search(rb"^(MIME-Version|Subject|Date|Content-Type):", headers[0], re.I | re.MULTILINE)
    return bool(headers and is_mime and _MAIL_HEADER.search(headers[0]))


def _opened_as_text(file: IO[bytes], options: ReadOptions) -> OpenFile:
    encoding = detect(file, options.encoding)
    start = next(decoded_blocks(file, encoding.name)).lstrip()
    if _HTML.match(start[:4096]):
        from .html_page import read_html

        rows = read_html("".join(decoded_blocks(file, encoding.name)), needs_table=not options.depth)
        return OpenFile("HTML", iter([Sheet(None, rows)]), encoding)
    if _FLAT_ODS.match(start):
        from .ods import read_flat_ods

        return OpenFile("flat ODS", read_flat_ods(file, options))
    for pattern, name in _TEXT_FORMATS.items():
        if re.match(pattern, start[:4096], re.DOTALL):
            raise other_format(name)
    table = TextTable(file, encoding.name, options)
    return OpenFile("text", iter([Sheet(None, table.rows())]), encoding, table)


def _unzipped(package: Package, options: ReadOptions, cleanup: ExitStack) -> OpenFile:
    if "mimetype" in package and b"opendocument.spreadsheet" in package.start_of("mimetype"):
        from .ods import read_ods

        return OpenFile("ODS", read_ods(package, options))
    main = main_part(package)
    if main in package and re.fullmatch(r"(.*/)?workbook[^/]*\.xml", main, re.IGNORECASE):
        return OpenFile(
            "XLSX", read_xlsx(package, cleanup.enter_context(SpooledTemporaryFile(limits.MEGABYTE)), options)
        )
    raise other_format(_OTHER_ZIP)
