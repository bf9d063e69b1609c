"""couplint fix"""

import dataclasses
import json
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO, Any

import click

from ..base.requests.coupling import ValidateRequest
from ..batch import BatchChecker
from .common import (
    context_from,
    duty_options,
    file_options,
    file_options_from,
    format_option,
    lang_option,
    line_options,
    load_rules,
    request_option,
)
from .output import as_options, has_colour, progress_bar, write, write_json, write_lines


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The new file. It may be FILE itself.",
)
@file_options
@click.option("--fix", is_flag=True, hidden=True)  # so that the options of `check --file` can be passed as they are
@format_option("text", "json")
@lang_option
@request_option(ValidateRequest, "centre_nut")
@line_options
@duty_options
def fix(file: IO[bytes], output: Path, format_: str, **options: Any) -> None:
    """Write an order FILE again with its codes corrected, and all else as it was. It takes CSV, XLSX, XLSM and ODS.

    It applies --edits, --replace, same-part suggestions and the catalogue's spelling. It lists what it changed and what
    is still wrong, and exits as `check` would on the new file.
    """
    from ..orders.files import open_order
    from ..orders.report.changes import change_lines, changes_as_json
    from ..orders.report.order import OrderReport

    rulebook, colour = load_rules(), has_colour()
    settings, context = file_options_from(rulebook, options | {"fix": True}), context_from(rulebook, options)
    with _whole_or_not_at_all(output) as out:
        with open_order(file, BatchChecker(rulebook, context), settings) as files:
            report = OrderReport(files, settings, as_options)
            own = report.fix_in_place()
            with progress_bar("Fixing", files.row_count) as files.on_row:
                findings = list(report.findings(colour=colour))
            unsafe_cells = own.write(out)
        out.flush()
        if file is not sys.stdin.buffer:
            file.close()  # Windows does not replace a file that is open
        # Only then can the findings of the new file differ from those above.
        if format_ == "json" or unsafe_cells or own.changes.recalculated:
            as_it_is = dataclasses.replace(settings, fix=None, replace=None, edits=None)
            with open_order(out, BatchChecker(rulebook, context), as_it_is) as files:
                files.left_out = own.changes.recalculated  # we removed their values ourselves
                findings = list(OrderReport(files, as_it_is, as_options).pieces(format_, colour=colour))
    if format_ == "json":
        write_json(changes_as_json(own.changes, context.lang) | json.loads(b"".join(findings)))
    else:
        write_lines(change_lines(own.changes, output.name, context.lang))
        write(findings)
    sys.exit(1 if files.checker.summary.has_faults else 0)


@contextmanager
def _whole_or_not_at_all(path: Path) -> Iterator[IO[bytes]]:
    """The new file is made beside its place, and takes that place in one step."""
    path = path.resolve()
    if path.exists() and not path.is_file():
        raise click.BadParameter(f"{path} is not an ordinary file.", param_hint="--output")
    try:
        file = NamedTemporaryFile(dir=path.parent, prefix=".couplint-", delete=False)  # noqa: SIM115
    except OSError as error:
        raise click.BadParameter(f"cannot write in {path.parent}: {error.strerror}.", param_hint="--output") from None
    try:
        with file:
            yield file
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, file.name)
        else:
            os.umask(mask := os.umask(0))
            Path(file.name).chmod(0o666 & ~mask)
        Path(file.name).replace(path)
    finally:
        Path(file.name).unlink(missing_ok=True)
