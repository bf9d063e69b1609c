"""A checked order file in each format."""

import codecs
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from functools import lru_cache

from ..base.language import Text, excerpt
from ..formats.sheets import column_letters
from ..mixed.batch_checker import MOST_REMEMBERED, BatchChecker, Checked
from ..orders.reading import Order
from ..orders.row_results import OrderCheck
from ..schemas.order_file import FileOptions
from .annotated import Annotator, own_cells, own_width
from .batch import batch_json
from .csv_file import csv_cells, csv_line
from .text import render, render_summary

_ROW = Text("row {row}: ", "{row} 行目: ")
_CELL = Text("row {row}, column {column}: ", "{row} 行目 {column} 列: ")
_READ = Text("Read column {column} from row {row}{where}.", "{column} 列を {row} 行目から読みました{where}。")
_GUESSED = Text(
    "The encoding {name} is a guess. If the text looks wrong, state it with `encoding`.",
    "文字コード {name} は推定です。文字化けする場合は encoding で指定してください。",
)
_SKIPPED = Text(
    "Not read (hidden, or without codes): {sheets}.", "読み込んでいないシート（非表示、型式なし）: {sheets}。"
)
_NOT_FIXED = Text(
    "`fix` and `replace` change only CSV and XLSX output. These are the results of the file as it is.",
    "fix と replace は CSV・XLSX 出力にのみ適用されます。これは修正前のファイルの結果です。",
)


@dataclass
class Table:
    sheet: str | None
    column: str
    heading: str | None
    first_row: int


@dataclass
class Source:
    """How the file was read, so that a wrong guess shows."""

    encoding: str | None
    encoding_guessed: bool
    tables: list[Table]
    skipped_sheets: list[str]


class OrderReport:
    def __init__(
        self,
        order: Order,
        checker: BatchChecker,
        options: FileOptions,
        format_: str,
        spell_options: Callable[[str], str] = str,
    ) -> None:
        self._spell_options = spell_options
        can_fix = format_ in ("csv", "xlsx")
        self.check = OrderCheck(order, checker, options if can_fix else None)
        self._order, self._checker, self._format = order, checker, format_
        self._not_fixed = not can_fix and bool(options.fix or options.replace)

    def pieces(self, *, colour: bool = False, with_cells: bool = False) -> Iterator[bytes]:
        if self._format == "xlsx":
            from .xlsx_file import order_xlsx  # XlsxWriter takes a while to import

            return order_xlsx(self.check)
        if self._format == "json":
            return batch_json(self._json_results(with_cells), self._checker, self._json_closing)
        return self._csv() if self._format == "csv" else self._text(colour)

    def hints(self) -> list[str]:
        """Once all rows have gone by."""
        hints = self.check.hints()
        if self._not_fixed:
            hints.append(_NOT_FIXED.to(self._checker.lang))
        return hints

    def guess(self) -> list[str]:
        encoding = self._order.encoding
        return [_GUESSED.to(self._checker.lang, name=encoding.name)] if encoding and encoding.guessed else []

    def _source(self) -> Source:
        encoding = self._order.encoding
        tables = [
            Table(
                sheet=layout.sheet,
                column=column_letters(layout.column),
                heading=layout.header.cell(layout.column) if layout.header else None,
                first_row=layout.first_row,
            )
            for layout in self._order.layouts
            if layout.column is not None
        ]
        return Source(
            encoding=encoding.name if encoding else None,
            encoding_guessed=encoding is not None and encoding.guessed,
            tables=tables,
            skipped_sheets=self._order.skipped_sheets,
        )

    def _json_results(self, with_cells: bool) -> Iterator[tuple[dict[str, object], Checked]]:
        for layout in self._order.layouts:
            for row, results, _ in self.check.rows(layout):
                cells = {"cells": row.cells} if with_cells else {}
                for column, checked in results.items():
                    place = {"id": None, "row": row.number, "sheet": layout.sheet, "column": column_letters(column)}
                    yield {**place, **cells}, checked

    def _json_closing(self) -> dict[str, object]:
        hints = self.hints()
        return {"source": asdict(self._source()), **({"hint": " ".join(hints)} if hints else {})}

    def _csv(self) -> Iterator[bytes]:
        """Several sheets follow each other, and a last column names them."""
        layouts, annotator = self._order.layouts, Annotator(self.check)
        width = max(map(own_width, layouts))
        added_cells = lru_cache(0 if self.check.applies_fixes else MOST_REMEMBERED)(csv_cells)
        yield codecs.BOM_UTF8
        for layout in layouts:
            sheet, sheet_heading = (f",{csv_cells([layout.sheet or ''])}", ",sheet") if len(layouts) > 1 else ("", "")
            previous = 0
            for number, row, added, is_header in annotator.rows(layout):
                if number > previous + 1:
                    yield b"\r\n" * (number - previous - 1)
                previous = number
                if added:
                    own = own_cells(layout, row.cells) or [""]
                    padding = "," * (width - len(own))
                    yield csv_line(
                        f"{csv_cells(own)}{padding},{added_cells(added)}{sheet_heading if is_header else sheet}"
                    )
                else:
                    yield csv_line(csv_cells(row.cells))

    def _text(self, colour: bool) -> Iterator[bytes]:
        """Only the rows that need a look: all but those that are valid without a notice."""
        lang, source = self._checker.lang, self._source()
        opening = [
            _READ.to(
                lang, column=one.column, row=one.first_row, where=f" ({excerpt(one.sheet or source.encoding or '')})"
            )
            for one in source.tables
        ]
        if source.skipped_sheets:
            opening.append(_SKIPPED.to(lang, sheets=[excerpt(name) for name in source.skipped_sheets]))
        yield from (f"{line}\n".encode() for line in [*opening, *map(self._spell_options, self.guess())])
        for layout in self._order.layouts:
            sheet = f"{excerpt(layout.sheet or '')}, " if len(self._order.layouts) > 1 else ""
            for row, results, _ in self.check.rows(layout):
                for column, checked in results.items():
                    if checked.result.notices or not checked.result.valid:
                        place = (_ROW if column == layout.column else _CELL).to(
                            lang, row=row.number, column=column_letters(column)
                        )
                        yield render(checked.result, lang, sheet + place, colour=colour).encode()
        yield render_summary(self._checker.summary, lang).encode()
        yield from (f"{self._spell_options(hint)}\n".encode() for hint in self.hints())
