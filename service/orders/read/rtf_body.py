"""Turns the RTF body of an Outlook mail into HTML. Most such bodies only wrap the HTML that the sender wrote.

striprtf drops strike-through and tables, and RTFDE is under the LGPL, so this reads the little that a mail needs.
"""

import html
import re
from dataclasses import dataclass, replace

import compressed_rtf

from .encodings import codec_of

_TOKEN = re.compile(rb"\\([a-z]+)(-?[0-9]{1,9})? ?|((?:\\'[0-9a-fA-F]{2}|[^\\{}]|\\[\\{}])+)|\\(.)|([{}])", re.DOTALL)
_ESCAPE = re.compile(rb"\\'([0-9a-fA-F]{2})|\\([\\{}])|[\r\n]")
_NO_TEXT = {b"fonttbl", b"colortbl", b"stylesheet", b"info", b"pict", b"objdata", b"fldinst", b"listtext"}
_SIGNS = {
    b"par": "\n",
    b"line": "\n",
    b"\n": "\n",
    b"\r": "\n",
    b"tab": "\t",
    b"~": " ",
    b"_": "-",
    b"endash": "–",
    b"emdash": "—",
}
_BY_FONT_CHARSET = {128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 204: 1251, 238: 1250}


@dataclass
class _Group:
    """What holds within a pair of braces."""

    is_shown: bool = True
    is_markup: bool = False  # of the wrapped HTML
    is_only_for_rtf: bool = False  # it stands in for that markup
    is_struck: bool = False
    font: int = 0
    stand_ins: int = 1  # the characters after a Unicode one, for older programs


def html_of(compressed: bytes) -> str | None:
    """None if it is damaged."""
    try:
        return _Converter(compressed_rtf.decompress(compressed)).html() if compressed else ""
    except MemoryError:
        raise
    except Exception:  # compressed_rtf raises no class of its own
        return None


class _Converter:
    def __init__(self, rtf: bytes) -> None:
        self._rtf, self._wraps_html = rtf, b"\\fromhtml" in rtf[:200]
        self._groups, self._pieces, self._cells = [_Group()], list[str](), list[str]()
        self._code_page, self._pages_of_fonts = 1252, dict[int, int]()
        self._to_skip = self._row_start = 0

    def html(self) -> str:
        for word, number, text, sign, brace in _TOKEN.findall(self._rtf):
            if brace == b"{":
                self._groups.append(replace(self._groups[-1]))
            elif brace and len(self._groups) > 1:
                self._groups.pop()
            elif text:
                self._add_bytes(
                    _ESCAPE.sub(lambda found: bytes.fromhex(found[1].decode()) if found[1] else found[2] or b"", text)
                )
            elif not brace:
                self._obey(word or sign, int(number) if number else None)
        joined = "".join(self._pieces).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        return joined if self._wraps_html else f"<pre>{joined}</pre>"

    def _obey(self, word: bytes, number: int | None) -> None:
        group, is_on = self._groups[-1], number != 0
        if word == b"*" or word in _NO_TEXT:
            group.is_shown = False
        elif word == b"htmltag":
            group.is_shown, group.is_markup, group.is_only_for_rtf = True, True, False
        elif word == b"htmlrtf":
            group.is_only_for_rtf = is_on
        elif word in (b"strike", b"striked", b"deleted", b"v", b"plain"):  # hidden text is as doubtful as struck text
            group.is_struck = is_on and word != b"plain"
        elif word in _SIGNS:
            self._add(_SIGNS[word])
        elif word in (b"trowd", b"cell", b"row") and not self._wraps_html:
            self._build_table(word)
        elif number is not None:
            self._set(word, number)

    def _set(self, word: bytes, number: int) -> None:
        group = self._groups[-1]
        if word == b"u":
            self._add(chr(number % 0x10000))
            self._to_skip = group.stand_ins
        elif word == b"uc":
            group.stand_ins = number
        elif word == b"f":
            group.font = number
        elif word == b"ansicpg":
            self._code_page = number
        elif word == b"fcharset" and number in _BY_FONT_CHARSET:
            self._pages_of_fonts[group.font] = _BY_FONT_CHARSET[number]

    def _build_table(self, word: bytes) -> None:
        """A cell's text comes before the word that ends it."""
        if word == b"cell":
            self._cells.append("".join(self._pieces[self._row_start :]))
            del self._pieces[self._row_start :]
        elif word == b"row":
            self._pieces.append(f"</pre><table><tr><td>{'<td>'.join(self._cells)}</table><pre>")
            self._cells = []
        self._row_start = len(self._pieces)

    def _add_bytes(self, content: bytes) -> None:
        content, self._to_skip = content[self._to_skip :], 0
        page = self._pages_of_fonts.get(self._groups[-1].font, self._code_page)
        self._add(content.decode(codec_of(page) or "cp1252", "replace"))

    def _add(self, text: str) -> None:
        group = self._groups[-1]
        if group.is_shown and not group.is_only_for_rtf:
            escaped = text if group.is_markup else html.escape(text)
            self._pieces.append(f"<s>{escaped}</s>" if group.is_struck and not self._wraps_html else escaped)
