"""Sets the text of a PDF page as it is seen, by the places of its glyphs.

The spaces and line ends that PDFium adds are ignored: on some pages it puts one between all glyphs.
"""

import ctypes
import math
from itertools import pairwise
from statistics import median_low
from typing import Any, NamedTuple

from pypdfium2 import raw as pdfium

from ...base.cells import raised
from .parts import Block, TextLine

NO_MEANING = "\ufffd"  # stands for a glyph that its font maps to no character

_LINE_END_HYPHENS = (0x02, 0xFFFE)  # PDFium's marks for one
_NEARLY_LEVEL = 5  # degrees, as of the text layer of a scan
_LARGEST_SIZE_RATIO = 2  # within one line; a watermark is larger
# In heights of a letter:
_SAME_LINE = 0.35
_WORD_GAP = 0.15
_CELL_GAP = 0.9
_WIDEST_SPACE = 0.6
_WIDEST_UNDRAWN_SPACE = 0.35  # on a page that draws its spaces as glyphs
_SUPERSCRIPT = 0.85
_TOUCHING = 0.02
_OVERLAP = 0.5


class _Glyph(NamedTuple):
    """Its places are counted in its own direction of writing."""

    text: str
    degrees: int
    down: float
    left: float
    right: float
    height: float

    def is_level_with(self, other: "_Glyph") -> bool:
        alike = (
            self.degrees == other.degrees and 1 / _LARGEST_SIZE_RATIO < self.height / other.height < _LARGEST_SIZE_RATIO
        )
        return alike and abs(self.down - other.down) <= _SAME_LINE * self.height

    def is_raised_after(self, other: "_Glyph") -> bool:
        return self.height < _SUPERSCRIPT * other.height and other.down - self.down > _WORD_GAP * other.height

    def follows(self, other: "_Glyph") -> bool:
        """The letters of a ligature share one place."""
        is_near = -_OVERLAP * self.height <= self.left - other.right <= _CELL_GAP * self.height
        return is_near or self.left == other.left or bool(self.degrees % 90)


class PageText(NamedTuple):
    lines: list[TextLine]
    raw: str  # in the order of the file


def laid_out(characters: Any) -> PageText:
    glyphs = _glyphs(characters)
    runs: list[list[_Glyph]] = []  # text drawn in one go
    for glyph in glyphs:
        if runs and glyph.is_level_with(runs[-1][-1]) and glyph.follows(runs[-1][-1]):
            runs[-1].append(glyph._replace(text=raised(glyph.text)) if glyph.is_raised_after(runs[-1][-1]) else glyph)
        else:
            runs.append([glyph])
    lines: list[list[list[_Glyph]]] = []
    for run in sorted(runs, key=lambda one: (one[0].degrees, one[0].down)):
        level = next((line for line in lines[-2:] if run[0].is_level_with(line[0][0])), None)
        if level:
            level.append(run)
        else:
            lines.append([run])
    spacing = median_low([gap for run in runs for gap in _gaps(run)] or [0])
    widest_space = _WIDEST_UNDRAWN_SPACE if any(glyph.text == " " for glyph in glyphs) else _WIDEST_SPACE
    laid = [TextLine(_blocks(line, spacing, widest_space), line[0][0].down, line[0][0].height) for line in lines]
    return PageText([line for line in laid if line.blocks], "".join(glyph.text for glyph in glyphs))


def _blocks(runs: list[list[_Glyph]], page_spacing: float, widest_space: float) -> list[Block]:
    joined: list[list[_Glyph]] = []
    for run in sorted(runs, key=lambda one: one[0].left):
        if joined and _is_one_word(joined[-1], run):
            joined[-1] += run
        else:
            joined.append(list(run))
    return [block for run in joined for block in _split_at_gaps(run, page_spacing, widest_space)]


def _is_one_word(before: list[_Glyph], run: list[_Glyph]) -> bool:
    """Glyphs may be placed singly, in any order. Longer runs that merely touch belong to two cells."""
    gap = (run[0].left - before[-1].right) / run[0].height
    return abs(gap) <= (_WORD_GAP if min(len(before), len(run)) <= 2 else _TOUCHING)


def _gaps(run: list[_Glyph]) -> list[float]:
    return [second.left - first.right for first, second in pairwise(run)]


def _split_at_gaps(run: list[_Glyph], page_spacing: float, widest_space: float) -> list[Block]:
    """A gap counts only beyond the run's letter spacing. A narrow one is a space, and a wide one ends a cell."""
    gaps = _gaps(run)
    spacing = max(median_low(gaps) if len(gaps) > 2 else page_spacing, 0)
    cells = [[run[0]]]
    for glyph, gap in zip(run[1:], gaps, strict=True):
        last = cells[-1][-1]
        if gap - spacing > _WORD_GAP * glyph.height and not glyph.degrees % 90:
            if gap - 2 * spacing > widest_space * glyph.height or last.text == " ":
                cells.append([])
            else:
                cells[-1].append(glyph._replace(text=" "))
        elif glyph.text == " " == last.text:
            cells.append([])
        cells[-1].append(glyph)
    shown = [(cell, [glyph for glyph in cell if glyph.text != " "]) for cell in cells]
    return [
        Block("".join([one.text for one in cell]).strip(), ink[0].left, ink[-1].right) for cell, ink in shown if ink
    ]


def _glyphs(characters: Any) -> list[_Glyph]:
    page, glyphs = characters.raw, []
    x, y, box = ctypes.c_double(), ctypes.c_double(), pdfium.FS_RECTF()
    for at in range(characters.count_chars()):
        text = _character(page, at)
        if not text:
            continue
        pdfium.FPDFText_GetCharOrigin(page, at, x, y)
        pdfium.FPDFText_GetLooseCharBox(page, at, box)
        degrees = _degrees(page, at) if pdfium.FPDFText_GetCharAngle(page, at) else 0
        if degrees:
            glyphs.append(_turned(text, degrees, x.value, y.value, box))
        else:
            glyphs.append(_Glyph(text, 0, -y.value, box.left, box.right, max(box.top - box.bottom, 1)))
    return glyphs


def _character(page: Any, at: int) -> str:
    number = pdfium.FPDFText_GetUnicode(page, at)
    if number in (0x0A, 0x0D, 0x20) and pdfium.FPDFText_IsGenerated(page, at) == 1:
        return ""
    if pdfium.FPDFText_HasUnicodeMapError(page, at) == 1 and number != 0x20:
        return NO_MEANING
    if number in _LINE_END_HYPHENS:
        return "-"
    if number <= 0x10FFFF and chr(number).isspace():
        return " "
    return NO_MEANING if number < 0x20 or 0xD800 <= number <= 0xF8FF or number > 0x10FFFF else chr(number)


def _degrees(page: Any, at: int) -> int:
    """Anticlockwise. PDFium's own angle takes slanted letters for turned ones."""
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(page, at, matrix)
    degrees = math.degrees(math.atan2(matrix.b, matrix.a)) if math.isfinite(matrix.a + matrix.b) else 0
    square = round(degrees / 90) * 90
    return (square if abs(degrees - square) <= _NEARLY_LEVEL else round(degrees)) % 360


def _turned(text: str, degrees: int, x: float, y: float, box: Any) -> _Glyph:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    corners = [(across, up) for across in (box.left, box.right) for up in (box.bottom, box.top)]
    along = [across * cos + up * sin for across, up in corners]
    down = [across * sin - up * cos for across, up in corners]
    return _Glyph(text, degrees, x * sin - y * cos, min(along), max(along), max(max(down) - min(down), 1))
