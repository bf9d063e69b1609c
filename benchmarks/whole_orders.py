"""`couplint orders` on large books, with a rules folder that has customers and rules across lines."""

import csv
import os
import random
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from unittest.mock import patch

from .figures import Figure
from .inbox import INBOX
from .processes import COUPLINT, run_watched

TURNS = 3


def _book(path: Path, rows: int, rows_of_an_order: int) -> Path:
    with (INBOX / "rules/tables/items.csv").open(encoding="utf-8-sig") as file:
        articles = [row[0] for row in csv.reader(file)][1:]
    chance = random.Random(3)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["PO number", "Customer", "Order date", "Part number", "Qty", "Unit price", "Delivery date"])
        for row in range(rows):
            order, due = row // rows_of_an_order, f"2027-{row % 9 + 3:02}-{row % 28 + 1:02}"
            line = chance.choice(articles), row % 9 + 1, f"{40 + row % 977 / 4:.2f}", due
            writer.writerow([f"PO-{order:06}", f"C-{2101 + order % 10}", "2027-01-04", *line])
    return path


def _run(*words: str | Path) -> tuple[float, float]:
    with patch.dict(os.environ, COUPLINT_RULES=str(INBOX / "rules")):
        return run_watched([COUPLINT, *map(str, words), "--format", "csv"])


def measure(scratch: Path) -> Iterator[Figure]:
    book = _book(scratch / "book.csv", 100_000, 10)
    runs = [(_run("orders", book), _run("check", "--mixed", "--file", book)) for _ in range(TURNS)]
    detail = f"{median(ours for (ours, _), _ in runs):.0f} s against {median(base for _, (base, _) in runs):.0f} s"
    yield Figure("10,000 orders, to check --file", median(ours / base for (ours, _), (base, _) in runs), "×", 2, detail)

    peak, (_, small_peak) = max(peak for (_, peak), _ in runs), _run("orders", _book(book, 10_000, 10))
    yield Figure(
        "10,000 to 1,000 orders: RSS", peak / small_peak, "×", 1.1, f"{peak:.0f} MB against {small_peak:.0f} MB"
    )

    (short, _), (long, _) = (_run("orders", _book(book, rows, rows)) for rows in (10_000, 40_000))
    yield Figure("one order of 40,000 lines, to 10,000", long / short, "×", 4.4, f"{long:.1f} s against {short:.1f} s")
