import io
import os
import shutil
from pathlib import Path

import pytest

from couplint import Catalogue
from couplint.base.requests.context import Context
from couplint.base.requests.line import Unclear
from couplint.base.requests.order_file import FileOptions
from couplint.batch import BatchChecker
from couplint.folders import configured_rulebook
from couplint.orders.files import open_order

ROOT = Path(__file__).parent.parent
UNCLEAR = "(unclear)"


def rules_of(result):
    return [error.rule for error in result.errors]


def sample_size(full):
    """`make sweeps` runs each seeded sample in full, and `make test` a part of it."""
    return full if os.environ.get("FULL_SAMPLES") else full // 6


def edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new, 1), "utf-8")


def program(*names):
    """The path of a program that a test needs. Without it the test is skipped, but never in CI."""
    path = os.environ["PATH"] + os.pathsep + "/usr/sbin"
    if os.environ.get("WITHOUT_OPTIONAL_PROGRAMS"):  # CI runs the skips too
        pytest.skip(f"{names[0]} is hidden")
    for name in names:
        if found := shutil.which(name, path=path):
            return found
    outcome = pytest.fail if os.environ.get("CI") else pytest.skip
    raise outcome.Exception(f"{names[0]} is not installed; this test needs it on the PATH")


def lines_of(content, **options):
    return list(Catalogue().validate_file(io.BytesIO(bytes(content)), **{"mixed": True, **options}))


def faults_in(content, **options):
    return [(one.sheet, one.row, *rules_of(one.result)) for one in lines_of(content, **options) if one.result.errors]


def ordered_lines(content):
    """Of all products, as they were understood."""
    checker = BatchChecker(configured_rulebook(), Context(mixed=True))
    with open_order(io.BytesIO(bytes(content)), checker, FileOptions()) as files:
        entries = (entry for _, section in files.sections for entry in section.entries)
        return [line for entry in entries for line in entry.lines if line.is_ordered]


def fields_of(content, *names):
    """For each ordered line, these fields of the line or its order."""
    found = ([(line.order_fields | line.fields).get(name) for name in names] for line in ordered_lines(content))
    shown = [tuple(UNCLEAR if isinstance(one, Unclear) else one for one in values) for values in found]
    return shown if len(names) > 1 else [values[0] for values in shown]
