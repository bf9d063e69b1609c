"""Streams the XML parts of a workbook in bounded memory."""

import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from xml.parsers import expat

from ...base.errors import InputError
from ...base.language import Text
from ...base.pacing import paced
from ..sheets import ROW_CHARACTERS, unreadable

_BLOCK = 8 * 1024
# Far above what a spreadsheet writes; past them, the XML parser's own memory would grow with the file.
_DEEPEST = 64
_MOST_NAMES = 5_000
_LONGEST_TAG = 1024 * 1024

DAMAGED = Text(
    "The workbook is cut short or damaged. Open it and save it again, or upload it again.",
    "ブックが途中で切れているか破損しています。開いて保存し直すか、もう一度アップロードしてください。",
)
PROTECTED = Text(
    "The workbook is password-protected. Save a copy without the password.",
    "ブックがパスワードで保護されています。パスワードなしで保存し直してください。",
)
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, OverflowError)

Attributes = dict[str, str]


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (*_ZIP_FAULTS, expat.ExpatError, LookupError, ValueError):
        raise unreadable(DAMAGED) from None


def stream(
    archive: zipfile.ZipFile,
    part: str,
    opened: Callable[[str, Attributes], None],
    closed: Callable[[str, str], None] = lambda name, text: None,
) -> Iterator[None]:
    """Reports each element by its local name, and on closing its text. Yields after each block."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    depth, text = 0, ""

    def start(name: str, attributes: Attributes) -> None:
        nonlocal depth, text
        depth, text = depth + 1, ""
        opened(name.rpartition(":")[2], attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        closed(name.rpartition(":")[2], text)

    def characters(more: str) -> None:
        nonlocal text
        if len(text) <= ROW_CHARACTERS:
            text += more

    def doctype(*_: object) -> None:
        raise unreadable(DAMAGED)

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, doctype
    with refusing_damage():
        entry = archive.getinfo(part)
        if entry.flag_bits & 1:
            raise unreadable(PROTECTED)
        # Only these two unpack a block at a time, and spreadsheets use no other.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise unreadable(DAMAGED)
        with archive.open(entry) as source:
            for block in paced(iter(lambda: source.read(_BLOCK), b"")):
                parser.Parse(block)
                unparsed = source.tell() - parser.CurrentByteIndex
                if depth > _DEEPEST or len(parser.intern) > _MOST_NAMES or unparsed > _LONGEST_TAG:
                    raise unreadable(DAMAGED)
                yield
        parser.Parse(b"", True)
        yield


def elements(archive: zipfile.ZipFile, part: str, *names: str) -> Iterator[tuple[str, Attributes]]:
    found: list[tuple[str, Attributes]] = []
    for _ in stream(
        archive, part, lambda name, attributes: found.append((name, attributes)) if name in names else None
    ):
        yield from found
        found.clear()
