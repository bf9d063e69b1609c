"""The user's rows with the verdict columns to their right, for any spreadsheet format."""

import codecs
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ...base.cells import column_letters
from ...base.language import show
from ...base.results import GRAVEST_FIRST, Finding
from ...batch import MOST_REMEMBERED
from ..check import CheckedLine
from ..files import CheckedEntry, OrderFiles
from ..model import Layout, OrderFile, Section
from ..read.rows import Row
from ..understand.survey import ADDED_HEADINGS, DECISION, NOT_RUN, OF_THE_ORDER, VERSION, WAS, item_headings
from .csv_file import csv_cells, csv_line, csv_row
from .whole_file import WholeFile

_MoreCells = Callable[[CheckedEntry, Layout], list[str]]
_NOTHING_TO_SAY = ("",) * (len(ADDED_HEADINGS) - 1)


class AnnotatedRow(NamedTuple):
    number: int  # in the output, which may have gained a header
    source: Row
    added: tuple[str, ...]  # starting with the verdict; empty in a title
    is_header: bool = False


class Annotator:
    def __init__(self, files: OrderFiles, whole: WholeFile | None) -> None:
        self._files, self._whole, checker = files, whole, files.checker
        self._item_count = len(item_headings(checker.rulebook))
        # The rows of a table stay where they were. Those of a document, or of several files, say where they stood.
        has_files = any(order.file for order in files.orders)
        has_places = has_files or any(order.is_document for order in files.orders)
        optional: list[tuple[object, list[str], _MoreCells]] = [
            (files.is_edited, [WAS], _old_texts),
            (self._item_count, item_headings(checker.rulebook), self._item_cells),
            (checker.has_own_line_rules, [NOT_RUN], _rules_not_run),
            (whole, OF_THE_ORDER, self._order_cells),
            (files.decisions, [DECISION], self._decisions),
            (True, [VERSION], lambda *_: [checker.rulebook.version]),
            (has_places, ["place"], lambda checked, _: [checked.lines[0].line.place.in_words(checker.lang)]),
            (has_files, ["file"], lambda checked, _: [checked.file or ""]),
        ]
        self.headings = (*ADDED_HEADINGS, *(name for is_shown, names, _ in optional if is_shown for name in names))
        self._more_cells = [cells for is_shown, _, cells in optional if is_shown]

    def rows(self, order: OrderFile, section: Section, *, heading_first: bool = False) -> Iterator[AnnotatedRow]:
        """A section without a header gains one: above its first line, or else as its first row."""
        layout = section.layout
        headed, shift = layout.header is not None, 0
        if heading_first and not headed:
            yield AnnotatedRow(1, Row(1, []), self.headings, is_header=True)
            headed, shift = True, 1
        for checked in self._files.entries(order, section):
            row = checked.entry.row
            if not checked.lines:
                header = layout.is_header(row)
                yield AnnotatedRow(row.number + shift, row, self.headings if header else (), header)
                continue
            if not headed:
                own = [] if layout.column is None else [""] * layout.column + ["code"]
                yield AnnotatedRow(row.number, Row(row.number, own), self.headings, is_header=True)
                headed, shift = True, 1
            added = _verdict_cells(checked.lines, layout)
            for more_cells in self._more_cells:
                added = (*added, *more_cells(checked, layout))
            yield AnnotatedRow(row.number + shift, row, added)

    def _item_cells(self, checked: CheckedEntry, _: Layout) -> list[str]:
        items = [list(one.result.item.values()) for one in checked.lines if one.result.item]
        return [" | ".join("" if one[at] is None else show(one[at]) for one in items) for at in range(self._item_count)]

    def _decisions(self, checked: CheckedEntry, _: Layout) -> list[str]:
        """Unless one holds for the whole row, each stands after its code."""
        decided = [(one.result, self._files.decisions.on(one.line.place)) for one in checked.lines]
        if len({decision for _, decision in decided}) == 1:
            return [decided[0][1] or ""]
        return [" | ".join(f"{result.code or result.input}: {decision}" for result, decision in decided if decision)]

    def _order_cells(self, checked: CheckedEntry, _: Layout) -> list[str]:
        assert self._whole
        indexes = (self._whole.index_of.get(one.line.place.address) for one in checked.lines)
        order = next((self._whole.orders[index] for index in indexes if index is not None), None)
        return [order.verdict, in_one_cell(order.errors)] if order else ["", ""]


