"""An order book through the command line, against the plainest way to read the same file."""

import csv
import io
import os
import random
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median

import openpyxl
import xlsxwriter
from python_calamine import CalamineWorkbook
from reportlab.pdfgen.canvas import Canvas

import couplint

from . import codes
from .figures import Figure
from .processes import COUPLINT, run_watched

ROWS, DIFFERENT_CODES, TURNS = 100_000, 2_000, 5
LINES_OF_A_PAGE = 40
DESK_RULES = Path(__file__).parent.parent / "tests/orders/desk_rules"


def _rows() -> list[list[str | int]]:
    """Every tenth code is wrong."""
    chance = random.Random(3)
    pool = codes.standard()[: DIFFERENT_CODES * 9 // 10] + codes.wrong(DIFFERENT_CODES // 10)
    rows: list[list[str | int]] = [["order", "line", "customer", "code", "name", "quantity", "due", "note"]]
    for row in range(ROWS):
        order, due = f"PO-{row // 5:06}", f"2027-{row % 12 + 1:02}-{row % 28 + 1:02}"
        customer = f"Customer {chance.randrange(500)}"
        rows.append(
            [order, row % 5 + 1, customer, chance.choice(pool), "軸継手", row % 9 + 1, due, "urgent" * (row % 2)]
        )
    return rows


def _saved(scratch: Path) -> tuple[Path, Path]:
    rows, as_csv, as_xlsx = _rows(), scratch / "book.csv", scratch / "book.xlsx"
    with as_csv.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    with xlsxwriter.Workbook(as_xlsx) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return as_csv, as_xlsx


def measure(scratch: Path) -> Iterator[Figure]:
    as_csv, as_xlsx = _saved(scratch)

    def copy_csv() -> None:
        with as_csv.open(encoding="utf-8", newline="") as source:
            csv.writer(io.StringIO()).writerows(csv.reader(source))

    def read_xlsx() -> None:
        CalamineWorkbook.from_path(as_xlsx).get_sheet_by_index(0).to_python()

    for name, path, baseline in ("CSV, to a csv copy", as_csv, copy_csv), ("XLSX, to calamine", as_xlsx, read_xlsx):
        times = [(_seconds(_checking(path)), _seconds(baseline)) for _ in range(TURNS)]
        detail = f"{median(ours for ours, _ in times):.2f} s against {median(base for _, base in times):.2f} s"
        yield Figure(f"order book as {name}", median(ours / base for ours, base in times), "×", 12, detail)

    ours = [(_seconds(_checking(as_csv, "--mixed", rules=DESK_RULES)), _seconds(copy_csv)) for _ in range(TURNS)]
    detail = f"{median(one for one, _ in ours):.2f} s"
    yield Figure("the same CSV, mixed, with six line rules", median(one / base for one, base in ours), "×", 20, detail)

    only_codes = scratch / "codes.csv"
    with only_codes.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([row[3]] for row in _rows())
    alone = [(_seconds(_checking(only_codes)), _seconds(copy_csv)) for _ in range(TURNS)]
    detail = f"{median(one for one, _ in alone):.2f} s"
    yield Figure("its code column alone", median(one / base for one, base in alone), "×", 12, detail)


def measure_different_codes(_scratch: Path) -> Iterator[Figure]:
    """No code is repeated, so remembering them saves nothing."""
    different = codes.standard()[:18_000] + codes.wrong(2_000)
    random.Random(3).shuffle(different)
    content = "line,code,quantity\n" + "".join(f"{at},{code},{at % 9 + 1}\n" for at, code in enumerate(different))

    def as_file() -> None:
        for line in couplint.Catalogue().validate_file(io.BytesIO(content.encode())):
            line.result.to_dict()

    def one_by_one() -> None:
        for code in different:
            couplint.validate(code).to_dict()

    times = [(_seconds(as_file), _seconds(one_by_one)) for _ in range(TURNS)]
    detail = f"{median(ours for ours, _ in times):.1f} s against {median(base for _, base in times):.1f} s"
    yield Figure("different codes, to one by one", median(ours / base for ours, base in times), "×", 1.5, detail)


def measure_fix(scratch: Path) -> Iterator[Figure]:
    _, book = _saved(scratch)
    command = [COUPLINT, "fix", str(book), "-o", str(scratch / "fixed.xlsx")]
    runs = [
        (run_watched(command), _seconds(lambda: openpyxl.load_workbook(book).save(scratch / "copy.xlsx")))
        for _ in range(3)
    ]
    detail = f"{median(ours for (ours, _), _ in runs):.1f} s against {median(base for _, base in runs):.1f} s"
    yield Figure(
        "couplint fix, to openpyxl's load and save", median(ours / base for (ours, _), base in runs), "×", 0.5, detail
    )
    yield Figure("couplint fix: RSS", max(peak for (_, peak), _ in runs), "MB", 150)


def _checking(path: Path, *options: str, rules: Path | None = None) -> Callable[[], None]:
    def check() -> None:
        run = subprocess.run(
            [COUPLINT, "check", "--file", path, "--format", "csv", *options],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"COUPLINT_RULES": str(rules or "")},
        )
        if run.returncode != 1:  # some of the codes are wrong
            raise RuntimeError(f"couplint check ended with {run.returncode}")

    return check


def _seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def measure_pdf(_scratch: Path) -> Iterator[Figure]:
    header = "Pos,Part number,Description,Qty,Unit price,Amount,Delivery date"

    def as_pdf(lines: list[str]) -> bytes:
        canvas = Canvas(file := io.BytesIO())
        for first in range(0, len(lines), LINES_OF_A_PAGE):
            canvas.setFontSize(8)
            for number, line in enumerate([header, *lines[first : first + LINES_OF_A_PAGE]]):
                for left, cell in zip((30, 60, 250, 340, 380, 440, 500), line.split(","), strict=True):
                    canvas.drawString(left, 800 - 18 * number, cell)
            canvas.showPage()
        canvas.save()
        return file.getvalue()

    def line(at: int, code: str) -> str:
        quantity, price = at % 9 + 1, 40 + at % 977 / 4
        return f"{at},{code},Servo coupling,{quantity},{price:.2f},{quantity * price:.2f},2027-01-{at % 28 + 1:02}"

    def seconds(content: bytes) -> float:
        return min(_seconds(lambda: list(couplint.Catalogue().validate_file(io.BytesIO(content)))) for _ in range(3))

    lines = [line(at, code) for at, code in enumerate(codes.standard()[: 200 * LINES_OF_A_PAGE], 1)]
    few, many = seconds(as_pdf(lines[: 50 * LINES_OF_A_PAGE])), seconds(as_pdf(lines))
    as_csv = seconds("\n".join([header, *lines]).encode())
    yield Figure("200 pages of PDF, to the same as CSV", many / as_csv, "×", 5, f"{many:.1f} s against {as_csv:.1f} s")
    yield Figure("200 pages, to 50 pages", many / few, "×", 5)
