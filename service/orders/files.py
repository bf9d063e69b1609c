"""The whole way of an order file: edited if that is asked for, then read, understood and checked."""

import io
import os
import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import SpooledTemporaryFile, TemporaryFile
from typing import IO, NamedTuple, TypeVar

from ..base import limits
from ..base.errors import InputError
from ..base.language import Text
from ..base.requests.order_file import FileOptions
from ..base.results import Result
from ..batch import BatchChecker
from .check import CheckedLine, check_lines
from .edit.cell_edits import Decisions, write_edited
from .edit.edits import Cell
from .edit.history import History
from .edit.own_file import Changes, OwnFile
from .model import Address, Bundle, Entry, OrderFile, Section
from .read.formats import Upload
from .read.parts import ReadOptions
from .read.refusals import RowsOutOfOrderError, Unpacked, refusing_on_failure
from .understand.finder import CodeFinder
from .understand.first_pass import FirstPass
from .understand.order import OrderBuilder, order_of_codes, unreadable_order

File = str | os.PathLike[str] | IO[bytes]
NewTexts = Callable[[Entry], Mapping[int, str]]  # for an entry's cells, by column
T = TypeVar("T")

_NOT_A_FILE = Text("Give a path, or a file opened with 'rb'.")
_A_FOLDER = Text("This is a folder. Give one file, or check the whole folder with `validate_orders`.")


class CheckedEntry(NamedTuple):
    entry: Entry  # as it was checked, so with any changes
    lines: list[CheckedLine]
    file: str | None


@dataclass
class OrderFiles:
    """Open orders. Their lines are checked as they are asked for, and can be had only once."""

    orders: list[OrderFile]
    checker: BatchChecker
    own_file: OwnFile | None = None  # if there is just one
    decisions: Decisions = field(default_factory=Decisions)
    read_again: "Callable[[BatchChecker], OrderFiles] | None" = None  # if there is just one
    unreadable: int = 0  # among several files
    # What a caller may set before the first line:
    new_texts: NewTexts | None = None
    only_rows: Set[int] | None = None  # of each table with a code column
    left_out: Set[Cell] = frozenset()
    on_row: Callable[[], None] | None = None

    def __post_init__(self) -> None:
        if any(order.is_document for order in self.orders):
            self.checker.summary.not_covered = 0
        self._known: Mapping[Address, Result] = {}
        self._history = History(self.own_file.changes if self.own_file else Changes())

    @property
    def sections(self) -> list[tuple[OrderFile, Section]]:
        return [(order, section) for order in self.orders for section in order.sections]

    @property
    def row_count(self) -> int:
        return sum(section.row_count for _, section in self.sections)

    @property
    def is_edited(self) -> bool:
        return bool(self._history or self.new_texts)

    def entries(self, order: OrderFile, section: Section) -> Iterator[CheckedEntry]:
        for entry in section.entries:
            if self.on_row:
                self.on_row()
            if self.only_rows is None or section.layout.column is None or entry.row.number in self.only_rows:
                entry = self._as_changed(entry, section.sheet) if entry.read_again else entry
                yield CheckedEntry(entry, check_lines(self.checker, entry.lines, self._known), order.file)

    def lines(self) -> Iterator[tuple[CheckedEntry, CheckedLine]]:
        for order, section in self.sections:
            for entry in self.entries(order, section):
                for line in entry.lines:
                    yield entry, line

    def use_results(self, of_whole_orders: Mapping[Address, Result]) -> None:
        """Before the first line. The rules about the order have run for these."""
        self._known = of_whole_orders
        self.checker.rules_not_run.clear()

    def bundles(self) -> Iterator[Bundle]:
        """The other way to have the lines: by what was sent as one, and unchecked."""
        for bundle in (one for order in self.orders for one in order.bundles):
            yield replace(bundle, sections=[(enclosure, self._told(one)) for enclosure, one in bundle.sections])

    def _told(self, section: Section) -> Section:
        return replace(section, entries=(self._history.told(entry, section.sheet) for entry in section.entries))

    def _as_changed(self, entry: Entry, sheet: str | None) -> Entry:
        entry = self._history.told(entry, sheet)
        if self.left_out:
            entry = entry._replace(lines=[line for line in entry.lines if line.place[:3] not in self.left_out])
        return entry.with_texts(self.new_texts(entry)) if self.new_texts else entry


