"""couplint export"""

import click

from ..authoring.export import columns
from ..authoring.export import rows as export_rows
from .common import load_rules
from .output import write


@click.command()
@click.option("--series", multiple=True, help="Only this series; may be repeated.")
def export(series: tuple[str, ...]) -> None:
    """Write every standard code with its main figures as CSV."""
    from ..orders.report.csv_file import csv_row

    rulebook = load_rules()
    rows = export_rows(rulebook, series)
    write([csv_row(columns(rulebook))], "csv")
    write((csv_row(row.values()) for row in rows), "csv")
