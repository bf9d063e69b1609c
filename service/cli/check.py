"""couplint check"""

import os
import sys
from contextlib import ExitStack
from typing import IO

import click

from ..api import FrontEndCatalogue
from ..base.language import Lang, Text, excerpt
from ..base.requests.coupling import ValidateRequest
from ..base.requests.order_file import FileOptions
from ..base.requests.records import about, checks_of, load
from ..batch import BatchChecker, Checked
from ..orders.reports.batch import batch_json, batch_text
from .common import duty_from, duty_options, file_options, format_option, lang_option, load_rules, request_option
from .output import as_options, has_colour, note, progress_bar, write

_IS_A_FILE = Text("To check the codes in the file {name}, give it with --file.")
_FILE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".html", ".pdf", ".eml")


@click.command()
@click.argument("codes", nargs=-1)
@click.option(
    "--file",
    type=click.File("rb"),
    help="An order file: CSV, a list, XLSX, XLS, ODS, PDF or e-mail. - is standard input.",
)
@file_options
@click.option("--explain", is_flag=True, help=about(ValidateRequest, "explain"))
@click.option("--fix", is_flag=True, help=about(FileOptions, "fix"))
@format_option("text", "json", "csv", "xlsx")
@lang_option
@request_option(ValidateRequest, "centre_nut")
@duty_options
def check(
    codes: tuple[str, ...], file: IO[bytes] | None, mixed: bool, format_: str, lang: Lang, **options: object
) -> None:
    """Check order codes, or a file of them.

    Exits with 0 if all are valid, 1 if some are not, and 2 after a wrong call or an unreadable file.
    """
    if bool(codes) == bool(file):
        raise click.UsageError("Give either codes or --file.")
    if codes and any(options[name] for name in ("column", "sheet", "encoding", "delimiter")):
        raise click.UsageError("--column, --sheet, --encoding and --delimiter go with --file.")
    if format_ == "xlsx" and sys.stdout.isatty():
        raise click.UsageError("A workbook cannot be shown here. Send it to a file: --format xlsx > checked.xlsx")
    if options["explain"] and (file or format_ in ("csv", "xlsx")):
        raise click.UsageError("--explain is for single codes, as text or JSON.")
    catalogue = load_rules()
    checker = catalogue.checker({"centre_nut": options["centre_nut"], "duty": duty_from(options)}, lang, mixed=mixed)
    given = {name: options[name] for name in checks_of(FileOptions)}

    if file or format_ in ("csv", "xlsx"):
        _check_order(catalogue, file or codes, checker, load(FileOptions, given, catalogue.data.vocabulary), format_)
    elif options["fix"] or options["replace"]:
        raise click.UsageError("--fix and --replace go with --format csv or xlsx.")
    else:
        explain = bool(options["explain"])
        checked = (catalogue.check(code, checker.requirements, lang, mixed=mixed, explain=explain) for code in codes)
        results = (checker.count(Checked(result)) for result in checked)
        as_json = batch_json((({"id": None}, checked) for checked in results), checker)
        write(as_json if format_ == "json" else batch_text(results, checker, colour=has_colour()), format_)
    files = [code for code in codes if code.lower().endswith(_FILE_ENDINGS) or os.path.isfile(code)]  # noqa: PTH113
    for name in files[:1]:
        note(_IS_A_FILE.to(lang, name=excerpt(name, 100)))
    sys.exit(1 if checker.summary.has_faults or (files and mixed) else 0)


def _check_order(
    catalogue: FrontEndCatalogue,
    source: IO[bytes] | tuple[str, ...],
    checker: BatchChecker,
    options: FileOptions,
    format_: str,
) -> None:
    from ..orders.reading import order_of_codes
    from ..orders.reports.order import OrderReport

    with ExitStack() as cleanup:
        if isinstance(source, tuple):
            order = order_of_codes(source)
        else:
            order = cleanup.enter_context(catalogue.open_order(source, options, mixed=checker.mixed, limited=False))
        report = OrderReport(order, checker, options, format_, spell_options=as_options)
        with progress_bar("Checking", order.row_count) as report.check.on_row:
            write(report.pieces(colour=has_colour()), format_)
    if format_ in ("csv", "xlsx"):
        for hint in report.guess() + report.hints():
            note(hint)
