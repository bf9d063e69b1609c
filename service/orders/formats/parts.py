"""The parts inside a document: attachments, members of an archive, and pictures. Each is read, or listed as skipped."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from io import BytesIO
from typing import IO

import imagesize

from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from .sheets import LONGEST_NAME, ReadOptions, Risk, Sheet, Skipped

MOST_NESTED = 5  # files within files
WIDE_ENOUGH_FOR_A_CODE = 140  # pixels
_MUCH_OF_A_PAGE = 150_000  # pixels
_LARGEST_LOGO = 30_000  # bytes, for a picture whose size in pixels is unknown
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*")
_PICTURE_ENDINGS = (".bmp", ".emf", ".emz", ".heic", ".svg", ".webp", ".wmf", ".wmz", ".wdp")
_TNEF = b"\x78\x9f\x3e\x22"

PICTURE = Text("it is a picture, and we do no OCR")
_TOO_DEEP = Text("files are nested more than {limit} deep").fill(limit=MOST_NESTED)
_EMPTY = Text("it is empty")
_WINMAIL = Text("it is a winmail.dat (TNEF) from Outlook. Ask the sender for a mail in HTML or plain text")

OpenFile = Callable[[IO[bytes], ReadOptions, ExitStack], Iterable[Sheet]]


def skipped_part(name: str, reason: Text, risk: Risk = Risk.LINES) -> Sheet:
    name = name[:LONGEST_NAME]
    return Sheet(name, [], skipped=[Skipped(reason, risk)], inside=(name,), is_prose=True)


def is_picture(name: str, content: bytes) -> bool:
    return content.startswith(_PICTURES) or name.lower().endswith(_PICTURE_ENDINGS)


def risk_of_picture(content: bytes, *, is_in_text: bool) -> Risk:
    width = height = -1
    with suppress(Exception):  # imagesize meets damage with any error at all
        width, height = imagesize.get(BytesIO(content))
    if min(width, height) <= 0:
        return Risk.IF_NO_OTHER_LINE if is_in_text and len(content) <= _LARGEST_LOGO else Risk.LINES
    if width < WIDE_ENOUGH_FOR_A_CODE:
        return Risk.NONE
    return Risk.LINES if width * height >= _MUCH_OF_A_PAGE else Risk.IF_NO_OTHER_LINE


def within(name: str, sheets: Iterable[Sheet]) -> Iterator[Sheet]:
    """Names the sheets after the part that holds them."""
    sheets, name = list(sheets), name[:LONGEST_NAME]
    for sheet in sheets:
        is_only_table = len(sheets) == 1 and not sheet.inside
        own_name = name if is_only_table else f"{name}/{sheet.name}"
        tab = sheet.tab if sheet.inside or sheet.is_prose else sheet.name
        yield sheet._replace(name=own_name, inside=(name, *sheet.inside), tab=tab)


class Parts:
    """Opens the files inside one file."""

    def __init__(self, options: ReadOptions, open_file: OpenFile) -> None:
        self.options, self._open_file = options, open_file

    def deeper(self) -> "Parts":
        inner = self.options._replace(encoding=None, delimiter=None, depth=self.options.depth + 1, sorts_rows=True)
        return Parts(inner, self._open_file)

    def read(self, name: str, content: bytes, *, encoding: str | None = None, is_in_text: bool = False) -> list[Sheet]:
        if not content.strip():
            return [skipped_part(name, _EMPTY, Risk.NONE)]
        if is_picture(name, content):
            return [skipped_part(name, PICTURE, risk_of_picture(content, is_in_text=is_in_text))]
        if content.startswith(_TNEF):
            return [skipped_part(name, _WINMAIL)]
        with ExitStack() as cleanup:
            file = BytesIO(content)
            return self.nested(
                name, lambda inner: self._open_file(file, inner.options._replace(encoding=encoding), cleanup)
            )

    def nested(self, name: str, read: Callable[["Parts"], Iterable[Sheet]]) -> list[Sheet]:
        """The part is read to its end here, so that a fault in it costs only that part."""
        if self.options.depth >= MOST_NESTED:
            return [skipped_part(name, _TOO_DEEP)]
        try:
            sheets = [one._replace(rows=[] if one.hidden else list(one.rows)) for one in read(self.deeper())]
        except TooLargeError:
            raise
        except InputError as error:
            return [skipped_part(name, error.problems[0][1])]
        return list(within(name, sheets)) or [skipped_part(name, _EMPTY, Risk.NONE)]
