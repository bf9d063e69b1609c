"""python -m benchmarks.layouts FOLDER: how well orders in other layouts are read, and each value that is not right.

The folder has the files in `orders/`, and what was put into them in `lines.csv` and `heads.csv`.
"""

import csv
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from couplint.base.requests.context import Context
from couplint.base.requests.line import FieldValue, Unclear
from couplint.base.requests.order_file import FileOptions
from couplint.batch import BatchChecker
from couplint.folders import configured_rulebook
from couplint.orders.files import open_order
from couplint.orders.model import Line

from .figures import Figure

LAYOUTS = Path(__file__).parent.parent / "tests/orders/layouts"
_OF_A_LINE = ("quantity", "unit_price", "delivery_date")
_OF_THE_HEAD = {
    "order_number": "number",
    **{name: name for name in ("customer", "date", "currency", "total", "sender")},
}


class Outcome(NamedTuple):
    file: str
    of: str  # the line's article, or "head"
    by_field: dict[str, str]  # right, unclear, missing or wrong
    read: Mapping[str, FieldValue]
    put_in: Mapping[str, str]

    @property
    def worst(self) -> str:
        return next(
            one for one in ("wrong", "unclear", "missing", "right") if one in (*self.by_field.values(), "right")
        )


def ordered_lines(path: Path) -> list[Line]:
    with open_order(path, BatchChecker(configured_rulebook(), Context(mixed=True)), FileOptions()) as files:
        return [
            line
            for _, section in files.sections
            for entry in section.entries
            for line in entry.lines
            if line.is_ordered
        ]


def _judged(read: FieldValue | None, put_in: str) -> str:
    if isinstance(read, Unclear):
        return "unclear"
    if read is None:
        return "missing" if put_in else "right"
    if isinstance(read, int | float):
        return "right" if put_in and abs(read - float(put_in)) < 0.0051 else "wrong"
    return "right" if "".join(str(read).split()) == "".join(put_in.split()) else "wrong"


def _rows(path: Path) -> dict[str, list[dict[str, str]]]:
    by_file = defaultdict(list)
    with path.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            by_file[row["file"]].append(row)
    return by_file


def _paired(rows: list[dict[str, str]], lines: list[Line]) -> Iterator[tuple[dict[str, str], Line | None]]:
    """In their order. Where lines were lost or invented, each coupling goes with the next line that names it."""
    if len(rows) == len(lines):
        yield from zip(rows, lines, strict=True)
        return
    left = list(lines)
    for row in rows:
        at = next(
            (
                at
                for at, one in enumerate(left)
                if row["article"] and row["article"] in f"{one.text} {one.words} {one.fields}"
            ),
            None,
        )
        yield row, None if at is None else left.pop(at)


def outcomes(folder: Path) -> Iterator[Outcome]:
    heads = _rows(folder / "heads.csv")
    for name, rows in _rows(folder / "lines.csv").items():
        pairs = list(_paired(rows, ordered_lines(folder / "orders" / name)))
        for row, line in pairs:
            fields = line.fields if line else {}
            yield Outcome(
                name, row["article"], {one: _judged(fields.get(one), row[one]) for one in _OF_A_LINE}, fields, row
            )
        for head in heads[name]:
            line = next((line for row, line in pairs if line and row["order_number"] == head["order_number"]), None)
            read = {**({"date": line.mail_date} if line.mail_date else {}), **line.order_fields} if line else {}
            by_field = {field: _judged(read.get(field), head[column]) for column, field in _OF_THE_HEAD.items()}
            yield Outcome(name, "head", by_field, read, {field: head[column] for column, field in _OF_THE_HEAD.items()})


def measure(_scratch: Path) -> Iterator[Figure]:
    counts = Counter(one.worst for one in outcomes(LAYOUTS) if one.of != "head")
    yield Figure(
        "lines without all three values right", 100 - 100 * counts["right"] / counts.total(), "%", 15, str(dict(counts))
    )
    yield Figure("lines with a wrong value", counts["wrong"], "", 0)


def main(folder: Path) -> None:
    found = list(outcomes(folder))
    for one in found:
        for field, outcome in one.by_field.items():
            if outcome != "right":
                print(f"{one.file}, {one.of}: {field} {outcome}: {one.read.get(field)!r} for {one.put_in[field]!r}")
    print("lines:", dict(Counter(one.worst for one in found if one.of != "head")))
    for field in _OF_THE_HEAD.values():
        print(f"{field}:", dict(Counter(one.by_field[field] for one in found if one.of == "head")))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
