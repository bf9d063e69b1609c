"""couplint check"""

import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import IO, TYPE_CHECKING, Any

import click

from ..base.language import Lang
from ..base.results import Result, Summary
from ..catalogue.loading import Catalogue
from ..judging.judge import Requirements
from ..reports.batch import batch_json
from ..reports.text import render, render_summary
from ..schemas.coupling import ValidateRequest
from ..schemas.order_file import ENCODINGS, FileOptions
from ..schemas.records import checks_of, load
from ..validation import check_code
from .common import about, duty_from, duty_options, format_option, lang_option, load_rules, write

if TYPE_CHECKING:
    from ..reports.order import Check


@click.command()
@click.argument("codes", nargs=-1)
@click.option("--file", type=click.File("rb"), help="An order file: CSV, TSV, a list or XLSX. - is standard input.")
@click.option("--column", help=about(FileOptions, "column"))
@click.option("--sheet", help=about(FileOptions, "sheet"))
@click.option("--encoding", type=click.Choice(ENCODINGS), help=about(FileOptions, "encoding"))
@format_option("text", "json", "csv")
@lang_option
@click.option("--centre-nut", metavar="[built_in|enclosed]", help=about(ValidateRequest, "centre_nut"))
@duty_options
def check(codes: tuple[str, ...], file: IO[bytes] | None, format_: str, lang: Lang, **options: Any) -> None:
    """Check order codes, or a file of them.

    Exits with 0 if all are valid, 1 if some are not, and 2 after a wrong call or an unreadable file.
    """
    file_options = {name: options[name] for name in checks_of(FileOptions)}
    if bool(codes) == bool(file):
        raise click.UsageError("Give either codes or --file.")
    if codes and any(file_options.values()):
        raise click.UsageError("--column, --sheet and --encoding go with --file.")
    catalogue = load_rules()
    wishes = {"code": "", "centre_nut": options["centre_nut"], "duty": duty_from(options)}
    given = load(ValidateRequest, wishes, catalogue.vocabulary)
    requirements, summary = Requirements(given.centre_nut, given.duty), Summary()

    def check_one(code: str) -> Result:
        result = check_code(catalogue, code, requirements, lang)
        summary.add(result)
        return result

    if file:
        _check_file(catalogue, file, file_options, check_one, format_, lang)
    else:
        write(_report(map(check_one, codes), format_, lang), format_)
    if format_ == "text" and len(codes) != 1:
        write([render_summary(summary, lang).encode()])
    sys.exit(0 if summary.all_valid else 1)


def _report(results: Iterator[Result], format_: str, lang: Lang) -> Iterator[bytes]:
    if format_ == "json":
        return batch_json(({"id": None}, result) for result in results)
    if format_ == "csv":
        from ..reports.spreadsheet import codes_csv

        return codes_csv(results)
    return (render(result, lang).encode() for result in results)


def _check_file(
    catalogue: Catalogue, file: IO[bytes], options: dict[str, Any], check_one: "Check", format_: str, lang: Lang
) -> None:
    from tempfile import TemporaryFile

    from ..orders.reading import open_order
    from ..orders.surveying import Options
    from ..reports.order import order_csv, order_json, order_text

    with ExitStack() as cleanup:
        if not file.seekable():
            pipe, file = file, cleanup.enter_context(TemporaryFile())
            shutil.copyfileobj(pipe, file)
        order = cleanup.enter_context(open_order(file, catalogue.series, Options(**options)))
        advance = cleanup.enter_context(_progress_bar(order.data_rows))

        def check_row(code: str) -> Result:
            advance()
            return check_one(code)

        if format_ == "text":
            write(order_text(order, check_row, lang))
        else:
            write((order_csv if format_ == "csv" else order_json)(order, check_row), format_)


@contextmanager
def _progress_bar(rows: int) -> Iterator[Callable[[], None]]:
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # On a shared terminal, rich has to print the results itself, above the bar.
    console = Console(stderr=True, soft_wrap=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()) as progress:
        task = progress.add_task("Checking", total=rows)
        yield lambda: progress.advance(task)
