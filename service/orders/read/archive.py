"""Reads the files in a ZIP archive, and the pictures and files that a workbook holds."""

import re
import zipfile
from collections.abc import Iterator

from ...base.errors import InputError
from ...base.language import Text
from .attachments import PICTURE, Attachments, is_picture, risk_of_picture, unread_part
from .encodings import decoded
from .parts import FilePart, Risk, in_own_bundle
from .xml_parts import Package, refusing_damage

_SYSTEM_FILE = re.compile(r"__MACOSX/.*|(.*/)?(\.DS_Store|Thumbs\.db|desktop\.ini)")
_HELD_BY_A_WORKBOOK = re.compile(r"(\w+/(media|embeddings)|media|Pictures)/.+|Object \d+")
_NAME_IS_UTF8 = 0x800

_NO_ORDER = Text("it is a file of the operating system")
_LOCKED = Text("it needs a password")
_UNPACKABLE = Text("it is damaged, or packed in a way that we cannot unpack")
_EMBEDDED = Text("it is a file embedded in a workbook. Send it on its own")


def read_archive(package: Package, attachments: Attachments) -> Iterator[FilePart]:
    for number, entry in enumerate(one for one in package.archive.infolist() if not one.filename.endswith("/")):
        yield from in_own_bundle(number, _parts_of(entry, package, attachments))


def _parts_of(entry: zipfile.ZipInfo, package: Package, attachments: Attachments) -> list[FilePart]:
    name = _name_of(entry)
    if _SYSTEM_FILE.fullmatch(name):
        return [unread_part(name, _NO_ORDER, Risk.NONE)]
    content = _content(package, entry)
    return [unread_part(name, content)] if isinstance(content, Text) else attachments.read(name, content)


def unread_in_workbook(package: Package) -> Iterator[FilePart]:
    held = (
        one for one in package.archive.infolist() if _HELD_BY_A_WORKBOOK.fullmatch(one.filename) and not one.is_dir()
    )
    for entry in held:
        name, content = entry.filename.rpartition("/")[2], package.read(entry.filename)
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
    name = entry.filename.encode("cp437", "replace")
    # In Western Europe, a letter with an accent stands among plain ones. East Asian letters have two bytes each.
    is_western = not re.search(rb"[\x80-\xff]{3}|[\xc2-\xc5][\x80-\xbf]", name) and re.search(
        rb"[a-zA-Z][\x80-\xff]+[a-z. ]|[\x80-\xff][a-z]{2}", name
    )
    return name.decode("cp850") if is_western else decoded(name)
