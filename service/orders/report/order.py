"""A checked order file in each format."""

from collections.abc import Callable, Iterator
from itertools import chain

from ...base.language import Text, excerpt, printable
from ...base.requests.order_file import FileOptions
from ...base.result_text import render, render_summary
from ...base.results import OrderLine
from ..check import check_line
from ..edit.fixes import Fixer
from ..edit.own_file import OwnFile
from ..files import OrderFiles
from ..whole.sources import orders_read_again
from .annotated import Annotator, order_csv
from .json_file import order_json, source_of
from .reply import Letter
from .reply_lines import UNCHECKED
from .whole_file import WholeFile
from .xlsx_file import order_xlsx

_READ = Text("Read column {column} from row {row}{where}.")
_GUESSED = Text("The encoding {name} is a guess. If the text looks wrong, state it with `encoding`.")
_SKIPPED = Text("Not read (hidden, or without codes): {sheets}.")
_SKIPPED_PARTS = Text("Parts that were not read: {parts}.")
_FIELDS = Text("Fields and their columns: {fields}.")
_NOT_FIXED = Text(
    "`fix` and `replace` change only a file that is handed back. These are the results of the file as it is."
)
_NO_LINES = Text("No line names one of our models.")
_UNUSED_CHOICES = Text("No checked cell holds {texts}, so that was not replaced.")


class OrderReport:
    def __init__(self, files: OrderFiles, options: FileOptions, spell_options: Callable[[str], str] = str) -> None:
        self._files, self._spell_options = files, spell_options
        self._checker, self._lang = files.checker, files.checker.lang
        self._fixer = Fixer(files.checker, options) if options.fix or options.replace is not None else None
        self._asks_for_changes = bool(options.fix or options.replace)

    def pieces(
        self, format_: str, *, colour: bool = False, with_cells: bool = False, whole: WholeFile | None = None
    ) -> Iterator[bytes]:
        if whole:
            self._files.use_results(whole.results)
        if format_ == "json":
            return order_json(self._files, self.hints, with_cells=with_cells, whole=whole)
        if format_ == "reply":
            return self._reply()
        if format_ == "text":
            return chain(self._opening(), self.findings(colour=colour))
        self._files.new_texts = self._fixer.new_texts if self._fixer else None
        return (order_csv if format_ == "csv" else order_xlsx)(self._files, Annotator(self._files, whole))

    def fix_in_place(self) -> OwnFile:
        """As the lines go by, the file gathers its edits."""
        own, fixer = self._files.own_file, self._fixer
        assert own
        own.require_editable()
        if fixer:
            self._files.new_texts = lambda entry: own.take(entry, fixer.new_texts(entry))
        return own

    def findings(self, *, colour: bool) -> Iterator[bytes]:
        """As text. Lines that are valid without a notice need no look, and are only counted."""
        for entry, (line, result, _) in self._files.lines():
            if result.notices or not result.valid:
                heading = "".join(f"{printable(one)}: " for one in (entry.file, line.place.in_words(self._lang)) if one)
                yield render(result, self._lang, heading, colour=colour).encode()
        yield render_summary(self._checker.summary, self._lang).encode()
        fields = dict.fromkeys(f"{one.field}: {one.column}" for one in source_of(self._files).fields)
        if fields and self._checker.has_own_line_rules:
            yield f"{_FIELDS.to(self._lang, fields=list(fields))}\n".encode()
        yield from (f"{note}\n".encode() for note in self._checker.notes_on_rules())
        yield from (f"{self._spell_options(hint)}\n".encode() for hint in self.hints())

    def hints(self) -> list[str]:
        """Once the lines have gone by."""
        hints = self._checker.hints()
        if any(order.is_document for order in self._files.orders) and not self._checker.summary.total:
            hints.append(_NO_LINES.to(self._lang))
        if self._asks_for_changes and not self._files.new_texts:
            hints.append(_NOT_FIXED.to(self._lang))
        elif self._fixer and self._fixer.unused_choices:
            unused = [f"“{excerpt(text)}”" for text in sorted(self._fixer.unused_choices)[:10]]
            hints.append(_UNUSED_CHOICES.to(self._lang, texts=unused))
        return hints

    def guess(self) -> list[str]:
        source = source_of(self._files)
        return [_GUESSED.to(self._lang, name=source.encoding)] if source.encoding_guessed else []

    def _opening(self) -> Iterator[bytes]:
        lang, source, opening = self._lang, source_of(self._files), []
        for table in source.tables:
            name = excerpt(table.sheet or source.encoding or "")
            opening.append(_READ.to(lang, column=table.column, row=table.first_row, where=f" ({name})" if name else ""))
        if source.skipped_sheets:
            opening.append(_SKIPPED.to(lang, sheets=[excerpt(name) for name in source.skipped_sheets]))
        if source.skipped_parts:
            opening.append(_SKIPPED_PARTS.to(lang, parts=[excerpt(one.name, 100) for one in source.skipped_parts]))
        return (f"{line}\n".encode() for line in [*opening, *map(self._spell_options, self.guess())])

    def _reply(self) -> Iterator[bytes]:
        letter = Letter(self._checker)
        for order, section in self._files.sections:
            for entry, lines, _ in self._files.entries(order, section):
                changed = [check_line(self._checker, line) for line in entry.lines[:1] if line.change and not lines]
                for checked in lines or changed:
                    letter.take(checked, self._files.decisions.on(checked.line.place))
        yield from letter.written(is_all_checked=self._is_all_checked)

    def _is_all_checked(self) -> bool:
        """Only a whole order shows what its lines leave unread. Several files are not read again."""
        if not self._files.read_again:
            return not (self._checker.rules_not_run or any(order.unread_parts for order in self._files.orders))
        return not any(order.errors or any(map(_is_open, order.lines)) for order, *_ in orders_read_again(self._files))


def _is_open(line: OrderLine) -> bool:
    return any(not line.decision or one.rule in UNCHECKED for one in line.result.errors)
