"""Tells a file's format by its content, and opens it. A format that is not read is refused by name."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

from ..base import limits
from ..base.language import Text
from .delimited import read_text
from .encodings import Encoding, decoded_blocks, detect
from .sheets import PROTECTED, ReadOptions, Sheet, other_format, unreadable
from .xlsx import main_part, read_xlsx
from .xml_parts import Package

_OLE = b"\xd0\xcf\x11\xe0"  # old Office files, and the wrapper of an encrypted workbook
_ZIP = (b"PK\3\4", b"PK\5\6")
_BINARY_FORMATS = {
    (b"%PDF",): Text("a PDF", "PDF"),
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*"): Text("a picture", "画像"),
    (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!"): Text("a compressed archive", "圧縮ファイル"),
    (b"PAR1", b"SQLite format"): Text("a database file", "データベース"),
}
# The first that matches the start of the text counts.
_TEXT_FORMATS = {
    r"<\?xml.*urn:schemas-microsoft-com:office:spreadsheet": Text(
        "an Excel 2003 XML file", "XML スプレッドシート 2003"
    ),
    r"<\?xml|<[A-Za-z_][\w:.-]*(\s[^<>]*)?>.*</": Text("XML", "XML"),
    r"([\w-]+: [^\n]*\n(\s[^\n]*\n)*)*MIME-Version:": Text("an MHTML page or an e-mail", "MHTML、メール"),
    r"UNA.{6}\s*UN[BH]|UN[BH]\+": Text("an EDIFACT message", "EDIFACT"),
    r"ISA\W\d\d\W|ST\*8\d\d\*": Text("an X12 message", "ANSI X12"),
    r"EDI_DC": Text("a SAP IDoc", "SAP IDoc"),
    r"ID;P[^\n]*\n[A-Z];": Text("a SYLK file", "SYLK"),
    r"TABLE\r?\n0,1\r?\n": Text("a DIF file", "DIF"),
    r"\{\\rtf": Text("an RTF document", "RTF"),
    r'\[?\s*\{\s*["}]|\[\s*["\[]|[\[{]\s*\n': Text("JSON", "JSON"),
}
_HTML = re.compile(
    r"(<[?!][^<>]*>\s*)*<(html|head|meta|body|table|style|div|title|link|font|center|span|h\d|p|br)[\s>/]", re.I
)
_OTHER_ZIP = Text("a ZIP archive, or an XLSB, Word or Numbers file", "ZIP、XLSB、Word、Numbers")


class OpenFile(NamedTuple):
    sheets: Iterator[Sheet]
    encoding: Encoding | None = None  # None for a workbook


def open_file(file: IO[bytes], options: ReadOptions, cleanup: ExitStack) -> OpenFile:
    """Rarer formats are imported only when met, to keep the command line quick."""
    file.seek(0)
    head = file.read(limits.MEGABYTE)
    if head.startswith(_ZIP):
        return OpenFile(_unzipped(Package(file, limits.UNPACKED_BYTES if options.limited else None), options, cleanup))
    if head.startswith(_OLE):
        if "EncryptedPackage".encode("utf-16-le") in head:
            raise unreadable(PROTECTED)
        from .xls import read_xls

        return OpenFile(read_xls(file))
    for signatures, name in _BINARY_FORMATS.items():
        if head.lstrip().startswith(signatures):
            raise other_format(name)

    encoding = detect(file, options.encoding)
    start = next(decoded_blocks(file, encoding.name)).lstrip()[:4096]
    if _HTML.match(start):
        from .html_table import read_html

        return OpenFile(read_html(decoded_blocks(file, encoding.name)), encoding)
    for pattern, name in _TEXT_FORMATS.items():
        if re.match(pattern, start, re.DOTALL):
            raise other_format(name)
    return OpenFile(iter([read_text(file, encoding.name, options)]), encoding)


def _unzipped(package: Package, options: ReadOptions, cleanup: ExitStack) -> Iterator[Sheet]:
    if "mimetype" in package and b"opendocument.spreadsheet" in package.start_of("mimetype"):
        from .ods import read_ods

        return read_ods(package)
    main = main_part(package)
    if main in package and re.fullmatch(r"(.*/)?workbook[^/]*\.xml", main, re.IGNORECASE):
        return read_xlsx(package, cleanup.enter_context(SpooledTemporaryFile(limits.MEGABYTE)), options)
    raise other_format(_OTHER_ZIP)
