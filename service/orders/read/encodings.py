"""Works out how a text file is encoded."""

import base64
import codecs
import io
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from ...base.errors import InputError
from ...base.language import Text
from ...base.requests.order_file import is_text_encoding
from .code_pages import likeliest_first
from .refusals import unreadable

_BLOCK = 16 * 1024
_SAMPLE = 4096
_WINDOWS_ROWS = (0x2D, 0x79, 0x7A, 0x7B, 0x7C)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

_BROKEN = Text("Line {line} is not valid {encoding}. The file may be cut or mix two encodings; save it again as UTF-8.")
_UNKNOWN = Text("The encoding of this text is unknown. Save it as UTF-8 CSV or as XLSX, or state the encoding.")
_SHIFT_TO_JAPANESE = re.compile(rb"\x1b(?:\$[@B]|\(I)")
_DECLARED = re.compile(rb"<(?:meta[^<>]{0,200}charset|\?xml[^<>]{0,100}encoding)=[\"']?([\w-]{1,30})", re.IGNORECASE)
# Files that name the first of each pair hold characters that only the second has.
_WIDER = {
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "gb2312": "gbk",
    "big5": "cp950",
    "iso8859-1": "cp1252",
    "iso2022_jp": "iso2022_jp_ext",
}


WITH_WINDOWS_SIGNS = "couplint-windows-signs"  # an error handler for decoding
_CODE_PAGES = {
    **{28590 + part: f"iso-8859-{part}" for part in range(1, 16)},
    **dict.fromkeys((50220, 50221, 50222), "iso-2022-jp"),
    51932: "euc-jp",
    51949: "euc-kr",
    54936: "gb18030",
    65001: "utf-8",
}


def _windows_sign(error: UnicodeError) -> tuple[str, int]:
    """Windows puts signs such as ① and ㈱ in rows of JIS that Python's codecs leave empty. cp932 has them."""
    if isinstance(error, UnicodeDecodeError) and error.encoding.startswith(("iso2022_jp", "euc_jp")):
        pair = error.object[error.start : error.start + 2]
        row, cell = (byte & 0x7F for byte in pair.ljust(2))
        if row in _WINDOWS_ROWS and 0x21 <= cell <= 0x7E:
            lead = (row + 1) // 2 + (0x70 if row < 0x5F else 0xB0)
            trail = cell + (0x1F + (cell >= 0x60) if row % 2 else 0x7E)
            return bytes([lead, trail]).decode("cp932", "replace"), error.start + 2
    raise error


codecs.register_error(WITH_WINDOWS_SIGNS, _windows_sign)


class Encoding(NamedTuple):
    name: str
    guessed: bool = False


def detect(file: IO[bytes], stated: str | None = None) -> Encoding:
    """A codec that reads the whole file. A byte-order mark outranks what the caller stated."""
    file.seek(0)
    head = file.read(_SAMPLE)
    known = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    known = known or _unmarked_wide(head, stated and codecs.lookup(stated).name) or stated or _iso_2022(file)
    broken_line = _first_broken_line(file, known or "utf-8")
    if broken_line is None:
        return Encoding(known or "utf-8")
    sample = _sample(file)
    if known or _mostly_utf8(sample):
        raise unreadable(_BROKEN, line=broken_line, encoding=known or "utf-8")
    if (declared := _declared_in_markup(head)) and _first_broken_line(file, declared) is None:
        return Encoding(declared)
    for name in likeliest_first(sample):
        if _first_broken_line(file, name) is None:
            return Encoding(name, guessed=True)
    raise unreadable(_UNKNOWN)


def decoded_blocks(file: IO[bytes], encoding: str) -> Iterator[str]:
    """The text from its start, with \\n for every line end. The last block may be empty."""
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(WITH_WINDOWS_SIGNS), translate=True)
    position = 0
    while True:
        file.seek(position)
        block = file.read(_BLOCK)
        text = decoder.decode(block, final=not block)
        yield text if position else text.removeprefix("\ufeff")
        if not block:
            return
        position += len(block)


def decoded_as(content: bytes, label: str | None) -> str:
    """A mail often names an encoding that its text is not in."""
    file = io.BytesIO(content)
    try:
        encoding = detect(file, declared_encoding(label))
    except InputError:
        encoding = detect(file)
    return "".join(decoded_blocks(file, encoding.name))


def decoded(name: bytes, label: str | None = None) -> str:
    """For a name or a subject, which is of use even if a letter is lost."""
    try:
        return decoded_as(name, label)
    except InputError:
        return name.decode(errors="replace")


def _declared_in_markup(head: bytes) -> str | None:
    declared = _DECLARED.search(head)
    name = declared_encoding(declared[1].decode() if declared else None)
    return None if name is None or name.startswith("utf") else name


def declared_encoding(label: str | None) -> str | None:
    """The codec for a name that a page or a mail gives, if there is one."""
    name = (label or "").lower().removeprefix("x-")
    if not is_text_encoding(name) or codecs.lookup(name).name == "ascii":
        return None
    return _WIDER.get(codecs.lookup(name).name, codecs.lookup(name).name)


def codec_of(code_page: int) -> str | None:
    """Of a code page as Windows numbers it."""
    return declared_encoding(_CODE_PAGES.get(code_page, f"cp{code_page}"))


def _iso_2022(file: IO[bytes]) -> str | None:
    """It is valid ASCII too, and shifts to Japanese with an escape."""
    file.seek(0)
    if not any(_SHIFT_TO_JAPANESE.search(line) for line in iter(lambda: file.read(1 << 20), b"")):
        return None
    return next(
        (
            name
            for name in ("iso2022_jp", "iso2022_jp_ext", "iso2022_jp_2004")
            if _first_broken_line(file, name) is None
        ),
        "iso2022_jp",
    )


def _unmarked_wide(head: bytes, stated: str | None) -> str | None:
    """Every other byte of ASCII text in UTF-16 is zero."""
    if stated and stated.startswith("utf-32"):
        return "utf-32-le" if stated == "utf-32" else None
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) / 10, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-16-le" if stated == "utf-16" else None


def _first_broken_line(file: IO[bytes], encoding: str) -> int | None:
    file.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)(WITH_WINDOWS_SIGNS)
    line = 1
    try:
        for block in iter(lambda: file.read(_BLOCK), b""):
            line += decoder.decode(block).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object[: error.start].count(b"\n")
    except UnicodeError:
        return line
    return None


def _sample(file: IO[bytes]) -> bytes:
    """The first lines that are not plain ASCII, wherever they are."""
    file.seek(0)
    sample = b""
    for line in iter(lambda: file.readline(_SAMPLE), b""):
        if not line.isascii():
            sample += line
            if len(sample) > _SAMPLE:
                break
    return sample


def _mostly_utf8(sample: bytes) -> bool:
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return sum(not char.isascii() for char in text) - broken > 2 * broken + 2


def from_base64(text: str) -> bytes:
    letters = re.sub(r"[^A-Za-z0-9+/]", "", text)
    return base64.b64decode(letters[: -1 if len(letters) % 4 == 1 else None] + "==")
