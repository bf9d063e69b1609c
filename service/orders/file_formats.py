"""The table of file formats. A file's content tells its format. A format that is not read is refused by name."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import cached_property
from itertools import chain
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

from ..base import limits
from ..base.language import Text
from .editing.edits import Edited, Edits, Locked
from .editing.ods_workbook import edit_ods, locked_in_ods
from .editing.text_file import edit_text
from .editing.xlsx_workbook import edit_xlsx, locked_in_xlsx
from .formats.archive import read_archive, skipped_in_workbook
from .formats.b2b_segments import EDIFACT_START, X12_START, read_edifact, read_x12
from .formats.b2b_xml import read_xml_order
from .formats.delimited import TextTable
from .formats.docx import read_docx
from .formats.encodings import Encoding, decoded_blocks, detect
from .formats.html_page import read_html
from .formats.mail import read_mail, read_mails
from .formats.ods import read_flat_ods, read_ods
from .formats.outlook import as_mail, is_outlook
from .formats.parts import Parts
from .formats.sheets import PROTECTED, ReadOptions, Sheet, other_format, unreadable
from .formats.xls import read_xls
from .formats.xlsx import main_part, read_xlsx
from .formats.xml_parts import Package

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
    r"([\w-]+: [^\n]*\n(\s[^\n]*\n)*)*MIME-Version:": Text("an MHTML page"),
    r"EDI_DC": Text("a SAP IDoc"),
    r"ID;P[^\n]*\n[A-Z];": Text("a SYLK file"),
    r"TABLE\r?\n0,1\r?\n": Text("a DIF file"),
    r"\{\\rtf": Text("an RTF document"),
    r'\[?\s*\{\s*["}]|\[\s*["\[]|[\[{]\s*\n': Text("JSON"),
}
_HTML = re.compile(
    r"(<[?!][^<>]*>\s*)*<(html|head|meta|body|table|style|div|title|link|font|center|span|h\d|p|br)[\s>/]", re.I
)
_XML = re.compile(
    r"(?!.*urn:schemas-microsoft-com:office:spreadsheet)(<[?!]|<[A-Za-z_][\w:.-]*(\s[^<>]*)?>.*<)", re.DOTALL
)
_FLAT_ODS = re.compile(
    r"<(\?xml|office:document).*<office:(spreadsheet|document[^>]*opendocument\.spreadsheet)", re.DOTALL
)
_HEADERS = re.compile(rb"(?:From [^\n]*\n)?(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*+)++")
_MAILBOX = re.compile(rb"From \S+ +\w{3},? .*\d\d:\d\d")
_MAIL_HEADER = re.compile(
    rb"^(?:(?:From|To):[^\n]*(?:\n[ \t][^\n]*)?@|Received:|Message-ID:|Return-Path:)", re.I | re.MULTILINE
)
_OTHER_OFFICE_FILE = Text("an XLSB, PowerPoint, Numbers or other office file")


class Upload:
    """A file whose format is not known yet. Each view of it is made when a signature first asks for it."""

    def __init__(self, file: IO[bytes], options: ReadOptions, cleanup: ExitStack) -> None:
        self.file, self.options, self.cleanup = file, options, cleanup
        file.seek(0)
        self.head = file.read(limits.MEGABYTE).removeprefix(codecs.BOM_UTF8)
        self.is_zip, self.is_ole = self.head.startswith(_ZIP), self.head.startswith(_OLE)

    @cached_property
    def package(self) -> Package:
        return Package(self.file, self.options.unpacked)

    @cached_property
    def encoding(self) -> Encoding:
        for signatures, name in _BINARY_FORMATS.items():
            if self.head.lstrip().startswith(signatures):
                raise other_format(name)
        return detect(self.file, self.options.encoding)

    @cached_property
    def start(self) -> str:
        """Of a text file."""
        return next(decoded_blocks(self.file, self.encoding.name)).lstrip()

    @cached_property
    def table(self) -> TextTable:
        for pattern, name in _TEXT_FORMATS.items():
            if re.match(pattern, self.start[:4096], re.DOTALL):
                raise other_format(name)
        return TextTable(self.file, self.encoding.name, self.options)

    @property
    def parts(self) -> Parts:
        return Parts(self.options, lambda *inner: open_file(*inner).sheets)

    def content(self) -> bytes:
        self.file.seek(0)
        return self.file.read().removeprefix(codecs.BOM_UTF8)

    def text(self) -> str:
        return "".join(decoded_blocks(self.file, self.encoding.name))


class Format(NamedTuple):
    name: str  # as a message names it
    signature: Callable[[Upload], object]
    reader: Callable[[Upload], Iterable[Sheet]]
    editor: Callable[[Upload, Edits, IO[bytes]], Edited] | None = None
    ending: str = ""  # of an edited file
    is_text: bool = False
    is_document: bool = False
    locked: Callable[[Upload], Iterable[Locked]] = lambda _: ()


class OpenFile(NamedTuple):
    format: Format
    upload: Upload
    sheets: Iterable[Sheet]


def open_file(file: IO[bytes], options: ReadOptions, cleanup: ExitStack) -> OpenFile:
    upload = Upload(file, options, cleanup)
    found = next(one for one in FORMATS if one.signature(upload))
    return OpenFile(found, upload, found.reader(upload))


def _is_xlsx(upload: Upload) -> bool:
    main = main_part(upload.package) if upload.is_zip else ""
    return bool(re.fullmatch(r"(.*/)?workbook[^/]*\.xml", main, re.IGNORECASE)) and main in upload.package


def _is_ods(upload: Upload) -> bool:
    has_type = upload.is_zip and "mimetype" in upload.package
    return has_type and b"opendocument.spreadsheet" in upload.package.start_of("mimetype")


def _is_mail(upload: Upload) -> bool:
    """A list may start with the lines “From: …” and “To: …” too, but then has no other headers."""
    headers = _HEADERS.match(upload.head)
    is_mime = headers and re.search(rb"^(MIME-Version|Subject|Date|Content-Type):", headers[0], re.I | re.MULTILINE)
    return bool(headers and (_MAILBOX.match(upload.head) or (is_mime and _MAIL_HEADER.search(headers[0]))))


def _read_xlsx(upload: Upload) -> Iterator[Sheet]:
    scratch = upload.cleanup.enter_context(SpooledTemporaryFile(limits.MEGABYTE))  # noqa: SIM115
    yield from read_xlsx(upload.package, scratch, upload.options)
    yield from skipped_in_workbook(upload.package)


def _read_xls(upload: Upload) -> Iterator[Sheet]:
    if "EncryptedPackage".encode("utf-16-le") in upload.head:
        raise unreadable(PROTECTED)
    return read_xls(upload.file)


def _is_docx(upload: Upload) -> bool:
    main = main_part(upload.package) if upload.is_zip else ""
    return main.lower().startswith("word/") and main in upload.package


def _read_zip(upload: Upload) -> Iterator[Sheet]:
    if any(part in upload.package for part in ("[Content_Types].xml", "mimetype", "Index/Document.iwa")):
        raise other_format(_OTHER_OFFICE_FILE)
    return read_archive(upload.package, upload.parts)


def _read_pdf(upload: Upload) -> Iterator[Sheet]:
    from .formats.pdf import read_pdf  # PDFium takes a while to load

    return read_pdf(upload.content(), upload.parts)


TEXT = Format(
    "text",
    signature=lambda _: True,
    reader=lambda one: [Sheet(None, one.table.rows())],
    editor=lambda one, edits, out: edit_text(one.file, one.table, edits, out),
    ending="csv",
    is_text=True,
)
# The first whose signature holds counts.
FORMATS = (
    Format(
        "ODS",
        _is_ods,
        lambda one: chain(read_ods(one.package, one.options), skipped_in_workbook(one.package)),
        lambda one, edits, out: edit_ods(one.package, edits, out),
        "ods",
        locked=lambda one: locked_in_ods(one.package),
    ),
    Format(
        "XLSX",
        _is_xlsx,
        _read_xlsx,
        lambda one, edits, out: edit_xlsx(one.package, edits, out),
        "xlsx",
        locked=lambda one: locked_in_xlsx(one.package),
    ),
    Format("DOCX", _is_docx, lambda one: read_docx(one.package, main_part(one.package), one.parts), is_document=True),
    Format("ZIP", lambda one: one.is_zip, _read_zip, is_document=True),
    Format(
        "Outlook",
        lambda one: one.is_ole and is_outlook(one.file),
        lambda one: read_mail(as_mail(one.file), one.parts),
        is_document=True,
    ),
    Format("XLS", lambda one: one.is_ole, _read_xls),
    Format("PDF", lambda one: one.head.lstrip().startswith(b"%PDF"), _read_pdf, is_document=True),
    Format("e-mail", _is_mail, lambda one: read_mails(one.content(), one.parts), is_document=True),
    Format(
        "HTML",
        lambda one: _HTML.match(one.start[:4096]),
        lambda one: [Sheet(None, read_html(one.text(), needs_table=not one.options.depth))],
        is_text=True,
    ),
    Format("flat ODS", lambda one: _FLAT_ODS.match(one.start), lambda one: read_flat_ods(one.file, one.options)),
    Format(
        "XML",
        lambda one: _XML.match(one.start[:4096]),
        lambda one: read_xml_order(one.text(), one.parts),
        is_document=True,
    ),
    Format(
        "EDIFACT",
        lambda one: EDIFACT_START.search(one.start[:1024]),
        lambda one: read_edifact(one.text(), one.options),
        is_document=True,
    ),
    Format(
        "X12",
        lambda one: X12_START.search(one.start[:1024]),
        lambda one: read_x12(one.text(), one.options),
        is_document=True,
    ),
    TEXT,
)
