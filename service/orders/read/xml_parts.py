"""Streams the XML parts of a zipped workbook in bounded memory."""

import errno
import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, NamedTuple
from xml.parsers import expat

from ...base.errors import InputError
from ...base.language import Text
from ...base.limits import MEGABYTE
from .refusals import DAMAGED, LONGEST_NAME, PROTECTED, ROW_CHARACTERS, Unpacked, unreadable

MOST_PARTS = 10_000

_TOO_MANY_PARTS = Text("The archive holds more than {limit} files. Split it.")
_BLOCK = 8 * 1024
# Far above what a spreadsheet writes; past them, the XML parser's own memory would grow with the file.
_DEEPEST = 64
_MOST_NAMES = 5_000
_LONGEST_TAG = 1024 * 1024
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, OverflowError)

Attributes = dict[str, str]


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (*_ZIP_FAULTS, expat.ExpatError, LookupError, ValueError) as error:
        if getattr(error, "errno", None) in (errno.EFBIG, errno.ENOSPC) or "out of memory" in str(error):
            raise MemoryError from error  # the fault is not the file's
        raise unreadable(DAMAGED) from None


class _LocalNames(dict[str, str]):
    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


class Listener:
    """Hears the elements of one part. expat calls it directly, as a wrapper would double the time of a sheet.

    `opened` must add one to `depth`, and `closed` take it away.
    """

    def __init__(self) -> None:
        self.depth = 0
        self.local = _LocalNames()  # each name without its prefix
        self.text: list[str] = []  # the characters heard since it was last cleared

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1

    def closed(self, tag: str) -> None:
        self.depth -= 1


class _Finder(Listener):
    def __init__(self, names: tuple[str, ...]) -> None:
        super().__init__()
        self.found: list[tuple[str, Attributes]] = []
        self._names = names

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self.text.clear()
        if self.local[tag] in self._names:
            self.found.append((self.local[tag], attributes))


class Package:
    """A ZIP archive whose parts are found whatever their letter case or slashes."""

    def __init__(self, file: IO[bytes], unpacked: Unpacked | None) -> None:
        file.seek(0)
        # zipfile reads the whole list of entries at once, so a very long one is refused first.
        if sum(block.count(b"PK\1\2") for block in iter(lambda: file.read(MEGABYTE), b"")) > MOST_PARTS:
            raise unreadable(_TOO_MANY_PARTS, limit=MOST_PARTS)
        with refusing_damage():
            self.archive = zipfile.ZipFile(file)
        self._entries = {plain_part_name(entry.filename): entry for entry in self.archive.infolist()}
        # zipfile never yields more than the size that an entry declares.
        if unpacked:
            unpacked.add(sum(entry.file_size for entry in self.archive.infolist()))

    def __contains__(self, part: str) -> bool:
        return plain_part_name(part) in self._entries

    def names(self) -> list[str]:
        """Of its files, in their plain form."""
        return [name for name in self._entries if name and not name.endswith("/")]

    def own_name(self, part: str) -> str:
        return self._entries[plain_part_name(part)].filename

    def start_of(self, part: str) -> bytes:
        with refusing_damage(), self.open(part) as source:
            return source.read(_BLOCK)

    def read(self, part: str) -> bytes:
        with refusing_damage(), self.open(part) as source:
            return source.read()

    def stream(self, part: str, listener: Listener) -> Iterator[None]:
        with refusing_damage(), self.open(part) as source:
            yield from stream_xml(source, listener)

    def parse(self, part: str, listener: Listener) -> None:
        for _ in self.stream(part, listener):
            pass

    def elements(self, part: str, *names: str) -> Iterator[tuple[str, Attributes]]:
        finder = _Finder(names)
        for _ in self.stream(part, finder):
            yield from finder.found
            finder.found.clear()

    def open(self, part: str) -> IO[bytes]:
        return self.open_entry(self._entries[plain_part_name(part)])

    def open_entry(self, entry: zipfile.ZipInfo) -> IO[bytes]:
        if entry.flag_bits & 1:
            raise unreadable(PROTECTED)
        # Only these two unpack a block at a time, and spreadsheets use no other.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise unreadable(DAMAGED)
        return self.archive.open(entry)


def stream_xml(source: IO[bytes], listener: Listener) -> Iterator[None]:
    """Yields after each block."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = listener.opened, listener.closed
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = listener.text.append, _refuse_doctype
    with refusing_damage():
        for block in iter(lambda: source.read(_BLOCK), b""):
            parser.Parse(block)
            unparsed = source.tell() - parser.CurrentByteIndex
            if listener.depth > _DEEPEST or len(parser.intern) > _MOST_NAMES or unparsed > _LONGEST_TAG:
                raise unreadable(DAMAGED)
            listener.text[:] = ["".join(listener.text)[: ROW_CHARACTERS + 1]]
            yield
        parser.Parse(b"", True)
        yield


class Link(NamedTuple):
    kind: str
    part: str


def links_of(package: Package, part: str) -> dict[str, Link]:
    """The parts that this one refers to, by id."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in package:
        return {}
    links = {}
    for _, link in islice(package.elements(listing, "Relationship"), MOST_PARTS):
        target = link["Target"][:LONGEST_NAME].replace("\\", "/")
        links[link["Id"][:LONGEST_NAME]] = Link(
            kind=link["Type"].rpartition("/")[2][:LONGEST_NAME],
            part=posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/"),
        )
    return links


def plain_part_name(part: str) -> str:
    return part.replace("\\", "/").lstrip("/").lower()


def _refuse_doctype(*_: object) -> None:
    raise unreadable(DAMAGED)


def by_local_name(attributes: Attributes) -> Attributes:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}
