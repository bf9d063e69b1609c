"""Reads the XLS workbooks of Excel 97 to 2003, through a child process."""

import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from typing import IO

from ..base.errors import InputError
from ..base.language import Text
from . import xls_child
from .sheets import (
    DAMAGED,
    PROTECTED,
    ROW_CHARACTERS,
    Row,
    RowBuilder,
    Run,
    Sheet,
    SheetStart,
    into_sheets,
    other_format,
    too_large,
    unreadable,
)
from .xlsx_values import epoch_of, number_text

_LONGEST_LINE = 20 * ROW_CHARACTERS  # JSON spells some characters with twelve
_OTHER_OFFICE_FILE = Text("a Word, Outlook or other old Office file", "Word や Outlook などの Office ファイル")
_TOO_MUCH = Text(
    "This XLS workbook takes too much memory or time to read. Save it as XLSX or CSV.",
    "この XLS ブックは大きすぎて読み込めません。XLSX か CSV で保存してください。",
)


def read_xls(file: IO[bytes], cleanup: ExitStack) -> Iterator[Sheet]:
    # -P keeps this folder, with its encodings.py, off the child's path.
    command = [sys.executable, "-P", xls_child.__file__]
    child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    cleanup.enter_context(child)
    cleanup.callback(child.kill)
    assert child.stdin
    file.seek(0)
    with suppress(BrokenPipeError), child.stdin:
        shutil.copyfileobj(file, child.stdin)
    return into_sheets(_items(child))


def _items(child: "subprocess.Popen[bytes]") -> Iterator[SheetStart | Row]:
    assert child.stdout
    epoch = None
    while (line := child.stdout.readline(_LONGEST_LINE)).endswith(b"\n"):
        item = json.loads(line)
        if "sheet" in item:
            epoch = epoch_of(item["from_1904"])
            yield SheetStart(item["sheet"], item["hidden"])
            continue
        row = RowBuilder(item["row"], hidden=item["hidden"])
        for column, kind, runs in item["cells"]:
            if kind != "text":
                runs = [(number_text(text, epoch if kind == "date" else None), struck) for text, struck in runs]
            row.put_runs(column, [Run(*run) for run in runs])
        yield row.finish()
    if status := xls_child.TOO_LARGE if line else child.wait():
        raise _refusal(status)


def _refusal(status: int) -> InputError:
    refusals = {
        xls_child.PROTECTED: unreadable(PROTECTED),
        xls_child.NOT_A_WORKBOOK: other_format(_OTHER_OFFICE_FILE),
        xls_child.DAMAGED: unreadable(DAMAGED),
    }
    return refusals.get(status) or too_large(_TOO_MUCH)
