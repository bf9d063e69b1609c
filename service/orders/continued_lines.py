"""Finds the lines of a page or a mail that belong to one ordered item."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..batch import BatchChecker
from .formats.sheets import Line, Marks, Row

_POSITION = re.compile(r"\s*(?:(?i:pos\.? ?)?[0-9]{1,5}(?:\.[0-9]{1,2})?(?:[.):]\s|\s{2}|\t)|[①-⑳])")
_BULLET = re.compile(r"\s*[-*•・]\s*")
_MOST_LINES = 5  # of one item
_WIDEST_GAP = 1.95  # in heights of a line. A blank line is 2


def with_continued_lines(rows: list[Row], lines: Sequence[Line], checker: BatchChecker) -> list[Row]:
    """`lines` are those of the rows, if they have a place."""
    texts = ["  ".join(row.cells) for row in rows]
    places = [(line.down, line.height) for line in lines] or [(row.number, 1) for row in rows]
    gaps = [
        abs(down - places[at - 1][0]) / (height or 1) if at else _WIDEST_GAP for at, (down, height) in enumerate(places)
    ]
    has_code = [checker.scan(text).concerns_us for text in texts]
    rows = list(rows)
    for item in _items(rows, texts, gaps, has_code, checker):
        own = next((at for at in item if has_code[at]), item[0])
        words = "\n".join(texts[at] for at in item if at != own)
        lacks_code = not has_code[own] and _orders_ours(f"{texts[own]}\n{words}", checker)
        if lacks_code or (words and has_code[own]):
            marks = replace(rows[own].marks or Marks(), continued=words, lacks_code=lacks_code)
            rows[own] = rows[own]._replace(marks=marks)
    return rows


def _items(
    rows: list[Row], texts: list[str], gaps: list[float], has_code: list[bool], checker: BatchChecker
) -> list[list[int]]:
    starts = [len(row.cells) > 1 or _starts_item(text, checker) for row, text in zip(rows, texts, strict=True)]
    items: list[list[int]] = []
    leads = False  # the line before is the top of a cell whose row is centred on this one
    for at in range(len(rows)):
        item = items[-1] if items else []
        is_near = gaps[at] < _WIDEST_GAP and len(item) < _MOST_LINES
        follows_position = (
            bool(item) and bool(_POSITION.match(texts[item[0]])) and not any(has_code[one] for one in item)
        )
        goes_on = is_near and (follows_position and not _POSITION.match(texts[at]) if has_code[at] else not starts[at])
        was_led, leads = (
            leads,
            at + 1 < len(rows) and starts[at + 1] and not starts[at] and gaps[at + 1] < min(0.8 * gaps[at], 1.3),
        )
        if (goes_on and not leads) or (was_led and not (has_code[at] and has_code[at - 1])):
            item.append(at)
        else:
            items.append([at])
    return items


def _starts_item(text: str, checker: BatchChecker) -> bool:
    scan = checker.scan(text)
    return bool(_POSITION.match(text)) or checker.scanner.surroundings.names_a_quantity(scan.text)


def _orders_ours(text: str, checker: BatchChecker) -> bool:
    """A letter may name our product in passing. An item has a position, a quantity or some other figure."""
    is_item = (
        _POSITION.match(text)
        or _BULLET.match(text)
        or _starts_item(text, checker)
        or re.search(r"\d ?(?:mm|B\b)", text)
    )
    return bool(is_item and checker.check(text, checker.among_words).result.errors)
