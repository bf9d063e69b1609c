"""Sets the text of a PDF page as it is seen. The file holds it as drawn, which may be by row, cell or column."""

import ctypes
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdfium2 import raw as pdfium

_POINTS_PER_COLUMN = 3  # narrower than any letter, so that a cell never pushes the next one aside
_MOST_COLUMNS = 2000
_LINE_END_HYPHENS = (0x02, 0xFFFE)  # PDFium's marks for one
# In heights of a letter:
_SAME_LINE = 0.35
_WORD_GAP = 0.15
_CELL_GAP = 0.9


@dataclass
class _Run:
    """Text drawn in one go. `down` and `left` are counted in its own direction of writing."""

    quarter_turns: int
    down: float
    left: float
    right: float
    height: float
    text: str
    follows_a_gap: bool = False

    def is_level_with(self, other: "_Run") -> bool:
        return self.quarter_turns == other.quarter_turns and abs(self.down - other.down) <= _SAME_LINE * self.height


def laid_out(characters: Any) -> str:
    lines: list[list[_Run]] = []
    for run in sorted(_runs(characters), key=lambda one: (one.quarter_turns, one.down)):
        if lines and lines[-1][0].is_level_with(run):
            lines[-1].append(run)
        else:
            lines.append([run])
    margins = {line[0].quarter_turns: math.inf for line in lines}
    for run in (one for line in lines for one in line):
        margins[run.quarter_turns] = min(margins[run.quarter_turns], run.left)
    return "\n".join(_line(runs, margins[runs[0].quarter_turns]) for runs in lines)


def _line(runs: list[_Run], margin: float) -> str:
    text, right = "", -math.inf
    for run in sorted(runs, key=lambda one: one.left):
        if run.follows_a_gap or abs(run.left - right) > _WORD_GAP * run.height:
            column = round(min((run.left - margin) / _POINTS_PER_COLUMN, _MOST_COLUMNS))
            text = (text and f"{text}  ").ljust(column)
        text, right = text + run.text, run.right
    return text


def _runs(characters: Any) -> Iterator[_Run]:
    run, space, is_new_cell = None, "", False
    for at in range(characters.count_chars()):
        number = pdfium.FPDFText_GetUnicode(characters, at)
        character = (
            "-"
            if number in _LINE_END_HYPHENS
            else "\ufffd"
            if 0xD800 <= number < 0xE000 or number > 0x10FFFF
            else chr(number)
        )
        if character.isspace():
            space, is_new_cell = " ", pdfium.FPDFText_IsGenerated(characters, at) == 1  # a gap, not a typed space
            continue
        letter = _letter(characters, at, character)
        if (
            run
            and not is_new_cell
            and run.is_level_with(letter)
            and abs(letter.left - run.right) <= _CELL_GAP * run.height
        ):
            run.text += space + character
            run.right = letter.right
        else:
            yield from [run] if run else []
            run = letter
            run.follows_a_gap = is_new_cell
        space, is_new_cell = "", False
    yield from [run] if run else []


def _letter(characters: Any, at: int, character: str) -> _Run:
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetCharOrigin(characters, at, x, y)
    left, bottom, right, top = characters.get_charbox(at, loose=True)
    turns = round(pdfium.FPDFText_GetCharAngle(characters, at) / (math.pi / 2)) % 4  # clockwise
    down, start, end = [
        (-y.value, left, right),
        (-x.value, -top, -bottom),
        (y.value, -right, -left),
        (x.value, bottom, top),
    ][turns]
    return _Run(turns, down, start, end, max(right - left if turns % 2 else top - bottom, 1), character)
