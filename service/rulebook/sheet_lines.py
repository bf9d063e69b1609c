"""Runs the entries of the rules folder on a judged code: its working, and its data sheet."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..base.language import Lang
from ..base.results import Hub
from .confidential import confidential_of
from .details import Cells, Details
from .engine.compiling import Scope
from .engine.entries import EntryLine, EntrySchema, SheetEntry, lines_of
from .engine.expressions import Names
from .facts import End
from .folder.declared import DATA_SHEET, Declared
from .folder.files import BUILT_IN, BUILT_IN_PREFIX, checked, read_folder
from .judge import Judgement
from .rulebook import Rulebook, once_per_rulebook
from .subjects import SHEET_END_NAMES, SHEET_NAMES, SUBJECTS

_SCHEMA = EntrySchema()


class SheetLine(NamedTuple):
    line: EntryLine
    suspect: bool


class _AnyColumn(frozenset[str]):
    def __contains__(self, column: object) -> bool:
        return True


@once_per_rulebook
def working_entries(rulebook: Rulebook) -> list[SheetEntry]:
    names = {**SUBJECTS["duty"].inputs, **dict.fromkeys(rulebook.programs.duty.figures, ())}
    return _compiled(rulebook, rulebook.declared, "duty", names, {})


def working(rulebook: Rulebook, judgement: Judgement, lang: Lang) -> list[str]:
    scope = {**judgement.scope, "__builtins__": rulebook.programs.duty.known}
    return [str(line.value) for line in lines_of(working_entries(rulebook), scope, [], lang)]


def _compiled(rulebook: Rulebook, declared: Declared, subject: str, names: Names, end_names: Names) -> list[SheetEntry]:
    names = rulebook.own_names.added_to(names)
    names = {**dict.fromkeys(rulebook.tables.lookups.by_name, ()), **names}
    entries = [
        SheetEntry(str(location), checked(_SCHEMA, one, location), names, end_names)
        for location, one in declared.entries[subject]
    ]
    confidential = confidential_of(rulebook)
    if subject == DATA_SHEET:  # its `part` is the one that replies show
        return [one for one in entries if not confidential.is_read_directly(one.values)]
    return [one for one in entries if not confidential.is_in(rulebook.programs.duty, *one.values)]


class SheetMaker:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._details = Details(rulebook.tables, rulebook.series)
        declared = rulebook.declared
        columns: Collection[str] = self._details.columns
        if not declared.entries[DATA_SHEET]:  # a whole folder from before data sheets
            declared, columns = Declared(), _AnyColumn()
            declared.read(read_folder(BUILT_IN, prefix=BUILT_IN_PREFIX).checks)
        names, end_names = (
            {name: columns if name.startswith("printed") else one.attributes for name, one in group.items()}
            for group in (SHEET_NAMES, SHEET_END_NAMES)
        )
        self._entries = _compiled(rulebook, declared, DATA_SHEET, names, end_names)

    def lines(self, judgement: Judgement, lang: Lang) -> Iterator[SheetLine]:
        """`judgement` is of a standard code."""
        part, code, facts = judgement.part, judgement.code, judgement.scope
        assert part
        keys = {
            "family": facts["family"].name,
            "size": code.size,
            "type": code.type,
            "rating": code.torque,
            "d2": code.d2.mm,
            "shape": part.shape,
            "cleanroom": code.cleanroom,
        }

        def of_end(n: int, end: End, hub: Hub) -> Scope:
            own = {"hub": end.hub, "bores": end.bore, "bolt": hub.bolt, "keyway": end.keyway}
            return {"n": n, "end": end, "hub": hub, "printed_end": self._details.cells(code.series, {**keys, **own})}

        first, second = of_end(1, facts["d1"], part.d1), of_end(2, facts["d2"], part.d2)
        printed: dict[str, Cells] = {
            "printed": self._details.cells(code.series, keys),
            "printed1": first["printed_end"],
            "printed2": second["printed_end"],
        }
        suspect = {("part", name) for name in part.suspect_figures}
        for name, cells in [*printed.items(), *(("printed_end", end["printed_end"]) for end in (first, second))]:
            suspect |= {(name, column) for column, row in cells.origins.items() if column in row.suspect}
        scope = {
            **facts,
            **printed,
            "part": part,
            "hub1": part.d1,
            "hub2": part.d2,
            "__builtins__": self._rulebook.programs.part.known,
        }
        for line in lines_of(self._entries, scope, [first, second], lang):
            yield SheetLine(line, suspect=not suspect.isdisjoint(line.reads))


@once_per_rulebook
def sheet_maker_of(rulebook: Rulebook) -> SheetMaker:
    return SheetMaker(rulebook)
