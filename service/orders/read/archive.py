"""Reads the files in a ZIP archive, and the pictures and files that an office document holds."""

import re
import zipfile
from collections.abc import Iterator

from ...base.errors import InputError
from ...base.language import Text
from .attachments import PICTURE, Attachments, is_picture, risk_of_picture, unread_part
from .encodings import decoded
from .parts import FilePart, Risk
from .xml_parts import Package, refusing_damage

_SYSTEM_FILE = re.compile(r"__MACOSX/.*|(.*/)?(\.DS_Store|Thumbs\.db|desktop\.ini)")
_HELD_BY_A_DOCUMENT = re.compile(
    r"(\w+/(media|embeddings)|media|Pictures)/.+|Object \d+|word/.*\.(mht|html?|rtf|docx|dat)"
)
_NAME_IS_UTF8 = 0x800

_NO_ORDER = Text("it is a file of the operating system")
_LOCKED = Text("it needs a password")
_UNPACKABLE = Text("it is damaged, or packed in a way that we cannot unpack")
_EMBEDDED = Text("it is a file embedded in a workbook. Send it on its own")


def read_archive(package: Package, attachments: Attachments) -> Iterator[FilePart]:
    for entry in (one for one in package.archive.infolist() if not one.filename.endswith("/")):
        name = _name_of(entry)
        if _SYSTEM_FILE.fullmatch(name):
            yield unread_part(name, _NO_ORDER, Risk.NONE)
        elif isinstance(content := _content(package, entry), Text):
            yield unread_part(name, content)
        else:
            yield from attachments.read(name, content)


def held_files(package: Package) -> Iterator[tuple[str, bytes]]:
    """Of an office document, each with its name."""
    for entry in package.archive.infolist():
        if _HELD_BY_A_DOCUMENT.fullmatch(entry.filename) and not entry.is_dir():
            yield entry.filename.rpartition("/")[2], package.read(entry.filename)


def unread_in_workbook(package: Package) -> Iterator[FilePart]:
    for name, content in held_files(package):
        if is_picture(name, content):
            yield unread_part(name, PICTURE, risk_of_picture(content, is_in_text=True))
        else:
            yield unread_part(name, _EMBEDDED)


def _content(package: Package, entry: zipfile.ZipInfo) -> bytes | Text:
    """Or else why it cannot be had."""
    try:
        with refusing_damage(), package.open_entry(entry) as source:
            return source.read()
    except InputError:
        return _LOCKED if entry.flag_bits & 1 else _UNPACKABLE


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Windows writes names in the code page of its country."""
    if entry.flag_bits & _NAME_IS_UTF8 or entry.filename.isascii():
        return entry.filename
    return decoded(entry.filename.encode("cp437", "replace"))
