"""couplint check"""

import os
import sys
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

import click

from ..base.language import Text, excerpt
from ..base.requests.coupling import ValidateRequest
from ..base.requests.order_file import FileOptions
from ..base.requests.records import about, checks_of, load
from ..batch import BatchChecker
from ..orders.reports.batch import BatchResult, batch_json, batch_of, batch_text
from ..orders.reports.reply import reply_text
from .common import (
    context_from,
    duty_options,
    file_options,
    format_option,
    lang_option,
    line_options,
    load_rules,
    order_files,
    request_option,
)
from .output import as_options, has_colour, note, progress_bar, write

_IS_A_FILE = Text("To check the codes in the file {name}, give it with --file.")
_FILE_ENDINGS = (
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".ods",
    ".html",
    ".pdf",
    ".eml",
    ".msg",
    ".docx",
    ".zip",
)


@click.command()
@click.argument("codes", nargs=-1)
@click.option(
    "--file",
    "paths",
    multiple=True,
    type=click.Path(exists=True, allow_dash=True, path_type=Path),
    help="An order file, or a folder of them; may be repeated. - is standard input.",
)
@file_options
@click.option("--explain", is_flag=True, help=about(ValidateRequest, "explain"))
@click.option("--fix", is_flag=True, help=about(FileOptions, "fix"))
@format_option("text", "json", "reply", "csv", "xlsx")
@lang_option
@request_option(ValidateRequest, "centre_nut")
@line_options
@duty_options
def check(codes: tuple[str, ...], paths: tuple[Path, ...], format_: str, **options: Any) -> None:
    """Check order codes, or a file of them.

    Exits with 0 if all are valid, 1 if some are not, and 2 after a wrong call or an unreadable file.
    """
    if bool(codes) == bool(paths):
        raise click.UsageError("Give either codes or --file.")
    if codes and any(options[name] for name in ("column", "sheet", "encoding", "delimiter")):
        raise click.UsageError("--column, --sheet, --encoding and --delimiter go with --file.")
    if options["edits"] is not None and (len(paths) != 1 or paths[0].is_dir()):
        raise click.UsageError("--edits goes with one --file.")
    if format_ == "xlsx" and sys.stdout.isatty():
        raise click.UsageError("A workbook cannot be shown here. Send it to a file: --format xlsx > checked.xlsx")
    if options["explain"] and (paths or format_ in ("csv", "xlsx")):
        raise click.UsageError("--explain is for single codes, as text or JSON.")
    rulebook = load_rules()
    checker = BatchChecker(rulebook, context_from(rulebook, options))
    given = {name: options[name] for name in checks_of(FileOptions)}

    unreadable_files = 0
    if paths or format_ in ("csv", "xlsx"):
        unreadable_files = _check_order(paths, codes, checker, load(FileOptions, given, rulebook.vocabulary), format_)
    elif options["fix"] or options["replace"]:
        raise click.UsageError("--fix and --replace go with --format csv or xlsx.")
    elif format_ == "reply":
        lines = ((str(number), checker.count(checker.check(code)).result) for number, code in enumerate(codes, 1))
        write(reply_text(lines, checker.lang), format_)
    else:
        results = (checker.count(checker.check(code)) for code in codes)
        as_json = batch_json((BatchResult(None, one.with_fields()) for one in results), partial(batch_of, checker))
        write(as_json if format_ == "json" else batch_text(results, checker, colour=has_colour()), format_)
    files = [code for code in codes if code.lower().endswith(_FILE_ENDINGS) or os.path.isfile(code)]  # noqa: PTH113
    for name in files[:1]:
        note(_IS_A_FILE.to(checker.lang, name=excerpt(name, 100)))
    sys.exit(2 if unreadable_files else 1 if checker.summary.has_faults or (files and options["mixed"]) else 0)


def _check_order(
    paths: tuple[Path, ...],
    codes: tuple[str, ...],
    checker: BatchChecker,
    options: FileOptions,
    format_: str,
) -> int:
    """Gives the number of files that could not be read."""
    from ..orders.reading import open_order, open_orders, order_of_codes
    from ..orders.reports.order import OrderReport

    with ExitStack() as cleanup:
        files = order_files(paths)
        if codes:
            order = order_of_codes(codes)
        elif len(paths) == 1 and not paths[0].is_dir():
            order = cleanup.enter_context(
                open_order(files[str(paths[0])], checker, options, for_editing=format_ == "json")
            )
        else:
            order = cleanup.enter_context(open_orders(files, checker, options))
        report = OrderReport(order, checker, options, format_, spell_options=as_options)
        with progress_bar("Checking", order.row_count) as report.check.on_row:
            write(report.pieces(colour=has_colour()), format_)
    if format_ in ("csv", "xlsx"):
        for hint in report.guess() + checker.notes_on_rules() + report.hints():
            note(hint)
    return order.unreadable_files
