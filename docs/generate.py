"""Writes the pages that come from rules/: `make generated`."""

import json
from collections.abc import Iterator
from pathlib import Path

from couplint.base.language import show
from couplint.catalogue.loading import BUILT_IN, Catalogue, load_catalogue
from couplint.listing.rulebook import Case, describe_rules

_NOTE = "<!-- Generated from rules/ by `make generated`. -->"
_STATUSES = {
    "unconfirmed": "The text cannot be read either way. Such codes are answered `on_request`.",
    "repaired": "The text is damaged, and other tables settle the value.",
    "inferred": "The catalogue does not print the value.",
    "suspect": "Kept as printed, although it looks wrong. A part lists these in `suspect_figures`.",
}


def rules_page(catalogue: Catalogue) -> Iterator[str]:
    yield f"# Rules\n\n{_NOTE}\n"
    yield "Each rule id with its cases. A case fires if `when` holds and `require` does not."
    yield "`GET /v1/rules` gives the same with all examples, and in Japanese."
    for rule in describe_rules(catalogue, "en").values():
        yield f"\n## {rule.id}\n"
        yield "| When | Require | Verdict | Fires on | Source |\n| --- | --- | --- | --- | --- |"
        for case in rule.cases:
            cells = _code(case.when), _code(case.require), case.verdict, _example(case), case.source
            yield f"| {' | '.join(cells)} |"


def _code(text: str | None) -> str:
    return f"`{' '.join(text.split())}`" if text else ""


def _example(case: Case) -> str:
    example = case.fails[0]
    if case.subject == "file" and isinstance(example, dict):
        return show([f"{key}: {value}" for key, value in example.items()])
    if case.subject == "clamp_element":
        return "see the API"
    return _code(example if isinstance(example, str) else json.dumps(example))


def doubts_page(catalogue: Catalogue) -> Iterator[str]:
    yield f"# Cells to confirm\n\n{_NOTE}\n"
    yield "The tables are model-transcribed from damaged OCR text, and the maker has confirmed none of them."
    yield "If you hold the printed catalogue, check these cells first, and [mend](catalogue.md) what is wrong."
    for status, meaning in _STATUSES.items():
        yield f"\n## {status.capitalize()}\n\n{meaning}\n"
        yield "| In print | In `rules/` | Cells | Reading |\n| --- | --- | --- | --- |"
        for table in catalogue.tables.published:
            for mark in table["marks"]:
                if mark["status"] == status:
                    rows = show([f"{key} {value}" for key, value in mark["where"].items()]) or "all rows"
                    cells = f"{show(mark['columns'])} ({rows})"
                    yield f"| {table['source']} | `{table['file']}` | {cells} | {mark['note']} |"


def pages() -> dict[Path, str]:
    catalogue = load_catalogue(BUILT_IN)
    made = {"rules.md": rules_page(catalogue), "cells-to-confirm.md": doubts_page(catalogue)}
    return {Path(__file__).with_name(name): "\n".join(lines) + "\n" for name, lines in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
