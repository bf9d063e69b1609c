"""Joins a code that a narrow column has broken over several lines. Where that is unclear, the line ends up an error."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..batch import BatchChecker
from ..codes.cleaning import clean
from .formats.sheets import Row

_MOST_LINES = 8  # that one code may be spread over
_MOST_LINES_BETWEEN = 1  # the other cells of a row may be centred between two lines of the code
_CELL = re.compile(r"[^\s>]+(?:[ \u3000][^\s>]+)*")  # a wider gap, or the mark of a quotation, parts two cells
_PIECE = re.compile(r"[-A-Z0-9.,]{1,40}")
_GAP = re.compile(r" {3,}")


class _Piece(NamedTuple):
    line: int
    start: int
    text: str


def with_codes_joined(rows: list[Row], checker: BatchChecker) -> list[Row]:
    """The rest of a code moves up to the line on which it starts."""
    lines = {at: row.cells[0] for at, row in enumerate(rows) if len(row.cells) == 1 and not row.marks}
    for at in lines:
        for cell in reversed(list(_CELL.finditer(lines[at]))):
            start = cell[0].split()[-1]
            if checker.scanner.may_start_a_code(start):
                added, moved = _rest_of(start, list(_pieces_below(cell, lines, at, checker)), checker)
                if not checker.scan(start + added).is_code and not lines[at][cell.end() :].strip():
                    added, moved = _rest_on_next_line(start, lines, at + 1, checker) or (added, moved)
                lines[at] = lines[at][: cell.end()] + added + lines[at][cell.end() :]
                for piece in moved:
                    line = lines[piece.line]
                    lines[piece.line] = line[: piece.start] + line[piece.start :].replace(
                        piece.text, " " * len(piece.text), 1
                    )
    return [
        row._replace(cells=[_GAP.sub("  ", lines[at]).strip()]) if at in lines else row for at, row in enumerate(rows)
    ]


def _pieces_below(cell: re.Match[str], lines: dict[int, str], line: int, checker: BatchChecker) -> Iterator[_Piece]:
    """The first word of each cell under this one, for as long as they may be one word."""
    last = line
    for at in range(line + 1, line + _MOST_LINES):
        if not lines.get(at, "").strip() or at - last > _MOST_LINES_BETWEEN + 1:
            return
        near = [
            one for one in _CELL.finditer(lines[at]) if -len(one[0]) <= one.start() - cell.start() < 2 * len(cell[0])
        ]
        if near:
            below = min(near, key=lambda one: abs(one.start() - cell.start()))
            word, *more = below[0].split()
            if not _PIECE.fullmatch(clean(word)) or checker.scanner.may_start_a_code(word):
                return
            yield _Piece(at, below.start(), word)
            if more:
                return
            last = at


def _rest_on_next_line(
    start: str, lines: dict[int, str], at: int, checker: BatchChecker
) -> tuple[str, list[_Piece]] | None:
    """In running text, whose wide spaces may pass for the gaps between cells."""
    word = re.search(r"[^\s>]+", lines.get(at, ""))
    return (word[0], [_Piece(at, word.start(), word[0])]) if word and checker.scan(start + word[0]).is_code else None


def _rest_of(start: str, pieces: list[_Piece], checker: BatchChecker) -> tuple[str, list[_Piece]]:
    """What to add to `start`, and the pieces that are then used up."""
    rests = ["".join(piece.text for piece in pieces[:count]) for count in range(len(pieces) + 1)]
    counts = [count for count, rest in enumerate(rests) if checker.scan(start + rest).is_code]
    count = counts[-1] if counts else 0
    if len(counts) > 1 and not clean(pieces[counts[-2]].text).startswith("-"):
        # 14B above a lone H may be 14BH, or the H may be something else. The space makes that an error.
        return f"{rests[counts[-2]]} {rests[count].removeprefix(rests[counts[-2]])}", pieces[: counts[-2]]
    # No code comes of the pieces after these, so add those that belong to it, for the check to see a wrong one.
    for piece in pieces[count:]:
        text = clean(piece.text)
        is_attached = re.match("-[A-Z0-9]", text) if counts else "-" in clean(start + rests[count])[-1:] + text
        if not is_attached:
            break
        count += 1
    return rests[count], pieces[:count]
