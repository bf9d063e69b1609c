"""couplint orders"""

import sys
from pathlib import Path
from typing import Any

import click

from ..base.requests.coupling import ValidateRequest
from ..base.requests.order_file import FileOptions
from ..base.requests.records import about, load
from ..batch import BatchChecker
from .common import context_from, field_option, format_option, lang_option, load_rules, order_files
from .output import has_colour, progress_bar, write

_HOW_TO_READ = ("encoding", "delimiter")


@click.command()
@click.argument(
    "paths", nargs=-1, required=True, type=click.Path(exists=True, readable=False, allow_dash=True, path_type=Path)
)
@field_option("order")
@format_option("text", "json", "csv", "reply")
@lang_option
@click.option("--explain", is_flag=True, help=about(ValidateRequest, "explain"))
@click.option("--encoding", help=about(FileOptions, "encoding"))
@click.option("--delimiter", help=about(FileOptions, "delimiter"))
def orders(paths: tuple[Path, ...], format_: str, **options: Any) -> None:
    """Give each order in these files and folders one verdict. - is standard input.

    Exits with 0 if every order is valid, 1 if one is not or cannot be read, and 2 after a wrong call.
    """
    from ..orders.report.whole_orders import OrdersReport
    from ..orders.whole.sources import orders_of_files

    rulebook, files = load_rules(), order_files(paths, "PATHS")
    checker = BatchChecker(rulebook, context_from(rulebook, {**options, "mixed": True}))
    how = load(FileOptions, {name: options[name] for name in _HOW_TO_READ}, rulebook.vocabulary)
    with progress_bar("Checking", len(files)) as on_file:
        report = OrdersReport(orders_of_files(files, checker, how, on_file), checker)
        write(report.pieces(format_, colour=has_colour()), format_)
    sys.exit(1 if report.summary.has_faults else 0)
