"""couplint export"""

import click

from ..base.language import show
from .common import load_rules
from .output import write


@click.command()
@click.option("--series", multiple=True, help="Only this series; may be repeated.")
def export(series: tuple[str, ...]) -> None:
    """Write every standard code with its main figures as CSV."""
    from ..listing.export import COLUMNS, items
    from ..reports.csv_file import csv_row

    catalogue = load_rules()
    wanted = dict.fromkeys(name.upper() for name in series) or catalogue.series
    if unknown := [name for name in wanted if name not in catalogue.series]:
        raise click.BadParameter(f"{unknown[0]!r} is not one of {show(catalogue.series)}.", param_hint="--series")
    write([csv_row(COLUMNS)], "csv")
    write((csv_row(map(item.get, COLUMNS)) for name in wanted for item in items(catalogue, name)), "csv")
