"""Finds the table rows behind a value that a rule has read."""

from collections.abc import Iterator

from .engine.compiling import Scope
from .engine.expressions import Read
from .facts import End
from .folder.files import Location
from .folder.tables import TableRow
from .rulebook import Rulebook

Origin = tuple[Location, str]  # with its source in the catalogue

_OF_SUFFIX = ("hub", "hub_label", "taper_or_flange", "fitting", "tolerance", "keyway", "rank")
_OF_MODEL = ("bores", "min_bore", "max_bore", "unconfirmed_bores", "ratings")


def rows_behind(rulebook: Rulebook, read: Read, scope: Scope, through: tuple[str, ...] = ()) -> Iterator[Origin]:
    """A formula stands for all that it has read."""
    name = read.attribute if read.name == "part" and read.attribute in rulebook.programs.part.figures else read.name
    programs = rulebook.programs.part, rulebook.programs.duty
    formulas = [one for program in programs for one in program.formulas if one.formula.name == name]
    if formulas and scope.get(name) is not None and name not in through:
        used = next(
            (one for one in formulas if eval(one.when.code, scope) and eval(one.value.code, scope) is not None), None
        )
        for inner in used.value.reads if used else ():
            yield from rows_behind(rulebook, inner, scope, (*through, str(name)))
    elif read.name in rulebook.tables.lookups.by_name:
        yield from rulebook.tables.lookups.origins[read.name]
    elif read.name == "item":
        yield from ((row.location, row.source) for row in rulebook.items.by_code.get(str(scope.get("item")), ()))
    elif scope.get("code"):
        yield from (origin for row in _Finder(rulebook, scope).rows(read) for origin in row.origins())


class _Finder:
    def __init__(self, rulebook: Rulebook, scope: Scope) -> None:
        self._tables, self._scope = rulebook.tables, scope
        self._code, self._family = scope["code"], scope["family"]

    def rows(self, read: Read) -> list[TableRow]:
        name, attribute = read
        value = self._scope.get(name)
        if value is None:
            return []
        if isinstance(value, End):
            return self._of_end(value, attribute)
        if name == "series":
            return self._of_series(attribute)
        if name == "family":
            return self._models() if attribute == "sizes" else self._narrowed("families", family=value.name)
        if name == "offer":
            return self._models()
        if name == "withdrawal":
            return [value.row]
        return self._of_part(attribute) if name in ("model", "part") and attribute else []

    def _narrowed(self, kind: str, **cells: object) -> list[TableRow]:
        """The series' rows. Each cell narrows them if some row has it; if none has, all of them are the evidence."""
        rows = [row for row in self._tables.rows[kind] if row["series"] == self._code.series]
        for column, value in cells.items():
            rows = [row for row in rows if row.cells.get(column) == value] or rows
        return rows

    def _models(self) -> list[TableRow]:
        return self._narrowed("models", family=self._family and self._family.name, size=self._code.size)

    def _of_series(self, attribute: str | None) -> list[TableRow]:
        code = self._code
        match attribute:
            case "sizes":
                return self._models()
            case "materials":
                return self._narrowed("materials", cleanroom=code.cleanroom)
            case "types" | "type_labels" | "type_phrases":
                return self._narrowed("types", type=code.type)
            case "cleanrooms":
                return self._narrowed("cleanrooms", cleanroom=code.cleanroom)
            case "suffixes":
                return [row for bore in (code.d1, code.d2) for row in self._narrowed("suffixes", suffix=bore.suffix)]
            case "hub_pairs":
                return self._narrowed("families", family=self._family and self._family.name)
            case "keyway_bores":
                return self._narrowed("keyways")
        return self._narrowed("series")

    def _of_end(self, end: End, attribute: str | None) -> list[TableRow]:
        offer = self._scope["offer"]
        if attribute in _OF_SUFFIX:
            return self._narrowed("suffixes", suffix=end.suffix) if end.hub else []
        if attribute == "tolerance_bores":
            return self._narrowed("tolerances", tolerance=end.tolerance) if end.tolerance else []
        if attribute in _OF_MODEL:
            return (
                self._models() + (self._narrowed("hubs", hub=end.hub) if attribute == "bores" else []) if offer else []
            )
        rows = offer.model.hub_rows if offer and offer.model else []
        return [row for row in rows if attribute in row.cells and row.applies({"hub": end.hub, "bores": end.bore})][-1:]

    def _of_part(self, attribute: str) -> list[TableRow]:
        if attribute.startswith("temperature"):
            return self._narrowed("series")
        if attribute == "elements":
            return self._narrowed("types", type=self._code.type)
        figures = self._scope["offer"].model.figures_for(self._code.type, self._scope.get("shape"))
        if attribute in figures.origins:
            return [figures.origins[attribute]]
        return self._models() if attribute in ("rated_torque_nm", "nut_built_in") else []
