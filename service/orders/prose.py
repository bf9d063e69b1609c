"""Turns the pages and mails of a document into rows, and checks that the layout has lost none of our models."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise

from ..base.language import Text
from ..batch import BatchChecker
from ..codes.cleaning import clean
from ..codes.grammar_text import longest_first
from ..codes.look_alikes import latin
from ..rulebook.rulebook import Rulebook, once_per_rulebook
from .continued_lines import with_continued_lines
from .formats.sheets import Line, Marks, Row, Sheet, Skipped
from .wrapped_codes import join_wrapped_codes

_LOST_MODEL = Text("it names {model}, but the layout does not show which line that belongs to")


def with_rows(sheets: Iterable[Sheet], checker: BatchChecker) -> Iterator[Sheet]:
    """Of a document. A code may go on over the end of a page, so each sheet waits for the next."""
    moved_up: Counter[str] = Counter()  # the models that the page before has taken from this one
    for sheet, following in pairwise(chain(sheets, [Sheet(None, ())])):
        if sheet.is_message or not sheet.is_prose:
            yield sheet
            continue
        rows = list(sheet.rows) or as_rows(sheet.lines, checker, following.lines if following.is_next_page else ())
        rows = with_continued_lines(rows, sheet.lines if len(sheet.lines) == len(rows) else (), checker)
        if sheet.is_mail_body:
            rows = list(_with_history_marked(rows, checker))
        # The net under the layout: each model in the raw text must stand in a cell that gets a result.
        named = _models_in([sheet.raw_text], checker.rulebook)
        checked = moved_up + _models_in(
            (cell for row in rows for cell in row.cells if checker.scan(cell).concerns_us), checker.rulebook
        )
        lost = [Skipped(_LOST_MODEL.fill(model=list(named - checked)))] if named - checked else []
        moved_up = checked - moved_up - named if following.is_next_page else Counter()
        yield sheet._replace(rows=rows, lines=(), skipped=[*sheet.skipped, *lost])


def as_rows(lines: Sequence[Line], checker: BatchChecker, next_page: Sequence[Line] = ()) -> list[Row]:
    join_wrapped_codes(list(lines), list(next_page), checker)
    return [
        Row(
            number,
            ["  ".join(block.text for block in line.blocks if block.text)],
            Marks(quoted=True) if line.quoted else None,
        )
        for number, line in enumerate(lines, 1)
    ]


def _with_history_marked(rows: list[Row], checker: BatchChecker) -> Iterator[Row]:
    """Outlook marks no quoted line. It writes a heading, and the earlier mail below that."""
    heading, is_history = re.compile(rf"[-_* ]*(?:{checker.rulebook.words.pattern('earlier_mail')})"), False
    for row in rows:
        is_history = is_history or bool(heading.match(clean(row.cell(0))))
        yield row._replace(marks=replace(row.marks or Marks(), quoted=True)) if is_history else row


def _models_in(texts: Iterable[str], rulebook: Rulebook) -> Counter[str]:
    """Without regard to spaces and line ends."""
    squeezed = (latin(clean(text)).replace(" ", "") for text in texts)
    return Counter(
        "-".join(found).rstrip("-")
        for text in squeezed
        for pattern in _model_patterns(rulebook)
        for found in pattern.findall(text)
    )


@once_per_rulebook
def _model_patterns(rulebook: Rulebook) -> list[re.Pattern[str]]:
    """A series with a size, and a type between a size and a bore, as the series may stand on another page.

    Without a hyphen after the series, a type must follow: "SFC" may end a line above "100 pcs".
    """

    def any_of(words: Iterable[str]) -> str:
        return "|".join(map(re.escape, longest_first(words)))

    every = rulebook.series.values()
    sizes, types = (
        any_of(size for one in every for size in one.sizes),
        any_of(name for one in every for name in one.types),
    )
    return [
        re.compile(rf"({any_of(rulebook.series)})(?:-|\W?(?=(?:{sizes})-?(?:{types})))({sizes})(?![0-9])"),
        re.compile(rf"(?:{sizes})({types})(-)[0-9]"),
    ]