def in_one_cell(errors: list[Finding]) -> str:
    return " | ".join(f"{one.rule}: {one.message}" for one in errors)


def _old_texts(checked: CheckedEntry, layout: Layout) -> list[str]:
    was = checked.entry.was
    is_of_code_column = list(was) == [layout.column]
    return [" | ".join(text if is_of_code_column else f"{column_letters(at)}: {text}" for at, text in was.items())]


def _rules_not_run(checked: CheckedEntry, _: Layout) -> list[str]:
    return [" | ".join([f"{rule}: {missing}" for one in checked.lines for rule, missing in one.result.rules_not_run])]


def own_width(layout: Layout) -> int:
    return layout.width - len(layout.earlier_columns)


def own_cells(layout: Layout, cells: list[str]) -> list[str]:
    """Without the verdict columns of an earlier check."""
    earlier = layout.earlier_columns
    return cells[: earlier.start] + cells[earlier.stop :] if earlier else cells


def _verdict_cells(lines: list[CheckedLine], layout: Layout) -> tuple[str, ...]:
    """A row with several results has the gravest verdict, and all the messages, each after its column."""
    first = lines[0]
    if len(lines) == 1 and not (first.result.errors or first.result.notices):
        return (first.result.verdict, *_NOTHING_TO_SAY)
    needs_columns = len(lines) > 1 or (first.line.place.column != layout.column and layout.width > 1)
    errors, notices = list[str](), list[str]()
    for line, result, _ in lines:
        column = f"{line.place.letters}: " if needs_columns and line.place.letters else ""
        errors += [f"{column}{one.rule}: {one.message}" for one in result.errors]
        notices += [f"{column}{one.rule}: {one.message}" for one in result.notices]
    gravest = min((one.result for one in lines), key=lambda result: GRAVEST_FIRST.index(result.verdict))
    best = gravest.suggestions[0] if gravest.suggestions else None
    suggestion = (best.code, str(best.same_part).lower()) if best else ("", "")
    why = (" ".join(best.cautions), best.reason) if best else ("", "")
    return (gravest.verdict, " | ".join(errors), *suggestion, " | ".join(notices), *why)


def order_csv(files: OrderFiles, annotator: Annotator) -> Iterator[bytes]:
    """Several sheets follow each other, and a last column names them. A document has one heading, in its first row."""
    sections = files.sections
    width = max(own_width(section.layout) for _, section in sections)
    added_cells = lru_cache(0 if files.is_edited else MOST_REMEMBERED)(csv_cells)
    has_one_heading = any(order.is_document for order in files.orders)
    yield codecs.BOM_UTF8
    if has_one_heading:
        yield csv_row([*[""] * max(width, 1), *annotator.headings, *(["sheet"] if len(sections) > 1 else [])])
    for order, section in sections:
        sheet, sheet_heading = (f",{csv_cells([section.sheet or ''])}", ",sheet") if len(sections) > 1 else ("", "")
        previous = 0
        for number, row, added, is_header in annotator.rows(order, section):
            if number > previous + 1:
                yield b"\r\n" * (number - previous - 1)
            previous = number
            if is_header and has_one_heading:
                yield csv_row(own_cells(section.layout, row.cells)) if section.layout.header else b""
            elif added:
                own = own_cells(section.layout, _showing_struck_text(row)) or [""]
                padding = "," * (width - len(own))
                yield csv_line(f"{csv_cells(own)}{padding},{added_cells(added)}{sheet_heading if is_header else sheet}")
            else:
                yield csv_line(csv_cells(_showing_struck_text(row)))


def _showing_struck_text(row: Row) -> list[str]:
    """CSV cannot strike text out, and a struck 10 before 20 must not become 1020."""
    if not (row.marks and row.marks.struck):
        return row.cells
    cells = list(row.cells)
    for column in filter(row.marks.text_left, row.marks.struck):
        pieces = []
        for is_struck, runs in groupby(row.marks.struck[column], lambda run: run.struck):
            if text := "".join(run.text for run in runs).strip():
                pieces.append(f"[{text}]" if is_struck else text)
        cells[column] = " ".join(pieces)
    return cells
