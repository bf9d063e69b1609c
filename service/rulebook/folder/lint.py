"""Checks a folder as a whole, for what would otherwise have no effect, or a wrong one, in silence.

What an earlier release loaded gives a warning, so that it still loads. Anything newer is refused.
"""

import re
from collections.abc import Iterator

from ...base.errors import RulesError
from ...base.language import did_you_mean
from ..rulebook import Rulebook
from .declared import DATA_SHEET
from .files import BUILT_IN_PREFIX, Folder
from .lint_hub_rows import figure_columns
from .lint_rules import domains, lint

_MOST_REPEATS = 5


def check_folder(folder: Folder, rulebook: Rulebook) -> Iterator[str]:
    """Gives the warnings."""
    _require_rules_for_tables(rulebook)
    _require_rules_for_open_fields(folder, rulebook)
    yield from folder.warnings
    yield from (
        f"{name}: not read, as no table names it in `rows_from`"
        for name in folder.sheets
        if name not in rulebook.tables.files_read
    )
    yield from _mistaken_conditions(rulebook)
    yield from _unread_details(rulebook)
    repeats = rulebook.items.repeats
    yield from repeats[:_MOST_REPEATS]
    if len(repeats) > _MOST_REPEATS:
        yield f"items: {len(repeats) - _MOST_REPEATS} more rows repeat a code"


def _require_rules_for_tables(rulebook: Rulebook) -> None:
    rows, reads = rulebook.tables.rows, rulebook.programs.code.reads
    if rows["withdrawn"] and not any(read.name == "withdrawal" for read in reads):
        raise rows["withdrawn"][0].error("no rule reads `withdrawal`, so this row would have no effect")
    for row in rows["series"]:
        if row["unlisted"] == "on_request" and ("series", "unlisted") not in reads:
            raise row.error(
                "no rule reads `series.unlisted`, so it would have no effect. Copy the newer built-in rules"
            )


def _require_rules_for_open_fields(folder: Folder, rulebook: Rulebook) -> None:
    read = {read.attribute for program in rulebook.programs for read in program.reads if read.name == "code"}
    for name, grammar in folder.grammars.items():
        for field in rulebook.series[name].shape.extras:
            if field.is_open and field.name not in read:
                cause = f"no rule reads `code.{field.name}`, so any value would be valid. Add a rule in checks/"
                raise grammar.error(cause, field.name)


def _mistaken_conditions(rulebook: Rulebook) -> Iterator[str]:
    """A whole copy may have dropped a series and kept its rules, which does no harm."""
    owners = {"item": rulebook.items.columns, "customer": rulebook.customers.columns}
    own_columns = {f"{owner}.{name}": kind for owner, columns in owners.items() for name, kind in columns.items()}
    known, newer = (
        domains(rulebook.series, rulebook.vocabulary, own_columns),
        (rulebook.programs.line, rulebook.programs.order),
    )
    for program in rulebook.programs:
        written = [(check.rule.where, one) for check in program.checks for one in check.expressions()]
        written += [(formula.where, one) for formula, *both in program.formulas for one in both]
        for where, source in dict.fromkeys((where, one.source) for where, one in written):
            for mistake in () if where.startswith(BUILT_IN_PREFIX) else lint(source, known):
                if program in newer or (mistake.name.startswith("item.") and rulebook.items.columns):
                    raise RulesError(f"{where}: {mistake.cause}")
                if mistake.is_certain or rulebook.tables.has_changes:
                    yield f"{where}: {mistake.cause}"


def _unread_details(rulebook: Rulebook) -> Iterator[str]:
    """From the entries' text, as compiling them would slow every start."""
    read = set(re.findall(r"\bprinted\w*\s*\.\s*(\w+)", repr(rulebook.declared.entries[DATA_SHEET])))
    for row in filter(rulebook.tables.is_users, rulebook.tables.rows["details"] if read else ()):
        for column in sorted(figure_columns(row, "details") - read, key=str):
            cure = did_you_mean(str(column), [*read, "size", "type", "family", "bores", "rating"])
            yield f"{row.location}: no entry of the data sheet reads the column {column}{cure}"
