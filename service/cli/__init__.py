"""The command line. Each command imports what it alone needs, so that `check` starts quickly."""

import click

from ..base.version import VERSION
from .check import check
from .common import Commands
from .export import export
from .fix import fix
from .orders import orders
from .rules import rules
from .select import select
from .serve import openapi, serve
from .sizing import clamp_element, show


@click.group(cls=Commands, commands=[check, orders, fix, select, show, clamp_element, export, rules, serve, openapi])
@click.version_option(VERSION, prog_name="couplint")
def main() -> None:
    """Checks order codes for Miki Pulley SERVOFLEX shaft couplings (SFF, SFR, SFC)."""
