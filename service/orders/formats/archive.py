"""Reads the files in a ZIP archive, and the pictures and files that an office document holds."""

import re
import zipfile
from collections.abc import Iterator

from ...base.errors import InputError
from ...base.language import Text
from .encodings import decoded
from .parts import PICTURE, Parts, is_picture, risk_of_picture, skipped_part
from .sheets import Risk, Sheet, Skipped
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


def read_archive(package: Package, parts: Parts) -> Iterator[Sheet]:
    for entry in (one for one in package.archive.infolist() if not one.is_dir()):
        name = _name_of(entry)
        if _SYSTEM_FILE.fullmatch(name):
            yield skipped_part(name, _NO_ORDER, Risk.NONE)
        elif isinstance(content := _content(package, entry), Text):
            yield skipped_part(name, content)
        else:
            yield from parts.read(name, content)


def held_files(package: Package) -> Iterator[tuple[str, bytes]]:
    """Of an office document, each with its name."""
    for entry in package.archive.infolist():
        if not entry.is_dir() and _HELD_BY_A_DOCUMENT.fullmatch(entry.filename):
            yield entry.filename.rpartition("/")[2], package.read(entry.filename)


def skipped_in_workbook(package: Package) -> Iterator[Sheet]:
    for name, content in held_files(package):
        picture = Skipped(PICTURE, risk_of_picture(content, is_in_text=True)) if is_picture(name, content) else None
        yield skipped_part(name, *(picture or Skipped(_EMBEDDED))[:2])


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
