"""The files inside a file: attachments, members of an archive, and pictures. Each is read, or listed as unread."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from io import BytesIO
from typing import IO

import imagesize

from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from .parts import FilePart, Origin, ReadOptions, Risk, Table, Unread
from .refusals import LONGEST_NAME, refusing_on_failure
from .rows import Row

MOST_NESTED = 5  # files within files
WIDE_ENOUGH_FOR_A_CODE = 140  # pixels
_MUCH_OF_A_PAGE = 150_000  # pixels
_LARGEST_LOGO = 30_000  # bytes, for a picture whose size in pixels is unknown
PICTURE_STARTS = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*")
_PICTURE_ENDINGS = (".bmp", ".emf", ".emz", ".heic", ".svg", ".webp", ".wmf", ".wmz", ".wdp")
_TNEF = b"\x78\x9f\x3e\x22"

PICTURE = Text("it is a picture, and we do no OCR")
_TOO_DEEP = Text("files are nested more than {limit} deep").fill(limit=MOST_NESTED)
_EMPTY = Text("it is empty")
_WINMAIL = Text("it is a winmail.dat (TNEF) from Outlook. Ask the sender for a mail in HTML or plain text")

ReadFile = Callable[[IO[bytes], ReadOptions], Iterable[FilePart]]


def unread_part(name: str, reason: Text, risk: Risk = Risk.LINES) -> FilePart:
    name = name[:LONGEST_NAME]
    return FilePart(Origin(name, inside=(name,)), unread=[Unread(reason, risk)])


def is_picture(name: str, content: bytes) -> bool:
    return content.startswith(PICTURE_STARTS) or name.lower().endswith(_PICTURE_ENDINGS)


def risk_of_picture(content: bytes, *, is_in_text: bool) -> Risk:
    width = height = -1
    with suppress(Exception):  # imagesize meets damage with any error at all
        width, height = imagesize.get(BytesIO(content))
    if min(width, height) <= 0:
        return Risk.IF_NO_OTHER_LINE if is_in_text and len(content) <= _LARGEST_LOGO else Risk.LINES
    if width < WIDE_ENOUGH_FOR_A_CODE:
        return Risk.NONE
    return Risk.LINES if width * height >= _MUCH_OF_A_PAGE else Risk.IF_NO_OTHER_LINE


def within(name: str, parts: Iterable[FilePart]) -> Iterator[FilePart]:
    """Names the parts after the file that holds them."""
    parts, name = list(parts), name[:LONGEST_NAME]
    for part in parts:
        origin = part.origin
        own_name = name if len(parts) == 1 and not origin.inside else f"{name}/{origin.name}"
        yield replace(part, origin=origin._replace(name=own_name, inside=(name, *origin.inside)))


def or_unread(name: str, read: Callable[[], Iterable[FilePart]]) -> list[FilePart]:
    """The file is read to its end here, so that a fault in it costs no other."""
    try:
        with refusing_on_failure():
            parts = list(read())
    except TooLargeError:
        raise
    except InputError as error:
        return [unread_part(name, error.problems[0][1])]
    return list(within(name, parts)) or [unread_part(name, _EMPTY, Risk.NONE)]


class Attachments:
    """Opens the files inside one file."""

    def __init__(self, options: ReadOptions, read_file: ReadFile) -> None:
        self.options, self._read_file = options, read_file

    def deeper(self) -> "Attachments":
        inner = self.options._replace(encoding=None, delimiter=None, depth=self.options.depth + 1, sorts_rows=True)
        return Attachments(inner, self._read_file)

    def read(
        self, name: str, content: bytes, *, encoding: str | None = None, is_in_text: bool = False
    ) -> list[FilePart]:
        if not content.strip():
            return [unread_part(name, _EMPTY, Risk.NONE)]
        if is_picture(name, content):
            return [unread_part(name, PICTURE, risk_of_picture(content, is_in_text=is_in_text))]
        if content.startswith(_TNEF):
            return [unread_part(name, _WINMAIL)]
        return self.nested(
            name, lambda inner: self._read_file(BytesIO(content), inner.options._replace(encoding=encoding))
        )

    def nested(self, name: str, read: Callable[["Attachments"], Iterable[FilePart]]) -> list[FilePart]:
        if self.options.depth >= MOST_NESTED:
            return [unread_part(name, _TOO_DEEP)]
        return or_unread(name, lambda: map(self._in_memory, read(self.deeper())))

    def _in_memory(self, part: FilePart) -> FilePart:
        if not isinstance(part, Table) or part.origin.inside:  # then a nested file has brought it there
            return part
        return replace(part, rows=[] if part.hidden else list(self._counted(part.rows)))

    def _counted(self, rows: Iterable[Row]) -> Iterator[Row]:
        unpacked, scan = self.options.unpacked, self.options.scan
        may_hold_code = scan("").scanner.may_hold_code if scan else bool
        for row in rows:
            if unpacked:
                unpacked.add_rows(1, may_hold_code("\n".join(row.cells)))
            yield row
