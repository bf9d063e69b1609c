"""Opens an order file. A first pass refuses it or learns its layout, so that no fault shows once rows are going out."""

import io
import os
import shutil
from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import SpooledTemporaryFile, TemporaryFile
from typing import IO

from ..base import limits
from ..base.errors import InputError
from ..base.language import Text, excerpt
from ..base.requests.order_file import FileOptions
from ..batch import BatchChecker
from .cell_edits import MadeEdits, decisions_in, write_edited
from .editing.edits import Cell
from .file_formats import TEXT, Format, OpenFile, Upload, open_file
from .first_pass import FirstPass, SkippedIn, not_read_layout, too_many_rows
from .formats.encodings import Encoding
from .formats.sheets import (
    ReadOptions,
    Row,
    RowsOutOfOrderError,
    Sheet,
    Skipped,
    Unpacked,
    unreadable,
)
from .layout import Evidence, Layout, Mentions, Survey
from .prose import with_rows

_NOT_A_FILE = Text("Give a path, or a file opened with 'rb'.")
_EMPTY = Text("The file holds no order rows.")
_NO_CODES = Text("No column holds order codes of {series}. Choose one with `column`, or add `mixed`.")
_NO_SUCH_COLUMN = Text("There is no column “{column}”. Give its heading, its letter or its number.")
_NO_COLUMNS = Text("A document, such as a PDF, an e-mail or a ZIP archive, has no columns to choose from.")


@dataclass(frozen=True, kw_only=True)
class Order:
    layouts: list[Layout]  # of the sheets that are checked
    every_cell: bool  # whether the cells beside the code column are looked at too
    skipped_sheets: list[str] = field(default_factory=list)
    skipped_parts: list[SkippedIn] = field(default_factory=list)
    unreadable_files: int = 0  # among several
    format: Format = TEXT
    upload: Upload | None = None  # None for codes that were typed
    edits: MadeEdits = field(default_factory=MadeEdits)  # the file that is read has them already
    recalculated: Set[Cell] = frozenset()  # formulas whose values we removed ourselves; they get no result

    @property
    def encoding(self) -> Encoding | None:
        return self.upload.encoding if self.upload and self.format.is_text else None

    @property
    def row_count(self) -> int:
        return sum(layout.row_count for layout in self.layouts)


def order_of_codes(codes: Sequence[str]) -> Order:
    rows = [Row(number, [code]) for number, code in enumerate(codes, 1)]
    layout = Layout(source=Sheet(None, ()), rows=rows, row_count=len(rows), width=1, column=0, data_rows=len(rows))
    return Order(layouts=[layout], every_cell=False)


@contextmanager
def open_order(
    file: str | os.PathLike[str] | IO[bytes],
    checker: BatchChecker,
    options: FileOptions,
    *,
    limited: bool = False,
    for_editing: bool = False,
) -> Iterator[Order]:
    """With `limited`, the limits on an upload hold."""
    with _seekable(file) as file, SpooledTemporaryFile(limits.MEGABYTE) as scratch, ExitStack() as cleanup:
        made = MadeEdits()
        if changes := [one for one in options.edits or () if one.decision is None]:
            edited = cleanup.enter_context(SpooledTemporaryFile(limits.MEGABYTE))
            how = _how(checker, options, limited=limited)._replace(marks_formulas=True)
            try:
                made = write_edited(open_file(file, how, cleanup), changes, checker, edited)
            except RowsOutOfOrderError:
                made = write_edited(open_file(file, how._replace(sorts_rows=True), cleanup), changes, checker, edited)
            file = edited if made.cells else file
        made.decisions = decisions_in(options.edits or ())
        yield replace(_order_of(file, checker, options, scratch, limited=limited, for_editing=for_editing), edits=made)


def _how(checker: BatchChecker, options: FileOptions, *, limited: bool) -> ReadOptions:
    marks_numbers, unpacked = bool(checker.rulebook.items.aliases), Unpacked() if limited else None
    return ReadOptions(checker.scan, options.encoding, options.delimiter, marks_numbers, unpacked=unpacked)


@contextmanager
def open_orders(files: Mapping[str, Path | IO[bytes]], checker: BatchChecker, options: FileOptions) -> Iterator[Order]:
    """Several files, by their names, as one order. One that cannot be read gets the error `not-read`."""
    layouts, sheets, parts, unreadable_files = list[Layout](), list[str](), list[SkippedIn](), 0
    with SpooledTemporaryFile(limits.MEGABYTE) as scratch:
        for name, given in files.items():
            try:
                with _seekable(given) as file:
                    order = _order_of(file, checker, options, scratch)
            except (InputError, OSError) as error:
                cause = error.problems[0][1] if isinstance(error, InputError) else Text(error.strerror or str(error))
                skipped = SkippedIn(Sheet(None, ()), Skipped(cause))
                order = Order(layouts=[not_read_layout(skipped)], every_cell=False, skipped_parts=[skipped])
                unreadable_files += 1
            layouts += [replace(layout, file=name) for layout in order.layouts]
            sheets += [f"{name}/{sheet}" for sheet in order.skipped_sheets]
            parts += [
                SkippedIn(sheet._replace(inside=(name, *sheet.inside)), part) for sheet, part in order.skipped_parts
            ]
        yield Order(
            layouts=layouts,
            every_cell=not options.column,
            skipped_sheets=sheets,
            skipped_parts=parts,
            unreadable_files=unreadable_files,
        )