def codes_as_order(codes: Sequence[str], checker: BatchChecker) -> OrderFiles:
    finder = CodeFinder(checker.rulebook, checker.scan)
    return OrderFiles([order_of_codes(codes, finder, mixed=checker.context.mixed)], checker)


@contextmanager
def open_order(
    file: File, checker: BatchChecker, options: FileOptions, *, limited: bool = False
) -> Iterator[OrderFiles]:
    """With `limited`, the limits on an upload hold. Edits are made in a copy, which is then read like any file."""
    with _seekable(file) as file, scratch_file() as scratch, scratch_file() as copy:
        changes, edits = Changes(), options.edits or ()
        if cell_edits := [one for one in edits if one.decision is None]:
            opener = _Opener(checker, options, scratch, limited)
            changes = opener.read(file, lambda upload: write_edited(OwnFile(upload), cell_edits, checker, copy))
            file = copy

        def read(checker: BatchChecker) -> OrderFiles:
            opener = _Opener(checker, options, scratch, limited)
            order, upload = opener.read(file, lambda upload: (opener.understand(upload), upload))
            return OrderFiles([order], checker, OwnFile(upload, changes), Decisions(edits), read)

        yield read(checker)


@contextmanager
def open_orders(files: Mapping[str, File], checker: BatchChecker, options: FileOptions) -> Iterator[OrderFiles]:
    """Several files, by their names. One that cannot be read gets the error `not-read`."""
    orders, unreadable_files = [], 0
    with scratch_file() as scratch:
        opener = _Opener(checker, options, scratch, limited=False)
        for name, given in files.items():
            try:
                with _seekable(given) as file:
                    order = opener.read(file, opener.understand)
            except (InputError, OSError) as error:
                order, unreadable_files = unreadable_order(cause_of(error)), unreadable_files + 1
            orders.append(replace(order, file=name))
        yield OrderFiles(orders, checker, unreadable=unreadable_files)


def cause_of(error: InputError | OSError) -> Text:
    return error.problems[0][1] if isinstance(error, InputError) else Text(error.strerror or str(error))


def require_a_file(file: object) -> None:
    if not isinstance(file, str | os.PathLike) and (isinstance(file, io.TextIOBase) or not hasattr(file, "read")):
        raise InputError([("file", _NOT_A_FILE)])


class _Opener:
    def __init__(self, checker: BatchChecker, options: FileOptions, scratch: IO[bytes], limited: bool) -> None:
        self._options, self._scratch, self._limited, self._mixed = options, scratch, limited, checker.context.mixed
        self._finder = CodeFinder(checker.rulebook, checker.scan)

    def read(self, file: IO[bytes], use: Callable[[Upload], T]) -> T:
        """A workbook whose rows turn out to be out of order is read once more."""
        with refusing_on_failure():
            try:
                return use(self._upload(file, sorts_rows=False))
            except RowsOutOfOrderError:
                return use(self._upload(file, sorts_rows=True))

    def understand(self, upload: Upload) -> OrderFile:
        first_pass = FirstPass(self._finder, self._scratch, limited=self._limited, every_cell=not self._options.column)
        return OrderBuilder(self._finder, first_pass, self._options, mixed=self._mixed).order_of(upload.parts())

    def _upload(self, file: IO[bytes], *, sorts_rows: bool) -> Upload:
        how = ReadOptions(
            self._finder.scan,
            self._options.encoding,
            self._options.delimiter,
            marks_numbers=bool(self._finder.rulebook.items.aliases),
            sorts_rows=sorts_rows,
            unpacked=Unpacked() if self._limited else None,
        )
        return Upload(file, how)


def scratch_file() -> IO[bytes]:
    return SpooledTemporaryFile(limits.MEGABYTE)


@contextmanager
def _seekable(file: File) -> Iterator[IO[bytes]]:
    require_a_file(file)
    with ExitStack() as cleanup:
        if isinstance(file, str | os.PathLike):
            if Path(file).is_dir():
                raise InputError([("file", _A_FOLDER)])
            file = cleanup.enter_context(Path(file).open("rb"))
        if not (hasattr(file, "seekable") and file.seekable()):
            pipe, file = file, cleanup.enter_context(TemporaryFile())
            shutil.copyfileobj(pipe, file)
        yield file
