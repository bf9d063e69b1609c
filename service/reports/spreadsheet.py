"""CSV that opens as it should in Excel, Japanese Excel included, and in which no cell is a formula."""

import codecs
import re
from collections.abc import Iterable, Iterator, Sequence

from ..base.results import Finding, Result
from ..orders.layout import ADDED_HEADINGS, Layout
from ..orders.reading import Line, Order

_FORMULA = re.compile(r"[\t\r]|[\s\ufeff]*[-+=@－＋＝＠−]")
_NUMBER = re.compile(r"[-+][0-9]+([.,][0-9]+)*")
# Semicolons and tabs too, as Excel in some countries splits on them.
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def csv_row(cells: Iterable[object]) -> bytes:
    return (",".join([_cell("" if cell is None else str(cell)) for cell in cells]) + "\r\n").encode(errors="replace")


def _cell(text: str) -> str:
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text


def codes_csv(results: Iterable[Result]) -> Iterator[bytes]:
    yield codecs.BOM_UTF8 + csv_row(["code", *ADDED_HEADINGS])
    for result in results:
        yield csv_row([result.input, *_verdict_cells(result)])


def annotated_csv(order: Order, checked: Iterable[tuple[Line, Result | None]]) -> Iterator[bytes]:
    """The user's rows where they were, with the verdict columns to their right."""
    width = max(len(_own_cells(layout, [""] * layout.width)) for layout in order.layouts)
    several_sheets = len(order.layouts) > 1

    def row(layout: Layout, cells: list[str], added: Sequence[str], sheet: str | None) -> bytes:
        own = _own_cells(layout, cells)
        return csv_row([*own, *[""] * (width - len(own)), *added, *[sheet] * several_sheets])

    yield codecs.BOM_UTF8
    current, number, headed = None, 0, False
    for line, result in checked:
        layout = line.layout
        if layout is not current:
            current, number, headed = layout, 0, layout.header is not None
        if result and not headed:
            yield row(layout, [""] * layout.column + ["code"], ADDED_HEADINGS, "sheet")
            headed = True
        yield b"\r\n" * (line.row.number - number - 1)
        number = line.row.number
        if result:
            yield row(layout, line.row.cells, _verdict_cells(result), layout.sheet.name)
        elif layout.header and line.row.cells == layout.header.cells:
            yield row(layout, line.row.cells, ADDED_HEADINGS, "sheet")
        else:
            yield csv_row(line.row.cells)


def _own_cells(layout: Layout, cells: list[str]) -> list[str]:
    return cells[: layout.earlier_verdicts.start] + cells[layout.earlier_verdicts.stop :]


def _verdict_cells(result: Result) -> list[str]:
    best = result.suggestions[0] if result.suggestions else None
    suggestion = [best.code, str(best.same_part).lower()] if best else ["", ""]
    why = [" ".join(best.cautions), best.reason] if best else ["", ""]
    return [result.verdict, _messages(result.errors), *suggestion, _messages(result.notices), *why]


def _messages(findings: list[Finding]) -> str:
    return " | ".join([f"{finding.rule}: {finding.message}" for finding in findings])
