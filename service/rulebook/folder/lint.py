"""Checks a folder as a whole, for what would otherwise have no effect, or a wrong one, in silence.

What an earlier release loaded gives a warning, so that it still loads. Anything newer is refused.
"""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...base.errors import RulesError
from ...base.language import did_you_mean
from .declared import DATA_SHEET
from .files import BUILT_IN_PREFIX, Folder
from .lint_hub_rows import figure_columns
from .lint_rules import domains, doubts

if TYPE_CHECKING:
    from .loading import CatalogueData

_MOST_REPEATS = 5


def check_folder(folder: Folder, catalogue: "CatalogueData") -> Iterator[str]:
    """Gives the warnings."""
    _require_rules_for_tables(catalogue)
    _require_rules_for_open_fields(folder, catalogue)
    yield from folder.warnings
    yield from (
        f"{name}: not read, as no table names it in `rows_from`"
        for name in folder.sheets
        if name not in catalogue.tables.files_read
    )
    yield from _doubtful_conditions(catalogue)
    yield from _unread_details(catalogue)
    repeats = catalogue.items.repeats
    yield from repeats[:_MOST_REPEATS]
    if len(repeats) > _MOST_REPEATS:
        yield f"items: {len(repeats) - _MOST_REPEATS} more rows repeat a code"


def _require_rules_for_tables(catalogue: "CatalogueData") -> None:
    rows, reads = catalogue.tables.rows, catalogue.programs.code.reads
    if rows["withdrawn"] and not any(read.name == "withdrawal" for read in reads):
        raise rows["withdrawn"][0].error("no rule reads `withdrawal`, so this row would have no effect")
    for row in rows["series"]:
        if row["unlisted"] == "on_request" and ("series", "unlisted") not in reads:
            raise row.error(
                "no rule reads `series.unlisted`, so it would have no effect. Copy the newer built-in rules"
            )


def _require_rules_for_open_fields(folder: Folder, catalogue: "CatalogueData") -> None:
    read = {read.attribute for program in catalogue.programs for read in program.reads if read.name == "code"}
    for name, grammar in folder.grammars.items():
        for field in catalogue.series[name].shape.extras:
            if field.is_open and field.name not in read:
                cause = f"no rule reads `code.{field.name}`, so any value would be valid. Add a rule in checks/"
                raise grammar.error(cause, field.name)


def _doubtful_conditions(catalogue: "CatalogueData") -> Iterator[str]:
    """A whole copy may have dropped a series and kept its rules, which does no harm."""
    known = domains(catalogue.series, catalogue.vocabulary, catalogue.items.columns)
    for program in catalogue.programs:
        written = [(check.rule.where, one) for check in program.checks for one in check.expressions()]
        written += [(formula.where, one) for formula, *both in program.formulas for one in both]
        for where, source in dict.fromkeys((where, one.source) for where, one in written):
            for doubt in () if where.startswith(BUILT_IN_PREFIX) else doubts(source, known):
                if doubt.name.startswith("item.") and catalogue.items.columns:
                    raise RulesError(f"{where}: {doubt.cause}")
                if doubt.is_certain or catalogue.tables.has_changes:
                    yield f"{where}: {doubt.cause}"


def _unread_details(catalogue: "CatalogueData") -> Iterator[str]:
    """From the entries' text, as compiling them would slow every start."""
    read = set(re.findall(r"\bprinted\w*\s*\.\s*(\w+)", repr(catalogue.declared.entries[DATA_SHEET])))
    for row in filter(catalogue.tables.is_users, catalogue.tables.rows["details"] if read else ()):
        for column in sorted(figure_columns(row, "details") - read, key=str):
            cure = did_you_mean(str(column), [*read, "size", "type", "family", "bores", "rating"])
            yield f"{row.location}: no entry of the data sheet reads the column {column}{cure}"
