"""couplint check"""

import os
import re
import sys
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

import click

from ..base.language import Text, excerpt
from ..base.requests.coupling import ValidateRequest
from ..base.requests.order_file import FileOptions
from ..base.requests.records import about
from ..batch import BatchChecker
from ..orders.report.batch import BatchResult, batch_json, batch_of, batch_text
from .common import (
    context_from,
    duty_options,
    file_options,
    file_options_from,
    format_option,
    lang_option,
    line_options,
    load_rules,
    order_files,
    request_option,
)
from .output import as_options, has_colour, note, progress_bar, write

_IS_A_FILE = Text("To check the codes in the file {name}, give it with --file.")
_COPIES = ("csv", "xlsx")
_ENDING = re.compile(r"\.([a-z]\w+)\Z")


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
    _refuse_wrong_call(codes, paths, format_, options)
    rulebook = load_rules()
    checker = BatchChecker(rulebook, context_from(rulebook, options))
    if paths or format_ in _COPIES:
        _check_order(paths, codes, checker, file_options_from(rulebook, options), format_)
    else:
        _check_codes(codes, checker, format_)
    file_name = next(filter(_names_a_file, codes), None)
    if file_name:
        note(_IS_A_FILE.to(checker.lang, name=excerpt(file_name, 100)))
    passed_for_a_product = file_name and checker.context.mixed
    sys.exit(1 if checker.summary.has_faults or passed_for_a_product else 0)


def _refuse_wrong_call(codes: tuple[str, ...], paths: tuple[Path, ...], format_: str, options: dict[str, Any]) -> None:
    if bool(codes) == bool(paths):
        raise click.UsageError("Give either codes or --file.")
    if codes and any(options[name] for name in ("column", "sheet", "encoding", "delimiter")):
        raise click.UsageError("--column, --sheet, --encoding and --delimiter go with --file.")
    if options["edits"] is not None and not _is_one_file(paths):
        raise click.UsageError("--edits goes with one --file.")
    if format_ == "xlsx" and sys.stdout.isatty():
        raise click.UsageError("A workbook cannot be shown here. Send it to a file: --format xlsx > checked.xlsx")
    if options["explain"] and (paths or format_ in _COPIES):
        raise click.UsageError("--explain is for single codes, as text or JSON.")
    if codes and format_ not in _COPIES and (options["fix"] or options["replace"]):
        raise click.UsageError("--fix and --replace go with --format csv or xlsx.")


def _is_one_file(paths: tuple[Path, ...]) -> bool:
    return len(paths) == 1 and not paths[0].is_dir()


def _check_codes(codes: tuple[str, ...], checker: BatchChecker, format_: str) -> None:
    results = (checker.answer(code, checker.context) for code in codes)
    if format_ == "reply":
        from ..orders.report.reply import reply_to_codes

        pieces = reply_to_codes(((number, code, checker.context) for number, code in enumerate(codes, 1)), checker)
    elif format_ == "json":
        pieces = batch_json((BatchResult(None, result) for result in results), partial(batch_of, checker))
    else:
        pieces = batch_text(results, checker, colour=has_colour())
    write(pieces, format_)


def _check_order(
    paths: tuple[Path, ...], codes: tuple[str, ...], checker: BatchChecker, options: FileOptions, format_: str
) -> None:
    from ..orders.files import codes_as_order, open_order, open_orders
    from ..orders.report.order import OrderReport

    with ExitStack() as cleanup:
        if codes:
            files = codes_as_order(codes, checker)
        elif _is_one_file(paths):
            files = cleanup.enter_context(open_order(order_files(paths)[str(paths[0])], checker, options))
        else:
            files = cleanup.enter_context(open_orders(order_files(paths), checker, options))
        report = OrderReport(files, options, as_options)
        with progress_bar("Checking", files.row_count) as files.on_row:
            write(report.pieces(format_, colour=has_colour()), format_)
    if format_ in _COPIES:
        for hint in report.guess() + checker.notes_on_rules() + report.hints():
            note(hint)
    if files.unreadable:
        sys.exit(2)


def _names_a_file(text: str) -> bool:
    if ending := _ENDING.search(text.lower()):
        from ..orders.read.formats import file_endings

        if ending[1] in file_endings():
            return True
    return os.path.isfile(text)  # noqa: PTH113
