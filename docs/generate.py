"""Writes the pages that come from rules/: `make generated`."""

import json
from collections.abc import Iterator
from pathlib import Path

from couplint.authoring.examples import Case, describe_rules
from couplint.base.language import show
from couplint.codes.words import MEANINGS
from couplint.folders import load_rulebook
from couplint.rulebook.engine.functions import FUNCTIONS
from couplint.rulebook.folder.columns import KINDS, columns_of
from couplint.rulebook.folder.files import BUILT_IN
from couplint.rulebook.rulebook import Rulebook
from couplint.rulebook.subjects import SHEET_END_NAMES, SHEET_NAMES, SUBJECTS

_NOTE = "<!-- Generated from rules/ by `make generated`. -->"
_STATUSES = {
    "unconfirmed": "The text cannot be read either way. Such codes are answered `on_request`.",
    "repaired": "The text is damaged, and other tables settle the value.",
    "inferred": "The catalogue does not print the value.",
    "suspect": "Kept as printed, although it looks wrong. A part lists these in `suspect_figures`.",
}


def rules_page(rulebook: Rulebook) -> Iterator[str]:
    yield f"# Rules\n\n{_NOTE}\n"
    yield "Each rule id with its cases. A case fires if `when` holds and `require` does not."
    yield "`GET /v1/rules` gives the same with all examples, and in any of our languages."
    for rule in describe_rules(rulebook, "en").values():
        yield f"\n## {rule.id}\n"
        yield "| When | Require | Verdict | Fires on | Source |\n| --- | --- | --- | --- | --- |"
        for case in rule.cases:
            cells = _code(case.when), _code(case.require), case.verdict, _example(case), case.source
            yield f"| {' | '.join(cells)} |"


def _code(text: str | None) -> str:
    line = " ".join((text or "").split())
    return f"`` {line} ``" if "`" in line else line and f"`{line}`"


def _example(case: Case) -> str:
    example = case.fails[0] if case.fails else ""
    if case.subject in ("file", "prefix", "text", "order", "rule") and isinstance(example, dict):
        return show([f"{key}: {value}" for key, value in example.items()])
    if case.subject == "clamp_element":
        return "see the API"
    return _code(example if isinstance(example, str) else json.dumps(example))


def doubts_page(rulebook: Rulebook) -> Iterator[str]:
    yield f"# Cells to confirm\n\n{_NOTE}\n"
    yield "The tables are model-transcribed from damaged OCR text, and the maker has confirmed none of them."
    yield "If you hold the printed catalogue, check these cells first, and [mend](catalogue.md) what is wrong."
    for status, meaning in _STATUSES.items():
        yield f"\n## {status.capitalize()}\n\n{meaning}\n"
        yield "| In print | In `rules/` | Cells | Reading |\n| --- | --- | --- | --- |"
        for table in rulebook.tables.published:
            for mark in table["marks"]:
                if mark["status"] == status:
                    rows = show([f"{key} {value}" for key, value in mark["where"].items()]) or "all rows"
                    cells = f"{show(mark['columns'])} ({rows})"
                    yield f"| {table['source']} | `{table['file']}` | {cells} | {mark['note']} |"


def reference_page(rulebook: Rulebook) -> Iterator[str]:
    yield f"# Rules reference\n\n{_NOTE}\n"
    yield "Every table column, and every name that a rule may read. [Your own rules](catalogue.md) shows their use."
    yield "\n## Tables\n\nThe columns in bold are a row's key. A unit is the end of a column's name."
    for name, kind in KINDS.items():
        selects = " A key column that is left out matches all." if kind.selects else ""
        yield f"\n### {name}\n\nA row is {kind.about}.{selects}\n\n| Column | Holds |\n| --- | --- |"
        for column, (check, about) in columns_of(name).items():
            bold = "**" if column in ("series", *kind.key) else ""
            yield f"| {bold}`{column}`{bold} | {about}{' (required)' if check.required else ''} |"
    yield "\n### Meanings of words\n\n| `means` | The word |\n| --- | --- |"
    yield from (f"| `{means}` | {about} |" for means, about in MEANINGS.items())
    yield "\n### lookup\n\nA table with a `name`, which rules read by its first column. These are built in:\n"
    yield "| Name | Columns |\n| --- | --- |"
    for table in rulebook.tables.published:
        if table["kind"] == "lookup":
            yield f"| `{table['name']}` | {show(list(table['rows'][0]))} |"
    yield "\n### items\n\nA row is one `code`, with [columns of your own](catalogue.md#prices-and-stock-from-your-erp)."
    yield "Rules about a code, a part, a duty or a line read it as `item`."
    yield "\n### customers\n\nA row is one `customer`, with [columns of your own](order-lines.md#customers)."
    yield "Rules about a line or an order read it as `customer`."
    yield from _names(rulebook)
    yield "\n### Subject data_sheet\n\nIts [entries](data-sheets.md#changing-them) read a part's names, and:\n"
    yield "| Name | Holds |\n| --- | --- |"
    yield from (
        f"| `{name}` | {one.about} |"
        for name, one in (SHEET_NAMES | SHEET_END_NAMES).items()
        if name not in SUBJECTS["duty"].given
    )


def _names(rulebook: Rulebook) -> Iterator[str]:
    functions = show([f"`{name}`" for name in sorted(FUNCTIONS)])
    yield f"\n## Names\n\nAny rule may read the lookups, `pi`, and the functions {functions}."
    own = [f"- `{name}`: {one.__doc__}" for name, one in FUNCTIONS.items() if one.__module__.startswith("couplint")]
    yield "\n" + "\n".join(own)
    told: set[str] = set()
    for name, subject in SUBJECTS.items():
        names = subject.given | subject.built
        yield f"\n### Subject {name}\n\nRuns on {subject.about}. It reads {show([f'`{one}`' for one in names])}."
        if formulas := getattr(rulebook.programs, name).figures:
            yield f"Its built-in formulas are {show([f'`{one}`' for one in formulas])}."
        yield "\n| Name | Holds |\n| --- | --- |"
        for one, (about, attributes) in names.items():
            if one not in told:
                told.add(one)
                yield f"| `{one}` | {about}{', with the same attributes' if one == 'd2' else ''} |"
                yield from (f"| `{one}.{key}` | {holds} |" for key, holds in attributes.items() if one != "d2")


def pages() -> dict[Path, str]:
    rulebook = load_rulebook(BUILT_IN)
    made = {
        "rules.md": rules_page(rulebook),
        "rules-reference.md": reference_page(rulebook),
        "cells-to-confirm.md": doubts_page(rulebook),
    }
    return {Path(__file__).with_name(name): "\n".join(lines) + "\n" for name, lines in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
