"""couplint export"""

import click

from ..authoring.export import columns
from .common import load_rules
from .output import write


@click.command()
@click.option("--series", multiple=True, help="Only this series; may be repeated.")
def export(series: tuple[str, ...]) -> None:
    """Write every standard code with its main figures as CSV."""
    from ..orders.reports.csv_file import csv_row

    catalogue = load_rules()
    rows = catalogue.export(series)
    write([csv_row(columns(catalogue.data))], "csv")
    write((csv_row(row.values()) for row in rows), "csv")
