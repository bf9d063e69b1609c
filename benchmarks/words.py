"""How the words of labelled lines are judged. Never tune the words on `worded_lines.tsv`."""

import csv
from collections.abc import Iterator
from pathlib import Path

import couplint

from .figures import Figure


def measure(_scratch: Path) -> Iterator[Figure]:
    with Path(__file__).with_name("worded_lines.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    results = [(row, couplint.validate(row["text"], mixed=True)) for row in rows]

    def share(name: str, outcomes: list[bool], target: float) -> Figure:
        return Figure(name, 100 * sum(outcomes) / len(outcomes), "%", target, f"{sum(outcomes)} of {len(outcomes)}")

    def labelled(*labels: str) -> list[couplint.Result]:
        return [result for row, result in results if row["label"] in labels]

    yield share("lines that need a person, not held", [not one.errors for one in labelled("person")], 30)
    yield share("good and foreign lines held", [bool(one.errors) for one in labelled("valid", "other")], 7)
    yield share("wrong codes that pass", [not one.errors for one in labelled("invalid")], 0)
