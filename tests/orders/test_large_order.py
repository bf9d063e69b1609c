"""One order of 10,000 lines, saved three ways, through curl and the command line."""

import json
import subprocess
import sys

import pytest

import printed
from helpers import program
from sample_orders import ODD, SWAPPED, workbook

CODES = [{0: SWAPPED, 1: ODD}.get(at % 50, code) for at, code in enumerate(printed.in_order()[::6][:10_000])]
VERDICTS = [{0: "invalid", 1: "on_request"}.get(at % 50, "valid") for at in range(10_000)]
TABLE = [["行", "型式", "備考"], *([str(at), code, "至急"] for at, code in enumerate(CODES))]
TITLED = [["注文書 2026年12月"], *TABLE]


def as_csv(rows, encoding):
    return "".join(",".join(row) + "\r\n" for row in rows).encode(encoding)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("save", "first_row"),
    [(lambda: as_csv(TABLE, "utf-8"), 2), (lambda: as_csv(TITLED, "cp932"), 3), (lambda: workbook(*TITLED), 3)],
    ids=["utf-8", "shift_jis", "xlsx"],
)
def test_same_verdicts(server, tmp_path, save, first_row):
    file = tmp_path / "order"
    file.write_bytes(save())
    curl = [program("curl"), "-s", "--noproxy", "*", "-F", f"file=@{file}", f"{server.url}/v1/validate/file"]
    check = [sys.executable, "-m", "couplint", "check", "--file", "-", "--format", "json"]
    for command in curl, check:
        results = json.loads(subprocess.run(command, input=file.read_bytes(), capture_output=True).stdout)["results"]
        assert [(one["row"], one["verdict"]) for one in results] == list(enumerate(VERDICTS, first_row))