def _order_of(
    file: IO[bytes],
    checker: BatchChecker,
    options: FileOptions,
    scratch: IO[bytes],
    *,
    limited: bool = False,
    for_editing: bool = False,
) -> Order:
    def read(*, sorts_rows: bool) -> tuple[OpenFile, FirstPass]:
        how = _how(checker, options, limited=limited)._replace(marks_formulas=for_editing, sorts_rows=sorts_rows)
        with ExitStack() as cleanup:
            opened = open_file(file, how, cleanup)
            first_pass = FirstPass(checker, scratch, limited=limited, every_cell=not options.column)
            first_pass.read(
                with_rows(opened.sheets, checker) if opened.format.is_document else opened.sheets, options.sheet
            )
        return opened, first_pass

    try:
        opened, first_pass = read(sorts_rows=False)
    except RowsOutOfOrderError:
        opened, first_pass = read(sorts_rows=True)
    outside = [] if options.column else first_pass.outside + first_pass.not_read()
    if opened.format.is_document:
        if options.column:
            raise InputError([("column", _NO_COLUMNS)])
        layouts = _document_layouts(first_pass.surveys)
    elif outside and not any(survey.evidence for survey in first_pass.surveys):  # its only codes are outside cells
        layouts = [survey.without_table() for survey in first_pass.surveys]
    else:
        layouts = _layouts(first_pass.surveys, options.column, checker.context.mixed, list(checker.rulebook.series))
    layouts = [replace(layout, is_document=opened.format.is_document) for layout in layouts + outside]
    data_rows = sum(layout.row_count if layout.column is None else layout.data_rows for layout in layouts)
    if not data_rows:
        raise unreadable(_EMPTY)
    if limited and data_rows > limits.FILE_ROWS + sum(layout.row_count for layout in outside):
        raise too_many_rows()
    sheets_read = {layout.sheet for layout in layouts}
    return Order(
        layouts=layouts,
        every_cell=not options.column,
        skipped_sheets=[name for name in first_pass.names if name not in sheets_read],
        skipped_parts=first_pass.skipped,
        format=opened.format,
        upload=opened.upload,
    )


@contextmanager
def _seekable(file: str | os.PathLike[str] | IO[bytes]) -> Iterator[IO[bytes]]:
    with ExitStack() as cleanup:
        if isinstance(file, str | os.PathLike):
            file = cleanup.enter_context(Path(file).open("rb"))
        if isinstance(file, io.TextIOBase) or not hasattr(file, "read"):
            raise InputError([("file", _NOT_A_FILE)])
        if not (hasattr(file, "seekable") and file.seekable()):
            pipe, file = file, cleanup.enter_context(TemporaryFile())
            shutil.copyfileobj(pipe, file)
        yield file


def _document_layouts(surveys: list[Survey]) -> list[Layout]:
    """An attachment's table of codes is read as in a file of its own."""
    return [
        survey.by_content()
        if survey.evidence == Evidence.CODE_COLUMN and not survey.source.is_prose
        else survey.without_table(Mentions.ALL)
        for survey in surveys
    ]


def _layouts(surveys: list[Survey], column: str | None, mixed: bool, series: list[str]) -> list[Layout]:
    """The sheets with the best evidence of codes are tables. In the others, whole codes are still checked."""
    if not surveys:
        raise unreadable(_EMPTY)
    headed = {survey: layout for survey in surveys if column and (layout := survey.headed(column))}
    lettered = {survey: layout for survey in surveys if column and (layout := survey.lettered(column))}
    if column and not (headed or lettered):
        raise InputError([("column", _NO_SUCH_COLUMN.fill(column=excerpt(column)))])
    best = Evidence.CODE_COLUMN if headed else max(survey.evidence for survey in surveys)
    if best == Evidence.NONE:
        first = surveys[0]
        if not (first in lettered or first.width == 1 or mixed):
            raise InputError([("column", _NO_CODES.fill(series=series))])
        return [lettered.get(first) or first.by_content()]
    layouts = []
    for survey in surveys:
        if survey in headed or survey.evidence == best:
            layouts.append(headed.get(survey) or lettered.get(survey) or survey.by_content())
        elif survey.evidence == Evidence.AMONG_WORDS or survey.orders_a_model:
            layouts.append(lettered.get(survey) or survey.without_table(Mentions.ORDERED))
    return layouts
