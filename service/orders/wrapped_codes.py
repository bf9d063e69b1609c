"""Joins a code that a narrow column has broken over several lines. Where that is unclear, the line ends up an error."""

import re
from collections.abc import Iterator

from ..formats.sheets import Row
from ..mixed.code_finder import CodeFinder
from ..parsing.cleaning import clean

_MOST_LINES = 6  # that one code may be spread over
_MOST_WORDS = 12  # of a line, that are tried
_WORD = re.compile(r"\S+")
_PIECE = re.compile(r"[-A-Z0-9.,]{1,24}")


def with_codes_joined(rows: list[Row], finder: CodeFinder) -> list[Row]:
    """The rest of a code moves up to the line on which it starts."""
    places = [at for at, row in enumerate(rows) if len(row.cells) == 1 and not row.marks]
    lines = {at: rows[at].cells[0] for at in places}
    for at in places:
        for word in list(_WORD.finditer(lines[at]))[::-1] if at + 1 in lines else ():
            if finder.may_start_a_code(word[0]) and (joined := _joined(word[0], lines, at + 1, finder)):
                lines[at] = lines[at][: word.start()] + joined + lines[at][word.end() :]
    return [row._replace(cells=[lines[at]]) if at in lines else row for at, row in enumerate(rows)]


def _joined(start: str, lines: dict[int, str], below: int, finder: CodeFinder) -> str | None:
    next_words = lines[below].split()
    if finder.is_code(start):
        # 14B above a lone H may be 14BH, or the H may belong to another column. The space makes that an error.
        goes_on = next_words and re.match(r"-[A-Z0-9]", clean(next_words[0]))
        longer = next((word for word in next_words[:1] if finder.is_code(start + word)), None)
        return start + next_words[0] if goes_on else longer and f"{start} {longer}"
    ways = list(_ways_to_finish(start, lines, below, finder, _MOST_LINES))
    if len({"".join(way) for way in ways}) == 1:
        for at, word in enumerate(ways[0], below):
            lines[at] = re.sub(rf"(?<!\S){re.escape(word)}(?!\S)", "", lines[at], count=1)
        return start + "".join(ways[0])
    pieces = start
    for at in range(below, below + _MOST_LINES):  # no code comes of it, so give the check enough to see a wrong one
        words = [word for word in lines.get(at, "").split()[:_MOST_WORDS] if _PIECE.fullmatch(clean(word))]
        if not (words and clean(pieces).endswith("-")):
            break
        pieces += max(words, key=lambda word: any(map(str.isalpha, word)))
    return pieces if pieces != start and not finder.is_code(pieces) else None


def _ways_to_finish(
    start: str, lines: dict[int, str], below: int, finder: CodeFinder, most: int
) -> Iterator[list[str]]:
    for word in dict.fromkeys(lines.get(below, "").split()[:_MOST_WORDS] if most else ()):
        if _PIECE.fullmatch(clean(word)):
            if finder.is_code(start + word):
                further = _joined(start + word, lines, below + 1, finder) if below + 1 in lines else None
                yield from [] if further else [[word]]
            elif finder.may_go_on(start + word):
                yield from ([word, *rest] for rest in _ways_to_finish(start + word, lines, below + 1, finder, most - 1))
