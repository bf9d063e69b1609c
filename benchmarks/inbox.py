"""python -m benchmarks.inbox FOLDER: the orders of an inbox that get the wrong verdict.

The folder has the files in `orders/`, a rules folder `rules/`, and a row for each order in `truth.csv`: its `file`,
its `order_number`, its number of `lines`, and its `fault` if it has one.
"""

import csv
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from couplint import Catalogue

from .figures import Figure

INBOX = Path(__file__).parent.parent / "tests/orders/inbox"


class Outcome(NamedTuple):
    file: str
    is_faulty: bool
    is_valid: bool
    has_its_lines: bool


def outcomes(folder: Path) -> Iterator[Outcome]:
    orders = list(Catalogue(folder / "rules").validate_orders(folder / "orders"))
    with (folder / "truth.csv").open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            of_file = [one for one in orders if Path(one.file or "").name == row["file"]]
            order = next((one for one in of_file if one.order.get("number") == row["order_number"]), of_file[0])
            yield Outcome(row["file"], bool(row["fault"]), order.valid, len(order.lines) == int(row["lines"]))


def measure(_scratch: Path) -> Iterator[Figure]:
    counts = Counter((one.is_faulty, one.is_valid) for one in outcomes(INBOX))
    yield Figure("faulty orders that are valid", counts[True, True], "", 0)
    held, good = counts[False, False], counts[False, False] + counts[False, True]
    yield Figure("good orders that are held", 100 * held / good, "%", 25, f"{held} of {good}")


def main(folder: Path) -> None:
    for one in outcomes(folder):
        if one.is_faulty == one.is_valid:
            print(f"{one.file}: {'faulty, but valid' if one.is_faulty else 'good, but held'}")
        elif one.is_valid and not one.has_its_lines:
            print(f"{one.file}: valid, but with another number of lines")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
