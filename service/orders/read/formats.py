"""The table of file formats. A file's content tells its format. A format that is not read is refused by name."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

from ...base import limits
from ...base.errors import InputError
from ...base.language import Text
from .archive import read_archive, unread_in_workbook
from .attachments import PICTURE_STARTS, Attachments
from .b2b_segments import EDIFACT_START, X12_START, read_edifact, read_x12, stated_character_set
from .b2b_xml import read_xml_order
from .delimited import TextTable
from .docx import read_docx
from .encodings import Encoding, decoded_blocks, detect
from .html_page import read_html
from .mail import read_mail, read_mails
from .ods import read_flat_ods, read_ods
from .outlook import as_mail, is_outlook
from .parts import FilePart, Origin, ReadOptions, Table
from .refusals import PROTECTED, other_format, unreadable
from .xls import read_xls
from .xlsx import main_part, read_xlsx
from .xml_parts import Package

_OLE = b"\xd0\xcf\x11\xe0"  # old Office files, and the wrapper of an encrypted workbook
_ZIP = (b"PK\3\4", b"PK\5\6")
# These two tables name what no row of FORMATS has taken.
_BINARY_FORMATS = {
    PICTURE_STARTS: Text("a picture"),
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
# As cXML is sent with its attachments. An MHTML page is no such thing.
_MIME_ENVELOPE = re.compile(rb"^Content-Type: *multipart/(?![^\0]*text/html)", re.I | re.MULTILINE)
_OTHER_OFFICE_FILE = Text("an XLSB, PowerPoint, Numbers or other office file")


class Upload:
    """A file whose format is not known yet. Each view of it is made when it is first asked for."""

    def __init__(self, file: IO[bytes], options: ReadOptions) -> None:
        self.file, self.options = file, options
        file.seek(0)
        self.head = file.read(limits.MEGABYTE).removeprefix(codecs.BOM_UTF8)
        self.is_zip, self.is_ole = self.head.startswith(_ZIP), self.head.startswith(_OLE)
        self.attachments = Attachments(options, lambda *inner: Upload(*inner).parts())

    def parts(self) -> Iterable[FilePart]:
        return self.format.reader(self)

    @cached_property
    def format(self) -> "Format":
        return next(one for one in FORMATS if one.signature(self))

    @cached_property
    def package(self) -> Package:
        return Package(self.file, self.options.unpacked)

    @cached_property
    def encoding(self) -> Encoding:
        for signatures, name in _BINARY_FORMATS.items():
            if self.head.lstrip().startswith(signatures):
                raise other_format(name)
        found = detect(self.file, self.options.encoding)
        if found.guessed and (stated := stated_character_set(self.head)):  # many say UNOC and send UTF-8
            with suppress(InputError):
                return detect(self.file, stated)
        return found

    @cached_property
    def start(self) -> str:
        """Of the text. It is empty if the file is no text."""
        with suppress(InputError):
            if not (self.is_zip or self.is_ole):
                return next(decoded_blocks(self.file, self.encoding.name)).lstrip()
        return ""

    @cached_property
    def table(self) -> TextTable:
        for pattern, name in _TEXT_FORMATS.items():
            if re.match(pattern, self.start[:4096], re.DOTALL):
                raise other_format(name)
        return TextTable(self.file, self.encoding.name, self.options)

    def content(self) -> bytes:
        self.file.seek(0)
        return self.file.read().removeprefix(codecs.BOM_UTF8)

    def text(self) -> str:
        return "".join(decoded_blocks(self.file, self.encoding.name))


class Format(NamedTuple):
    name: str  # as a message names it
    endings: str  # that its files usually have. They are shown to people, and never decide the format
    signature: Callable[[Upload], object]
    reader: Callable[[Upload], Iterable[FilePart]]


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
    if headers and _MIME_ENVELOPE.search(headers[0]):
        return True
    return bool(headers and (_MAILBOX.match(upload.head) or (is_mime and _MAIL_HEADER.search(headers[0]))))


def _read_xlsx(upload: Upload) -> Iterator[FilePart]:
    with SpooledTemporaryFile(limits.MEGABYTE) as scratch:
        yield from read_xlsx(upload.package, scratch, upload.options)
    yield from unread_in_workbook(upload.package)


def _read_xls(upload: Upload) -> Iterator[FilePart]:
    if "EncryptedPackage".encode("utf-16-le") in upload.head:
        raise unreadable(PROTECTED)
    return read_xls(upload.file)


def _is_docx(upload: Upload) -> bool:
    main = main_part(upload.package) if upload.is_zip else ""
    return main.lower().startswith("word/") and main in upload.package


def _read_zip(upload: Upload) -> Iterator[FilePart]:
    if any(part in upload.package for part in ("[Content_Types].xml", "mimetype", "Index/Document.iwa")):
        raise other_format(_OTHER_OFFICE_FILE)
    return read_archive(upload.package, upload.attachments)


def _read_pdf(upload: Upload) -> Iterator[FilePart]:
    from .pdf import read_pdf  # PDFium takes a while to load

    return read_pdf(upload.content(), upload.attachments)


def _read_outlook(upload: Upload) -> Iterator[FilePart]:
    mail, other_texts = as_mail(upload.file)
    yield from read_mail(mail, upload.attachments)
    yield FilePart(Origin("properties"), raw=other_texts)


def _read_html(upload: Upload) -> list[FilePart]:
    return [Table(Origin(), read_html(upload.text(), needs_table=not upload.options.depth))]


HTML = Format("HTML", "html", lambda one: _HTML.match(one.start[:4096]), _read_html)
TEXT = Format("text", "csv tsv txt", lambda _: True, lambda one: [Table(Origin(), one.table.rows())])
# The first whose signature holds counts. The last three take all that is left, so a new row goes above them.
FORMATS = (
    Format("ODS", "ods", _is_ods, lambda one: chain(read_ods(one.package), unread_in_workbook(one.package))),
    Format("XLSX", "xlsx xlsm", _is_xlsx, _read_xlsx),
    Format("DOCX", "docx", _is_docx, lambda one: read_docx(one.package, main_part(one.package), one.attachments)),
    Format("PDF", "pdf", lambda one: one.head.lstrip().startswith(b"%PDF"), _read_pdf),
    Format("Outlook", "msg", lambda one: one.is_ole and is_outlook(one.file), _read_outlook),
    Format("e-mail", "eml", _is_mail, lambda one: read_mails(one.content(), one.attachments)),
    HTML,
    Format("flat ODS", "fods", lambda one: _FLAT_ODS.match(one.start), lambda one: read_flat_ods(one.file)),
    Format(
        "XML", "xml", lambda one: _XML.match(one.start[:4096]), lambda one: read_xml_order(one.text(), one.attachments)
    ),
    Format(
        "EDIFACT",
        "edi",
        lambda one: EDIFACT_START.search(one.start[:1024]),
        lambda one: read_edifact(one.text(), one.options.unpacked),
    ),
    Format(
        "X12",
        "x12",
        lambda one: X12_START.search(one.start[:1024]),
        lambda one: read_x12(one.text(), one.options.unpacked),
    ),
    Format("ZIP", "zip", lambda one: one.is_zip, _read_zip),
    Format("XLS", "xls", lambda one: one.is_ole, _read_xls),
    TEXT,
)


def file_endings() -> list[str]:
    return [ending for one in FORMATS for ending in one.endings.split()]
